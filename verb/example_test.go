package verb_test

import (
	"fmt"

	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

func Example() {
	text := "She seems to have been swimming."
	group := verb.Analyse(text, tagger.New().Tag(text))[0]
	fmt.Println(group.Complex)
	fmt.Println(group.German(verb.BuiltinRoots()))
	fmt.Println(group.Japanese(verb.BuiltinRoots(), false))

	edits, _ := group.Retense(tense.Past)
	fmt.Println(verb.Apply(text, edits))
	// Output:
	// present(seem(past(progressive(swim))))
	// scheint geschwommen zu sein true
	// 泳いでいたらしい oyoi-de-i-ta-rashii true
	// She seemed to have been swimming.
}

func ExampleCompose() {
	c, leftover := verb.Compose(verb.Not, verb.Root("play"), verb.ExternalPast, verb.Past)
	fmt.Println(c.English(verb.ThirdSingular), leftover)
	// Output: did not play [external past]
}

func ExampleShift() {
	text, _ := verb.Shift(tagger.New(), `"We won," she said, but they didn't agree.`, tense.Present)
	fmt.Println(text)
	// Output: "We won," she says, but they don't agree.
}
