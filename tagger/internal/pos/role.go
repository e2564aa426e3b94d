package pos

// role sorts the function words that shape a sentence's clauses.
type role uint8

const (
	plain role = iota
	be
	have
	do
	saying       // introduces or follows reported speech
	subordinator // always opens a clause
	preposition  // opens a clause or takes a noun phrase
	that
	subject // a pronoun that cannot be an object
	object  // a pronoun that cannot be a subject
	minor   // keeps its small letter in a headline
)

func roleOf(word string) role {
	switch word {
	case "be", "am", "is", "are", "was", "were", "been", "being", "'m", "'re", "'s", "ai":
		return be
	case "have", "has", "had", "having", "'ve":
		return have
	case "do", "does", "did":
		return do
	case "said", "says", "say", "told", "tells", "added", "adds", "wrote", "writes", "asked", "asks", "explained", "explains",
		"noted", "notes", "reported", "reports", "argued", "argues", "warned", "warns", "stated", "states", "replied",
		"continued", "continues", "recalled", "recalls", "claimed", "claims", "announced", "declared", "insisted", "stressed",
		"concluded", "commented", "remarked", "admitted", "tweeted", "showed", "shows", "suggested", "suggests", "emphasized":
		return saying
	case "if", "because", "although", "though", "while", "whilst", "unless", "whether", "whereas", "when", "whenever", "cause":
		return subordinator
	case "as", "after", "before", "since", "until", "till", "once", "than", "like":
		return preposition
	case "that":
		return that
	case "i", "he", "she", "we", "they":
		return subject
	case "me", "him", "us", "them", "himself", "herself", "itself", "themselves", "myself", "yourself", "ourselves":
		return object
	case "a", "an", "the", "and", "but", "or", "nor", "of", "in", "on", "at", "to", "for", "by", "with", "from", "into", "over", "vs.", "n't":
		return minor
	}
	return plain
}

// symbol is a token's part in the outline of a sentence.
type symbol uint8

const (
	symEdge symbol = iota
	symNoun
	symPronoun
	symPreposition
	symTo
	symVerb // a base form or a gerund
	symParticiple

	// These shape clauses.
	symFinite
	symSaying
	symSubordinator
	symOpenPreposition
	symThat
	symWh
	symComma
	symAnd
	symColon
	symOpenQuote
	symCloseQuote

	symSkip
	symbolBits = 5
)

var symbols = [Tags]symbol{
	None: symNoun, VB: symVerb, VBG: symVerb, VBN: symParticiple, VBD: symFinite, VBP: symFinite, VBZ: symFinite, MD: symFinite,
	NN: symNoun, NNS: symNoun, NNP: symNoun, NNPS: symNoun, JJ: symNoun, JJR: symNoun, JJS: symNoun, CD: symNoun, DT: symNoun,
	PDT: symNoun, POS: symNoun, PRPS: symNoun, Dollar: symNoun, Hash: symNoun, FW: symNoun, PRP: symPronoun, EX: symPronoun,
	RB: symSkip, RBR: symSkip, RBS: symSkip, RP: symSkip, UH: symSkip, LS: symSkip, SYM: symSkip, Stop: symSkip,
	OpenBracket: symSkip, CloseBracket: symSkip, IN: symPreposition, TO: symTo, CC: symAnd, WDT: symWh, WP: symWh, WPS: symWh,
	WRB: symWh, Comma: symComma, Colon: symColon, OpenQuote: symOpenQuote, CloseQuote: symCloseQuote,
}

func symbolOf(tag Tag, r role) symbol {
	s := symbols[tag]
	switch {
	case r == plain:
	case r == saying && s == symFinite:
		return symSaying
	case r == subordinator && (tag == IN || tag == WRB):
		return symSubordinator
	case r == preposition && tag == IN:
		return symOpenPreposition
	case r == that && tag == IN:
		return symThat
	case r == object:
		return symNoun
	}
	return s
}

// trail holds the last symbols met, the latest in the lowest bits.
type trail uint32

func (t trail) last(n int) uint32 { return uint32(t) & (1<<(n*symbolBits) - 1) }

// outline sums up one side of a token, from the sentence's edge up to it.
type outline struct {
	phrases trail // a symbol a phrase
	clauses trail // only the symbols that shape clauses
	verbs   trail // the same, without commas and quotation marks
}

func (o *outline) push(s symbol) {
	switch {
	case s == symSkip || uint32(s) == o.phrases.last(1) && s == symNoun:
		return
	case s == symNoun && o.phrases.last(2) == uint32(symNoun)<<symbolBits|uint32(symPreposition):
		o.phrases >>= symbolBits // noun, preposition, noun: one phrase
		return
	}
	o.phrases = o.phrases<<symbolBits | trail(s)
	if s < symFinite || s == symComma && o.clauses.last(1) == uint32(symComma) {
		return
	}
	o.clauses = o.clauses<<symbolBits | trail(s)
	if s <= symWh {
		o.verbs = o.verbs<<symbolBits | trail(s)
	}
}

func (t trail) symbol() symbol { return symbol(t.last(1)) }

// Auxiliary reports whether a lower-case word is a form of be, have or do.
func Auxiliary(word string) bool {
	r := roleOf(word)
	return r == be || r == have || r == do
}
