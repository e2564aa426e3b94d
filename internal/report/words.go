package report

import (
	"html/template"
	"slices"
	"strings"

	"tenserank/internal/tokens"
	"tenserank/internal/words"
)

// markUp colours the tense verbs of a text, and highlights the words in which
// it differs from another. It is the one place where input becomes HTML.
func markUp(text Text, against string) template.HTML {
	fields := words.Fields(text.Text)
	classes := make([]string, len(fields))
	for _, verb := range text.Verbs {
		if 0 <= verb.Pos && verb.Pos < len(fields) && (verb.Main || classes[verb.Pos] == "") {
			classes[verb.Pos] = verb.Tense.String()
			if verb.Main {
				classes[verb.Pos] += " main"
			}
		}
	}
	differs := append(differing(fields, words.Fields(against)), false)
	var b strings.Builder
	for i, word := range fields {
		if i > 0 {
			b.WriteByte(' ')
		}
		if differs[i] && (i == 0 || !differs[i-1]) {
			b.WriteString("<mark>")
		}
		word = template.HTMLEscapeString(words.Unescape(word))
		if classes[i] != "" {
			word = `<b class="` + classes[i] + `">` + word + "</b>"
		}
		b.WriteString(word)
		if differs[i] && !differs[i+1] {
			b.WriteString("</mark>")
		}
	}
	return template.HTML(b.String())
}

// distance counts the words that only one of two texts has, in the text that has more.
func distance(a, b string) int {
	first, second := words.Fields(a), words.Fields(b)
	common := len(slices.DeleteFunc(differing(first, second), func(differs bool) bool { return differs }))
	return max(len(first), len(second)) - common
}

// differing marks the words of a that are outside its longest common
// subsequence with b. Of very long texts it compares only the two ends.
func differing(a, b []string) []bool {
	all := make([]bool, len(a))
	marks := all
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b, marks = a[1:], b[1:], marks[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	copy(marks, slices.Repeat([]bool{true}, len(a)))
	if max(len(a), len(b)) > 500 {
		return all
	}
	for _, pair := range tokens.LongestCommon(a, b) {
		marks[pair[0]] = false
	}
	return all
}
