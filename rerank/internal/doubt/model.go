package doubt

import (
	_ "embed"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"tenserank/internal/distribution"
	"tenserank/internal/wordlist"
	"tenserank/tense"
)

// weightsFile has a feature's name and its weight on each line. Command fitdoubt writes it.
//
//go:embed weights.txt
var weightsFile string

var weights = sync.OnceValue(func() map[string]float64 {
	byName := map[string]float64{}
	for fields := range wordlist.Lines(weightsFile) {
		last := len(fields) - 1
		byName[strings.Join(fields[:last], " ")], _ = strconv.ParseFloat(fields[last], 64)
	}
	return byName
})

// Verdict is what the model makes of a sentence.
type Verdict struct {
	Probabilities [tense.Count]float64
	Alternative   tense.Tense // the likeliest main tense but the sentence's own
	Reason        string      // what speaks most for that one
}

// Judge returns the verdict on sentence i.
func Judge(sentences []Sentence, i int) Verdict {
	c := contextOf(sentences, i)
	var scores distribution.Tenses
	var parts [tense.Count][causes]float64
	for t, terms := range c.allTerms() {
		for _, term := range terms {
			part := float64(weights()[term.Name] * term.Value)
			scores[t] += part
			parts[t][term.cause] += part
		}
	}
	v := Verdict{Probabilities: scores.Normalised().Probabilities()}
	scores[c.Tense] = math.Inf(-1)
	v.Alternative = tense.Tense(slices.Index(scores[:], slices.Max(scores[:])))
	strongest, most := byHabit, 0.1
	for why := byForm; why < causes; why++ {
		if lead := parts[v.Alternative][why] - parts[c.Tense][why]; lead > most {
			strongest, most = why, lead
		}
	}
	v.Reason = c.reason(strongest, v.Alternative)
	return v
}

// phrases put a main tense after a subject.
var phrases = [tense.Count]string{
	tense.Unknown: "with no main verb", tense.Present: "in the present", tense.Past: "in the past", tense.Future: "in the future",
}

// forms name the kinds of main verb in a reason.
var forms = map[string]string{
	"conditional": "a sentence with would or could", "modal": "a sentence with this modal verb",
	"perfect": "a perfect", "passive": "a passive", "progressive": "a progressive", "imperative": "a command",
}

// reason says in plain words how a cause speaks for the main tense t.
func (c context) reason(why cause, t tense.Tense) string {
	switch other := c.other(t); {
	case why == bySource:
		return fmt.Sprintf("a source like this one is translated %s %.0f%% of the time", phrases[t], 100*math.Exp(c.Source[t]))
	case why == byNeighbours && c.neighbours == 1:
		return "the sentence next to it is " + phrases[t]
	case why == byNeighbours:
		return fmt.Sprintf("of the %.0f sentences around it, %.0f %s %s", c.neighbours, c.around[t], isOrAre(c.around[t]), phrases[t])
	case why == byOtherVerb && other != nil:
		return fmt.Sprintf("another of its verbs, %q, is %s, and could be the main one", other.word, phrases[t])
	case why == byTitle:
		return "it has no final stop, and a title is often written " + phrases[t]
	case why == byForm && forms[c.form] != "":
		return fmt.Sprintf("translators often write %s %s instead", forms[c.form], phrases[t])
	case c.Tense == tense.Unknown:
		return "it has no main verb, and most sentences have one"
	}
	return "translators sometimes write such a sentence " + phrases[t]
}

func isOrAre(n float64) string {
	if n == 1 {
		return "is"
	}
	return "are"
}
