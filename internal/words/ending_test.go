package words

import (
	"slices"
	"strings"
	"testing"
)

func TestBodyLength(t *testing.T) {
	// A bar stands where the ending begins.
	for _, marked := range []string{
		"It closed|", "It closed|.", "It closed|?!", `"It closed|."`, "It closed|.[4]", "It closed|[4].", "It closed|.[3][a]",
		"It closed|.[citation needed]", "it closed |. &#91; 4 &#93;", "It closed|.¹²", "It closed|.*",
		"It closed (he said)|.", "It closed. (He said so)|", "It closed...|", "|.", "|",
	} {
		body, _, _ := strings.Cut(marked, "|")
		tokens := new(Scanner).Scan(strings.Replace(marked, "|", "", 1))
		want := len(slices.DeleteFunc(slices.Clone(tokens), func(k Token) bool { return k.Start >= len(body) }))
		if got := BodyLength(tokens); got != want {
			t.Errorf("%s: got %d tokens, want %d", marked, got, want)
		}
	}
}

func TestSplitWithoutSpaces(t *testing.T) {
	for _, marked := range []string{
		"The shop closed.|The owner lives abroad.|He will return.",
		"Did he call?|She thinks so.",
		"Prices fell in May.|Analysts expect a rise.",
		"It rose in 2019.|Nobody knows why!|I don't.",
		"He left (at last).|Then it rained.",
		"It closed.[4]|It's a museum.",
		"it rained.|the river rose.",
		"It closed.[a] |It is a museum.",
		"It closed.[citation needed] |It is a museum.",
		"It closed.¹ |It is a museum.",
		"Mr.Smith and J.Doe of the U.S.Army paid 3.50 at St.Paul's.",
		"See Amazon.Com, www.Example.org, ASP.NET or a.com/x?Page=2 and write to Ann.Lee@a.org.",
		"Open notes.txt and call user.getName or System.Out.println there.",
	} {
		got := Split(strings.ReplaceAll(marked, "|", ""))
		if want := strings.Split(strings.ReplaceAll(marked, " |", "|"), "|"); !slices.Equal(got, want) {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}
