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
		case s.Negation(j):
			g.nots = append(g.nots, j)
			g.end++
		case s.Adverb(j) && !s.Is(j, "there"), s.Quote(j):
			g.end++
		case s.Is(j, "all", "both", "each", "either", "neither", "itself", "himself", "herself", "themselves", "since", "first") &&
			s.hasForm(s.SkipAdverbs(j+1, 1), f):
			g.end++
		case s.Is(j, "at", "in", "of", "no", "so") && s.Is(j+1, "least", "fact", "turn", "part", "course", "longer", "far", "all", "times", "doubt"):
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
	commas := s.Is(j, ",", "(", "--", "—", "–")
	if !commas && (!s.Has(j, "IN") || !s.Has(auxiliary, "MD") && !s.Is(auxiliary, "has", "have", "had")) {
		return j
	}
	for k := j + 1; k < j+longest && (!s.Finite(k) || commas && s.Has(auxiliary, "MD")); k++ {
		switch {
		case commas && s.Is(k, ",", ")", "--", "—", "–"):
			if s.hasForm(s.SkipAdverbs(k+1, 1), f) {
				return k + 1
			}
			return j
		case !commas && s.hasForm(k, f) && (s.Noun(k-1) || s.Adverb(k-1) || s.Has(k-1, "CD")):
			return k
		case !commas && (s.Verb(k) || s.Has(k, ",", ".", ":", "CC")):
			return j
		}
	}
	return j
}

// inverted reports whether the operator at i precedes its subject, at j.
func (s *sentence) inverted(i, j int) bool {
	if !s.startsPhrase(j) && !s.Is(j, "there") {
		return false
	}
	before := i - 1
	switch {
	case s.In(before, inverter) || s.Is(before, "only") && s.Is(before-1, "not"):
		return true
	case before < 0 || s.Has(before, "``") && before == 0:
		return s.Question || s.Has(j, "PRP") || s.Has(i, "MD")
	case s.Has(i, "MD") || s.Is(i, "do", "does", "did"):
		return s.In(j, nominative) || s.Has(before, "WRB") || s.Is(before, "so", "never", "rarely", "seldom") && s.Has(j, "PRP") ||
			s.Question && s.hasForm(s.SkipAdverbs(s.invertedSubjectEnd(j, base), 1), base) || s.tagQuestion(i, j)
	case !s.Question:
		return false
	}
	asks := s.Has(before, "WRB", "WP", "CC", ":", "``") && !s.Is(before, "who") || s.Is(before, ",", "so") && s.Has(j, "PRP", "EX")
	return asks || s.In(j, nominative) || s.Is(j, "you", "it") && !s.Has(before, "PRP") || s.Is(0, "how") && i <= 3
}

func (s *sentence) tagQuestion(i, j int) bool { return s.Is(i-1, ",") && s.Is(j+1, "?") }

// invertedSubjectEnd returns the position after the subject that begins at j:
// after all its prepositional phrases if a verb in form f comes next.
func (s *sentence) invertedSubjectEnd(j int, f form) int {
	if s.Is(j, "there") {
		return j + 1
	}
	short := s.phraseEnd(j)
	for end := short; end < j+reach; end = s.phraseEnd(end + 1) {
		if s.hasForm(s.SkipAdverbs(end, 1), f) {
			return end
		}
		if !s.Has(end, "IN", "CC") || !s.startsPhrase(end+1) {
			break
		}
		if end == short && s.Is(end, "of", "and") {
			short = s.phraseEnd(end + 1)
		}
	}
	return short
}
