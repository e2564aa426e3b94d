package tagger_test

import (
	"fmt"

	"tenserank/tagger"
)

func Example() {
	t := tagger.New()
	for _, sentence := range tagger.Split(`Mr. Li didn't comment. "We will win," his lawyer says.`) {
		verbs := t.Tenses(sentence)
		fmt.Println(verbs, "| outside quotations:", verbs.Unquoted())
	}
	// Output:
	// past* | outside quotations: past*
	// future present* | outside quotations: present*
}

func ExampleTagger_Tag() {
	for _, token := range tagger.New().Tag("they won &apos;t go .").Tokens {
		fmt.Print(token.Word, "/", token.Tag, " ")
	}
	// Output: they/PRP wo/MD n't/RB go/VB ./.
}
