package corpus_test

import (
	"fmt"
	"io"
	"log"
	"strings"

	"tenserank/corpus"
)

func Example() {
	const text = "He/PRP left/VBD ./.\nShe/PRP stays/VBZ ./.\n\nIt/PRP rained/VBD ./.\n"
	r, err := corpus.NewReader(strings.NewReader(text), "example", corpus.Detect)
	if err != nil {
		log.Fatal(err)
	}
	for {
		doc, err := r.Next()
		if err == io.EOF {
			break
		} else if err != nil {
			log.Fatal(err)
		}
		verb := doc.Sentences[0].Tokens[1]
		fmt.Println(doc.Format, len(doc.Sentences), verb.Form, verb.Tag)
	}
	// Output:
	// tagged 2 left VBD
	// tagged 1 rained VBD
}
