package testset

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"tenserank/internal/language"
	"tenserank/internal/subword"
)

// Check looks for slips in translations of a set, which it is given a sentence
// at a time, and in the set itself.
type Check struct {
	set   *Set
	texts []*profile
}

// NewCheck starts a check of the translations in the named files.
func (s *Set) NewCheck(names ...string) *Check {
	c := &Check{set: s}
	for _, name := range names {
		c.texts = append(c.texts, &profile{name: name})
	}
	return c
}

// maxCompared is how many sentences of several files are compared with each other.
const maxCompared = 50_000

// Add takes a file's translation of the sentence with the given index. Indices ascend.
func (c *Check) Add(file, index int, text string) {
	p := c.texts[file]
	p.sample.Add(text)
	inSet := index < len(c.set.Source) || len(c.set.References) > 0 && index < len(c.set.References[0])
	if len(c.texts) == 1 && inSet || len(c.texts) > 1 && index < maxCompared {
		p.add(index, text)
	}
}

// Warnings returns what seems wrong, in plain words.
func (c *Check) Warnings() []string {
	warnings := c.set.slips(c.texts...)
	for _, p := range c.texts[1:] {
		if first := c.texts[0]; !p.sample.Foreign() && !first.sample.Foreign() {
			warnings = append(warnings, cmp.Or(misalignment(p, first), unrelated(p, first)))
		}
	}
	return slices.DeleteFunc(warnings, func(w string) bool { return w == "" })
}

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
	longest := 0
	for _, p := range translations {
		longest = max(longest, len(p.sentences))
	}
	source := profileOf(s.SourceName, s.Source[:min(len(s.Source), longest)])
	for _, p := range translations {
		warnings = append(warnings, misalignment(p, source))
	}
	for _, p := range slices.Concat(translations, refs) {
		if p.sample.Foreign() {
			warnings = append(warnings, p.name+" does not look like English, so its tenses mean nothing; "+
				"check that it is the translation and not the source")
		} else if len(refs) > 0 {
			warnings = append(warnings, p.against(refs[0]))
		}
	}
	return slices.DeleteFunc(warnings, func(w string) bool { return w == "" })
}

// against returns the first thing that spoils a text's scores against a reference, or "".
func (p *profile) against(ref *profile) string {
	switch {
	case p.marked > 0 && p.marked*20 >= len(p.sentences):
		return fmt.Sprintf("%s has subword marks or special tokens, as in sentence %d, "+
			"and BLEU counts its pieces as words; join them first", p.name, p.firstMarked+1)
	case p.coloured:
		return p.name + " has a terminal's colour codes, which count as words; remove them first"
	case p.decomposed*ref.decomposed < 0:
		return fmt.Sprintf("%s and %s write accents in different Unicode forms, so equal words do not match; "+
			"convert both to NFC", p.name, ref.name)
	case p == ref || ref.sample.Foreign():
		return ""
	}
	return cmp.Or(misalignment(p, ref), unrelated(p, ref))
}

// profile is what the checks keep of a text.
type profile struct {
	name        string
	sample      language.Sample
	sentences   []sketch
	marked      int // sentences with subword marks
	firstMarked int
	decomposed  int // sentences with accents as characters of their own, less those with accented letters
	coloured    bool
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
	if !norm.NFC.IsNormalString(text) {
		p.decomposed++
	} else if !norm.NFD.IsNormalString(text) {
		p.decomposed--
	}
	p.coloured = p.coloured || strings.Contains(text, "\x1b[")
	for len(p.sentences) <= index {
		p.sentences = append(p.sentences, sketch{})
	}
	p.sentences[index] = sketchOf(joined)
}
