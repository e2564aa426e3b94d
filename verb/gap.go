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
		g.end = s.invertedSubjectEnd(i, g.end, f)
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
		case s.In(j, floating) && s.formFollows(j+1, f):
			g.end++
		case s.Is(j, "at", "in", "of", "no", "so") && s.In(j+1, idiomEnd):
			g.end += 2
		default:
			g.end = s.asideEnd(j, i, f)
			if g.end == j {
				return
			}
		}
	}
}

// formFollows reports whether a verb in form f stands at i, or after adverbs there.
func (s *sentence) formFollows(i int, f form) bool { return s.hasForm(s.SkipAdverbs(i, 1), f) }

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
			if s.formFollows(k+1, f) {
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
