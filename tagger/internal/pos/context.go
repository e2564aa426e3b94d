package pos

// maxNesting is how many open brackets the outlines keep track of.
const maxNesting = 4

// ahead sums up what follows a token. Whatever is in brackets is passed over.
type ahead struct {
	outline
	finites uint8 // tense verbs, up to 2
	sure    uint8 // those that can be nothing else, up to 2
	next    Tag   // the tag of the next tense verb
	isSure  bool  // it can be nothing else
}

// lookAhead sets every item's ahead from the tags as they stand.
func (a *Analyzer) lookAhead() {
	var (
		s     ahead
		outer [maxNesting]ahead
		depth int
	)
	for i := len(a.items) - margin - 1; i >= margin; i-- {
		it := &a.items[i]
		it.ahead = s
		switch {
		case it.tag == CloseBracket && depth < maxNesting:
			outer[depth] = s
			depth++
		case it.tag == OpenBracket && depth > 0:
			depth--
			s = outer[depth]
		case it.tag.Finite():
			s.finites, s.sure = min(s.finites+1, 2), min(s.sure+bit(it.Sure), 2)
			s.next, s.isSure = it.tag, it.Sure
		}
		s.push(symbolOf(it.tag, it.role))
	}
}

// behind sums up what precedes a token. Whatever is in closed brackets is passed over.
type behind struct {
	outline
	word     *item // the last word that is no adverb
	verb     *item // the last verb
	finite   *item // the last tense verb
	opener   *item // the last word that opened a clause or may have, or the last tense verb
	subject  *item // the likely head of a subject since then
	inPhrase bool  // a preposition has come after that head
	finites  uint8 // tense verbs, up to 3
	waiting  uint8 // clauses that have been opened and have no tense verb yet, the main one included
}

// walk moves a behind over a sentence.
type walk struct {
	behind
	alike [hyphenated]Tag // the tag of the last verb with each ending
	outer [maxNesting]behind
	depth int
}

func (w *walk) start(edge *item) {
	w.behind = behind{word: edge, verb: edge, finite: edge, opener: edge, subject: edge, waiting: 1}
}

// pass moves past an item whose tag is settled.
func (w *walk) pass(it, edge *item) {
	s := symbolOf(it.tag, it.role)
	switch {
	case it.tag == OpenBracket && w.depth < maxNesting:
		w.outer[w.depth] = w.behind
		w.depth++
	case it.tag == CloseBracket && w.depth > 0:
		w.depth--
		w.behind = w.outer[w.depth]
		return
	case it.tag.Finite():
		w.finite, w.opener, w.subject, w.inPhrase = it, it, edge, false
		w.finites = min(w.finites+1, 3)
		w.waiting -= min(w.waiting, 1)
	case s == symSubordinator || s == symThat || s == symWh:
		w.waiting = min(w.waiting+1, 3)
		w.opener, w.subject, w.inPhrase = it, edge, false
	case s == symOpenPreposition || s == symColon || s == symOpenQuote:
		w.opener, w.subject, w.inPhrase = it, edge, false
	case s == symComma:
		w.inPhrase = false
	case s >= symPreposition && s <= symParticiple:
		w.inPhrase = true
	case s == symPronoun || it.tag.Noun() && !w.inPhrase:
		w.subject = it
	}
	if it.tag < Classes {
		w.verb, w.alike[it.Ending%hyphenated] = it, it.tag
	}
	if !it.tag.adverb() {
		w.word = it
	}
	w.push(s)
}
