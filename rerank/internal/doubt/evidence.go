// Package doubt estimates which main tense a translator would give a sentence,
// from one translation of it. The model is a multinomial logistic regression.
package doubt

import (
	"math"
	"slices"
	"strings"

	"tenserank/internal/parallel"
	"tenserank/internal/variant"
	"tenserank/internal/words"
	"tenserank/tagger"
	"tenserank/tense"
)

// Sentence is what is known of a translated sentence.
type Sentence struct {
	Text        string
	NewDocument bool
	Statistical bool                  // a weak system translated it
	Source      *[tense.Count]float64 // ln P of each main tense by the source, or nil

	// ReadAll fills in the rest.
	Tense  tense.Tense
	Verb   tagger.Token // the main verb, if there is one
	form   string       // its kind
	others []otherVerb
	words  int
	title  bool
	pinned bool // a date or an adverb fixes the main verb's time
}

type otherVerb struct {
	word   string
	tense  tense.Tense
	before bool // it stands before the main verb
}

// ReadAll analyses each sentence's Text, on jobs cores, or all for 0.
func ReadAll(sentences []Sentence, jobs int) {
	parallel.For(jobs, len(sentences), func() func(int) {
		t := tagger.New()
		return func(i int) { sentences[i].read(t) }
	})
}

func (s *Sentence) read(t *tagger.Tagger) {
	tagged := t.Tag(s.Text)
	s.Tense, s.form = tagged.Verbs.Main(), "none"
	s.words, s.title = len(tagged.Tokens), !words.EndsInStop(s.Text)
	for _, v := range tagged.Verbs {
		if v.Main {
			s.Verb, s.form = tagged.Tokens[v.Pos], formOf(tagged.Tokens[v.Pos:])
		} else {
			s.others = append(s.others, otherVerb{tagged.Tokens[v.Pos].Word, v.Tense, s.form == "none"})
		}
	}
	if s.Tense == tense.Unknown && slices.ContainsFunc(tagged.Tokens[:min(s.words, 2)], func(k tagger.Token) bool { return k.Tag == "VB" }) {
		s.form = "imperative"
	}
	s.pinned = s.Tense != tense.Unknown && variant.Pin(t, s.Text) != ""
}

// formOf names the kind of the verb that begins the tokens.
func formOf(tokens []tagger.Token) string {
	verb := strings.ToLower(tokens[0].Word)
	next := ""
	if i := slices.IndexFunc(tokens[1:], func(k tagger.Token) bool { return k.Tag != "RB" }); i >= 0 {
		next = tokens[1+i].Tag
	}
	is := func(forms ...string) bool { return slices.Contains(forms, verb) }
	be := is("am", "is", "are", "was", "were", "'m", "'s", "'re")
	switch {
	case is("would", "could", "'d"):
		return "conditional"
	case tokens[0].Tag == "MD":
		return "modal"
	case is("has", "have", "had", "'ve") && next == "VBN":
		return "perfect"
	case be && next == "VBN":
		return "passive"
	case be && next == "VBG":
		return "progressive"
	case be:
		return "copula"
	case is("say", "says", "said"):
		return "say"
	}
	return "plain"
}

// reach is how many sentences on each side count as a sentence's surroundings.
const reach = 3

// context is a sentence with the main tenses of its neighbours in the document.
type context struct {
	*Sentence
	adjacent, around [tense.Count]float64 // counts
	neighbours       float64
	// Over a wider stretch: how often the main tense switches, and the source's mean doubt of itself.
	switching, uncertainty float64
}

func contextOf(sentences []Sentence, i int) context {
	c := context{Sentence: &sentences[i]}
	count := func(k int) {
		c.around[sentences[k].Tense]++
		c.neighbours++
		if k == i-1 || k == i+1 {
			c.adjacent[sentences[k].Tense]++
		}
	}
	for k := i - 1; k >= max(0, i-reach) && !sentences[k+1].NewDocument; k-- {
		count(k)
	}
	for k := i + 1; k <= min(len(sentences)-1, i+reach) && !sentences[k].NewDocument; k++ {
		count(k)
	}
	c.switching, c.uncertainty = unrestOf(sentences[max(0, i-stretch):min(len(sentences), i+stretch+1)])
	return c
}

// stretch is how many sentences on each side show the kind of text, whatever their document.
const stretch = 30

// unrestOf measures how free the choice of tense is in a text. Both measures
// are drawn towards their usual values, which matters in a short text.
func unrestOf(sentences []Sentence) (switching, uncertainty float64) {
	const usual, pseudoCount = 0.3, 10
	for k, s := range sentences {
		if k > 0 && s.Tense != sentences[k-1].Tense {
			switching++
		}
		if s.Source != nil {
			uncertainty += 1 - math.Exp(slices.Max(s.Source[:]))
		}
	}
	n := float64(len(sentences))
	return (switching - usual*n) / (n + pseudoCount), (uncertainty - usual*n) / (n + pseudoCount)
}

// other returns the first verb beside the main one that has a tense, or nil.
func (s *Sentence) other(t tense.Tense) *otherVerb {
	if i := slices.IndexFunc(s.others, func(v otherVerb) bool { return v.tense == t }); i >= 0 {
		return &s.others[i]
	}
	return nil
}

// A cause is a kind of evidence. Each has its own wording as a reason.
type cause int

const (
	byHabit cause = iota
	byForm
	byTitle
	byOtherVerb
	byNeighbours
	bySource
	causes
)

// Term is the value of one of the model's features.
type Term struct {
	Name  string
	Value float64
	cause cause
}

// terms returns the features for the main tense t. Sentences with and without a
// source, and those of each kind of decoder, have weights of their own.
func (c context) terms(t tense.Tense) (terms []Term) {
	prefix := "alone "
	if c.Source != nil {
		prefix = "source "
	}
	if c.Statistical {
		prefix = "statistical " + prefix
	}
	add := func(why cause, name string, value float64) { terms = append(terms, Term{prefix + name, value, why}) }
	flag := func(why cause, name string, holds bool) {
		if holds {
			add(why, name, 1)
		}
	}
	change, same, other := c.Tense.String()+">"+t.String(), t == c.Tense, c.other(t)
	flag(byHabit, "same", same)
	flag(byHabit, "change="+change, !same)
	flag(byHabit, "same&pinned", same && c.pinned)
	flag(byForm, "form="+c.form+"&"+change, !same && c.form != "none")
	flag(byTitle, "title&"+change, !same && c.title)
	flag(byOtherVerb, "other-verb", !same && other != nil)
	flag(byOtherVerb, "other-verb-before", !same && other != nil && other.before)
	if same {
		add(byHabit, "same&log-length", math.Log(float64(c.words+1))-3)
		add(byHabit, "same&switching", 5*c.switching)
	}
	if t == tense.Unknown {
		add(byHabit, "UNK&log-length", math.Log(float64(c.words+1))-3)
	}
	add(byNeighbours, "adjacent", c.adjacent[t]/2)
	add(byNeighbours, "around", math.Log(c.around[t]+0.5))
	if c.Source != nil {
		add(bySource, "log-probability", max(c.Source[t], -7))
		add(bySource, "probability", math.Exp(c.Source[t]))
		if same {
			add(byHabit, "same&uncertainty", 5*c.uncertainty)
			add(bySource, "same&log-probability", max(c.Source[t], -7))
			add(bySource, "same&log-probability&uncertainty", 5*c.uncertainty*max(c.Source[t], -7))
		}
	}
	return terms
}

// Terms returns the features of sentence i for each main tense.
func Terms(sentences []Sentence, i int) [tense.Count][]Term {
	return contextOf(sentences, i).allTerms()
}

func (c context) allTerms() (terms [tense.Count][]Term) {
	for t := range terms {
		terms[t] = c.terms(tense.Tense(t))
	}
	return terms
}
