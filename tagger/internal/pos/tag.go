// Package pos tags English tokens and finds the main verb, in four stages. Prose's averaged perceptron tags every
// word. A local network settles the form of most words that may be verbs, and a clause network settles the rest.
// A third network ranks the tense verbs. All arithmetic is in integers, so every machine gives the same answer.
package pos

import "slices"

// Tag is a Penn Treebank tag.
type Tag uint8

// The tags. Those below Classes double as the classes of the verb stage, in
// which None stands for every tag that is no verb. Those from Width on are
// never predicted: they belong to fixed words and marks.
const (
	None Tag = iota
	VB
	VBG
	VBN
	VBD
	VBP
	VBZ
	MD
	NN
	NNS
	NNP
	NNPS
	JJ
	JJR
	JJS
	CD
	DT
	PDT
	POS
	PRPS
	PRP
	EX
	RB
	RBR
	RBS
	RP
	UH
	IN
	WDT
	WP
	WRB
	CC
	TO
	WPS
	FW
	LS
	SYM
	Dollar
	Hash
	Comma
	Colon
	Stop
	OpenQuote
	OpenBracket
	CloseQuote
	CloseBracket
	edge  // just outside the sentence
	edge2 // one further out

	// Tags is the number of tags.
	Tags = 48
	// Classes is the number of classes of the verb stage.
	Classes = 8
)

var tagNames = [Tags]string{
	"", "VB", "VBG", "VBN", "VBD", "VBP", "VBZ", "MD", "NN", "NNS", "NNP", "NNPS", "JJ", "JJR", "JJS", "CD",
	"DT", "PDT", "POS", "PRP$", "PRP", "EX", "RB", "RBR", "RBS", "RP", "UH", "IN", "WDT", "WP", "WRB", "CC",
	"TO", "WP$", "FW", "LS", "SYM", "$", "#", ",", ":", ".", "``", "-LRB-", "''", "-RRB-", "-START-", "-START2-",
}

func (t Tag) String() string { return tagNames[t] }

// ParseTag returns the tag with a name, or None.
func ParseTag(name string) Tag {
	switch name {
	case "(":
		return OpenBracket
	case ")":
		return CloseBracket
	case "HYPH":
		return Colon
	}
	return Tag(max(slices.Index(tagNames[:], name), 0))
}

// Class returns t if it is a verb's tag, else None.
func (t Tag) Class() Tag {
	if t < Classes {
		return t
	}
	return None
}

// Finite reports whether t is the tag of a tense verb.
func (t Tag) Finite() bool { return VBD <= t && t <= MD }

// Noun reports whether t is the tag of a common or proper noun.
func (t Tag) Noun() bool { return NN <= t && t <= NNPS }

func (t Tag) adverb() bool { return RB <= t && t <= RBS }

// kinds groups the tags for Profile.Tags. The first five kinds are verb forms; all other tags are of an eighth kind.
var kinds = [...][]Tag{{VB, VBP, MD}, {VBD}, {VBN}, {VBZ}, {VBG}, {NN, NNS}, {NNP, NNPS}}

const verbTags = 1<<5 - 1

// Kind returns the bit of Profile.Tags that stands for t.
func (t Tag) Kind() int {
	for kind, tags := range kinds {
		if slices.Contains(tags, t) {
			return kind
		}
	}
	return len(kinds)
}
