package testset

import (
	"cmp"
	"fmt"
	"slices"

	"tenserank/internal/language"
	"tenserank/internal/subword"
)

// Check looks for slips in one translation of a set, which it is given a sentence
// at a time, and in the set itself.
type Check struct {
	set  *Set
	text profile
}

// NewCheck starts a check of the translations in the named file.
func (s *Set) NewCheck(name string) *Check { return &Check{s, profile{name: name}} }

// Add takes the translation of the sentence with the given index. Indices ascend.
func (c *Check) Add(index int, text string) {
	c.text.sample.Add(text)
	if index < len(c.set.Source) || len(c.set.References) > 0 && index < len(c.set.References[0]) {
		c.text.add(index, text)
	}
}

// Warnings returns what seems wrong, in plain words.
func (c *Check) Warnings() []string { return c.set.slips(&c.text) }

// Warnings returns what seems wrong with the set and its Outputs, in plain words.
func (s *Set) Warnings() []string {
	outputs := make([]*profile, len(s.Outputs))
	for i, output := range s.Outputs {
		outputs[i] = profileOf(s.OutputNames[i], output.Sentences)
	}
	return s.slips(outputs...)
}

// slips compares translations with the source and the first reference, and the
// other references with that one.
func (s *Set) slips(translations ...*profile) (warnings []string) {
	var refs []*profile
	for i, ref := range s.References {
		refs = append(refs, profileOf(s.RefNames[i], ref))
	}
	for _, p := range translations {
		source := profileOf(s.SourceName, s.Source[:min(len(s.Source), len(p.sentences))])
		warnings = append(warnings, misalignment(p, source))
	}
	for _, p := range slices.Concat(translations, refs) {
		switch {
		case p.sample.Foreign():
			warnings = append(warnings, p.name+" does not look like English, so its tenses mean nothing; "+
				"check that it is the translation and not the source")
		case len(refs) == 0:
		case p.marked > 0 && p.marked*20 >= len(p.sentences):
			warnings = append(warnings, fmt.Sprintf("%s has subword marks or special tokens, as in sentence %d, "+
				"and BLEU counts its pieces as words; join them first", p.name, p.firstMarked+1))
		case p != refs[0] && !refs[0].sample.Foreign():
			warnings = append(warnings, cmp.Or(misalignment(p, refs[0]), unrelated(p, refs[0])))
		}
	}
	return slices.DeleteFunc(warnings, func(w string) bool { return w == "" })
}

// profile is what the checks keep of a text.
type profile struct {
	name        string
	sample      language.Sample
	sentences   []sketch
	marked      int // sentences with subword marks
	firstMarked int
}

func profileOf(name string, sentences []string) *profile {
	p := &profile{name: name, sentences: make([]sketch, 0, len(sentences))}
	for i, text := range sentences {
		p.sample.Add(text)
		p.add(i, text)
	}
	return p
}

func (p *profile) add(index int, text string) {
	joined := subword.Text(text)
	if joined != text {
		if p.marked == 0 {
			p.firstMarked = index
		}
		p.marked++
	}
	for len(p.sentences) <= index {
		p.sentences = append(p.sentences, sketch{})
	}
	p.sentences[index] = sketchOf(joined)
}
