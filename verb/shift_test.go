package verb

import (
	"os"
	"strings"
	"testing"

	"tenserank/tagger"
	"tenserank/tense"
)

func TestShiftEverydayEnglish(t *testing.T) {
	data, err := os.ReadFile("testdata/shift.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, section := range strings.Split(string(data), "\n= ")[1:] {
		lines := strings.Split(strings.TrimSpace(section), "\n")
		name, kind, _ := strings.Cut(lines[0], " ")
		to, err := tense.Parse(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range lines[1:] {
			from, want, changes := strings.Cut(line, " > ")
			if !changes {
				want = from
			}
			if got, _ := Shift(tagger.New(), from, to); got != want {
				t.Errorf("%s: got %q, want %q; tags: %s", kind, got, want, tagsOf(from))
			}
		}
	}
}

func tagsOf(text string) string {
	var tags []string
	for _, token := range tagger.New().Tag(text).Tokens {
		tags = append(tags, token.Tag)
	}
	return strings.Join(tags, " ")
}
