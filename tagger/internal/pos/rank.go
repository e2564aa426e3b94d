package pos

import "slices"

// clause is a tense verb with what precedes it.
type clause struct {
	behind
	at        int // the verb's item
	bracketed bool
}

// Main returns the token that is the main verb, or -1 if there is none. Having
// none is judged by the features of the first tense verb, with weights of its own.
func (a *Analyzer) Main() int {
	if !a.settled {
		a.sweep(false)
	}
	if len(a.clauses) == 0 {
		return -1
	}
	for i := margin; i <= a.clauses[0].at; i++ {
		if a.head = &a.items[i]; !slices.Contains([]Tag{OpenQuote, CC, UH, Comma}, a.head.tag) {
			break
		}
	}
	if a.Teacher != nil {
		return a.teachMain()
	}
	best, top, none := 0, -1, 0
	for n := range a.clauses {
		a.features = a.mainFeatures(a.features[:0], n)
		if score := a.model.Main.score(a.features, 0); score > top {
			best, top = n, score
		}
		if n == 0 {
			none = a.model.Main.score(a.features, len(a.features))
		}
	}
	if none > top {
		return -1
	}
	return a.clauses[best].at - margin
}

// score adds up the weights of features that are numbered from first.
func (t *MainTable) score(features []uint32, first int) (sum int) {
	for n, value := range features {
		sum += int(t[Index(first+n, value)])
	}
	return sum
}

func (a *Analyzer) teachMain() int {
	tokens := make([]int, len(a.clauses))
	a.features = a.features[:0]
	for n, c := range a.clauses {
		tokens[n] = c.at - margin
		a.features = a.mainFeatures(a.features, n)
	}
	return a.Teacher.Main(tokens, a.features)
}

// lead says briefly what comes before a clause's verb.
func (c *clause) lead() uint32 { return mix(c.verbs.last(1), c.phrases.last(2)) }

// mainFeatures appends the features of the nth tense verb as the main verb.
func (a *Analyzer) mainFeatures(features []uint32, n int) []uint32 {
	c, first := &a.clauses[n], &a.clauses[0]
	it := &a.items[c.at]
	l1, l2, r1, r2 := &a.items[c.at-1], &a.items[c.at-2], &a.items[c.at+1], &a.items[c.at+2]
	head := a.head
	var before, after, afterWord uint32
	var nextRole role
	if n > 0 {
		before = a.clauses[n-1].lead()
	}
	if n+1 < len(a.clauses) {
		next := &a.clauses[n+1]
		after, afterWord, nextRole = next.lead(), a.items[next.at].word, a.items[next.at].role
	}
	rank := uint8(min(n, 2))
	later := bit(n > 0)
	place := pack(rank, c.waiting, it.finites)
	speech := pack(bit(it.role == saying), bit(it.quoted), bit(a.items[first.at].quoted))
	end := a.ending()
	return append(features,
		place, mix(speech, rank), pack(bit(c.bracketed), rank, bit(first.bracketed)), mix(it.word, later), pack(it.tag, rank, it.role),
		mix(l1.word, later), mix(r1.word, later), mix(pack(l1.tag, l2.tag, later), speech), mix(pack(r1.tag, r2.tag, later), speech),
		mix(c.opener.word, later), mix(mix(c.opener.word, later), c.phrases.last(2)), mix(mix(c.opener.word, later), c.clauses.last(1)),
		mix(head.word, rank), mix(place, head.tag), mix(mix(head.word, later), c.clauses.last(1)), mix(mix(head.tag, later), c.phrases.last(2)),
		mix(c.phrases.last(2), later), mix(c.phrases.last(3), later), mix(c.phrases.last(4), later), mix(c.phrases.last(6), later),
		mix(c.clauses.last(1), place), mix(c.clauses.last(2), later), mix(c.clauses.last(3), later), c.clauses.last(4), c.clauses.last(6),
		c.verbs.last(2), c.verbs.last(3), c.verbs.last(6), mix(c.verbs.last(4), c.phrases.last(2)),
		mix(it.phrases.last(2), speech), mix(it.phrases.last(4), later), mix(it.clauses.last(2), later), mix(it.clauses.last(3), later),
		mix(mix(c.phrases.last(2), speech), it.clauses.last(1)), mix(mix(c.phrases.last(3), speech), it.phrases.last(2)),
		mix(c.clauses.last(2), it.clauses.last(2)), mix(c.verbs.last(2), it.verbs.last(2)),
		mix(before, c.lead()), mix(after, later), mix(after, c.lead()), mix(mix(first.lead(), rank), c.clauses.last(1)),
		mix(afterWord, later), mix(mix(after, nextRole), later), mix(mix(first.opener.word, rank), c.clauses.last(1)),
		mix(mix(end, place), head.tag), mix(mix(end, later), c.verbs.last(2)), mix(mix(c.subject.word, it.word), later),
		mix(pack(it.Profile.Clause, later, c.phrases.symbol()), it.phrases.last(1)),
		mix(pack(c.verb.tag, c.verb.Profile.Clause, later), c.phrases.last(2)), mix(mix(c.finite.word, rank), c.clauses.last(1)),
		mix(pack(it.prose, it.doubt, later), it.tag), mix(pack(l1.tag, l2.tag, a.items[c.at-3].tag), later),
		mix(pack(uint8(min(c.at-margin, 12)), rank, it.finites), c.verbs.last(1)), mix(mix(head.word, a.items[margin+1].word), rank),
	)
}
