// Package de inflects German verbs, and puts a chain of them in the order of a
// main or a subordinate clause.
package de

import (
	_ "embed"
	"errors"
	"strings"
	"sync"
	"unicode"

	"tenserank/internal/wordlist"
)

// Verb is a verb taken apart: sich | stehen | an | er | kennen.
type Verb struct {
	reflexive  bool
	dative     bool   // its reflexive pronoun is "mir", not "mich"
	before     string // the other words of a composite verb: "stehen" in "stehen bleiben"
	separable  string
	fixed      string // an inseparable prefix
	base       string // the infinitive that is left
	sein       bool   // its perfect takes "sein"
	impersonal bool   // its subject is "es"
	unknown    bool   // base is a mark, which has no forms
}

// Unknown returns a stand-in for a verb, whose every form is the given mark.
func Unknown(mark string) Verb { return Verb{base: mark, unknown: true} }

//go:embed words.txt
var wordsFile string

var lists = sync.OnceValue(func() map[string]wordlist.Set { return wordlist.Sets(wordsFile) })

// marked leads from an infinitive to its spelling with | or +.
var marked = sync.OnceValue(func() map[string]string {
	spellings, unmark := map[string]string{}, strings.NewReplacer("|", "", "+", "")
	for word := range lists()["marked"] {
		spellings[unmark.Replace(word)] = word
	}
	return spellings
})

const vowels = "aeiouäöüy"

// Parse reads an entry such as "sich vor|bereiten", "über+setzen" or
// "fahren (haben)". What the entry does not mark follows from the word lists.
func Parse(entry string) (Verb, error) {
	var v Verb
	entry, v.impersonal = strings.CutSuffix(entry, " (es)")
	entry, v.dative = strings.CutSuffix(entry, " (dative)")
	entry, sein := strings.CutSuffix(entry, " (sein)")
	entry, haben := strings.CutSuffix(entry, " (haben)")
	entry, v.reflexive = strings.CutPrefix(entry, "sich ")
	last := strings.LastIndexByte(entry, ' ')
	v.before = entry[:max(last, 0)]
	v.separable, v.base = cutSeparable(entry[last+1:])
	v.fixed, v.base = cutInseparable(v.base)

	notLetter := func(r rune) bool { return !unicode.Is(unicode.Latin, r) && r != '-' }
	isInfinitive := len(v.base) >= 3 && wordlist.HasEnding(v.base, "en", "ln", "rn", "tun", "sein")
	if !isInfinitive || strings.ContainsFunc(v.infinitive(), notLetter) {
		return v, errors.New(`want an infinitive, such as "kaufen", "sich ändern", "an|kommen" or "fahren (sein)"`)
	}
	v.sein = !v.reflexive && !haben && (sein || v.takesSein())
	return v, nil
}

func cutSeparable(verb string) (prefix, rest string) {
	if spelling, ok := marked()[verb]; ok {
		verb = spelling
	}
	if prefix, rest, ok := strings.Cut(verb, "|"); ok {
		return prefix, rest
	}
	if strings.Contains(verb, "+") {
		return "", verb
	}
	return cutPrefix(verb, func(prefix, rest string) bool {
		hinter := prefix == "hin" && strings.HasPrefix(rest, "ter")
		return lists()["separable"][prefix] && !hinter && !beginsLoan(prefix, rest)
	})
}

func cutInseparable(verb string) (prefix, rest string) {
	if spelling, ok := marked()[verb]; ok && !strings.Contains(spelling, "|") {
		verb = spelling
	}
	if prefix, rest, ok := strings.Cut(verb, "+"); ok {
		return prefix, rest
	}
	return cutPrefix(verb, func(prefix, _ string) bool { return lists()["inseparable"][prefix] })
}

// cutPrefix splits off the longest prefix that leaves a possible verb.
func cutPrefix(verb string, isPrefix func(prefix, rest string) bool) (prefix, rest string) {
	if isStrong(verb) || lists()["simple"][verb] {
		return "", verb
	}
	const longestPrefix = 16 // bytes
	for n := min(len(verb), longestPrefix); n > 0; n-- {
		if isPrefix(verb[:n], verb[n:]) && possibleVerb(verb[n:]) {
			return verb[:n], verb[n:]
		}
	}
	return "", verb
}

// beginsLoan reports whether a seeming prefix is just the start of a loan in -ieren.
func beginsLoan(prefix, rest string) bool {
	if !strings.HasSuffix(rest, "ieren") || isStrong(rest) {
		return false
	}
	beforeVowel := strings.IndexAny(rest, "aeiou") == 0
	return !lists()["before-ieren"][prefix] || len(rest) <= len("mieren") || prefix == "an" && beforeVowel
}

// possibleVerb reports whether a word has a stem that begins as German words do.
func possibleVerb(word string) bool {
	stem := strings.TrimSuffix(word, "n")
	if wordlist.HasEnding(stem, "e", "el", "er") {
		stem = stem[:strings.LastIndexByte(stem, 'e')]
	}
	vowel := strings.IndexAny(stem, vowels)
	return word == "tun" || vowel == 0 && len(stem) > 1 || vowel > 0 && lists()["onset"][stem[:vowel]]
}

func (v Verb) takesSein() bool {
	ofMotion := (v.fixed == "" || v.fixed == "ent") && lists()["motion"][v.base]
	return !lists()["haben"][v.infinitive()] && (ofMotion || lists()["sein"][v.infinitive()])
}

func (v Verb) infinitive() string { return v.separable + v.fixed + v.base }

func (v Verb) isModal() bool { return lists()["modal"][v.base] }

// Lemma returns the verb as a dictionary spells it.
func (v Verb) Lemma() string {
	lemma := strings.TrimSpace(v.before + " " + v.infinitive())
	if v.reflexive {
		return "sich " + lemma
	}
	return lemma
}
