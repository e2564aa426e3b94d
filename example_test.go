package tenserank_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"strings"

	"tenserank"
	"tenserank/ngram"
	"tenserank/tense"
)

func ExampleTrain() {
	text := strings.NewReader(strings.Repeat("The mill closed in May.\nIts owner left.\nIt is empty now.\n", 20))
	model, err := tenserank.Train(tenserank.TrainConfig{Readers: []io.Reader{text}}) // or Files: []string{"news/"}
	if err != nil {
		log.Fatal(err)
	}
	lnP, _ := model.Inter().Score(model.Inter().Start(), ngram.WordOf(tense.Past, false))
	fmt.Printf("%d sentences; ln P(a document begins in the past) = %.2f\n", model.Tally().Sentences, lnP)
	// Output: 60 sentences; ln P(a document begins in the past) = -0.20
}

func ExampleInputError() {
	text := strings.NewReader(`{"text": "He left."}` + "\n" + `{"text": "She`)
	_, err := tenserank.Train(tenserank.TrainConfig{Readers: []io.Reader{text}})
	var fault *tenserank.InputError
	if errors.As(err, &fault) {
		fmt.Printf("line %d of %s\n", fault.Line, fault.File)
	}
	// Output: line 2 of reader 1
}
