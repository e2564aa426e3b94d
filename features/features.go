// Package features computes the features of a hypothesis: Fs, Fstar and Fm of
// Gong et al. (2012, section 5.3); Ft, Fv and Edits, which look at the source;
// and Fd, Cn, Ct and Fw, which look at the rest of the list.
package features

import (
	"fmt"
	"iter"
	"strings"
)

// Feature names a tense feature. Lists and exports have them in this order.
type Feature uint8

// The features.
const (
	Fs    Feature = iota // the tense sequence inside the sentence
	Fstar                // the same with the main tense marked
	Fm                   // the main tense, given those before it in the document
	Ft                   // the main tense, given the source
	Fv                   // each verb's tense, given the source words that it translates
	Edits                // the number of verbs that a variant changes
	Fd                   // -1 for another main tense than that of the decoder's own choice, else 0
	Cn                   // consensus in n-grams: BLEU against the whole list
	Ct                   // consensus in tense: the share of the list with the same main tense
	Fw                   // the main tense, given the words of the decoder's own choice; 0 where the source has tenses
	count
)

var names = [count]string{"Fs", "Fstar", "Fm", "Ft", "Fv", "Edits", "Fd", "Cn", "Ct", "Fw"}

func (f Feature) String() string {
	if f >= count {
		return fmt.Sprintf("Feature(%d)", uint8(f))
	}
	return names[f]
}

// Lookup returns the feature of that name.
func Lookup(name string) (Feature, bool) {
	for f, n := range names {
		if n == name {
			return Feature(f), true
		}
	}
	return 0, false
}

// Vector holds a value or a weight for each feature from Fs to Edits. Index it
// by Feature. The later features are reached by methods such as Candidate.Value.
type Vector [Fd]float64

// Set is a set of features.
type Set uint32

// None asks for no feature, where the empty set would ask for the default.
const None Set = 1 << 31

// SetOf returns the set of the given features.
func SetOf(features ...Feature) Set {
	var s Set
	for _, f := range features {
		s |= 1 << f
	}
	return s
}

// ParseSet reads names with commas between them, such as "Fs,Fm".
func ParseSet(text string) (Set, error) {
	var s Set
	for name := range strings.SplitSeq(text, ",") {
		f, ok := Lookup(strings.TrimSpace(name))
		if !ok {
			return 0, fmt.Errorf("%q is not a feature; want some of %s", name, strings.Join(names[:], ","))
		}
		s |= SetOf(f)
	}
	return s, nil
}

// Has reports whether f is in the set.
func (s Set) Has(f Feature) bool { return s&SetOf(f) != 0 }

// All yields the set's features in order.
func (s Set) All() iter.Seq[Feature] {
	return func(yield func(Feature) bool) {
		for f := range count {
			if s.Has(f) && !yield(f) {
				return
			}
		}
	}
}

// String is the inverse of ParseSet.
func (s Set) String() string {
	var in []string
	for f := range s.All() {
		in = append(in, f.String())
	}
	return strings.Join(in, ",")
}
