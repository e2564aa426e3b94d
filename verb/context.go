package verb

import (
	"slices"
	"strings"

	"tenserank/internal/wordlist"
	"tenserank/tense"
)

// usage is what the sentence around a group adds to its complex. The zero
// value stands for a complex on its own.
type usage struct {
	cues        wordlist.Set // what the conditions of a roots table ask about: "for", "object=step"
	role        role
	finished    bool // the terminative is "finish", not "stop"
	conditional bool // "could" has no past sense
	intended    bool // a future or conditional is the speaker's will or a question, not a guess
	permission  bool // "may" allows
	condition   bool // its clause is one of time or condition
	inverted    bool // it is the "should" of "should it rain", which means "if"
	ongoing     bool // its present perfect still holds: "since May"
	step        bool // it is one of a series of actions: "is then glued"
	please      bool // a command is a polite request
}

// role is what a group that is not finite does in its sentence.
type role uint8

const (
	toInfinitive        role = iota // also a gerund that German puts so: "without asking"
	bareInfinitive                  // "let him go"
	pastParticiple                  // "the letter written by Ann"
	presentParticiple               // "the man standing there"
	adverbialParticiple             // "smiling, he left"
	verbalNoun                      // "after landing"
)

func (g *Group) usage() usage {
	s := g.s
	if s == nil { // the caller has built the group
		return usage{}
	}
	first := g.Tokens[0]
	nearby := s.Words[max(0, first-reach):min(len(s.Words), g.last()+reach)]
	addressed := s.Question || g.Subject == SecondSingular && !stative[g.Root]
	u := usage{
		cues:        s.cues(g),
		role:        s.roleOf(g),
		finished:    slices.ContainsFunc(g.wording.links[:], func(l *link) bool { return l != nil && l.verb == "finish" }),
		conditional: g.Able && s.Is(first, "could") && !g.Negated && !s.hasOtherPast(g),
		intended:    s.Question || g.HasSubject && (g.Subject == FirstSingular || g.Subject == FirstPlural),
		permission:  s.Is(first, "may") && (addressed || s.Is(first+1, "only")),
		condition:   s.Is(g.subject.opener, "if", "unless", "when", "once", "until", "before", "after"),
		inverted:    s.Is(first, "should") && g.parse.subjectEnd > 0 && !s.Question,
		ongoing:     g.Tense == tense.Present && g.Aspect&Perfect != 0 && slices.Contains(nearby, "since"),
		step:        s.Is(first+1, "then", "finally", "first", "next"),
		please:      slices.Contains(nearby, "please"),
	}
	u.cues["participle"] = u.role == presentParticiple || u.role == adverbialParticiple
	return u
}

func (s *sentence) hasOtherPast(g *Group) bool {
	for i := g.Tokens[0] - reach; i < g.Tokens[0]+reach; i++ {
		if s.Has(i, "VBD") {
			return true
		}
	}
	return false
}

func (s *sentence) roleOf(g *Group) role {
	before := s.SkipAdverbs(g.Tokens[0]-1, -1)
	switch w := g.wording; {
	case g.Finite() || g.Imperative || g.Aspect&Perfect != 0:
	case w.reduced:
		return pastParticiple
	case w.form == base && w.bare:
		return bareInfinitive
	case w.form != ingForm || g.Voice == Passive:
	case s.head(before) || s.Noun(g.last()+1) && (s.Has(before, "DT", "JJ") || objectless[g.Root]):
		return presentParticiple
	case s.Has(before, ",", ")") || before < 0 && s.opensAside(g):
		return adverbialParticiple
	case s.groupAt(before) == nil && !s.Is(before, "without", "of", "about", "to", "from", "than", "on", "at"):
		return verbalNoun
	}
	return toInfinitive
}

// opensAside reports whether a comma follows the group before any finite verb does.
func (s *sentence) opensAside(g *Group) bool {
	i := g.last()
	for i < g.last()+reach && !s.Finite(i) && !s.Is(i, ",") {
		i++
	}
	return s.Is(i, ",")
}

// cues returns the facts about a group that can choose the sense of its root.
// docs/forms.md lists them.
func (s *sentence) cues(g *Group) wordlist.Set {
	cues := wordlist.Set{"passive": g.Voice == Passive}
	cues["would"], cues["past"] = g.Head().Conditional, s.Has(g.Tokens[0], "VBD")
	cues["subject=you"], cues["subject=@person"] = g.Imperative, g.Imperative
	subject, next := s.subjectHead(g), s.SkipAdverbs(g.last()+1, 1)
	if s.Is(g.subject.start, "there") || s.Is(g.parse.subjectEnd-1, "there") {
		cues["there"] = true
		subject = s.phraseEnd(s.objectStart(max(g.last()+1, g.parse.subjectEnd))) - 1
	}
	object := subject
	if g.Voice == Active {
		object = s.objectOf(g)
		s.addNounCues(cues, "subject=", subject)
	}
	s.addNounCues(cues, "object=", object)
	if g.parse.subjectEnd > next {
		next = s.SkipAdverbs(g.parse.subjectEnd, 1)
	}
	if object >= next && !g.subject.follows {
		next = s.SkipAdverbs(object+1, 1)
	}
	s.addComplementCues(cues, next)
	cues["clause"] = cues["clause"] && (object < 0 || g.Voice == Passive || addressing[g.Root])
	addWord(cues, s.Word(g.last()+1))
	if s.Adverb(next - 1) {
		addWord(cues, s.Word(next-1))
	}
	if i := s.looseParticle(g, object); i >= 0 {
		cues["adverb="+s.Word(i)] = true
	}
	return cues
}

// looseParticle returns the position of a word that may be the verb's particle,
// though it is tagged as an adverb or a preposition, or -1: "took it back".
func (s *sentence) looseParticle(g *Group, object int) int {
	i := g.last() + 1
	if object >= i && s.In(object+1, particleWord) {
		i = object + 1
	}
	governsPhrase := s.startsPhrase(i+1) || s.Has(i+1, "VBG", "JJ")
	if s.Adverb(i) || s.In(i, particleWord) && !governsPhrase {
		return i
	}
	return -1
}

// subjectHead returns the last word of the subject's first noun phrase, or -1.
func (s *sentence) subjectHead(g *Group) int {
	switch start := g.subject.start; {
	case g.wording.reduced && s.Noun(g.Tokens[0]-1):
		return g.Tokens[0] - 1
	case g.subject.relative && s.Is(g.subject.opener, "who"):
		return g.subject.opener
	case start < 0:
		return -1
	default:
		return max(start, s.phraseEnd(start)-1)
	}
}

// addNounCues notes the noun at i, and whether it stands for a person or a thing.
func (s *sentence) addNounCues(cues wordlist.Set, prefix string, i int) {
	if i < 0 {
		return
	}
	for _, word := range s.singulars(i) {
		cues[prefix+word] = true
	}
	isName := s.Has(i, "NNP") && !s.determiner(s.phraseStart(i))
	isPerson := isName || s.isListedNoun(i, personNoun) || hasPersonEnding(s.Word(i))
	cues[prefix+"@person"], cues[prefix+"@thing"] = isPerson, !isPerson
}

func hasPersonEnding(word string) bool {
	for ending := range objectClasses["person-ending"] {
		if strings.HasSuffix(strings.TrimSuffix(word, "s"), ending) {
			return true
		}
	}
	return false
}

// addComplementCues notes what follows a verb and its object, from i on.
func (s *sentence) addComplementCues(cues wordlist.Set, i int) {
	next := s.groupAt(i)
	switch {
	case next != nil && !next.Finite() && next.wording.form == base:
		cues["infinitive"], cues["verb="+next.Root] = true, true
	case next != nil && !next.Finite() && next.wording.form == ingForm:
		cues["gerund"] = true
	case s.Is(i, "that", "whether", "if", "how", "why", "what") || s.isSubject(i):
		cues["clause"] = true
	case s.Is(i, "as") && s.Is(i+2, "as"): // "as soon as"
		return
	case s.Has(i, "IN", "TO"):
		s.addNounCues(cues, s.Word(i)+"=", s.phraseEnd(i+1)-1)
	case s.Has(i, "JJ", "JJR", "VBN") && !s.startsPhrase(i):
		cues["adjective"] = true
	case s.determiner(i):
		cues["noun"] = true
	}
	addWord(cues, s.Word(i))
}

// addWord notes a word, unless it is the name of a cue that means something else.
func addWord(cues wordlist.Set, word string) {
	switch word {
	case "there", "passive", "would", "past", "adjective", "noun", "infinitive", "gerund", "clause", "participle":
	default:
		cues[word] = true
	}
}

// withUsage returns the complex as it is to be translated.
func (c Complex) withUsage(u usage) Complex {
	if u.conditional && c.Tense == tense.Past && c.External.Modality == 0 {
		c.Conditional = true
	}
	if u.permission && c.External.Modality == Possible && c.Tense == tense.Present {
		c.External.Modality, c.External.Negated, c.Negated = Permitted, c.Negated, false
	}
	return c.wellFormed()
}
