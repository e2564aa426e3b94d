package testset

import (
	"fmt"

	"tenserank/internal/markup"
	"tenserank/internal/words"
)

// A test set is held in memory. Within these limits, on all its files together,
// it is scored in 2 GB of address space.
const (
	maxLines          = 4_000_000
	linesPerSegment   = 10 // a segment of markup takes as much memory while it is read
	maxBytes          = 200_000_000
	maxReferenceWords = 5_000_000
	maxSentence       = 1_000_000 // bytes
)

// size is how much of a test set has been read.
type size struct{ lines, bytes, referenceWords int }

// add counts a sentence as so many lines, and reports any limit that it passes.
func (s *size) add(text string, side markup.Side, lines int) error {
	s.lines += lines
	s.bytes += len(text)
	if side == markup.Ref {
		for word, rest := words.Cut(text); word != ""; word, rest = words.Cut(rest) {
			s.referenceWords++
		}
	}
	const remedy = "check that this is the right file, or split the test set"
	switch {
	case len(text) > maxSentence:
		return fmt.Errorf("the sentence is longer than the limit of %d MB; want a sentence a line", maxSentence/1_000_000)
	case s.lines > maxLines && lines == linesPerSegment:
		return fmt.Errorf("the test set's files pass the limit of %d segments in all; %s", maxLines/linesPerSegment, remedy)
	case s.lines > maxLines:
		return fmt.Errorf("the test set's files pass the limit of %d million lines in all; %s", maxLines/1_000_000, remedy)
	case s.bytes > maxBytes:
		return fmt.Errorf("the test set's files pass the limit of %d MB in all; %s", maxBytes/1_000_000, remedy)
	case s.referenceWords > maxReferenceWords:
		return fmt.Errorf("the references pass the limit of %d million words; %s", maxReferenceWords/1_000_000, remedy)
	}
	return nil
}
