package pos

// symbol is a coarse tag. A sentence's outline is its sequence of symbols, with each noun phrase as one.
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
	symReporting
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

// symbols gives the symbol of each tag.
var symbols = [Tags]symbol{
	None: symNoun, NN: symNoun, NNS: symNoun, NNP: symNoun, NNPS: symNoun, JJ: symNoun, JJR: symNoun, JJS: symNoun,
	CD: symNoun, DT: symNoun, PDT: symNoun, POS: symNoun, PRPS: symNoun, Dollar: symNoun, Hash: symNoun, FW: symNoun,
	PRP: symPronoun, EX: symPronoun, IN: symPreposition, TO: symTo, CC: symAnd,
	VB: symVerb, VBG: symVerb, VBN: symParticiple, VBD: symFinite, VBP: symFinite, VBZ: symFinite, MD: symFinite,
	WDT: symWh, WP: symWh, WPS: symWh, WRB: symWh,
	Comma: symComma, Colon: symColon, OpenQuote: symOpenQuote, CloseQuote: symCloseQuote,
	RB: symSkip, RBR: symSkip, RBS: symSkip, RP: symSkip, UH: symSkip, LS: symSkip, SYM: symSkip,
	Stop: symSkip, OpenBracket: symSkip, CloseBracket: symSkip,
}

func symbolOf(tag Tag, r role) symbol {
	s := symbols[tag]
	switch {
	case r == plain:
	case r == reporting && s == symFinite:
		return symReporting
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

// symbolHistory holds the last symbols met, the latest in the lowest bits.
type symbolHistory uint32

func (t symbolHistory) last(n int) uint32 { return uint32(t) & (1<<(n*symbolBits) - 1) }

// outline sums up one side of a token, from the sentence's edge up to it.
type outline struct {
	phrases symbolHistory // a symbol a phrase
	clauses symbolHistory // only the symbols that shape clauses
	verbs   symbolHistory // the same, without commas and quotation marks
}

func (o *outline) push(s symbol) {
	switch {
	case s == symSkip || uint32(s) == o.phrases.last(1) && s == symNoun:
		return
	case s == symNoun && o.phrases.last(2) == uint32(symNoun)<<symbolBits|uint32(symPreposition):
		o.phrases >>= symbolBits // noun, preposition, noun: one phrase
		return
	}
	o.phrases = o.phrases<<symbolBits | symbolHistory(s)
	if s < symFinite || s == symComma && o.clauses.last(1) == uint32(symComma) {
		return
	}
	o.clauses = o.clauses<<symbolBits | symbolHistory(s)
	if s <= symWh {
		o.verbs = o.verbs<<symbolBits | symbolHistory(s)
	}
}
