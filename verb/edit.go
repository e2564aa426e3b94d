package verb

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Edit replaces the bytes of a text from Start up to End.
type Edit struct {
	Start, End int
	Text       string
}

// Apply returns the text with the edits made. They may come from several groups
// of that text, in any order; where two overlap, the earlier one wins.
func Apply(text string, edits []Edit) string {
	var b strings.Builder
	done := 0
	for _, e := range slices.SortedStableFunc(slices.Values(edits), byPosition) {
		start := min(max(e.Start, done), len(text))
		b.WriteString(text[done:start])
		b.WriteString(e.Text)
		done = min(max(e.End, start), len(text))
	}
	b.WriteString(text[done:])
	return b.String()
}

func byPosition(a, b Edit) int {
	return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End))
}

// editor collects the edits of one group. They are in lower case until finish.
type editor struct {
	*sentence
	first   int // the group's first token, whose case the new words take
	edits   []Edit
	touched map[int]bool // the tokens that were replaced
}

func newEditor(s *sentence, first int) *editor {
	return &editor{sentence: s, first: first, touched: map[int]bool{}}
}

// split divides a chain into its operator, with any "not", and the rest.
func (ch *chain) split() (front, rest []word) {
	n := 0
	if ch.operator {
		n = 1
	}
	if ch.operator && len(ch.words) > 1 && ch.words[1].text == "not" {
		n = 2
	}
	return ch.words[:n], ch.words[n:]
}

// group turns the words of a group from one chain into another. The operator
// keeps its place, since a subject or adverbs may follow it.
func (e *editor) group(g *Group, from, to *chain) {
	oldFront, oldRest := from.split()
	newFront, newRest := to.split()
	n := min(len(oldFront), len(g.Tokens))
	front, rest := g.Tokens[:n], g.Tokens[n:]
	if n == 0 {
		if len(rest) > len(newRest) { // "not go" to "does not go"
			newRest = to.words
		} else if len(newFront) > 0 {
			e.insertBefore(e.beforeAdverbs(rest[0]), joinWords(newFront))
		}
		e.align(rest, oldRest, newRest, -1)
		return
	}
	anchor := max(front[n-1], g.parse.subjectEnd-1)
	for anchor < front[0]+reach && e.In(anchor+1, midAdverb) {
		anchor++
	}
	if extra := len(newRest) - len(rest); len(newFront) == 0 && extra > 0 && anchor == front[n-1] {
		newFront, newRest = []word{{text: joinWords(newRest[:extra])}}, newRest[extra:] // "must" to "had to"
	}
	e.operator(front, oldFront, newFront)
	e.align(rest, oldRest, newRest, anchor)
}

// beforeAdverbs returns where an operator goes before the verb at i: "will also go".
func (e *editor) beforeAdverbs(i int) int {
	j := i
	for j > i-3 && e.Adverb(j-1) && (e.In(j-1, midAdverb) || strings.HasSuffix(e.Word(j-1), "ly")) {
		j--
	}
	if j == 0 || e.In(j-1, degree) {
		return i
	}
	return j
}

// operator replaces an operator and its "not".
func (e *editor) operator(tokens []int, from, to []word) {
	if len(to) == 0 {
		for _, i := range tokens {
			e.remove(i)
		}
		return
	}
	i, text := tokens[0], to[0].text
	between := ""
	if len(tokens) > 1 {
		between = e.Text[e.Tokens[i].End:max(e.Tokens[i].End, e.Tokens[i+1].Start)]
	}
	switch {
	case slices.EqualFunc(from, to, sameText):
	case len(tokens) == 1:
		e.replace(i, joinWords(to))
	case tokens[1] != i+1: // "did he not"
		e.replace(i, text)
		if len(to) == 1 {
			e.remove(tokens[1])
		}
	case len(to) == 1:
		e.replaceThrough(i, i+1, text)
	case !strings.EqualFold(e.Tokens[i+1].Word, "not"):
		e.contracted(i, text)
	case text == "can" && between == " ", between == "":
		e.replaceThrough(i, i+1, joinWords(to))
	default:
		e.replace(i, text)
	}
}

// contracted replaces the operator at i before "n't", however that is written.
func (e *editor) contracted(i int, operator string) {
	switch operator {
	case "will":
		operator = "wo"
	case "shall":
		operator = "sha"
	case "can":
		operator = "ca"
	case "am", "may":
		if operator == "may" || !e.Is(i+2, "i") {
			e.replaceThrough(i, i+1, operator+" not")
			return
		}
		operator = "are"
	}
	t := e.Tokens[i]
	e.edits = append(e.edits, Edit{t.Start, min(t.End, t.Start+len(t.Word)), operator})
}

func sameText(a, b word) bool { return a.text == b.text }

// align turns tokens, which were generated as from, into to. It pairs them from
// the right. Further words go after the anchor, or before the first token if
// that is -1.
func (e *editor) align(tokens []int, from, to []word, anchor int) {
	extra := max(0, len(to)-len(tokens))
	if extra > 0 && anchor >= 0 {
		e.insertAfter(anchor, joinWords(to[:extra]))
	} else if extra > 0 {
		e.insertBefore(tokens[0], joinWords(to[:extra]))
	}
	for k, i := range tokens {
		back := len(tokens) - k
		switch {
		case back > len(to):
			e.remove(i)
		case back > len(from) || !sameText(from[len(from)-back], to[len(to)-back]):
			e.replace(i, to[len(to)-back].text)
		}
	}
}

func (e *editor) insertBefore(i int, text string) {
	start := e.Tokens[i].Start
	e.edits = append(e.edits, Edit{start, start, text + " "})
}

func (e *editor) insertAfter(i int, text string) {
	end := e.Tokens[i].End
	e.edits = append(e.edits, Edit{end, end, " " + text})
}

func (e *editor) replace(i int, text string) {
	switch word := strings.ToLower(e.Tokens[i].Word); {
	case text == e.Word(i):
	case word == "'d" && text == "will", word == "'ll" && text == "would": // stays contracted
		end := e.Tokens[i].End
		e.edits = append(e.edits, Edit{end - len(word[1:]), end, map[string]string{"will": "ll", "would": "d"}[text]})
	default:
		e.replaceThrough(i, i, text)
	}
}

func (e *editor) replaceThrough(i, j int, text string) {
	if e.clitic(i) {
		text = " " + text
	}
	e.edits = append(e.edits, Edit{e.Tokens[i].Start, e.Tokens[j].End, text})
	e.touched[i] = true
}

// clitic reports whether the token is written as part of the word before it.
func (e *editor) clitic(i int) bool {
	attached := i > 0 && e.Tokens[i-1].End == e.Tokens[i].Start
	return attached && (strings.HasPrefix(e.Tokens[i].Word, "'") || e.Is(i, "ta"))
}

// remove deletes a token with the space before it, or else the space after it,
// but never a line break.
func (e *editor) remove(i int) {
	start, end := e.Tokens[i].Start, e.Tokens[i].End
	before := strings.TrimRight(e.Text[:start], " \t\u00a0")
	if i > 0 && !strings.HasSuffix(before, "\n") && (len(before) < start || e.clitic(i) || e.Negation(i)) {
		start = len(before)
	} else {
		end = len(e.Text) - len(strings.TrimLeft(e.Text[end:], " \t\u00a0"))
	}
	e.edits = append(e.edits, Edit{start, end, ""})
}

// finish orders the edits, joins those that meet, and gives them the group's case.
func (e *editor) finish() []Edit {
	slices.SortStableFunc(e.edits, byPosition)
	var joined []Edit
	for _, edit := range e.edits {
		if n := len(joined) - 1; n >= 0 && edit.Start <= joined[n].End {
			joined[n].End, joined[n].Text = max(joined[n].End, edit.End), joined[n].Text+edit.Text
		} else {
			joined = append(joined, edit)
		}
	}
	first := e.Tokens[e.first]
	opensSentence := e.first == 0 || e.Has(e.first-1, "``", ":", ".")
	for k := range joined {
		edit := &joined[k]
		switch {
		case first.Word == strings.ToUpper(first.Word):
			edit.Text = strings.ToUpper(edit.Text)
		case !capitalised(first.Word):
		case !opensSentence:
			edit.Text = capitalise(edit.Text, len(edit.Text))
		case edit.Start == first.Start:
			if edit.Text == "" || edit.End == edit.Start { // the capital moves to or from the next word
				r, size := utf8.DecodeRuneInString(e.Text[edit.End:])
				edit.Text, edit.End = edit.Text+string(unicode.ToLower(r)), edit.End+size
			}
			edit.Text = capitalise(edit.Text, 1)
		}
	}
	return joined
}

func capitalised(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}

// capitalise gives the first n words a capital.
func capitalise(text string, n int) string {
	words := strings.Split(text, " ")
	for i, word := range words[:min(n, len(words))] {
		if r, size := utf8.DecodeRuneInString(word); size > 0 {
			words[i] = string(unicode.ToUpper(r)) + word[size:]
		}
	}
	return strings.Join(words, " ")
}
