package metric_test

import (
	"fmt"
	"log"

	"tenserank/metric"
	"tenserank/tense"
)

func Example() {
	past, present := tense.Past, tense.Present
	set := metric.TestSet{
		References: [][]string{{"The council met on Monday.", "It approved the budget."}},
		Tenses:     []tense.Tense{past, past},
	}
	results, err := set.Evaluate(
		metric.Output{Sentences: []string{"The council met on Monday.", "It approves the budget."}, Tenses: []tense.Tense{past, present}},
		metric.Output{Sentences: []string{"The council met on Monday.", "It passed the budget."}, Tenses: []tense.Tense{past, past}},
	)
	if err != nil {
		log.Fatal(err)
	}
	for _, r := range results {
		fmt.Printf("BLEU %.1f, tense agreement %.0f%%, switches %d\n", r.BLEU, r.Tense, r.Switches.Count)
	}
	// Output:
	// BLEU 74.2, tense agreement 50%, switches 1
	// BLEU 74.2, tense agreement 100%, switches 0
}

func ExampleReference_Stats() {
	var tok metric.Tokenizer
	ref := metric.NewReference(tok.Split("He left early."))
	fmt.Println(ref.Stats(tok.Split("He leaves early.")))
	// Output: [3 4 1 3 0 2 0 1 4]
}
