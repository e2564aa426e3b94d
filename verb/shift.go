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
		main, mainAt := mainVerb(groups)
		kind := syntax.Independent
		for _, g := range groups {
			if !g.Finite() || g.Quoted || g.Shared {
				continue
			}
			kind = g.clause(kind, mainAt)
			changes, doubt := g.shift(main, kind, to)
			if doubt&NoCounterpart != 0 {
				kept++
			}
			if doubt&UnknownVerb != 0 && doubt&OddShape != 0 {
				continue // an unknown word beside a verb is no verb: "librarians become"
			}
			for _, e := range changes {
				edits = append(edits, Edit{offset + e.Start, offset + e.End, e.Text})
			}
		}
		offset += len(text)
	}
	return Apply(paragraph, edits), kept
}

// mainVerb returns the cap and the position of the main verb, unless it is quoted.
func mainVerb(groups []Group) (head Cap, at int) {
	for _, g := range groups {
		if g.Main && !g.Quoted {
			return g.Head(), g.Tokens[0]
		}
	}
	return Cap{}, -1
}

// clause returns the kind of the group's clause. One that "and" joins to a clause
// of time or condition, before the main verb, is of that kind too.
func (g Group) clause(previous syntax.Clause, mainAt int) syntax.Clause {
	kind := g.s.ClauseAt(g.ClauseStart)
	switch {
	case g.Main, g.parse.subjectEnd > 0:
		return syntax.Independent
	case g.s.Is(g.ClauseStart, "as") && !stative[g.Root] && !g.Able:
		return syntax.Time // "as the train leaves", but "as he is ill"
	case kind == syntax.Independent && g.Tokens[0] < mainAt && g.s.Has(g.ClauseStart-1, "CC"):
		return previous
	}
	return kind
}

// shift moves one group of a sentence whose main verb has the given cap.
func (g Group) shift(main Cap, kind syntax.Clause, to tense.Tense) ([]Edit, Doubt) {
	head := g.Head()
	relative := !g.Main && (main.Tense == tense.Present || main.Tense == tense.Past && !main.Conditional)
	switch {
	case to == tense.Future && (kind == syntax.Time || kind == syntax.Condition):
		return g.Retense(tense.Present)
	case to == tense.Past && head.Tense == tense.Future && relative:
		return g.Rewrite(g.withHead(Cap{Tense: tense.Past, Conditional: true, Negated: head.Negated}))
	case to != tense.Present:
	case main.Conditional && kind == syntax.Condition:
		return nil, NoCounterpart // "if he came, I would go" stays whole
	case head.Tense == tense.Future && relative:
		return nil, 0
	case head.Conditional && (relative && main.Tense == tense.Past || g.goingTo()):
		return g.Retense(tense.Future)
	case head.Conditional:
		return nil, NoCounterpart
	}
	return g.Retense(to)
}
