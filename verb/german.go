package verb

import (
	"slices"
	"strings"

	"tenserank/tense"
)

// German returns the complex's German words, in the order of a main or a
// subordinate clause: "hat sich erhöht", "sich erhöht hat". The equivalent is the
// transitive, intransitive or reflexive one (rules R1 to R4), and its perfect
// takes "haben" or "sein" (R5). German has no progressive.
//
// A root that the table lacks stands in angle brackets, and known is false.
func (r *Roots) German(c Complex, subject Person, subordinate bool) (words string, known bool) {
	c = c.wellFormed()
	subject = min(subject, ThirdPlural)
	root, err := parseGerman(r.equivalent(c, germanColumn))
	if err != nil {
		root = germanVerb{base: unknownRoot(c.Root), unknown: true}
	}
	var all []string
	for i, clause := range germanClauses(c, root) {
		all = append(all, clause.words(subject, subordinate || i > 0)...)
	}
	return strings.Join(all, " "), err == nil || c.Root == ""
}

// germanClause is a finite or infinitival clause's verbs, outermost first, and
// the words of its middle field.
type germanClause struct {
	verbs     []germanStep
	reflexive bool
	adverbs   []string
}

type germanStep struct {
	germanVerb
	form germanForm
}

// germanChain builds the clauses of a complex from the outside in.
type germanChain struct {
	clauses []germanClause
	form    germanForm // of the next verb
	perfect bool       // the next verb is in the perfect, and chooses its auxiliary
}

func germanClauses(c Complex, root germanVerb) []germanClause {
	ch := &germanChain{clauses: []germanClause{{}}}
	head := c.Head()
	ch.setTense(head)
	if c.External.Modality != 0 {
		ch.external(c)
	}
	ch.adverb(c.Negated, "nicht")
	ch.perfect = ch.perfect || c.Aspect&Perfect != 0
	if c.Able {
		ch.add(germanVerb{base: "können"}, infinitive)
	}
	if c.Aspect&Inchoative != 0 {
		ch.add(germanVerb{base: "beginnen"}, zuInfinitive)
		ch.clauses = append(ch.clauses, germanClause{})
	}
	if c.Aspect&Terminative != 0 {
		ch.add(germanVerb{separable: "auf", base: "hören"}, zuInfinitive)
		ch.clauses = append(ch.clauses, germanClause{})
	}
	ch.adverb(c.Aspect&Iterative != 0, "immer wieder")
	if c.Voice == Passive {
		ch.add(germanVerb{base: "werden", sein: true}, pastParticiple)
	}
	if c.Root != "" {
		ch.add(root, infinitive)
		ch.last().reflexive = root.reflexive && c.Voice == Active
	} else if len(ch.last().verbs) == 0 || ch.perfect {
		ch.add(germanVerb{base: "tun"}, infinitive)
	}
	return ch.clauses
}

func (ch *germanChain) last() *germanClause { return &ch.clauses[len(ch.clauses)-1] }

func (ch *germanChain) adverb(wanted bool, word string) {
	if wanted {
		ch.last().adverbs = append(ch.last().adverbs, word)
	}
}

func (ch *germanChain) setTense(head Cap) {
	switch head.tenseMark() {
	case Present:
		ch.form = presentIndicative
	case Past:
		ch.form = pastIndicative
	case Future:
		ch.form = presentIndicative
		ch.add(germanVerb{base: "werden"}, infinitive)
	case Conditional:
		ch.form = pastSubjunctive
	case Imperative:
		ch.form = command
	default:
		ch.form = zuInfinitive
	}
}

// external adds the modal verb. A "nicht" negates that verb, so "must not"
// becomes "darf nicht", and "may not" takes an adverb instead.
func (ch *germanChain) external(c Complex) {
	modality := c.External.Modality
	verb := [...]string{Possible: "können", Certain: "müssen", Permitted: "dürfen", Obliged: "müssen",
		Advisable: "sollen", Hearsay: "sollen", Seem: "scheinen"}[modality]
	if modality == Advisable && ch.form == presentIndicative || modality == Possible && ch.form == pastIndicative {
		ch.form = pastSubjunctive // sollte, könnte
	}
	ch.adverb(c.External.Negated, "nicht")
	switch innerOnly := c.Negated && !c.External.Negated; {
	case innerOnly && modality == Possible:
		ch.adverb(true, "vielleicht")
	case innerOnly && modality == Obliged:
		ch.add(germanVerb{base: "dürfen"}, infinitive)
	case innerOnly && modality == Certain:
		ch.add(germanVerb{base: "können"}, infinitive)
	case innerOnly && modality == Permitted:
		ch.add(germanVerb{base: "müssen"}, infinitive)
	case modality == Seem:
		ch.add(germanVerb{base: verb}, zuInfinitive)
	default:
		ch.add(germanVerb{base: verb}, infinitive)
	}
	ch.perfect = c.Tense == tense.Past
}

// add puts a verb, after the auxiliary of its perfect, into the clause.
func (ch *germanChain) add(v germanVerb, governs germanForm) {
	auxiliary := german().sets["modal"][v.base] || v.base == "haben" || v.base == "sein" || v.base == "werden"
	switch {
	case ch.perfect:
		ch.perfect = false
		perfect := germanVerb{base: "haben"}
		if v.sein {
			perfect.base = "sein"
		}
		ch.add(perfect, pastParticiple)
	case ch.form == pastSubjunctive && !auxiliary:
		ch.add(germanVerb{base: "werden"}, infinitive) // würde
	}
	ch.last().verbs = append(ch.last().verbs, germanStep{v, ch.form})
	ch.form = governs
}

// words puts the clause in order. The verbs stand at its end, innermost first
// (rule R6), but in a main clause the finite one leads and leaves its prefix behind.
func (c germanClause) words(p Person, verbLast bool) []string {
	var front, middle, cluster []string
	if c.reflexive {
		middle = append(middle, [...]string{"sich", "mich", "dich", "uns", "euch", "sich"}[p])
	}
	middle = append(middle, c.adverbs...)
	doubleInfinitive := false
	for i, v := range slices.Backward(c.verbs) {
		word, governs := v.inflect(v.form, p), i+1 < len(c.verbs)
		modal := governs && german().sets["modal"][v.base]
		switch {
		case modal && v.form == pastParticiple:
			word = v.base // hat schwimmen können
		case governs && v.form == pastParticiple && v.base == "werden":
			word = "worden"
		}
		switch finite := v.form >= presentIndicative; {
		case finite && (!verbLast || v.form == command):
			front, cluster = append(front, word), append(cluster, v.before, v.separable)
		case finite && doubleInfinitive && (v.base == "haben" || v.base == "werden"):
			cluster = slices.Insert(cluster, 0, word) // weil er hat schwimmen können
		case finite:
			cluster = append(cluster, v.before, v.separable+word)
		default:
			cluster = append(cluster, v.before, word)
		}
		doubleInfinitive = doubleInfinitive || modal
	}
	return slices.DeleteFunc(slices.Concat(front, middle, cluster), func(w string) bool { return w == "" })
}
