package rerank_test

import (
	"fmt"
	"log"

	"tenserank/nbest"
	"tenserank/rerank"
)

func ExampleChoose() {
	best, err := rerank.Choose([]nbest.Candidates{
		{Texts: []string{"The ferry left at noon."}},
		{Texts: []string{"It reaches the island at two.", "It reached the island at two."}},
	}, rerank.Config{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(best)
	// Output: [The ferry left at noon. It reached the island at two.]
}

func ExampleChoose_source() {
	sentences := []nbest.Candidates{{
		Source: "Die Fähre fuhr um zwölf Uhr ab.",
		Texts:  []string{"The ferry leaves at twelve."},
	}}
	// A weak decoder's tense may be rewritten; a neural one's hardly ever is.
	best, err := rerank.Choose(sentences, rerank.Config{Variants: true, Decoder: rerank.Statistical})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(best)
	// Output: [The ferry left at twelve.]
}

func ExampleCheck() {
	translation := nbest.FromCandidates([]nbest.Candidates{
		{Source: "Ein Sturm schloss den Hafen.", Texts: []string{"A storm closed the harbour."}},
		{Source: "Die Fähren blieben im Hafen.", Texts: []string{"The ferries stay in port."}},
	})
	findings, err := rerank.Check(translation, rerank.Config{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range findings {
		fmt.Println(f.Line, f.Tense, f.Expected, f.Doubt > 0.5)
	}
	// Output:
	// 1 past past false
	// 2 present past true
}
