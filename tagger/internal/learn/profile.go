package main

import (
	"fmt"
	"math/bits"
	"path/filepath"
	"slices"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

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
	count int
	tags  [pos.Tags]int
	// What it follows.
	subject, be, determiner, verbal int
	// What follows it.
	object, clause int
	// As subject and be, where no noun phrase follows.
	intransitive, passive int
}

// addCounts records each word's frequency and usual case.
func (l *lexicon) addCounts(text []string) {
	type counts struct{ all, inside, capitals int } // inside: not at the start of a sentence or quotation
	byWord := map[string]*counts{}
	var scanner words.Scanner
	for _, sentence := range text {
		tokens := scanner.Scan(sentence)
		for i, t := range tokens {
			c := record(byWord, t.Key)
			c.all++
			if i > 0 && (tokens[i-1].Key[0] >= 'a' || tokens[i-1].Key[0] == ',') {
				c.inside++
				c.capitals += count(t.Capital)
			}
		}
	}
	for word, c := range byWord {
		if c.all >= minCount && (c.all >= 50 || !strings.ContainsAny(word, "0123456789")) {
			e := l.entry(word)
			e.Capital = 2*c.capitals > c.inside
			e.Profile.Count = uint8(min(bits.Len(uint(c.all)), 11))
		}
	}
}

// record returns a word's record, which it adds if need be.
func record[T any](byWord map[string]*T, word []byte) *T {
	r := byWord[string(word)]
	if r == nil {
		r = new(T)
		byWord[string(word)] = r
	}
	return r
}

// addProfiles records how a model tags each word, and what stands around it. Until the model is
// trained, the tags are prose's.
func (l *lexicon) addProfiles(m *pos.Model, text []string, trained bool) map[string]*usage {
	usages := map[string]*usage{}
	var scanner words.Scanner
	analyzer := pos.NewAnalyzer(m)
	for _, sentence := range text {
		tokens := scanner.Scan(sentence)
		analyzer.Load(tokens)
		if trained {
			analyzer.TagVerbs()
		}
		for i, t := range tokens {
			record(usages, t.Key).add(tokens, analyzer, i)
		}
	}
	for word, e := range l.entries {
		if e.Profile.Count > 0 {
			e.Profile = usages[word].profile(e.Profile.Count)
		}
	}
	return usages
}

func (u *usage) add(tokens []words.Token, a *pos.Analyzer, i int) {
	u.count++
	u.tags[a.Tag(i)]++
	if a.Tag(i) > pos.JJS {
		return // the neighbours of function words say nothing new
	}
	before := i - 1
	if before > 0 && a.Tag(before) == pos.RB {
		before--
	}
	if before >= 0 {
		previous := tokens[before].Key
		u.subject += count(lists["subject"][string(previous)])
		u.be += count(lists["be"][string(previous)])
		u.determiner += count(lists["determiner"][string(previous)])
		u.verbal += count(lists["verbal"][string(previous)])
		if i+1 == len(tokens) || a.Tag(i+1) >= pos.RB {
			u.intransitive += count(lists["subject"][string(previous)])
			u.passive += count(lists["be"][string(previous)])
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

func (u *usage) profile(count uint8) pos.Profile {
	p := pos.Profile{Count: count}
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
	return p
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
