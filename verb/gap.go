package verb

// gap is what stands between two words of a split group.
type gap struct {
	end        int   // the position after it
	nots       []int // its negations
	subjectEnd int   // the position after a subject in it, or 0
}

// gapAfter passes over the adverbs and asides that follow the word at i, and
// after an operator also over an inverted subject. The next verb has form f.
func (s *sentence) gapAfter(i int, operator bool, f form) gap {
	g := gap{end: i + 1}
	s.skipAsides(&g, i, f)
	if operator && g.end <= i+2 && s.inverted(i, g.end) {
		g.end = s.invertedSubjectEnd(g.end, f)
		g.subjectEnd = g.end
		s.skipAsides(&g, i, f)
	}
	return g
}

func (s *sentence) skipAsides(g *gap, i int, f form) {
	for g.end < i+reach {
		j := g.end
		switch {
		case s.negation(j):
			g.nots = append(g.nots, j)
			g.end++
		case s.adverb(j) && !s.is(j, "there"), s.quote(j):
			g.end++
		case s.is(j, "all", "both", "each", "either", "neither", "itself", "himself", "herself", "themselves", "since", "first") &&
			s.hasForm(s.skipAdverbs(j+1, 1), f):
			g.end++
		case s.is(j, "at", "in", "of", "no", "so") && s.is(j+1, "least", "fact", "turn", "part", "course", "longer", "far", "all", "times", "doubt"):
			g.end += 2
		default:
			if g.end = s.asideEnd(j, i, f); g.end == j {
				return
			}
		}
	}
}

// asideEnd returns the end of an insertion that begins at j and is followed by
// a verb in form f, or else j: ", however," after any auxiliary, and "in recent
// years" after a modal or "have".
func (s *sentence) asideEnd(j, auxiliary int, f form) int {
	const longest = 10
	commas := s.is(j, ",", "(", "--", "—", "–")
	if !commas && (!s.has(j, "IN") || !s.has(auxiliary, "MD") && !s.is(auxiliary, "has", "have", "had")) {
		return j
	}
	for k := j + 1; k < j+longest && (!s.finite(k) || commas && s.has(auxiliary, "MD")); k++ {
		switch {
		case commas && s.is(k, ",", ")", "--", "—", "–"):
			if s.hasForm(s.skipAdverbs(k+1, 1), f) {
				return k + 1
			}
			return j
		case !commas && s.hasForm(k, f) && (s.noun(k-1) || s.adverb(k-1) || s.has(k-1, "CD")):
			return k
		case !commas && (s.verb(k) || s.has(k, ",", ".", ":", "CC")):
			return j
		}
	}
	return j
}

// inverted reports whether the operator at i precedes its subject, at j.
func (s *sentence) inverted(i, j int) bool {
	if !s.startsPhrase(j) && !s.is(j, "there") {
		return false
	}
	before := i - 1
	switch {
	case s.in(before, inverter) || s.is(before, "only") && s.is(before-1, "not"):
		return true
	case before < 0 || s.has(before, "``") && before == 0:
		return s.question || s.has(j, "PRP") || s.has(i, "MD")
	case s.has(i, "MD") || s.is(i, "do", "does", "did"):
		return s.in(j, nominative) || s.has(before, "WRB") || s.is(before, "so", "never", "rarely", "seldom") && s.has(j, "PRP") ||
			s.question && s.hasForm(s.skipAdverbs(s.invertedSubjectEnd(j, base), 1), base) || s.tagQuestion(i, j)
	case !s.question:
		return false
	}
	asks := s.has(before, "WRB", "WP", "CC", ":", "``") && !s.is(before, "who") || s.is(before, ",", "so") && s.has(j, "PRP", "EX")
	return asks || s.in(j, nominative) || s.is(j, "you", "it") && !s.has(before, "PRP") || s.is(0, "how") && i <= 3
}

func (s *sentence) tagQuestion(i, j int) bool { return s.is(i-1, ",") && s.is(j+1, "?") }

// invertedSubjectEnd returns the position after the subject that begins at j:
// after all its prepositional phrases if a verb in form f comes next.
func (s *sentence) invertedSubjectEnd(j int, f form) int {
	if s.is(j, "there") {
		return j + 1
	}
	short := s.phraseEnd(j)
	for end := short; end < j+reach; end = s.phraseEnd(end + 1) {
		if s.hasForm(s.skipAdverbs(end, 1), f) {
			return end
		}
		if !s.has(end, "IN", "CC") || !s.startsPhrase(end+1) {
			break
		}
		if end == short && s.is(end, "of", "and") {
			short = s.phraseEnd(end + 1)
		}
	}
	return short
}
