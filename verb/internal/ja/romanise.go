package ja

import (
	"strings"

	"tenserank/internal/wordlist"
)

// syllables spells the hiragana from ぁ to ん in Hepburn's letters.
var syllables = strings.Fields(`
	a a i i u u e e o o  ka ga ki gi ku gu ke ge ko go  sa za shi ji su zu se ze so zo
	ta da chi ji t tsu zu te de to do  na ni nu ne no  ha ba pa hi bi pi fu bu pu he be pe ho bo po
	ma mi mu me mo  ya ya yu yu yo yo  ra ri ru re ro  wa wa i e o n`)

// Romanise spells kana in Latin letters, with long vowels as the kana have
// them: "darou". Other characters are kept.
func Romanise(kana string) string {
	var out []byte
	double := -1 // where a っ waits for its consonant
	for _, r := range strings.ReplaceAll(kana, "-は-", "-わ-") {
		if 'ァ' <= r && r <= 'ン' {
			r -= 'ァ' - 'ぁ'
		}
		switch {
		case r == 'っ':
			double, out = len(out), append(out, 't')
		case r == 'ー' && len(out) > 0:
			out = append(out, out[len(out)-1])
		case r < 'ぁ' || r > 'ん':
			out = append(out, string(r)...)
		case strings.ContainsRune("ゃゅょぁぃぅぇぉ", r) && len(out) > 0: // a small kana replaces the vowel before it
			out = out[:len(out)-1]
			small := syllables[r-'ぁ']
			if wordlist.HasEnding(string(out[max(0, len(out)-2):]), "sh", "ch", "j") {
				small = strings.TrimPrefix(small, "y")
			}
			out = append(out, small...)
		default:
			syllable := syllables[r-'ぁ']
			if double >= 0 && syllable != "chi" {
				out[double] = syllable[0]
			}
			double, out = -1, append(out, syllable...)
		}
	}
	return string(out)
}
