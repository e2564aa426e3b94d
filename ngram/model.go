// Package ngram counts, smooths, stores and applies the n-gram tense models of
// Gong et al. (2012), section 4.
//
// A Model is three of them. The intra model is over the tense verbs of a
// sentence, the intra-main model over the same with the main tense marked, and
// the inter model over the main tenses of a document's sentences.
package ngram

import (
	"bytes"
	_ "embed"
	"fmt"
	"sync"
)

// MaxOrder is the highest order that can be trained.
const MaxOrder = 5

// Settings say how a model is trained. Start from DefaultSettings.
type Settings struct {
	Order      int // 1 to MaxOrder
	Smoothing  Smoothing
	K          float64 // for AddK
	SkipQuotes bool    // quoted verbs are left out of the intra and intra-main models

	// The document filter of section 4.2. A limit of 0 turns MinBytes off, and a
	// negative one MaxUnknown.
	MinBytes   int // a document with less text is left out
	MaxUnknown int // so is one with more UNK main tenses in a row
}

// DefaultSettings returns the settings of the built-in model.
func DefaultSettings() Settings {
	return Settings{Order: 2, Smoothing: WittenBell, K: 1, SkipQuotes: false, MinBytes: 1024, MaxUnknown: 5}
}

// TooShort reports whether a document with size bytes of text is left out.
func (s Settings) TooShort(size int64) bool { return size < int64(s.MinBytes) }

// normal checks the settings, and makes equal those that mean the same.
func (s Settings) normal() (Settings, error) {
	if s.Smoothing != AddK {
		s.K = 1
	}
	s.MaxUnknown = max(s.MaxUnknown, -1)
	switch {
	case s.Order < 1 || s.Order > MaxOrder:
		return s, fmt.Errorf("the order is %d; want 1 to %d", s.Order, MaxOrder)
	case s.Smoothing != WittenBell && s.Smoothing != AddK && s.Smoothing != Katz:
		return s, fmt.Errorf("the smoothing is %.40q; want %s, %s or %s", s.Smoothing, WittenBell, AddK, Katz)
	case !(s.K >= 1e-9 && s.K <= 1e9):
		return s, fmt.Errorf("add-k's k is %v; want a number from 1e-9 to 1e9", s.K)
	case s.MinBytes < 0:
		return s, fmt.Errorf("min-bytes is %d; want 0 or more", s.MinBytes)
	}
	return s, nil
}

// Tally says what became of a corpus.
type Tally struct {
	Documents int64 // that were counted
	Sentences int64 // in those
	Short     int64 // documents left out by MinBytes
	Tenseless int64 // documents left out by MaxUnknown
	Malformed int64 // documents passed over for a fault
}

// The three models, in the order of the file.
const (
	intra = iota
	intraMain
	inter
	kinds
)

var kindNames = [kinds]string{"intra", "intra-main", "inter"}

// Model holds the counts of the three tense models, and smooths them on demand.
// It does not change, and is safe for concurrent use.
type Model struct {
	name     string // of its file, for messages
	settings Settings
	tally    Tally
	shard    Shard

	// counts has each word under the longest history that the order allows. The
	// counts under shorter histories are sums of these.
	counts [kinds]map[gram]uint64

	once [kinds]sync.Once
	lms  [kinds]*LM
}

func newModel(s Settings) *Model {
	return &Model{settings: s, counts: [kinds]map[gram]uint64{{}, {}, {}}}
}

// Intra returns the model of the tenses within a sentence.
func (m *Model) Intra() *LM { return m.lm(intra) }

// IntraMain returns the same with the main tense marked.
func (m *Model) IntraMain() *LM { return m.lm(intraMain) }

// Inter returns the model of the main tenses within a document.
func (m *Model) Inter() *LM { return m.lm(inter) }

// SkipQuotes reports whether quoted verbs were left out of Intra and IntraMain.
//
// Deprecated: Use Settings().SkipQuotes.
func (m *Model) SkipQuotes() bool { return m.settings.SkipQuotes }

// Settings returns the settings that the model was trained with.
func (m *Model) Settings() Settings { return m.settings }

// Tally returns how many documents were counted and left out.
func (m *Model) Tally() Tally { return m.tally }

func (m *Model) lm(kind int) *LM {
	m.once[kind].Do(func() {
		var words []Word
		for w := range End + 1 {
			if kind == intraMain || !w.marked() {
				words = append(words, w)
			}
		}
		m.lms[kind] = estimate(m.settings, words, m.counts[kind])
	})
	return m.lms[kind]
}

//go:embed news.model
var newsModel []byte

var builtin = sync.OnceValue(func() *Model {
	m, err := Read(bytes.NewReader(newsModel), "the built-in model")
	if err != nil {
		panic(err)
	}
	return m
})

// Builtin returns the built-in model of English news.
func Builtin() *Model { return builtin() }
