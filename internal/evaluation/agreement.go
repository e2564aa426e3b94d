package evaluation

import (
	"fmt"
	"strings"

	"tenserank/internal/testset"
	"tenserank/tense"
)

// share is a count of sentences among others.
type share struct {
	Percent   float64 `json:"percent"`
	Count     int     `json:"count"`
	Sentences int     `json:"sentences"`
}

func shareOf(count, sentences int) *share {
	return &share{100 * float64(count) / float64(max(1, sentences)), count, sentences}
}

func (s *share) String() string {
	return fmt.Sprintf("%.2f%% (%d/%d)", s.Percent, s.Count, s.Sentences)
}

// commonTenses compares the sentences that have two references or more. It returns
// by sentence the main tense of those whose references all have the same.
func commonTenses(set *testset.Set) (common map[int]tense.Tense, compared int) {
	refs := set.GivenReferences
	if len(refs) < 2 {
		return nil, 0
	}
	tenses := [][]tense.Tense{set.Tenses}
	for _, ref := range refs[1:] {
		tenses = append(tenses, testset.MainTenses(ref, set.Jobs))
	}
	common = map[int]tense.Tense{}
	for i := range set.Tenses {
		var (
			votes [tense.Count]int
			last  tense.Tense
			given int
		)
		for r, ref := range refs {
			if strings.TrimSpace(ref[i]) != "" {
				last = tenses[r][i]
				votes[last]++
				given++
			}
		}
		if given < 2 {
			continue
		}
		compared++
		if votes[last] == given {
			common[i] = last
		}
	}
	return common, compared
}

func countErrors(tenses []tense.Tense, common map[int]tense.Tense) (errors int) {
	for i, want := range common {
		if tenses[i] != want {
			errors++
		}
	}
	return errors
}
