package tense

import (
	"slices"
	"strings"
)

// Verb is a tense verb of a sentence.
type Verb struct {
	Pos    int // position among the sentence's words, from 0
	Tense  Tense
	Main   bool // it carries the sentence's main tense
	Quoted bool // it stands inside a quotation
}

// Sequence is a sentence's tense verbs from left to right. At most one of them
// is the main verb; there may be none.
type Sequence []Verb

// Main returns the main tense, or Unknown if there is no main verb.
func (s Sequence) Main() Tense {
	for _, v := range s {
		if v.Main {
			return v.Tense
		}
	}
	return Unknown
}

// Unquoted returns the verbs outside quotations. The main verb is always kept,
// so a sentence that is quoted as a whole still has its main tense. The result
// is s itself when nothing is left out.
func (s Sequence) Unquoted() Sequence {
	skip := func(v Verb) bool { return v.Quoted && !v.Main }
	if !slices.ContainsFunc(s, skip) {
		return s
	}
	return slices.DeleteFunc(slices.Clone(s), skip)
}

// String returns the paper's notation, such as "present future past*", or "UNK"
// for a sentence with no tense verb.
func (s Sequence) String() string {
	if len(s) == 0 {
		return Unknown.String()
	}
	var b strings.Builder
	for i, v := range s {
		if i > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(v.Tense.String())
		if v.Main {
			b.WriteByte('*')
		}
	}
	return b.String()
}

// ParseSequence is the inverse of Sequence.String. It numbers the verbs from 0.
func ParseSequence(text string) (Sequence, error) {
	var s Sequence
	for _, word := range strings.Fields(text) {
		name, main := strings.CutSuffix(word, "*")
		t, err := Parse(name)
		if err != nil {
			return nil, err
		}
		if t != Unknown {
			s = append(s, Verb{Pos: len(s), Tense: t, Main: main})
		}
	}
	return s, nil
}
