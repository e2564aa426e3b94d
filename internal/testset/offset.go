package testset

import (
	"fmt"
	"math"
	"math/bits"
	"strings"
	"unicode"
)

// sketch is enough of a sentence to tell whether another says the same.
type sketch struct {
	words     [4]uint64 // a bit for each word, by its hash
	logLength float32   // of its letters and digits, in bytes; 0 if there are none
}

func sketchOf(text string) (s sketch) {
	const (
		stem      = 5 // a word counts by this many of its first letters
		smoothing = 8 // bytes, since short sentences vary more
	)
	length := 0
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		length += len(word)
		if len(word) < 4 && word[0] > '9' { // mostly a function word
			continue
		}
		hash, letters := uint32(0), 0
		for _, r := range word {
			if letters < stem {
				hash = (hash + uint32(unicode.ToLower(r))) * 2654435761
			}
			letters++
		}
		bit := hash >> 24
		s.words[bit/64] |= 1 << (bit % 64)
	}
	if length > 0 {
		s.logLength = float32(math.Log(float64(length + smoothing)))
	}
	return s
}

// overlap is the Dice coefficient of two sentences' words, held down where they are few.
func overlap(a, b *sketch) float64 {
	shared, all := 0, 0
	for i := range a.words {
		shared += bits.OnesCount64(a.words[i] & b.words[i])
		all += bits.OnesCount64(a.words[i]) + bits.OnesCount64(b.words[i])
	}
	return float64(2*shared) / float64(all+2)
}

func meanLogLength(sentences []sketch) float64 {
	sum, n := 0.0, 0
	for _, s := range sentences {
		if s.logLength > 0 {
			sum += float64(s.logLength)
			n++
		}
	}
	return sum / float64(max(n, 1))
}

// misalignment returns a warning if, over a stretch of sentences, those of a
// match those of b better a few lines earlier or later.
//
// A pair's match is roughly the log odds that it is a translation, from its
// lengths (Gale and Church 1993) and its shared words. The stretch is the one in
// which an offset gains most in sum. It must be long or reach the end, since
// published references have short slips that no user can mend (WMT 2017's
// Chinese-English one is off for 27 sentences).
func misalignment(a, b *profile) string {
	const lengthWeight, wordWeight = 4, 8
	n := min(len(a.sentences), len(b.sentences))
	minStretch := max(20, n/20)
	ratio := meanLogLength(a.sentences[:n]) - meanLogLength(b.sentences[:n])
	match := func(x, y *sketch) float64 {
		gap := math.Abs(float64(x.logLength-y.logLength) - ratio)
		return wordWeight*overlap(x, y) - lengthWeight*min(gap, 1)
	}
	most, bestStart, bestOffset := neededGain(n), 0, 0
	for _, offset := range []int{1, -1, 2, -2, 3, -3} {
		gain, peak, start := 0.0, 0.0, 0
		for i := max(0, -offset); i < min(n, n-offset); i++ {
			x, own, other := &a.sentences[i], &b.sentences[i], &b.sentences[i+offset]
			if x.logLength == 0 || own.logLength == 0 || other.logLength == 0 {
				continue
			}
			if gain <= 0 {
				gain, peak, start = 0, 0, i
			}
			gain += match(x, other) - match(x, own)
			peak = max(peak, gain)
			lasting := i-start >= minStretch && gain == peak || i+max(offset, 0) >= n-2
			if lasting && gain > most {
				most, bestStart, bestOffset = gain, start, offset
			}
		}
	}
	if bestOffset == 0 {
		return ""
	}
	lines := [...]string{1: "a line", 2: "two lines", 3: "three lines"}[max(bestOffset, -bestOffset)]
	return fmt.Sprintf("%s and %s seem off by %s from about sentence %d of the first, which goes with sentence %d "+
		"of the second; look there for a missing or extra line", a.name, b.name, lines, bestStart+1, bestStart+1+bestOffset)
}

// neededGain grows with the text, since a longer one has more stretches that gain by chance.
func neededGain(sentences int) float64 { return 2 + 3*math.Log(float64(sentences+1)) }

// unrelated returns a warning if the sentences of two English texts share few
// words, and hardly more with their counterparts than with others.
func unrelated(a, b *profile) string {
	n := min(len(a.sentences), len(b.sentences))
	var compared, own, others float64
	for i := range n {
		if x := &a.sentences[i]; overlap(x, x) >= 0.75 { // it has three words or more
			compared++
			own += overlap(x, &b.sentences[i])
			others += overlap(x, &b.sentences[(i+n/2)%n])
		}
	}
	if compared < 20 || own > min(0.15*compared, others+0.05*compared) {
		return ""
	}
	return fmt.Sprintf("the sentences of %s have little in common with those of %s; "+
		"check that they are of one test set, and in one order", a.name, b.name)
}
