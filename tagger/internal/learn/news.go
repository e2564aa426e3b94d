package main

import (
	_ "embed"
	"fmt"
	"math/bits"
	"path/filepath"
	"slices"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/wordlist"
	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

//go:embed data/lists.txt
var listsFile string

var lists = wordlist.Sets(listsFile)

// minCount is how often a word must occur in the news to get a profile.
const minCount = 3

// readNews returns the sentences of the raw news, without titles and repeats.
func readNews(dir string) ([]string, error) {
	names, err := filepath.Glob(filepath.Join(dir, "*.txt.gz"))
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("%s: found no *.txt.gz", dir)
	}
	var sentences []string
	seen := map[string]bool{}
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
}

// addProfiles records each word's usual case, then how prose tags it and what
// stands around it.
func (l *lexicon) addProfiles(news []string) map[string]*usage {
	usages := map[string]*usage{}
	var scanner words.Scanner
	for _, sentence := range news {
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
	for _, sentence := range news {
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

// markSure marks the words that both the treebanks and the news show in one class only.
func (l *lexicon) markSure(usages map[string]*usage, gold []example) {
	classes := map[string]*[pos.Classes]int{}
	for _, e := range gold {
		for _, w := range e {
			word := strings.ToLower(words.Normalize(w.form))
			if classes[word] == nil {
				classes[word] = new([pos.Classes]int)
			}
			classes[word][w.tag.Class()]++
		}
	}
	for word, e := range l.entries {
		var counts [pos.Classes]int
		if classes[word] != nil {
			counts = *classes[word]
		}
		total := 0
		for _, n := range counts {
			total += n
		}
		top := slices.Max(counts[:])
		class, u := pos.Tag(slices.Index(counts[:], top)), usages[word]
		switch {
		case word[0] < 'a' && word[0] != '\'' || word == "'":
			e.Sure = true
		case u == nil || 100*top < 99*total:
		case class != pos.None:
			isNoun := slices.Contains(modalNouns, word)
			if !isNoun && total >= 30 && 100*u.tags[class] >= 98*u.count {
				e.Sure, e.Class = true, class
			}
		default:
			neverVerb := u.count >= 20 && 100*u.verbs() < 2*u.count && 50*u.subject <= u.count && !l.inflects(word)
			e.Sure = neverVerb || total >= 150 && 100*u.verbs() < 2*u.count && top == total || total >= 500
		}
	}
}

// inflects reports whether the news has a regular past form that a word may belong to.
func (l *lexicon) inflects(word string) bool {
	if pos.Irregular(word) {
		return true
	}
	stem := strings.TrimSuffix(strings.TrimSuffix(word, "s"), "e")
	if len(stem) < 3 {
		return false
	}
	for _, form := range []string{word, word + "ed", stem + "ed", stem + stem[len(stem)-1:] + "ed", stem[:len(stem)-1] + "ied"} {
		if e := l.entries[form]; e != nil && e.Profile.Count > 0 && strings.HasSuffix(form, "ed") {
			return true
		}
	}
	return false
}
