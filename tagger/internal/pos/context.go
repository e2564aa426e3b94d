package pos

// maxNesting is how many open brackets the outlines keep track of.
const maxNesting = 4

// rightContext sums up what follows a token. Whatever is in brackets is passed over.
type rightContext struct {
	outline
	laterVerbs
	maxFiniteness uint8 // the highest finiteness of any word
}

type laterVerbs struct {
	finites uint8 // tense verbs, up to 2
	sure    uint8 // those that are not in doubt, up to 2
	next    Tag   // the tag of the next tense verb
	isSure  bool  // that verb is not in doubt
}

// lookAhead sets the rightContext of the items from first on, by the tags as they stand.
func (a *Analyzer) lookAhead(first int) {
	var outer [maxNesting]rightContext
	s, depth := rightContext{}, 0
	for i := a.end - 1; i >= first; i-- {
		it := &a.items[i]
		it.rightContext = s
		switch {
		case it.tag == CloseBracket && depth < maxNesting:
			outer[depth] = s
			depth++
		case it.tag == OpenBracket && depth > 0:
			depth--
			s = outer[depth]
		case it.tag.Finite():
			s.finites, s.sure = min(s.finites+1, 2), min(s.sure+bit(!it.doubtful), 2)
			s.next, s.isSure = it.tag, !it.doubtful
		}
		s.maxFiniteness = max(s.maxFiniteness, it.finiteness)
		s.outline = s.with(it.symbol())
	}
}

// leftContext sums up what precedes a token. Whatever is in closed brackets is passed over.
type leftContext struct {
	outline
	word     *item // the last word that is no adverb
	verb     *item // the last verb
	finite   *item // the last tense verb
	opener   *item // the last subordinator, wh-word, colon, opening quotation mark or tense verb
	subject  *item // the last noun or pronoun after the opener that no preposition governs
	inPhrase bool  // a preposition has come after the subject
	finites  uint8 // tense verbs, up to 3
	waiting  uint8 // clauses that have been opened and have no tense verb yet, the main one included
	command  bool  // a base form has come that looks like the verb of a command
	unmarked uint8 // tense verbs that no subordinator or wh-word introduces, up to 2
	marked   bool  // such a word has come since the last tense verb
}

// walk keeps the leftContext up to date as it moves from token to token.
type walk struct {
	leftContext
	alike [hyphenated]Tag // the tag of the last verb with each ending
	outer [maxNesting]leftContext
	depth int
}

// pass moves past an item whose tag is settled.
func (w *walk) pass(it, edge *item) {
	s := it.symbol()
	if s == symNoun && it.tag >= Classes { // half of all words
		if it.tag.Noun() && !w.inPhrase {
			w.subject = it
		}
		w.word, w.outline = it, w.with(s)
		return
	}
	switch {
	case it.tag == OpenBracket && w.depth < maxNesting:
		w.outer[w.depth] = w.leftContext
		w.depth++
	case it.tag == CloseBracket && w.depth > 0:
		w.depth--
		w.leftContext = w.outer[w.depth]
		return
	case it.tag.Finite():
		w.finite, w.opener, w.subject, w.inPhrase = it, it, edge, false
		w.finites = min(w.finites+1, 3)
		w.waiting -= min(w.waiting, 1)
		w.unmarked, w.marked = min(w.unmarked+bit(!w.marked), 2), false
	case s == symSubordinator || s == symThat || s == symWh:
		w.waiting, w.marked = min(w.waiting+1, 3), true
		w.opener, w.subject, w.inPhrase = it, edge, false
	case s == symOpenPreposition || s == symColon || s == symOpenQuote:
		w.marked = s == symOpenPreposition
		w.opener, w.subject, w.inPhrase = it, edge, false
	case s == symComma:
		w.inPhrase = false
		w.marked = w.marked && w.opener.role != preposition
	case s >= symPreposition && s <= symParticiple:
		w.inPhrase = true
	case s == symPronoun || it.tag.Noun() && !w.inPhrase:
		w.subject = it
	}
	if it.tag < Classes {
		w.command = w.command || it.tag == VB && w.unmarked == 0 && w.word.tag != TO && !w.verb.tag.Finite()
		w.verb, w.alike[it.Ending%hyphenated] = it, it.tag
	}
	if !it.tag.adverb() {
		w.word = it
	}
	w.outline = w.with(s)
}
