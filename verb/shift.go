package verb

import (
	"sort"
	"strings"

	"tenserank/internal/syntax"
	"tenserank/tagger"
	"tenserank/tense"
)

// Shift returns a paragraph with its finite verbs in tense to, and the number
// of groups that have no form there. Nothing else changes, and nothing inside a
// quotation, which may span sentences.
//
// It follows the sequence of tenses. Under a main verb in the present or past,
// "will" and "would" stay relative to it ("says he will", "said he would"), and
// a clause of time or condition takes the present for the future.
func Shift(t *tagger.Tagger, paragraph string, to tense.Tense) (shifted string, kept int) {
	sentences := tagger.Split(paragraph)
	var whole []tagger.Token // only the whole paragraph shows where its quotations end
	if len(sentences) > 1 {
		whole = t.Tag(paragraph).Tokens
	}
	var edits []Edit
	offset := 0
	for _, text := range sentences {
		offset += strings.Index(paragraph[offset:], text)
		tagged := t.Tag(text)
		for i := range tagged.Tokens {
			token := &tagged.Tokens[i]
			k := sort.Search(len(whole), func(k int) bool { return whole[k].End > offset+token.Start })
			if k < len(whole) {
				token.Quoted = whole[k].Quoted
			}
		}
		groups := Analyse(text, tagged)
		main := mainCap(groups)
		for _, g := range groups {
			if !g.Finite() || g.Quoted || g.Shared {
				continue
			}
			changes, doubt := g.shift(main, to)
			if doubt&NoCounterpart != 0 {
				kept++
			}
			for _, e := range changes {
				edits = append(edits, Edit{offset + e.Start, offset + e.End, e.Text})
			}
		}
		offset += len(text)
	}
	return Apply(paragraph, edits), kept
}

func mainCap(groups []Group) Cap {
	for _, g := range groups {
		if g.Main && !g.Quoted {
			return g.Head()
		}
	}
	return Cap{}
}

// shift moves one group of a sentence whose main verb has the given cap.
func (g Group) shift(main Cap, to tense.Tense) ([]Edit, Doubt) {
	head := g.Head()
	relative := !g.Main && (main.Tense == tense.Present || main.Tense == tense.Past && !main.Conditional)
	switch {
	case to == tense.Future && !g.Main && g.s.ClauseAt(g.ClauseStart) >= syntax.Time:
		return g.Retense(tense.Present)
	case to == tense.Past && head.Tense == tense.Future && relative:
		return g.Rewrite(g.withHead(Cap{Tense: tense.Past, Conditional: true, Negated: head.Negated}))
	case to != tense.Present:
	case head.Tense == tense.Future && relative:
		return nil, 0
	case head.Conditional && (relative && main.Tense == tense.Past || g.goingTo()):
		return g.Retense(tense.Future)
	case head.Conditional:
		return nil, NoCounterpart
	}
	return g.Retense(to)
}
