package testset

import (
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
		"ids": " a\na \nb\n\n", "gap": "a\n\nb\n", "fields": "a\tHe left.\na\tShe stayed.\n", "domains": "news\ta\nnews\ta\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	show := func(value any, err error) string {
		if err != nil {
			return err.Error()
		}
		return fmt.Sprintf("%q", value)
	}
	refs := func(names, origlang string) string { return show(references(strings.Fields(names), origlang)) }
	names := func(name string) string {
		f, err := Read(name, markup.Ref)
		return show(f.Names(), err)
	}
	outputs, err := Read("xml", markup.Hyp)
	for _, c := range [][2]string{
		{refs("sgm", ""), `[["He left &amp; 1 < 2." "She stayed." "It rains."] ["" "She remained." "Rain falls."]]`},
		{refs("sgm three one", "EN"), `[["It rains."] ["Rain falls."] ["z"] ["<b> x"]]`},
		{refs("sgm nist", "non-en"), `[["He left &amp; 1 < 2." "She stayed."] ["" "She remained."] ["Two." "Three."]]`},
		{refs("xml", ""), `[["He & I left." "It rains."] ["He & I left." "Rain falls."]]`},
		{refs("shared", "en"), `[["It rains."] ["Rain falls."]]`},
		{names("sgm") + names("shared") + names("two"), `["sgm:A" "sgm:B"]["shared:1" "shared:2"]["two"]`},
		{refs("nbsp", ""), refs("sgm", "")},
		{refs("two", "de"), `[["x" "y"]]`},
		{show(outputs.Texts, err), `[["He &amp; <go>."]]`},
		{show(source("xml", "")), `["Er ging." "Es regnet."]`},
		{show(docIDs("xml", "en")), `["b"]`},
		{show(docIDs("sgm", "")), `["d1" "d1" "d2"]`},
		{show(docIDs("src", "")), `["1" "2"]`},
		{show(docIDs("ids", "")), `["a" "a" "b"]`},
		{show(docIDs("domains", "")), `["news\ta" "news\ta"]`},

		{show(docIDs("gap", "")), `gap:2: the line is blank`},
		{show(docIDs("fields", "")), `fields:1: "a\tHe left." has several fields`},
		{refs("three two", ""), `two: 2 sentences, but three has 3`},
		{refs("sgm two", "en"), `two: 2 sentences, but sgm has 3, of which --origlang keeps 1`},
		{refs("sgm xml", ""), `xml: 2 sentences, but sgm has 3; segment "1" of document "d1" is missing`},
		{refs("sgm", "zh"), `sgm: no document has origlang "zh"; there are: de, en`},
		{refs("nist", "zh"), `nist: no document has an origlang`},
		{refs("src", ""), `src: the test set holds only the source`},
		{refs("partial", ""), `partial:3: only 1 of the 2 systems have this segment`},
		{refs("stray", ""), `stray:3: a </seg> with no <seg>`},
		{refs("ids three", ""), `[[" a" "a " "b"] ["x" "y" "z"]]`},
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
	got, err := docIDs(name, "zh")
	if err != nil {
		t.Fatal(err)
	}
	want, err := docIDs(testenv.Data(t, "nbest", "zh-en", "dev.docids"), "")
	if err != nil || len(got) != 1000 || fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%d document ids differ from the list's %d (%v)", len(got), len(want), err)
	}
}

func FuzzRead(f *testing.F) {
	for i, seed := range []string{sgm, wmtXML, nistXML, "a\nb\n", "<doc id=a><seg>x</seg>"} {
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, side uint8) {
		src, err := fileio.NewReader(strings.NewReader(text), "f")
		if err != nil {
			return
		}
		defer src.Close()
		file, err := read(src, markup.Side(side%4))
		if err == nil {
			err = Align([]string{"", "de"}[side/4%2], file)
		}
		if err != nil {
			if !strings.HasPrefix(err.Error(), "f:") {
				t.Errorf("the error names no file: %v", err)
			}
			return
		}
		for _, version := range file.Texts {
			if len(version) == 0 || len(version) != file.Len() {
				t.Errorf("a version has %d sentences of %d", len(version), file.Len())
			}
		}
		if ids := file.DocIDs(); len(ids) != file.Len() {
			t.Errorf("%d ids for %d sentences", len(ids), file.Len())
		}
	})
}
