// Package tense defines the four tense classes of Gong et al. (2012), the rule
// that reads one from a tagged word, and the tense verbs of a sentence.
package tense

import (
	"fmt"
	"strings"
)

// Tense is one of four classes. The zero value is Unknown.
type Tense uint8

// The tense classes.
const (
	Unknown Tense = iota
	Present
	Past
	Future
)

// Count is the number of tense classes, Unknown included.
const Count = 4

var names = [Count]string{"UNK", "present", "past", "future"}

// String returns "UNK", "present", "past" or "future".
func (t Tense) String() string {
	if t >= Count {
		return fmt.Sprintf("Tense(%d)", uint8(t))
	}
	return names[t]
}

// MarshalText writes the tense as String does.
func (t Tense) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText reads the tense as Parse does.
func (t *Tense) UnmarshalText(text []byte) (err error) {
	*t, err = Parse(string(text))
	return err
}

// Parse is the inverse of String.
func Parse(name string) (Tense, error) {
	for t, n := range names {
		if n == name {
			return Tense(t), nil
		}
	}
	return Unknown, fmt.Errorf("%q is not a tense; want present, past, future or UNK", name)
}

// Of returns the tense of a word with a Penn Treebank tag, or Unknown if it is
// no tense verb. This is the paper's Algorithm 1, extended to contracted modals
// ("wo" and "sha" are the first halves of "won't" and "shan't") and blind to
// case and to how the apostrophe is written.
func Of(word, tag string) Tense {
	switch tag {
	case "VBP", "VBZ":
		return Present
	case "VBD":
		return Past
	case "MD":
		return ofModal(word)
	}
	return Unknown
}

func ofModal(word string) Tense {
	word = strings.ToLower(word)
	for _, apostrophe := range [...]string{"'", "’", "‘", "&apos;"} {
		word = strings.TrimPrefix(word, apostrophe)
	}
	switch word {
	case "will", "shall", "ll", "wo", "sha":
		return Future
	case "would", "could", "d":
		return Past
	}
	return Present
}
