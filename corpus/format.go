package corpus

import (
	"fmt"
	"strings"
)

// Format is the way in which a file holds its documents.
type Format uint8

// The formats. In Text, Lines and Tagged, a blank line ends a document.
const (
	Detect     Format = iota // found from the first 64 KiB of each file
	Text                     // a paragraph a line, or hard-wrapped
	Paragraphs               // a blank line ends a paragraph, and two a document
	Lines                    // a sentence a line
	Tagged                   // a sentence a line, as word/TAG, word_TAG or word|TAG
	CoNLLU                   // "# newdoc" begins a document
	Trees                    // bracketed trees, as in the Penn Treebank
	Gigaword                 // the TEXT of each DOC of the type "story"
	Reuters                  // the BODY of each record of Reuters-21578
	WMT                      // the English side of a WMT or NIST test set, .sgm or .xml
	NewsCrawl                // the document-split News Crawl, in base64
	JSONLines                // an object a line, with the document as its "text"
	Wiki                     // WikiExtractor's <doc> records, without their titles
	Columns                  // a word a line with its tag, as TreeTagger writes it
)

// formats has each format's name and the function that readies a file for it,
// given the file's first lines.
var formats = [...]struct {
	name  string
	start func(f *file, head []string) step
}{
	Detect:     {"auto", nil},
	Text:       {"text", startText},
	Paragraphs: {"paragraphs", startParagraphs},
	Lines:      {"lines", startLines},
	Tagged:     {"tagged", startTagged},
	CoNLLU:     {"conllu", startCoNLLU},
	Trees:      {"trees", startTrees},
	Gigaword:   {"gigaword", startGigaword},
	Reuters:    {"reuters", startReuters},
	WMT:        {"wmt", startWMT},
	NewsCrawl:  {"newscrawl", startNewsCrawl},
	JSONLines:  {"jsonl", startJSONLines},
	Wiki:       {"wiki", startWiki},
	Columns:    {"columns", startColumns},
}

// String returns the format's name, such as "conllu".
func (f Format) String() string {
	if int(f) >= len(formats) {
		return fmt.Sprintf("Format(%d)", uint8(f))
	}
	return formats[f].name
}

// FormatNames returns the names of all formats.
func FormatNames() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.name
	}
	return names
}

// ParseFormat is the inverse of Format.String.
func ParseFormat(name string) (Format, error) {
	for i, f := range formats {
		if f.name == name {
			return Format(i), nil
		}
	}
	return Detect, fmt.Errorf("%q is not a format; want one of %s", name, strings.Join(FormatNames(), ", "))
}
