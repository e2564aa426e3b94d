package loglinear

import (
	"slices"

	"tenserank/tense"
)

// cue sums up what the model of single verbs says of a unit, in a few levels each.
// The model of the main verb reads these, and so learns from the order of the verbs
// even where it has never seen them. A unit with 0 is no verb.
type cue uint16

// The fields of a cue begin at these bits.
const (
	tenseBit      = 0  // its likeliest tense
	surenessBit   = 2  // the probability of that tense
	likelihoodBit = 4  // the probability that it gives a tense verb
	pastBit       = 8  // the odds of the past against the present
	futureBit     = 12 // the odds of the future against the likelier of those
	endBit        = 16
)

func (c cue) bits(from, to int) uint32 { return uint32(c) & (1<<to - 1) >> from }
func (c cue) tense() uint32            { return c.bits(tenseBit, surenessBit) }
func (c cue) verdict() uint32          { return c.bits(tenseBit, likelihoodBit) }
func (c cue) outline() uint32          { return c.bits(tenseBit, pastBit) }
func (c cue) likelihood() uint32       { return c.bits(likelihoodBit, pastBit) }
func (c cue) likelyVerb() bool         { return c.likelihood() >= 4 }

var (
	// likelihoodSteps are the log odds of 0.03, 0.07, 0.15, 0.3, 0.5 and 0.75.
	likelihoodSteps = []float32{-3.5, -2.6, -1.7, -0.85, 0, 1.1}
	surenessSteps   = []float32{0.6, 0.8, 0.93}
)

// cueOf takes the scores of the model of single verbs.
func cueOf(scores row) cue {
	if scores[verbScore] <= likelihoodSteps[0] {
		return 0
	}
	p, best := scores.tenses(), tense.Present
	for t := tense.Past; t < tense.Count; t++ {
		if p[t] > p[best] {
			best = t
		}
	}
	likelihood, _ := slices.BinarySearch(likelihoodSteps, scores[verbScore])
	sureness, _ := slices.BinarySearch(surenessSteps, p[best])
	past := int(min(max((scores[tense.Past]-scores[tense.Present])*1.5+8, 0), 15))
	future := int(min(max(scores[tense.Future]-max(scores[tense.Past], scores[tense.Present])+5, 0), 7))
	return cue(future<<futureBit | past<<pastBit | likelihood<<likelihoodBit | sureness<<surenessBit | int(best))
}

// cuesOf returns the units' cues in dst's memory. At least one is not 0.
func cuesOf(scores []row, dst []cue) []cue {
	dst = dst[:0]
	best := 0
	for i, r := range scores {
		dst = append(dst, cueOf(r))
		if r[verbScore] > scores[best][verbScore] {
			best = i
		}
	}
	if len(scores) > 0 && dst[best] == 0 {
		dst[best] = cue(tense.Present)
	}
	return dst
}

// packedCues has the position and the cue, two bytes each, of the few units whose cue is not 0.
type packedCues string

func pack(cues []cue) packedCues {
	data := make([]byte, 0, 256)
	for i, c := range cues {
		if c != 0 {
			data = append(data, byte(i), byte(i>>8), byte(c), byte(c>>8))
		}
	}
	return packedCues(data)
}

// unpack returns the cues of the first n units, in dst's memory.
func (p packedCues) unpack(dst []cue, n int) []cue {
	dst = append(dst[:0], make([]cue, n)...)
	for ; p != ""; p = p[4:] {
		if i := int(p[0]) | int(p[1])<<8; i < n {
			dst[i] = cue(p[2]) | cue(p[3])<<8
		}
	}
	return dst
}

// addCues completes the table, and appends the units that may be the main verb.
func (s *sentence) addCues(cues []cue, candidates []int) []int {
	s.verbs = s.verbs[:0]
	whole := s.row(s.last)
	for i, c := range cues {
		whole[strongestColumn] = max(whole[strongestColumn], c.outline())
		if c.likelyVerb() {
			s.verbs = append(s.verbs, i)
		}
	}
	if n := len(s.verbs); n > 0 {
		whole[verbCountColumn] = uint32(min(n, 5))
		whole[firstCueColumn] = cues[s.verbs[0]].verdict()
		whole[lastCueColumn] = cues[s.verbs[n-1]].verdict()
	}
	for i, c := range cues {
		if c != 0 {
			s.describeCandidate(i, cues)
			candidates = append(candidates, i)
		}
	}
	return candidates
}

func (s *sentence) describeCandidate(unit int, cues []cue) {
	before, _ := slices.BinarySearch(s.verbs, unit)
	next, _ := slices.BinarySearch(s.verbs, unit+1)
	beforeClause, _ := slices.BinarySearch(s.verbs, s.clauses[s.clauseOf[unit]].start)
	row := s.row(unit)
	row[cueColumn], row[likelihoodColumn] = cues[unit].outline(), cues[unit].likelihood()
	row[pastColumn], row[futureColumn] = cues[unit].bits(pastBit, futureBit), cues[unit].bits(futureBit, endBit)
	endClause, _ := slices.BinarySearch(s.verbs, s.clauses[s.clauseOf[unit]].end)
	row[clauseAfterColumn] = uint32(min(endClause-next, 2))
	row[lastCueColumn] = s.row(s.last)[lastCueColumn]
	row[rankColumn] = uint32(min(before, 3)<<2 | min(len(s.verbs)-next, 2))
	row[clauseRankColumn] = uint32(min(before-beforeClause, 2))
	if before > 0 {
		verb := s.verbs[before-1]
		row[tenseBeforeColumn], row[verbBeforeColumn] = cues[verb].tense(), s.units[verb].Form
	}
	if next < len(s.verbs) {
		verb := s.verbs[next]
		row[tenseAfterColumn], row[verbAfterColumn] = cues[verb].tense(), s.units[verb].Form
	}
}
