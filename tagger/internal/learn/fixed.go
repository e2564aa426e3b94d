package main

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

// tagCounts holds how often the treebanks give each tag to each word.
type tagCounts map[string]*[pos.Tags]int

func countTags(gold []example) tagCounts {
	counts := tagCounts{}
	var scanner words.Scanner
	for _, e := range gold {
		for _, t := range scanner.Scan(e.text(false)) {
			record(counts, t.Key)[e[t.Word].tag]++
		}
	}
	return counts
}

// commonest returns the index of the highest count, that count, and the sum of all.
func commonest(counts []int) (tag pos.Tag, top, total int) {
	for _, n := range counts {
		total += n
	}
	top = slices.Max(counts)
	return pos.Tag(slices.Index(counts, top)), top, total
}

// fixTags gives marks and function words the tag that the treebanks nearly always give them.
func (l *lexicon) fixTags(gold tagCounts) {
	for word, counts := range gold {
		tag, top, total := commonest(counts[:])
		isMark := !strings.ContainsFunc(word, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
		switch {
		case isMark && l.entry(word).Fixed[0] == pos.None:
			l.entry(word).Fixed[0] = cmp.Or(tag, pos.SYM)
		case tag >= pos.DT && total >= 15 && 100*top >= 90*total:
			l.entry(word).Fixed[0] = tag
		}
	}
}

// markSure marks the words that both the treebanks and the raw text show in one class only. Those that also have
// one tag only are given it, which saves running prose's perceptron.
func (l *lexicon) markSure(usages map[string]*usage, gold tagCounts) {
	for word, e := range l.entries {
		var classes [pos.Classes]int
		if gold[word] != nil {
			for tag, n := range gold[word] {
				classes[pos.Tag(tag).Class()] += n
			}
		}
		class, top, total := commonest(classes[:])
		u := usages[word]
		switch {
		case word[0] < 'a' && word[0] != '\'' || word == "'":
			e.Sure = true
		case u == nil || 100*top < 99*total:
		case class != pos.None:
			if !lists["modal-noun"][word] && total >= 30 && 100*u.tags[class] >= 98*u.count {
				e.Sure, e.Class = true, class
			}
		case 100*u.verbs() < 2*u.count:
			neverVerb := u.count >= 20 && 50*u.subject <= u.count && !l.inflects(word)
			e.Sure = neverVerb || total >= 150 && top == total && pos.Irregular[word].Base == "" || total >= 500
		default:
			e.Sure = total >= 500
		}
		if e.Sure && u != nil && u.count >= 20 && 100*u.tags[e.Profile.Top] >= 98*u.count {
			usual := &e.Fixed[count(e.Capital)]
			*usual = cmp.Or(*usual, e.Profile.Top)
		}
	}
}

// inflects reports whether there is a past form that a word may belong to.
func (l *lexicon) inflects(word string) bool {
	if _, ok := pos.Irregular[word]; ok {
		return true
	}
	stem := strings.TrimSuffix(strings.TrimSuffix(word, "s"), "e")
	if len(stem) < 3 {
		return false
	}
	for _, form := range pos.Irregular {
		if form.Base == stem || form.Base == stem+"e" {
			return true
		}
	}
	doubled, withoutY := stem+stem[len(stem)-1:], stem[:len(stem)-1]
	for _, form := range []string{word, word + "ed", stem + "ed", doubled + "ed", withoutY + "ied"} {
		if e := l.entries[form]; e != nil && e.Profile.Count > 0 && strings.HasSuffix(form, "ed") {
			return true
		}
	}
	return false
}
