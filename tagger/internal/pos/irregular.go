package pos

import (
	"strings"
	"sync"
)

// Irregular reports whether a lower-case word can be an irregular past or participle.
func Irregular(word string) bool { return irregular()[word] != 0 }

// irregular gives the ending that an irregular verb form counts as having.
var irregular = sync.OnceValue(func() map[string]uint8 {
	forms := map[string]uint8{}
	for ending, list := range map[uint8]string{
		pastOnly: `arose ate awoke bade became befell began blew broke came chose drank drew drove fell flew forbade
			foresaw forgave forgot forsook froze gave grew hid knew mistook outdid outgrew outran overcame overran
			overrode oversaw overthrew overtook ran rang retook rewrote rode rose sang sank saw shook shrank slew spoke
			sprang stole strode strove swam swore threw took tore undertook underwent underwrote undid went withdrew
			woke wore wove wrote`,
		participleOnly: `arisen awoken beaten begun bitten blown born borne broken chosen done drawn driven eaten fallen
			flown forbidden foreseen forgiven forgotten frozen given gone gotten grown hidden known mistaken overseen
			overtaken overthrown proven rewritten ridden risen seen shaken shown slain sown spoken stolen sung sunk sworn
			taken thrown torn undergone undertaken underwritten undone withdrawn woken worn woven written`,
		endsED: `bent bled bought bred brought built burnt caught clung crept dealt dreamt dug fed felt fled flung fought
			found got heard held hung kept knelt laid leapt learnt led left lent lit lost made meant met misled
			misunderstood overheard paid rebuilt repaid said sat sent shone shot slept slid sold sought sped spelt spent
			spun stood struck stuck stung swept swung taught thought told understood upheld wept withheld withstood won`,
		unchanging: `beat bet bid broadcast burst cast cost cut forecast hit hurt let offset put quit read reset set shed
			shut slit split spread thrust upset`,
	} {
		for form := range strings.FieldsSeq(list) {
			forms[form] = ending
		}
	}
	return forms
})
