package pos

import (
	_ "embed"
	"strings"

	"tenserank/internal/wordlist"
)

// role sorts the function words that shape a sentence's clauses. The lists in data/lists.txt define each.
type role uint8

const (
	plain role = iota
	be
	have
	do
	reporting
	subordinator
	preposition
	that
	subject
	object
	minor
)

var (
	//go:embed data/lists.txt
	listsFile string
	//go:embed data/irregular.txt
	irregularFile string
)

var roles = func() map[string]role {
	roles, lists := map[string]role{}, wordlist.Sets(listsFile)
	for r, name := range roleNames {
		for word := range lists[name] {
			roles[word] = role(r)
		}
	}
	return roles
}()

var roleNames = [...]string{
	be: "be", have: "have", do: "do", reporting: "reporting", subordinator: "subordinator",
	preposition: "preposition", that: "that", subject: "subject", object: "object", minor: "minor",
}

// Auxiliary reports whether a lower-case word is a form of be, have or do.
func Auxiliary(word string) bool { return be <= roles[word] && roles[word] <= do }

// IrregularForm describes a form of an irregular verb.
type IrregularForm struct {
	Base             string
	Past, Participle bool
}

// Irregular holds the past tenses and participles of the irregular verbs.
var Irregular = func() map[string]IrregularForm {
	forms := map[string]IrregularForm{}
	for parts := range wordlist.Lines(irregularFile) {
		for form := range strings.SplitSeq(parts[1], "/") {
			forms[form] = IrregularForm{Base: parts[0], Past: true}
		}
		for form := range strings.SplitSeq(parts[len(parts)-1], "/") {
			forms[form] = IrregularForm{Base: parts[0], Past: forms[form].Past, Participle: true}
		}
	}
	return forms
}()
