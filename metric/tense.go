package metric

import "tenserank/tense"

// Confusion counts sentences by the main tense of the reference, then by that
// of the translation.
type Confusion [tense.Count][tense.Count]int

// Agreement returns the percentage of sentences in which the two are the same.
func (c Confusion) Agreement() float64 {
	same, all := 0, 0
	for ref, row := range c {
		same += row[ref]
		for _, n := range row {
			all += n
		}
	}
	return percent(same, all)
}

// Switches tells how often the main tense changes from a sentence to the next.
type Switches struct {
	Count int // the pairs whose tenses differ
	Pairs int // of neighbours in a document that both have a main tense
}

// CountSwitches takes the main tense and the document id of each sentence. A
// document is a run of equal ids; with no ids, all sentences are one document.
func CountSwitches(tenses []tense.Tense, docIDs []string) Switches {
	var s Switches
	for i := 1; i < len(tenses); i++ {
		newDocument := i < len(docIDs) && docIDs[i] != docIDs[i-1]
		if newDocument || tenses[i] == tense.Unknown || tenses[i-1] == tense.Unknown {
			continue
		}
		s.Pairs++
		if tenses[i] != tenses[i-1] {
			s.Count++
		}
	}
	return s
}

// Rate returns the percentage of pairs that switch.
func (s Switches) Rate() float64 { return percent(s.Count, s.Pairs) }

func percent(part, all int) float64 { return 100 * float64(part) / float64(max(1, all)) }
