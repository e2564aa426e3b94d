package report

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"tenserank/features"
	"tenserank/metric"
	"tenserank/tense"
)

func clause(text string, t tense.Tense) Text {
	return Text{text, tense.Sequence{{Pos: 1, Tense: t, Main: true}}}
}

func samplePage(sentences int) Page {
	left := clause("he left the old town by the morning train .", tense.Past)
	leaves := clause("he leaves the old town by the first train .", tense.Present)
	page := Page{
		Title: "news.nbest", Settings: []Setting{{"search", "exact"}},
		Before: &metric.Result{BLEU: 20, NIST: 5, Tense: 50},
		After:  &metric.Result{BLEU: 20.5, NIST: 5.1, Tense: 75, BLEUP: 0.25, TenseP: 0.0009},
	}
	for i := range sentences {
		s := Sentence{Doc: fmt.Sprint("doc", i/6), Source: "Er verließ die alte Stadt .",
			Reference: left, Before: left, After: left, Rank: 3,
			Features: []Feature{{"decoder", 1, -4, -4.25}, {"Fs", 0.1, -1.39, -1.39}, {"Fm", 0.5, -1.5, -0.5}, {"Ft", 0, -1, -2}}}
		switch i % 4 {
		case 1:
			s.Before = leaves
		case 2:
			s.After, s.Parent, s.Features = leaves, clause("he leaving town .", tense.Unknown), s.Features[:2]
		}
		page.Sentences = append(page.Sentences, s)
	}
	return page
}

// checkPage has a doubt that rises from 0 to 99% in each hundred sentences.
func checkPage(sentences int) Page {
	page := Page{Title: "out.txt", Check: true}
	for i := range sentences {
		s := Sentence{Doc: fmt.Sprint("doc", i/6), Source: "他 昨天 走 了 。", Before: clause("He leaves today.", tense.Present)}
		s.Doubt = Doubt{Probability: float64(i%100) / 100, Expected: tense.Past, Reason: "The source <reads> as past."}
		if i%100 >= 90 {
			s.Doubt.Suggestion = clause("He left today.", tense.Past)
		}
		page.Sentences = append(page.Sentences, s)
	}
	return page
}

func render(t *testing.T, page Page) string {
	t.Helper()
	var b strings.Builder
	if err := Write(&b, page); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestWrite(t *testing.T) {
	page := samplePage(8)
	html := render(t, page)
	for want, times := range map[string]int{
		"changed <b>4</b> of 8 sentences in 2 documents":              1,
		`<b class="up">2</b> to the reference’s, <b class="down">2`:   1,
		"+25.0 points, p &lt; 0.001":                                  1,
		"+0.50, p = 0.250":                                            1,
		`<i class="present"></i><i class="past"></i><i class="past">`: 2,
		`<article id="s2" class="all mended retensed"`:                1,
		`<em class="mended">`:                                         2,
		`<article id="s3" class="all broken retensed rewritten"`:      1,
		">Sentence 7<":       1,
		"<dt>rewritten from": 2,
		"<th><tr><td>Fm <small>sentences before</small><td>0.5<td>-1.50<td>-0.50<td>+0.500": 2,
		"chosen for the sentences that follow":                                              2,
		`<dt>Fm<dd>How well`:                                                                1,
		`>Ft`:                                                                               0,
		`<dt>source<dd dir="auto">Er verließ`:                                               4,
		`aria-label="decoder: past present past past past present"`:                         1,
		"ZgotmplZ": 0,
	} {
		if got := strings.Count(strings.ReplaceAll(html, "&#43;", "+"), want); got != times {
			t.Errorf("%s stands %d times, want %d", want, got, times)
		}
	}
	if html != render(t, page) {
		t.Error("a second run gives other bytes")
	}
	page.Before, page.After = nil, nil
	if html := render(t, page); strings.Contains(html, "<dt>reference") || strings.Contains(html, `<em class="mended"`) || !strings.Contains(html, "<dt>reranker") {
		t.Error("without references, the page should show only the two choices")
	}
	if html := render(t, Page{}); !strings.Contains(html, "of 0 sentences") {
		t.Error("an empty page does not say so")
	}
}

func TestFewSentencesHaveNoPValue(t *testing.T) {
	page := samplePage(8)
	page.After.TooFew = true
	if html := render(t, page); strings.Contains(html, ", p ") {
		t.Error("a p-value is shown")
	}
}

func TestCheckBeginsWithTheMostDoubtful(t *testing.T) {
	page := checkPage(101)
	page.Sentences[100].Before, page.Sentences[100].Doubt.Probability = Text{Text: "A title"}, 1
	html := render(t, page)
	_, first, _ := strings.Cut(html, "<article")
	first, _, _ = strings.Cut(first, "</article>")
	for _, want := range []string{
		"Sentence 100<", "doubt 99%", `expected <b class="past">past`, "他 昨天", "The source &lt;reads&gt; as past.",
		`<b class="present main">leaves</b>`, `<dt>suggestion<dd dir="auto">He <mark><b class="past main">left`,
	} {
		if !strings.Contains(first, want) {
			t.Errorf("the first card lacks %s:\n%s", want, first)
		}
	}
	if !strings.Contains(html, "<b>50</b> of 101 sentences in 17 documents") || strings.Contains(html, "reranker") {
		t.Error("the page should count the doubtful sentences, and speak of no reranker")
	}
	if strings.Count(html, ", expected <b") != 50 || strings.Count(html, ", or else <b") != 51 {
		t.Error("another tense should be expected only where the sentence is doubtful")
	}
}

func TestEveryFeatureIsExplained(t *testing.T) {
	s := Sentence{Features: []Feature{{"decoder", 1, 1, 1}, {"next Fm", 1, 1, 1}}}
	for f := range (^features.Set(0)).All() {
		s.Features = append(s.Features, Feature{f.String(), 1, 1, 1})
	}
	if got := glossary([]Sentence{s}); len(got) != len(s.Features) {
		t.Errorf("of %v, only these are explained: %v", s.Features, got)
	}
}

func TestTextStaysText(t *testing.T) {
	const raw = `"><u onclick=x>{{.}}</style>`
	text := Text{raw + " &lt;u&gt;", tense.Sequence{{Pos: 0, Tense: tense.Past}, {Pos: 9}, {Pos: -1}}}
	page := samplePage(0)
	page.Title, page.Settings = raw, []Setting{{raw, raw}}
	page.Sentences = []Sentence{{
		Doc: raw, Source: raw, Reference: text, Before: Text{Text: raw}, After: text, Parent: text,
		Features: []Feature{{raw, 1, 1, 1}},
	}}
	html := render(t, page)
	if strings.Contains(html, "<u") || strings.Count(html, "</style>") != 1 || strings.Count(html, "&lt;u onclick=x&gt;") != 10 {
		t.Errorf("the input is not shown as text:\n%s", html[strings.Index(html, "<body>"):])
	}
}

func TestMarkUp(t *testing.T) {
	text := Text{"it &apos;s what &amp;lt; she said , &copy today", tense.Sequence{{Pos: 1, Tense: tense.Present, Main: true}, {Pos: 5, Tense: tense.Past}}}
	got := markUp(text, "it was what &amp;lt; he says , &copy now today")
	want := `it <mark><b class="present main">&#39;s</b></mark> what &amp;lt; <mark>she <b class="past">said</b></mark> , &amp;copy today`
	if string(got) != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	long := strings.Repeat("a ", 100_000)
	if got := markUp(Text{Text: "x b " + long + "b"}, "x c "+long+"c"); !strings.HasPrefix(string(got), "x <mark>b a") {
		t.Errorf("a very long text begins %.20s", got)
	}
}

func BenchmarkWrite(b *testing.B) {
	page := samplePage(2500)
	for b.Loop() {
		if err := Write(io.Discard, page); err != nil {
			b.Fatal(err)
		}
	}
}
