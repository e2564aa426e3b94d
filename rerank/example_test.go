package rerank_test

import (
	"fmt"
	"log"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/rerank"
	"tenserank/transfer"
)

// toyModel knows a made-up language in which -is is the past and -os the future.
func toyModel() *transfer.SourceModel {
	model, err := fileio.Load("../transfer/testdata/source-v1.model", transfer.ReadSourceModel)
	if err != nil {
		log.Fatal(err)
	}
	return model
}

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
	config := rerank.Config{
		Source:   features.SourceText{Sentences: []string{"li venos ."}, Model: toyModel()},
		Variants: true,
		Decoder:  rerank.Statistical,
	}
	best, err := rerank.Choose([]nbest.Candidates{{Texts: []string{"He comes."}}}, config)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(best)
	// Output: [He will come.]
}
