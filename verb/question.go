package verb

// This file finds the subject that follows an operator, as in "has the man who
// called you left?".

// inverted reports whether the operator at i precedes its subject, at j.
func (s *sentence) inverted(i, j int) bool {
	if s.opensQuestion(i) && !s.Has(j, ".", ",", "") && (!s.Verb(j) || s.Has(j, "VBG")) {
		return true
	}
	if !s.startsPhrase(j) && !s.Is(j, "there") && (!s.Is(j, "that") || !s.Question) {
		return false
	}
	before := i - 1
	switch {
	case s.In(before, inverter) || s.Is(before, "only") && s.Is(before-1, "not"):
		return true
	case before < 0 || s.Has(before, "``") && before == 0:
		return s.Question || s.Has(j, "PRP") || s.Has(i, "MD")
	case s.Has(i, "MD") || s.Is(i, "do", "does", "did"):
		fronted := s.Has(before, "WRB") || s.Is(before, "so", "never", "rarely", "seldom") && s.Has(j, "PRP")
		tagQuestion := s.Is(before, ",") && s.Is(j+1, "?")
		return s.In(j, nominative) || fronted || tagQuestion || s.Question && s.verbAfterSubject(j, base) > 0
	case !s.Question:
		return false
	}
	opensClause := s.Has(before, "WRB", "WP", "CC", ":", "``", ".", "UH") && !s.Is(before, "who") ||
		s.Is(before, ",", "so") && (s.Has(j, "PRP", "EX") || !s.head(s.beforeAside(before))) || s.Is(0, "how") && i <= 3
	verbFollows := max(s.verbAfterSubject(j, ingForm), s.verbAfterSubject(j, participle)) > 0
	afterPhrase := s.afterQuestionPhrase(i) && (verbFollows || s.Noun(before) && s.determiner(j)) // "what colour is the car"
	return opensClause || afterPhrase || s.In(j, nominative) || s.Is(j, "you", "it") && !s.Has(before, "PRP")
}

// opensQuestion reports whether the word at i is the "is" that begins a question.
// Chat may leave out the question mark, but "is a good film" lacks its subject.
func (s *sentence) opensQuestion(i int) bool {
	unmarked := !s.Has(len(s.Tokens)-1, ".") && len(s.Tokens) > 2 && !s.Is(1, "a", "an") && !s.Adverb(1) && !s.Verb(1)
	return i == 0 && s.Is(i, "is", "are", "was", "were") && (s.Question || unmarked)
}

// afterQuestionPhrase reports whether a phrase such as "what time" or "who" ends before i.
func (s *sentence) afterQuestionPhrase(i int) bool {
	j := i - 1
	for j > i-5 && (s.Noun(j) || s.modifier(j) || s.Adverb(j) || s.Is(j, "of")) {
		j--
	}
	return s.Has(j, "WDT", "WP", "WP$", "WRB") && !s.Is(j, "that") && !s.head(j-1)
}

// invertedSubjectEnd returns the position after the subject that begins at j,
// for the operator at i. The next verb of the group, if any, has form f.
func (s *sentence) invertedSubjectEnd(i, j int, f form) int {
	if s.Is(j, "there") || s.Has(j, "PRP") {
		return j + 1
	}
	if end := s.verbAfterSubject(j, f); end > 0 {
		return end
	}
	if lemma, _ := s.lemma(i); lemma == "be" && (s.Question || s.opensQuestion(i)) {
		return s.predicateStart(i, j)
	}
	end := s.phraseEnd(j)
	if s.Is(end, "of", "and") && s.startsPhrase(end+1) {
		return s.phraseEnd(end + 1)
	}
	return end
}

// subjectEnds returns each position at which the subject that begins at j could
// end: after its first noun phrase, and after each prepositional phrase,
// conjunct or relative clause that follows.
func (s *sentence) subjectEnds(j int) []int {
	if s.Is(j, "there") {
		return []int{j + 1}
	}
	ends := []int{s.nounsEnd(j)}
	for end := ends[0]; end < j+reach; ends = append(ends, end) {
		relative := s.relativeVerbEnd(end)
		switch {
		case relative > 0 && s.startsPhrase(relative):
			ends, end = append(ends, relative), s.nounsEnd(relative)
		case s.Has(end-1, "PRP") && s.determiner(end) && (s.Has(s.phraseEnd(end), "JJ") || s.Noun(end+1) && s.Noun(end+2)):
			end = s.phraseEnd(end) // a second object: "who sold you the car"
		case relative > 0:
			end = relative
		case s.Has(end, "IN", "TO", "CC") && !s.In(end, subordinator) && s.startsPhrase(end+1):
			end = s.nounsEnd(end + 1)
		default:
			return ends
		}
	}
	return ends
}

// nounsEnd is phraseEnd, but "this" is a phrase by itself in "is this your coat"
// and "is this true", and so is a gerund.
func (s *sentence) nounsEnd(j int) int {
	end := s.phraseEnd(j)
	if s.Has(j, "VBG") || s.Is(j, "that") && s.Has(j+1, "NN") {
		return s.phraseEnd(j + 1)
	}
	oneWord := end <= j+2 && (!s.head(j+1) || s.Has(j+1, "NNP") && s.Has(end, "."))
	if s.Is(j, "this", "that", "these", "those") && (oneWord || s.determiner(j+1) || s.Adverb(j+1)) {
		return j + 1
	}
	return end
}

// relativeVerbEnd returns the position after the verbs of a relative clause that
// begins at i, as "who called" and "we have booked" do. It returns 0 if none does.
func (s *sentence) relativeVerbEnd(i int) int {
	j := i
	if s.Is(j, "who", "whom", "which", "that", "where") {
		j++
	}
	if s.startsPhrase(j) {
		j = s.phraseEnd(j)
	}
	if j == i || !s.Finite(s.SkipAdverbs(j, 1)) {
		return 0
	}
	j = s.SkipAdverbs(j, 1)
	for j < i+reach && s.auxiliaryBefore(j, s.SkipAdverbs(j+1, 1)) {
		j = s.SkipAdverbs(j+1, 1)
	}
	if s.Has(j+1, "RP") {
		j++
	}
	return j + 1
}

// auxiliaryBefore reports whether the verb at i governs one at next.
func (s *sentence) auxiliaryBefore(i, next int) bool {
	lemma, _ := s.lemma(i)
	if s.Has(i, "MD") || lemma == "do" {
		return s.Has(next, "VB")
	}
	return (lemma == "be" || lemma == "have") && s.Has(next, "VBN", "VBG")
}

// verbAfterSubject returns the end of the subject at j if a verb in form f follows it, and else 0.
func (s *sentence) verbAfterSubject(j int, f form) int {
	for _, end := range s.subjectEnds(j) {
		if s.formFollows(end, f) {
			return end
		}
	}
	return 0
}

// predicateStart returns where the subject at j ends and the predicate of the "be" at i begins.
func (s *sentence) predicateStart(i, j int) int {
	ends := s.subjectEnds(j)
	last := ends[len(ends)-1]
	switch {
	case s.Has(last-1, "JJ") && s.determiner(last+1) && !s.Has(last, "IN", "TO"):
		return last + 1 // "is the man in the red hat | your uncle", whatever "hat" was taken for
	case !s.Has(last, ".", ",", ":", "CC", "") && !s.In(last, subordinator):
		return last // "is the road to the coast | open"
	case s.Is(i-1, "what", "who") && s.Noun(last-2) && s.listed(last-1, ingForm):
		s.Tags[last-1] = "VBG"
		return last - 1 // "what is the man | reading"
	case s.afterQuestionPhrase(i) && !s.Is(i-1, "why"):
		return last // "where is the road to the coast"
	}
	for k := len(ends) - 2; k >= 0; k-- {
		if s.Has(ends[k], "IN") && !s.Is(ends[k], "of", "that") && !s.mayBeAdjective(last-1) {
			return ends[k] // "is the man | in the garden"
		}
	}
	return max(last-1, j+1) // "is the water | cold", whose last word was taken for a noun
}

// mayBeAdjective reports whether the last word of a noun phrase could be a predicate instead.
func (s *sentence) mayBeAdjective(i int) bool {
	adjective := s.In(i, predicative) || hasSuffix(s.Word(i), "ful", "ous", "able", "less", "ish")
	return s.Noun(i-1) && adjective || s.Has(i-1, "NNS") || s.Has(i, "JJ") && s.Has(i-1, "JJ")
}

// retagQuestion finds the verb that a fronted "do" or modal at i calls for, where
// the tagger took it for the subject's last noun or for a finite verb.
func (s *sentence) retagQuestion(i int) {
	j := s.SkipAdverbs(i+1, 1)
	fronted := i == 0 || s.Has(i-1, "``", ".", ":", "CC", ",") || s.afterQuestionPhrase(i)
	if !s.Question || !fronted || !s.Has(i, "MD") && !s.Is(i, "do", "does", "did") || !s.startsPhrase(j) {
		return
	}
	end := s.phraseEnd(j)
	hasObject := s.Has(i-1, "WP") && !s.Has(j, "PRP") && end < j+3 && s.Has(end, ".", "IN") // "who did the work?"
	if hasObject || s.verbAfterSubject(j, base) > 0 {
		return
	}
	ends := s.subjectEnds(j)
	for k := len(ends) - 1; k >= 0; k-- {
		for _, at := range []int{s.SkipAdverbs(ends[k], 1), ends[k] - 1, ends[k] - 2} {
			afterSubject := at > j && s.head(s.SkipAdverbs(at-1, -1)) && !s.Has(at-1, "DT") || at == ends[k]
			if afterSubject && s.Has(at, "NN", "JJ", "VBP", "IN", "RB") && s.listed(at, base) {
				s.Tags[at] = "VB"
				return
			}
		}
	}
}
