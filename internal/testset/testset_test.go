package testset

import (
	"cmp"
	"fmt"
	"os"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
	"tenserank/internal/testenv"
)

const sgm = `<refset setid="t" srclang="any" trglang="en">
<DOC sysid="A" docid="d1" origlang="de">
<p><SEG id="1">He left &amp; 1 < 2.</SEG>
<seg id=2> She
  stayed. </seg></p>
</DOC>
<doc docid='d2' sysid="A" origlang="en"><seg id="1">It rains.</seg></doc>
<!-- <seg id="9">no</seg> -->
<doc docid="d2" sysid="B" origlang="en"><seg id="1">Rain falls.</seg></doc>
<doc docid="d1" sysid="B" origlang="de"><seg id="2">She remained.</seg><seg id="1"/></doc>
</refset>
`

const wmtXML = `<?xml version="1.0" encoding="utf-8"?>
<dataset id="t"><collection id="news">
  <doc id="a" origlang="de">
    <src lang="de"><p><seg id="1">Er ging.</seg><seg id="2">Unübersetzt.</seg></p></src>
    <ref lang="en" translator="A"><p><seg id="1">He &amp; I &#108;eft.</seg></p></ref>
    <hyp lang="en" system="S"><p><seg id="1"><![CDATA[He &amp; <go>]]>.</seg></p></hyp>
    <supplemental type="note"><p><seg id="1">no</seg></p></supplemental>
  </doc>
  <doc id="suite" origlang="de" testsuite="x">
    <src lang="de"><p><seg id="1">Nein.</seg></p></src>
    <ref lang="en" translator="A"><p><seg id="1">No.</seg></p></ref>
  </doc>
  <doc id="b" origlang="en">
    <src lang="de"><p><seg id="1">Es regnet.</seg></p></src>
    <ref lang="en" translator="A"><p><seg id="1">It rains.</seg></p></ref>
    <ref lang="en" translator="B"><p><seg id="1">Rain falls.</seg></p></ref>
  </doc>
</collection></dataset>
`

const hollowXML = `<dataset><doc id="a">
<src><seg id="1">Eins.</seg><seg id="2">Zwei.</seg><seg id="3">Drei.</seg></src>
<ref translator="A"><seg id="1">One.</seg><seg id="2"/><seg id="3">Three.</seg></ref>
<ref translator="B"><seg id="1"/><seg id="2"> </seg><seg id="3">3.</seg></ref>
</doc></dataset>
`

const nistXML = `<?xml version="1.0"?>
<!DOCTYPE mteval SYSTEM "mteval.dtd">
<mteval>
<refset refid="r1"><doc docid="d2"><seg id="1">One.</seg></doc><doc docid="d1"><seg id="1">Two.</seg><seg id="2">Three.</seg></doc></refset>
</mteval>
`

func TestRead(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"sgm": sgm, "xml": wmtXML, "nist": nistXML, "three": "x\ny\nz\n", "two": "x\ny\n", "one": "<b> x\n", "empty": "",
		"cut": sgm[:strings.Index(sgm, "stayed")], "unclosed": strings.TrimSuffix(sgm, "</refset>\n"),
		"nested": strings.Replace(sgm, "</SEG>", "", 1), "src": "<srcset><doc><seg>a</seg></doc><doc><seg>b</seg></doc></srcset>",
		"shared": strings.Replace(sgm, `'d2' sysid="A"`, `'d2' sysid="C"`, 1), "partial": strings.ReplaceAll(strings.Replace(sgm, `<seg id="1"/>`, "", 1), "refset", "tstset"),
		"stray": strings.Replace(sgm, `<SEG id="1">`, "", 1), "nbsp": strings.Replace(sgm, "<SEG ", "<SEG\u00a0", 1),
		"hollow": hollowXML, "padded": "x\ny\n\n \n", "hyp": wmtXML[:strings.Index(wmtXML, "</doc>")] + "</doc></dataset>",
		"list": "0 ||| he left ||| LM0= -2 ||| -2\n", "scored": "-0.5 ||| he left\n", "long": strings.Repeat("x", maxSentence+1),
		"ids": " a\na \nb\n\n", "gap": "a\n\nb\n", "fields": "a\tHe left.\na\tShe stayed.\n", "domains": "news\ta\nnews\ta\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	load := func(files Files, part func(*Set) any) string {
		set, err := Load(files, 1)
		if err != nil {
			return err.Error()
		}
		return fmt.Sprintf("%q", part(set))
	}
	refs := func(names, origlang string) string {
		return load(Files{Refs: strings.Fields(names), OrigLang: origlang}, func(s *Set) any { return s.References })
	}
	names := func(name string) string {
		return load(Files{Refs: []string{name}}, func(s *Set) any { return s.RefNames })
	}
	docs := func(name, origlang string) string {
		return load(Files{Docs: name, OrigLang: origlang}, func(s *Set) any { return s.DocIDs })
	}
	output := func(name, ref string) string {
		return load(Files{Outputs: []string{name}, Refs: []string{ref}}, func(s *Set) any { return s.Outputs[0].Sentences })
	}
	source := func(name string) string { return load(Files{Source: name}, func(s *Set) any { return s.Source }) }
	for _, c := range [][2]string{
		{refs("sgm", ""), `[["He left &amp; 1 < 2." "She stayed." "It rains."] ["" "She remained." "Rain falls."]]`},
		{refs("sgm three one", "EN"), `[["It rains."] ["Rain falls."] ["z"] ["<b> x"]]`},
		{refs("sgm nist", "non-en"), `[["He left &amp; 1 < 2." "She stayed."] ["" "She remained."] ["Two." "Three."]]`},
		{refs("xml", ""), `[["He & I left." "It rains."] ["He & I left." "Rain falls."]]`},
		{refs("shared", "en"), `[["It rains."] ["Rain falls."]]`},
		{names("sgm") + names("shared") + names("two"), `["sgm:A" "sgm:B"]["shared:1" "shared:2"]["two"]`},
		{refs("nbsp", ""), refs("sgm", "")},
		{refs("two", "de"), `--origlang needs`},
		{load(Files{Refs: []string{"xml"}}, func(s *Set) any { return s.GivenReferences }), `[["He & I left." "It rains."] ["" "Rain falls."]]`},

		// Sentences whose references are all empty are left out, whether or not a plain file has them.
		{refs("hollow", ""), `[["One." "Three."] ["One." "3."]]`},
		{source("hollow"), `["Eins." "Drei."]`},
		{output("two", "hollow") + output("three", "hollow") + output("padded", "hollow"), `["x" "y"]["x" "z"]["x" "y"]`},
		{output("one", "hollow"), `one: 1 sentences, but hollow has 3, 2 of them with a reference`},

		// Blank lines at the end are sentences only as far as another file has text.
		{output("padded", "two") + output("two", "padded") + output("padded", "padded"), `["x" "y"]["x" "y"]["x" "y"]`},
		{output("padded", "three"), `["x" "y" ""]`},
		{output("one", "padded"), `one: 1 sentences, but padded has 2`},

		{output("hyp", "hyp"), `["He &amp; <go>."]`},
		{source("xml"), `["Er ging." "Es regnet."]`},
		{docs("xml", "en"), `["b"]`},
		{docs("sgm", ""), `["d1" "d1" "d2"]`},
		{docs("src", ""), `["1" "2"]`},
		{docs("ids", ""), `["a" "a" "b"]`},
		{docs("domains", ""), `["news\ta" "news\ta"]`},

		{docs("gap", ""), `gap:2: the line is blank`},
		{docs("fields", ""), `fields:1: "a\tHe left." has several fields`},
		{output("two", "three"), `two: 2 sentences, but three has 3`},
		{refs("sgm two", "en"), `two: 2 sentences, but sgm has 3, of which --origlang keeps 1`},
		{refs("sgm xml", ""), `xml: 2 sentences, but sgm has 3; segment "1" of document "d1" is missing`},
		{refs("sgm", "zh"), `sgm: no document has origlang "zh"; there are: de, en`},
		{refs("nist", "zh"), `nist: no document has an origlang`},
		{refs("src", ""), `src: the test set holds only the source`},
		{refs("partial", ""), `partial:3: only 1 of the 2 systems have this segment`},
		{refs("stray", ""), `stray:3: a </seg> with no <seg>`},
		{refs("list", ""), `list: this is an n-best list`},
		{refs("scored", ""), `scored: this is an n-best list`},
		{source("long"), `long:1: the sentence is longer than the limit of 1 MB`},
		{refs("empty", ""), `empty: the file is empty`},
		{refs("cut", ""), `cut:4: the <seg> is never closed`},
		{refs("unclosed", ""), `unclosed:10: the test set's closing tag is missing`},
		{refs("nested", ""), `nested:3: the <seg> has no </seg>`},
	} {
		if got, want := c[0], c[1]; !strings.HasPrefix(got, want) {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestDataWMT(t *testing.T) {
	name := testenv.Data(t, "news", "newstest2017-zhen-ref.en.sgm.gz")
	got, err := Load(Files{Docs: name, OrigLang: "zh"}, 1)
	want, wantErr := Load(Files{Docs: testenv.Data(t, "nbest", "zh-en", "dev.docids")}, 1)
	if err := cmp.Or(err, wantErr); err != nil {
		t.Fatal(err)
	}
	if len(got.DocIDs) != 1000 || fmt.Sprint(got.DocIDs) != fmt.Sprint(want.DocIDs) {
		t.Errorf("%d document ids differ from the list's %d", len(got.DocIDs), len(want.DocIDs))
	}
}

func TestLimits(t *testing.T) {
	for _, c := range []struct {
		before size
		side   markup.Side
		lines  int
		want   string
	}{
		{size{maxLines - 1, maxBytes - 3, maxReferenceWords - 2}, markup.Ref, 1, "<nil>"},
		{size{referenceWords: maxReferenceWords}, markup.Src, 1, "<nil>"},
		{size{referenceWords: maxReferenceWords - 1}, markup.Ref, 1, "limit of 5 million words"},
		{size{lines: maxLines}, markup.Any, 1, "limit of 4 million lines"},
		{size{lines: maxLines - 1}, markup.Src, linesPerSegment, "limit of 400000 segments"},
		{size{bytes: maxBytes - 2}, markup.Hyp, 1, "limit of 200 MB"},
	} {
		if got := fmt.Sprint(c.before.add("a b", c.side, c.lines)); !strings.Contains(got, c.want) {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for i, seed := range []string{sgm, wmtXML, nistXML, hollowXML, "a\nb\n", "<doc id=a><seg>x</seg>"} {
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, side uint8) {
		src, err := fileio.NewReader(strings.NewReader(text), "f")
		if err != nil {
			return
		}
		defer src.Close()
		got, err := read(src, markup.Side(side%4), &size{})
		if err == nil && got.marked() {
			err = alignMarkup([]*file{got}, *got, []string{"", "de"}[side/4%2])
		}
		if err != nil {
			if !strings.HasPrefix(err.Error(), "f:") {
				t.Errorf("the error names no file: %v", err)
			}
			return
		}
		for _, version := range got.texts {
			if len(version) == 0 || len(version) != got.len() {
				t.Errorf("a version has %d sentences of %d", len(version), got.len())
			}
		}
		if ids := got.docIDs(); len(ids) != got.len() {
			t.Errorf("%d ids for %d sentences", len(ids), got.len())
		}
	})
}
