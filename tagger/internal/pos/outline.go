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

// symbolTable holds the results of symbolOf.
var symbolTable = func() (table [len(roleNames)][Tags]symbol) {
	for r := range table {
		for tag := range table[r] {
			table[r][tag] = symbolOf(Tag(tag), role(r))
		}
	}
	return table
}()

func (it *item) symbol() symbol { return symbolTable[it.role][it.tag] }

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

// with returns the outline with one more symbol.
func (o outline) with(s symbol) outline {
	if s >= symFinite {
		return o.withClauseMark(s)
	}
	phrases := o.phrases<<symbolBits | symbolHistory(s)
	if phrases.last(3) == nounAndPhrase {
		phrases = o.phrases >> symbolBits
	}
	if phrases.last(2) == twoNouns {
		phrases = o.phrases
	}
	o.phrases = phrases
	return o
}

// The sequences that count as one noun phrase.
const (
	twoNouns      = uint32(symNoun)<<symbolBits | uint32(symNoun)
	nounAndPhrase = (uint32(symNoun)<<symbolBits|uint32(symPreposition))<<symbolBits | uint32(symNoun)
)

func (o outline) withClauseMark(s symbol) outline {
	if s == symSkip {
		return o
	}
	o.phrases = o.phrases<<symbolBits | symbolHistory(s)
	if s != symComma || o.clauses.last(1) != uint32(symComma) {
		o.clauses = o.clauses<<symbolBits | symbolHistory(s)
	}
	if s <= symWh {
		o.verbs = o.verbs<<symbolBits | symbolHistory(s)
	}
	return o
}
