package words

// IsSpace reports whether c separates the words of a sentence. As in decoders
// and aligners, only a space or a tab does.
func IsSpace(c byte) bool { return c == ' ' || c == '\t' }

// Cut returns the first word of a text and all that follows it. The word is
// empty if there is none.
func Cut(text string) (word, rest string) {
	start := 0
	for start < len(text) && IsSpace(text[start]) {
		start++
	}
	end := start
	for end < len(text) && !IsSpace(text[end]) {
		end++
	}
	return text[start:end], text[end:]
}

// Fields returns the words of a text. Word alignments and Token.Word count these.
func Fields(text string) []string {
	var fields []string
	for word, rest := Cut(text); word != ""; word, rest = Cut(rest) {
		fields = append(fields, word)
	}
	return fields
}

// Starts returns the byte offset of each word of a text.
func Starts(text string) []int {
	starts := make([]int, 0, len(text)/4)
	for word, rest := Cut(text); word != ""; word, rest = Cut(rest) {
		starts = append(starts, len(text)-len(rest)-len(word))
	}
	return starts
}
