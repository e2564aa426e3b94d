package report

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"tenserank/metric"
	"tenserank/tense"
)

func clause(text string, t tense.Tense) Text {
	return Text{text, tense.Sequence{{Pos: 1, Tense: t, Main: true}}}
}

func samplePage(sentences int) Page {
	left, leaves := clause("he left the old town by the morning train .", tense.Past), clause("he leaves the old town by the first train .", tense.Present)
	page := Page{
		Title: "news.nbest", Settings: []Setting{{"search", "exact"}},
		Before: &metric.Result{BLEU: 20, NIST: 5, Tense: 50}, After: &metric.Result{BLEU: 20.5, NIST: 5.1, Tense: 75, BLEUP: 0.25, TenseP: 0.0009},
	}
	for i := range sentences {
		s := Sentence{ID: i, Doc: fmt.Sprint("doc", i/6), Source: "Er verließ die alte Stadt .", Reference: left, Before: left, After: left, Rank: 3,
			Features: []Feature{{"decoder", 1, -4, -4.25}, {"Fs", 0.1, -1.39, -1.39}, {"Fm", 0.5, -1.5, -0.5}}}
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
		`<i class="past"></i><i class="present"></i><i class="past">`: 2,
		`class="mended retensed"`:                                     2,
		`class="broken retensed rewritten"`:                           2,
		"<dt>rewritten from":                                          2,
		"gain<tr><td>Fm<td>0.5<td>-1.50<td>-0.50<td>+0.500":           2,
		"chosen for the sentences that follow":                        2,
		`src="data:image/svg`:                                         1,
		"ZgotmplZ":                                                    0,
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

func TestTextStaysText(t *testing.T) {
	const raw = `"><u onclick=x>{{.}}</style>`
	text := Text{raw + " &lt;u&gt;", tense.Sequence{{Pos: 0, Tense: tense.Past}, {Pos: 9}, {Pos: -1}}}
	page := samplePage(0)
	page.Title, page.Settings = raw, []Setting{{raw, raw}}
	page.Sentences = []Sentence{{Doc: raw, Source: raw, Reference: text, Before: Text{Text: raw}, After: text, Parent: text, Features: []Feature{{Name: raw}}}}
	html := render(t, page)
	if strings.Contains(html, "<u") || strings.Count(html, "</style>") != 1 || strings.Count(html, "&lt;u onclick=x&gt;") != 8 {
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
