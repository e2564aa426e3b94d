package transfer

import (
	"fmt"

	"tenserank/internal/words"
	"tenserank/transfer/internal/langid"
	"tenserank/transfer/internal/units"
)

// SourceLanguage returns the ISO 639-1 code of a text's language, such as "zh",
// "ja", "de" or "en", or "" if it is unsure. One sentence is mostly enough.
func SourceLanguage(sentences []string) string { return languageOf(sampleOf(sentences)) }

// sampleOf returns the words of a few hundred sentences from all over a text.
func sampleOf(sentences []string) (sample [][]string) {
	const maxSentences, maxBytes = 300, 2000
	filled := 0
	for _, s := range sentences {
		filled += min(len(s), 1)
	}
	stride, seen := 1+filled/maxSentences, 0
	for _, s := range sentences {
		if s == "" {
			continue
		}
		if seen%stride == 0 {
			sample = append(sample, words.Fields(s[:min(len(s), maxBytes)]))
		}
		seen++
	}
	return sample
}

func languageOf(sample [][]string) string {
	var evidence langid.Sample
	for _, sentence := range sample {
		evidence.Add(sentence)
	}
	return evidence.Language()
}

// Misfit returns "" if a text is of the kind that the model was learned from.
// Otherwise it returns the likely cause, as a clause that begins with "it".
func (m *SourceModel) Misfit(sentences []string) string {
	sample := sampleOf(sentences)
	language, learned := languageOf(sample), m.language()
	switch {
	case language == "en" && learned != "en":
		return "it is English, not the text that was translated"
	case language != "" && learned != "" && language != learned && (modelled(language) || modelled(learned)):
		return fmt.Sprintf("it is %s, but the model is for %s", langid.Name(language), langid.Name(learned))
	case m.old != nil:
		return m.oldMisfit(sample)
	case (language == "" || language != learned) && m.model.Profile.Unlike(sample):
		return otherLanguage
	}
	return ""
}

const otherLanguage = "it has few of the model's words, so it is probably in another language"

// modelled reports whether a language is one that is never mistaken for a close relative.
func modelled(language string) bool { return language == "zh" || language == "ja" || language == "de" }

// language returns that of the model's corpus, or "" if it is not known.
func (m *SourceModel) language() string {
	if m.old == nil {
		return m.model.Profile.Language
	}
	found := ""
	for language, common := range map[string][2]string{"zh": {"我们", "已经"}, "ja": {"を", "に"}, "de": {"nicht", "wurde"}} {
		if m.old.Knows(common[0]) && m.old.Knows(common[1]) {
			if found != "" {
				return ""
			}
			found = language
		}
	}
	return found
}

// oldMisfit judges a text for a model of format 1, which reads words as they are written.
func (m *SourceModel) oldMisfit(sample [][]string) string {
	var all, characters, traditional tally
	length := 0 // of the words that have characters of a script without spaces
	for _, sentence := range sample {
		for _, word := range sentence {
			letters, unspaced, old := describe(word)
			known := m.old.Knows(word)
			all.add(letters > 0, known)
			characters.add(unspaced > 0, known)
			traditional.add(old > 0, known)
			length += unspaced
		}
	}
	const longWord, enough = 5, 20
	switch {
	case length > longWord*characters.words && 2*length > all.words:
		return "it is not cut into words, as a model of format 1 needs; segment it, or run 'train source' again"
	case m.old.Small():
		return ""
	case 10*traditional.words > all.words && traditional.mostlyUnknown():
		return "it has traditional characters that the model has not seen; convert it, or run 'train source' again"
	case all.words >= enough && all.mostlyUnknown():
		return otherLanguage
	}
	return ""
}

// tally counts words of one kind, and those of them that the model knows.
type tally struct{ words, known int }

func (t *tally) add(ofKind, known bool) {
	if ofKind {
		t.words++
	}
	if ofKind && known {
		t.known++
	}
}

func (t *tally) mostlyUnknown() bool { return 5*t.known < 2*t.words }

// describe counts a word's letters, those of a script without spaces, and the traditional Chinese ones.
func describe(word string) (letters, unspaced, traditional int) {
	for _, r := range word {
		class := units.ClassOf(r)
		if class.IsLetters() {
			letters++
		}
		if class.IsCharacter() {
			unspaced++
		}
		if units.Simplified(r) != r {
			traditional++
		}
	}
	return letters, unspaced, traditional
}
