package corpus

// Sentence is one sentence with whatever analysis its file brought: Text alone,
// Tokens with tags, Tokens with dependencies, or Tokens and a Tree.
type Sentence struct {
	ID     string  // CoNLL-U's sent_id, if any
	Line   int     // where it starts in its file, from 1
	Text   string  // the sentence as written, if the format has it
	Tokens []Token // its syntactic words; nil for untagged text
	Tree   *Tree   // its constituents; the leaves are Tokens, in order

	// Multiwords are the tokens of the text that stand for several of Tokens, in order.
	Multiwords []Multiword
}

// Multiword is a token that CoNLL-U splits into syntactic words, as German "im"
// into "in" and "dem".
type Multiword struct {
	Form        string
	First, Last int // the indices of its words in Sentence.Tokens
}

// Surface returns the tokens as they stand in the text, with each multiword token
// whole, and for each of s.Tokens the index of the one that it is part of.
func (s Sentence) Surface() (forms []string, index []int) {
	multiwords := s.Multiwords
	for i, token := range s.Tokens {
		if len(multiwords) > 0 && i > multiwords[0].Last {
			multiwords = multiwords[1:]
		}
		if len(multiwords) == 0 || i < multiwords[0].First {
			forms = append(forms, token.Form)
		} else if i == multiwords[0].First {
			forms = append(forms, multiwords[0].Form)
		}
		index = append(index, len(forms)-1)
	}
	return forms, index
}

// Token is a syntactic word. Fields that the format lacks are zero.
type Token struct {
	Form  string
	Tag   string // the Penn Treebank tag, or CoNLL-U's XPOS
	Lemma string
	UPOS  string
	Feats string // as in CoNLL-U: "Mood=Ind|Tense=Past"
	Head  int    // the position of its head, from 1; 0 for the root
	Rel   string // its dependency relation with any subtype: "aux:pass"
}

// Tree is a constituent. Function tags are cut from its label and empty
// elements are left out. A leaf has no children and its tag as its label.
type Tree struct {
	Label    string
	Pos      int // a leaf's index in Sentence.Tokens
	Children []*Tree
}
