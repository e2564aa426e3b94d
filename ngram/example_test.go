package ngram_test

import (
	"fmt"
	"log"
	"math"

	"tenserank/ngram"
	"tenserank/tense"
)

func Example() {
	inter := ngram.Builtin().Inter()
	past, future := ngram.WordOf(tense.Past, false), ngram.WordOf(tense.Future, false)
	_, state := inter.Score(inter.Start(), past)
	stay, _ := inter.Score(state, past)
	change, _ := inter.Score(state, future)
	fmt.Println("after a past sentence, past is likelier than future:", stay > change)
	// Output: after a past sentence, past is likelier than future: true
}

func ExampleCounter() {
	counter, err := ngram.NewCounter(ngram.DefaultSettings())
	if err != nil {
		log.Fatal(err)
	}
	for range 10 {
		counter.Add(tense.Sequence{{Tense: tense.Past, Main: true}})
	}
	counter.EndDocument(2048)

	intra := counter.Model().Intra()
	lnP, _ := intra.Score(intra.Start(), ngram.WordOf(tense.Past, false))
	fmt.Printf("%.2f\n", math.Exp(lnP))
	// Output: 0.95
}
