package words

import (
	"bytes"
	"slices"
	"unicode/utf8"
)

// direction is what a quotation mark's shape and spacing say about it.
type direction uint8

const (
	either direction = iota
	opens
	closes
)

// markQuotations pairs the quotation marks and marks the tokens between them.
// A quotation may have begun in an earlier sentence, or end in a later one.
func (s *Scanner) markQuotations() {
	if len(s.marks) > 0 {
		s.pair('"', s.opensDouble)
		s.pair('\'', s.opensSingle)
	}
}

// pair handles the marks of one kind. Given the marks that are left, starts
// says what the first of them does outside a quotation; either means nothing.
func (s *Scanner) pair(kind byte, starts func(marks []int) direction) {
	marks := s.alike[:0]
	for _, m := range s.marks {
		if s.tokens[m].Key[0] == kind && len(s.tokens[m].Key) == 1 {
			marks = append(marks, m)
		}
	}
	s.alike = marks
	open, done := -1, 0
	for n, m := range marks {
		d := closes
		if open < 0 {
			d = starts(marks[n:])
		} else if kind == '\'' && s.mayBePossessive(m) && (len(marks)-n)%2 == 0 {
			d = either
		}
		switch {
		case d == opens || d == closes && open < 0 && done > 0 && s.direction(m) != closes:
			s.setKey(m, "``")
			open = m
		case d == closes:
			s.setKey(m, "''")
			if open >= 0 || done == 0 {
				s.quote(open+1, m)
			}
			open, done = -1, done+1
		}
	}
	if open >= 0 {
		s.quote(open+1, len(s.tokens))
	}
}

func (s *Scanner) setKey(i int, key string) {
	t := &s.tokens[i]
	t.Key = s.key(key)
	t.Hash = Hash(t.Key)
}

func (s *Scanner) quote(from, to int) {
	for i := from; i < to; i++ {
		s.tokens[i].Quoted = true
	}
}

func (s *Scanner) opensDouble(marks []int) direction {
	m := marks[0]
	switch d := s.direction(m); {
	case d == closes && len(marks)%2 == 1 && m > 0 && isDigit(rune(s.last(m-1))):
		return either // inches
	case d != either:
		return d
	case len(marks)%2 == 1 && s.endsSpeech(m):
		return closes
	case len(marks) == 2 && s.endsSpeech(m) && s.last(m-1) == ',' && s.last(marks[1]-1) == ',' && marks[1] < len(s.tokens)-2:
		return closes // ... , " he said , " ...
	}
	return opens
}

func (s *Scanner) opensSingle(marks []int) direction {
	m, d := marks[0], s.direction(marks[0])
	afterWord := m > 0 && isAlnum(rune(s.last(m-1)))
	switch {
	case len(marks)%2 == 1 && d != opens && !afterWord && s.endsSpeech(m):
		return closes
	case d == closes || m == len(s.tokens)-1:
		return either
	case len(marks) == 1 && (afterWord || isDigit(rune(s.tokens[m+1].Key[0]))):
		return either // the boys ' toys, the '90s
	case d == either && len(marks) > 1 && s.mayBePossessive(m) && s.mayBePossessive(marks[1]):
		return either
	}
	return opens
}

// last returns the last byte of a token's key.
func (s *Scanner) last(i int) byte {
	key := s.tokens[i].Key
	return key[len(key)-1]
}

func (s *Scanner) mayBePossessive(m int) bool {
	return m > 0 && m+1 < len(s.tokens) && s.last(m-1) == 's' && isAlnum(rune(s.tokens[m+1].Key[0]))
}

// endsSpeech reports whether a mark with no partner looks like a closing one.
func (s *Scanner) endsSpeech(m int) bool {
	if m == 0 {
		return false
	}
	after := s.tokens[m+1 : min(m+9, len(s.tokens))]
	if len(after) == 0 || len(after) == 1 && !isAlnum(rune(after[0].Key[0])) {
		return true
	}
	if s.last(m-1) == ',' || string(after[0].Key) == "," {
		return slices.ContainsFunc(after, isReporting) && !slices.ContainsFunc(s.tokens[max(m-4, 0):m], isReporting)
	}
	return len(s.tokens[m-1].Key) == 1 && bytes.ContainsAny(s.tokens[m-1].Key, ".!?")
}

func isReporting(t Token) bool { return reportingVerbs[string(t.Key)] }

func (s *Scanner) direction(m int) direction {
	t := &s.tokens[m]
	switch r, _ := char(s.text, t.Start); r {
	case '“', '‘', '`', '„', '«':
		return opens
	case '”', '’', '»':
		return closes
	}
	before, _ := utf8.DecodeLastRuneInString(s.text[:t.Start])
	after, _ := char(s.text, t.End)
	switch spaced := t.Start == 0 || isBlank(before); {
	case spaced && !isBlank(after), isAlnum(after) && !isAlnum(before):
		return opens
	case !spaced && !isAlnum(after):
		return closes
	}
	return either
}
