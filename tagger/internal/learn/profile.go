package main

import (
	"cmp"
	_ "embed"
	"fmt"
	"math/bits"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"tenserank/internal/fileio"
	"tenserank/internal/wordlist"
	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

//go:embed data/lists.txt
var listsFile string

var lists = wordlist.Sets(listsFile)

// minCount is how often a word must occur in the raw text to get a profile.
const minCount = 4

// readText returns the sentences of the raw news, without titles, and those of the English side of the bitext.
// Repeated lines are left out.
func readText(data string) ([]string, error) {
	var sentences []string
	seen := map[string]bool{}
	for _, pattern := range []string{"news/*.txt.gz", "bitext/*.en.gz"} {
		names, err := filepath.Glob(filepath.Join(data, pattern))
		if err != nil || len(names) == 0 {
			return nil, fmt.Errorf("%s: found no %s", data, pattern)
		}
		for _, name := range names {
			lines, err := fileio.ReadLines(name)
			if err != nil {
				return nil, err
			}
			for i, line := range lines {
				if i > 0 && lines[i-1] != "" && !seen[line] {
					seen[line] = true
					sentences = append(sentences, words.Split(line)...)
				}
			}
		}
	}
	return sentences, nil
}

// usage counts how a word is used.
type usage struct {
	count, inside, capitals int
	tags                    [pos.Tags]int
	// What it follows.
	subject, be, determiner, verbal int
	// What follows it.
	object, clause int
	// As subject and be, where no noun phrase follows.
	intransitive, passive int
}

// addProfiles records each word's usual case, then how prose tags it and what
// stands around it.
func (l *lexicon) addProfiles(text []string) map[string]*usage {
	usages := map[string]*usage{}
	var scanner words.Scanner
	for _, sentence := range text {
		tokens := scanner.Scan(sentence)
		for i, t := range tokens {
			u := usages[string(t.Key)]
			if u == nil {
				u = new(usage)
				usages[string(t.Key)] = u
			}
			u.count++
			if i > 0 && (tokens[i-1].Key[0] >= 'a' || tokens[i-1].Key[0] == ',') {
				u.inside++
				if t.Capital {
					u.capitals++
				}
			}
		}
	}
	for word, u := range usages {
		if u.count >= minCount && (u.count >= 50 || !strings.ContainsAny(word, "0123456789")) {
			e := l.entry(word)
			e.Capital = 2*u.capitals > u.inside
			e.Profile.Count = uint8(min(bits.Len(uint(u.count)), 11))
		}
	}
	analyzer := pos.NewAnalyzer(l.model())
	for _, sentence := range text {
		tokens := scanner.Scan(sentence)
		analyzer.Load(tokens)
		for i, t := range tokens {
			usages[string(t.Key)].add(tokens, analyzer, i)
		}
	}
	for word, e := range l.entries {
		if e.Profile.Count > 0 {
			usages[word].fill(&e.Profile)
		}
	}
	return usages
}

func (u *usage) add(tokens []words.Token, a *pos.Analyzer, i int) {
	u.tags[a.Tag(i)]++
	before := i - 1
	if before > 0 && a.Tag(before) == pos.RB {
		before--
	}
	if before >= 0 {
		previous := string(tokens[before].Key)
		u.subject += count(lists["subject"][previous])
		u.be += count(lists["be"][previous])
		u.determiner += count(lists["determiner"][previous])
		u.verbal += count(lists["verbal"][previous])
		if i+1 == len(tokens) || a.Tag(i+1) >= pos.RB {
			u.intransitive += count(lists["subject"][previous])
			u.passive += count(lists["be"][previous])
		}
	}
	if i+1 < len(tokens) {
		u.object += count(lists["object"][string(tokens[i+1].Key)])
		u.clause += count(lists["clause"][string(tokens[i+1].Key)])
	}
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (u *usage) verbs() (n int) {
	for _, count := range u.tags[:pos.Classes] {
		n += count
	}
	return n
}

func (u *usage) fill(p *pos.Profile) {
	var kinds [8]int
	for tag, count := range u.tags {
		kinds[pos.Tag(tag).Kind()] += count
	}
	for kind, count := range kinds {
		if 20*count >= u.count {
			p.Tags |= 1 << kind
		}
	}
	p.Top = pos.Tag(slices.Index(u.tags[:], slices.Max(u.tags[:])))
	p.Verbal = share(u.verbs(), u.count, 1, 5, 15, 35, 65, 90)
	if u.verbs() > 0 {
		p.Active = share(u.subject, u.subject+u.be, 5, 20, 45, 70, 92)
		p.Intransitive = share(u.intransitive, u.intransitive+u.passive, 2, 8, 20, 45, 80)
		p.Object = share(u.object, u.verbs(), 3, 10, 25)
		p.Clause = share(u.clause, u.verbs(), 3, 8, 20)
	}
	p.Nominal = share(u.determiner, u.determiner+u.subject+u.verbal, 5, 25, 60, 85, 97)
}

// share returns 0 if whole is 0, else 1 plus the number of the percentages that part reaches.
func share(part, whole int, percentages ...int) uint8 {
	if whole == 0 {
		return 0
	}
	n := uint8(1)
	for _, p := range percentages {
		if 100*part >= p*whole {
			n++
		}
	}
	return n
}

// tagCounts holds how often the treebanks give each tag to each word.
type tagCounts map[string]*[pos.Tags]int

func countTags(gold []example) tagCounts {
	counts := tagCounts{}
	var scanner words.Scanner
	for _, e := range gold {
		for _, t := range scanner.Scan(e.text(false)) {
			if counts[string(t.Key)] == nil {
				counts[string(t.Key)] = new([pos.Tags]int)
			}
			counts[string(t.Key)][e[t.Word].tag]++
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
	for _, form := range []string{word, word + "ed", stem + "ed", stem + stem[len(stem)-1:] + "ed", stem[:len(stem)-1] + "ied"} {
		if e := l.entries[form]; e != nil && e.Profile.Count > 0 && strings.HasSuffix(form, "ed") {
			return true
		}
	}
	return false
}
