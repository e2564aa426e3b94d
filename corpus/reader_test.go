package corpus_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tenserank/corpus"
)

// outline reads all of a text and writes a line a document, with | between its
// sentences, or a line for the error that stands for it.
func outline(src io.Reader, format corpus.Format) (lines []string, found corpus.Format) {
	r, err := corpus.NewReader(src, "f", format)
	if err != nil {
		return []string{"fatal " + err.Error()}, found
	}
	var sentences []string
	for {
		doc, err := r.Next()
		switch {
		case err == io.EOF:
			return lines, found
		case errors.Is(err, corpus.ErrMalformed):
			lines, sentences = append(lines, "bad "+err.Error()), nil
			continue
		case err != nil:
			return append(lines, "fatal "+err.Error()), found
		}
		for _, s := range doc.Sentences {
			sentences = append(sentences, show(s))
		}
		if found = doc.Format; !doc.More {
			lines, sentences = append(lines, strings.TrimPrefix(doc.ID+": ", ": ")+strings.Join(sentences, "|")), nil
		}
	}
}

func show(s corpus.Sentence) string {
	if s.Tree != nil {
		return showTree(s.Tree, s.Tokens)
	}
	var words []string
	for _, token := range s.Tokens {
		word := token.Form + "/" + token.Tag
		if token.Rel != "" {
			word += fmt.Sprint("/", token.Rel, token.Head)
		}
		words = append(words, word)
	}
	if words == nil {
		return s.Text
	}
	return strings.Join(words, " ")
}

func showTree(node *corpus.Tree, tokens []corpus.Token) string {
	if node.Children == nil {
		return tokens[node.Pos].Form + "/" + node.Label
	}
	text := "[" + node.Label
	for _, child := range node.Children {
		text += " " + showTree(child, tokens)
	}
	return text + "]"
}

func crawl(text string) string {
	encoded := base64.StdEncoding.EncodeToString([]byte(text))
	return "20200101\t" + encoded + "\t" + encoded + "\n"
}

// word writes a line of CoNLL-U.
func word(id, form, tag, head, rel string) string {
	return strings.Join([]string{id, form, "_", "_", tag, "_", head, rel, "_", "_"}, "\t") + "\n"
}

var left = word("1", "He", "PRP", "2", "nsubj") + word("2", "left", "VBD", "0", "root") + "\n"

type sample struct {
	name   string
	format corpus.Format
	text   string
	want   []string
}

var samples = []sample{
	{"paragraphs a line", corpus.Text, "Mill closes\nThe mill closed. It will reopen.\n\n\nPrices rose.\n",
		[]string{"Mill closes|The mill closed. It will reopen.", "Prices rose."}},
	{"hard-wrapped", corpus.Text, "Mill closes\nThe old mill on the river closed in\nMay after the owners, Ann and Mr.\nLee, had failed to get a long-\nterm loan.\nIt will open again when the new\nowners are ready.\n\nPrices rose.\n",
		[]string{"Mill closes|The old mill on the river closed in May after the owners, Ann and Mr. Lee, had failed to get a long-term loan.|It will open again when the new owners are ready.", "Prices rose."}},
	{"a headline that fills its line", corpus.Text, "Old mill on the river shuts its gate\nThe mill closed after the owners had\nfailed to find a buyer for it in the\nspring.\n",
		[]string{"Old mill on the river shuts its gate|The mill closed after the owners had failed to find a buyer for it in the spring."}},
	{"blank lines between paragraphs", corpus.Paragraphs, "Mill closes\n\nIt closed.\n\nIt will reopen.\n\n\nPrices rose.\n",
		[]string{"Mill closes|It closed.|It will reopen.", "Prices rose."}},
	{"a sentence a line", corpus.Lines, "Mr. Lee left.\nShe\u00a0stays \t here.\n \nIt ra\u00adined.\n", []string{"Mr. Lee left.|She stays here.", "It rained."}},
	{"decoder output is never joined", corpus.Lines, strings.Repeat("the old mill on the river closes its gate\n", 4) + "no buyer was found .\n",
		[]string{strings.Repeat("the old mill on the river closes its gate|", 4) + "no buyer was found ."}},
	{"headlines in capitals", corpus.Lines, "MADE IN CHINA\nBACK TO SCHOOL\n", []string{"MADE IN CHINA|BACK TO SCHOOL"}},
	{"text in brackets", corpus.Lines, "(CNN) The mill closed.\n", []string{"(CNN) The mill closed."}},
	{"text with marks", corpus.Lines, "#1 is AC/DC\n<b>and/or</b> 1/2\n", []string{"#1 is AC/DC|<b>and/or</b> 1/2"}},
	{"slashes", corpus.Tagged, "He/PRP ate/VBD 1/2/CD ./.\n\nGo/VB\n", []string{"He/PRP ate/VBD 1/2/CD ./.", "Go/VB"}},
	{"underscores", corpus.Tagged, "New_York_NNP grew_VBD -LRB-_-LRB-\n", []string{"New_York/NNP grew/VBD (/-LRB-"}},
	{"factors", corpus.Tagged, "He|he|PRP left|VBD|leave .|.\n", []string{"He/PRP left/VBD ./."}},
	{"CoNLL-U", corpus.CoNLLU, "# newdoc id = a\n# text = He left\n" + left + word("1-2", "won't", "_", "_", "_") + word("1", "wo", "MD", "_", "_") +
		word("2", "n't", "RB", "_", "_") + word("2.1", "go", "VB", "_", "_") + "\n# newdoc\n" + left,
		[]string{"a: He/PRP/nsubj2 left/VBD/root0|wo/MD n't/RB", "He/PRP/nsubj2 left/VBD/root0"}},
	{"a root that is its own head", corpus.CoNLLU, word("1", "Go", "VB", "1", "ROOT"), []string{"Go/VB/ROOT0"}},
	{"trees over several lines", corpus.Trees, "( (S\n    (NP-SBJ-1 (-NONE- *))\n    (VP=2 (VBD left) (-LRB- -LRB-))))\n\n(ROOT (NN End))\n",
		[]string{"[ [S [VP left/VBD (/-LRB-]]]|[ROOT End/NN]"}},
	{"blank lines inside trees", corpus.Trees, "( (S\n    (NP (PRP He))\n\n    (VP\n  \n\n(VBD left))\n\n))\n( (NN End))\n",
		[]string{"[ [S [NP He/PRP] [VP left/VBD]]]|[ End/NN]"}},
	{"TreeTagger's factors", corpus.Tagged, "He|PP left|VVD .|SENT\n", []string{"He/PP left/VVD ./SENT"}},
	{"TreeTagger's slash", corpus.Tagged, "said/VVD that/IN/that he/PP\n", []string{"said/VVD that/IN/that he/PP"}},
	{"Brown's tags", corpus.Tagged, "The/at mill/nn was/bedz old/jj and/cc it/pps had/hvd no/at roof/nn ./.\n",
		[]string{"The/at mill/nn was/bedz old/jj and/cc it/pps had/hvd no/at roof/nn ./."}},
	{"TreeTagger's columns", corpus.Columns,
		"<doc id=\"a\">\nHe\tPP\the\n \nleft\tVVD\tleave\n.\tSENT\t.\nGo\tVV\t<unknown>\n</doc>\n<doc>\nSit\tVV\tsit\n</doc>\n",
		[]string{"He/PP left/VVD ./SENT|Go/VV", "Sit/VV"}},
	{"CoNLL-2003", corpus.Columns, "-DOCSTART- -X- -X- O\n\nHe PRP B-NP O\nleft VBD B-VP O\n\nGo VB B-VP O\n\n-DOCSTART- -X- -X- O\n\nSit VB B-VP O\n",
		[]string{"He/PRP left/VBD|Go/VB", "Sit/VB"}},
	{"WikiExtractor", corpus.Wiki, `<doc id="10" url="https://example.org/?curid=10" title="Old mill">
Old mill


</doc>
<doc id="12" url="https://example.org/?curid=12" title="Lee &amp; Sons">
Lee &amp; Sons

Lee &amp; Sons is a mill. It has a <text> sign
It will close.

</doc>
`, []string{"12: Lee & Sons is a mill. It has a sign|It will close."}},
	{"records with no markup inside", corpus.Wiki, "<DOC id=a>\nHe left.\n</DOC>\n", []string{"a: He left."}},
	{"a tree a line", corpus.Trees, "(S (VB Go))\n(())\n\n(IP (VV 走))\n(S (VB Run)) (S (VB Sit))\n", []string{"[S Go/VB]|", "[IP 走/VV]|[S Run/VB]|[S Sit/VB]"}},
	{"Gigaword", corpus.Gigaword, `<DOC id="a" type="story" >
<HEADLINE>
Mill closes
</HEADLINE>
<DATELINE>LEEDS, May 1</DATELINE>
<TEXT>
<P>
Lee &AMP; Sons closed
  the mill.
</P>
<P>Its loss was < 5 &lt;m&gt;.</P>
</TEXT>
</DOC>
<DOC id="b" type="advis">
<TEXT>
Editors, please note.
</TEXT>
</DOC>
<doc id=c type=story><text>Prices rose.</text></doc>
`, []string{"a: Lee & Sons closed the mill.|Its loss was < 5 <m>.", "c: Prices rose."}},
	{"Reuters", corpus.Reuters, `<!DOCTYPE lewis SYSTEM "lewis.dtd">
<REUTERS OLDID="9" NEWID="1">
<UNKNOWN>&#5;f0001</UNKNOWN>
<TEXT>&#2;
<TITLE>MILL CLOSES</TITLE>
<DATELINE>    LEEDS, May 1 - </DATELINE><BODY>Lee Corp &lt;LEE> closed
its mill.
    It will reopen.
 Reuter
&#3;</BODY></TEXT>
</REUTERS>
<REUTERS NEWID="2">
<TEXT TYPE="BRIEF"><TITLE>PRICES RISE</TITLE></TEXT>
</REUTERS>
`, []string{"1: Lee Corp <LEE> closed its mill.|It will reopen."}},
	{"a test set in SGML", corpus.WMT, `<refset setid="t" srclang="any" trglang="en">
<doc sysid="ref" docid="a"><p>
<seg id="1">Lee &amp; Sons
left.</seg>
<seg id="2">It rained.</seg></p></doc>
<DOC sysid="ref" docid="b"><seg id="1">Prices rose.</seg></DOC>
</refset>
`, []string{"a: Lee & Sons left.|It rained.", "b: Prices rose."}},
	{"a test set in XML", corpus.WMT, `<?xml version="1.0"?>
<dataset id="t">
<doc id="a" origlang="de">
<src lang="de"><p><seg id="1">Er ging.</seg></p></src>
<ref lang="en" translator="A"><p><seg id="1">He left.</seg><seg id="2"/></p></ref>
<ref lang="en" translator="B"><p><seg id="1">He went.</seg></p></ref>
<hyp lang="en" system="s"><p><seg id="1">He goes.</seg></p></hyp>
</doc>
<doc id="b" origlang="en"><src lang="en"><p><seg id="1">It rains.</seg></p></src></doc>
</dataset>
`, []string{"a: He left.", "b: It rains."}},
	{"News Crawl", corpus.NewsCrawl, crawl("He left.\nShe stays.\n") + crawl("It rained."), []string{"He left.|She stays.", "It rained."}},
	{"JSON Lines", corpus.JSONLines, `{"id": "a", "text": "Mill closes\n\nIt closed. It will reopen.", "content": 3}
{"id": 7, "sentences": ["He left.", "She stays."]}

{"text": null}
{"text": "", "body": ["It rained."]}
`, []string{"a: Mill closes|It closed. It will reopen.", "7: He left.|She stays.", "It rained."}},
}

func TestFormats(t *testing.T) {
	saved := map[string]func(string) string{
		"clean":            func(s string) string { return s },
		"byte-order mark":  func(s string) string { return "\ufeff" + s },
		"CRLF":             func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"no final newline": func(s string) string { return strings.TrimRight(s, "\n") },
		"blank lines":      func(s string) string { return "\n" + s + "\n\n" },
		"trailing spaces":  func(s string) string { return strings.ReplaceAll(s, "\n", " \n") },
		"no-break spaces":  func(s string) string { return strings.ReplaceAll(s, " ", "\u00a0") },
		"gzip":             func(s string) string { return gzipped(t, []byte(s)) },
	}
	for _, c := range samples {
		for how, save := range saved {
			if how == "no-break spaces" && (c.format == corpus.WMT || c.format == corpus.JSONLines) {
				continue // their syntax has no room for them
			}
			for _, format := range []corpus.Format{corpus.Detect, c.format} {
				got, found := outline(strings.NewReader(save(c.text)), format)
				if diff := cmp.Diff(c.want, got); diff != "" || found != c.format {
					t.Errorf("%s, %s, as %v: found %v, want %v\n%s", c.name, how, format, found, c.format, diff)
				}
			}
		}
	}
}

// Each fault is located, and spoils no other document than its own.
var faults = []sample{
	{"no tag", corpus.Tagged, "He/PRP left/VBD\nShe/PRP stays\nx\n\nGo/VB\n", []string{`bad f:2: found "stays" with no tag; want word/TAG`, "Go/VB"}},
	{"few fields", corpus.CoNLLU, left + "1\tHe\n\n# newdoc\n" + left, []string{"bad f:4: found 2 fields", "He/PRP"}},
	{"spaces for tabs", corpus.CoNLLU, strings.ReplaceAll(left, "\t", " "), []string{"bad f:1: found 1 fields; want CoNLL-U's 10, with tabs"}},
	{"no blank line", corpus.CoNLLU, strings.TrimSuffix(left, "\n") + left, []string{`bad f:3: found the word id "1"; want 3`}},
	{"head no number", corpus.CoNLLU, word("1", "a", "DT", "x", "det"), []string{`bad f:1: found the head "x"`}},
	{"head too high", corpus.CoNLLU, word("1", "a", "DT", "2", "det"), []string{"bad f:1: word 1 has the head 2"}},
	{"circle", corpus.CoNLLU, word("1", "a", "DT", "2", "det") + word("2", "b", "NN", "1", "det"), []string{"bad f:1: the heads of word 1 run in a circle"}},
	{"misplaced range", corpus.CoNLLU, word("2-3", "im", "_", "_", "_") + left, []string{`bad f:1: found the range "2-3"`}},
	{"range too long", corpus.CoNLLU, word("1-3", "im", "_", "_", "_") + left, []string{"bad f:1: the sentence ends inside a multiword token"}},
	{"open tree", corpus.Trees, "(S (VB Go))\n(S (VB Go)\n\n(S (VB Sit))\n(S (VB Sit))\n", []string{"bad f:2: the tree that starts here is not closed", "[S Sit/VB]"}},
	{"open tree before the next", corpus.Trees, "(ROOT (S (VB Go))\n(ROOT (S (VB Go))))\n", []string{"bad f:1: the tree that starts here is not closed"}},
	{"closed twice", corpus.Trees, "(S (VB Go)))\n", []string{"bad f:1: found a closing bracket too many"}},
	{"bare tag", corpus.Trees, "(S (VB Go) (NN))\n", []string{"bad f:1: found (NN) with no word"}},
	{"bare word", corpus.Trees, "(S (NP the dog))\n", []string{`bad f:1: found the word "dog" with no tag`}},
	{"deep tree", corpus.Trees, strings.Repeat("(S ", 3000), []string{"bad f:1: the tree is deeper than the limit of 2000"}},
	{"open record", corpus.Gigaword, "<DOC>\n<TEXT>\nA\n<DOC><TEXT>B</TEXT></DOC>\n<DOC>", []string{"bad f:1: the <DOC> that starts here has no </DOC>", "B", "bad f:5:"}},
	{"outside a record", corpus.Reuters, "<REUTERS></REUTERS>\nstray\n</REUTERS><REUTERS><BODY>B</BODY></REUTERS>", []string{`bad f:2: found "stray" outside a record`, "B"}},
	{"cut test set", corpus.WMT, "<refset>\n<doc docid=\"a\"><seg>A</seg></doc>\n<doc docid=\"b\"><seg>B</seg>\n<seg>C", []string{"a: A", "bad f:4:"}},
	{"foreign test set", corpus.WMT, `<refset trglang="de"><doc><seg>Ja</seg></doc></refset>`, []string{`fatal f: the test set's text is in "de"`}},
	{"not base64", corpus.NewsCrawl, "20200101\t!!\t!!\n" + crawl("A"), []string{"bad f:1: want the sentences in base64", "A"}},
	{"not JSON", corpus.JSONLines, "{\"text\": \"A\n{\"title\": \"B\"}\n[1]\n\x00\n{\"text\": \"C\"}\n",
		[]string{"bad f:1: unexpected end of JSON input", "bad f:2: the object has no text", "bad f:3: found [1]; want a JSON object", "bad f:4: the line holds a zero byte", "C"}},
	{"binary", corpus.Lines, "Go\nA\x00\n\nSit\n", []string{"bad f:2: the line holds a zero byte", "Sit"}},
	{"n-best list", corpus.Detect, "0 ||| he left ||| LM0= -2 ||| -2\n", []string{"fatal f: this is an n-best list"}},
	{"web page", corpus.Detect, "<!DOCTYPE html>\n<p>He left.</p>\n", []string{"fatal f: this markup is in no known corpus format"}},
	{"JSON array", corpus.Detect, "[\n{\"text\": \"He left.\"}\n]\n", []string{"fatal f: this is JSON, not plain text"}},
	{"indented JSON", corpus.Text, "{\n\"docs\": [\n{\"text\": \"He left.\"}\n]}\n", []string{"fatal f: this is JSON, not"}},
	{"TMX", corpus.Lines, "<tmx><body><tu><tuv><seg>A</seg></tuv></tu></body></tmx>", []string{"fatal f: this is a TMX"}},
	{"SRT", corpus.Paragraphs, "1\n00:00:01,000 --> 00:00:02,000\nHe left.\n", []string{"fatal f: this is SRT"}},
}

func checkBeginnings(t *testing.T, name string, got, want []string) {
	t.Helper()
	for i := range min(len(got), len(want)) {
		got[i] = got[i][:min(len(got[i]), len(want[i]))]
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s:\n%.1000s", name, diff)
	}
}

func TestFaults(t *testing.T) {
	for _, c := range faults {
		for _, format := range []corpus.Format{corpus.Detect, c.format} {
			got, _ := outline(strings.NewReader(c.text), format)
			checkBeginnings(t, fmt.Sprint(c.name, ", as ", format), got, c.want)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, c := range []sample{
		{"line", corpus.Lines, strings.Repeat("a", 17<<20) + "\n\nB\n", []string{"bad f:1: the line is longer than the limit of 16 MiB", "B"}},
		{"tagged words", corpus.Tagged, strings.Repeat("a/DT ", 100_001), []string{"bad f:1: the sentence has more words than the limit"}},
		{"leaves", corpus.Trees, "(S" + strings.Repeat(" (DT a)", 100_001), []string{"bad f:1: the sentence has more words than the limit"}},
		{"words in columns", corpus.Columns, strings.Repeat("a DT\n", 100_001), []string{"bad f:1: the sentence has more words than the limit"}},
		{"bytes of a parse", corpus.CoNLLU, word("1", "a", strings.Repeat("x", 9<<20), "0", "x") + word("2", "a", strings.Repeat("x", 9<<20), "0", "x"),
			[]string{"bad f:1: the sentence has more words than the limit of 100000, or takes more than 16 MiB"}},
		{"items of a list", corpus.JSONLines, `{"text": [` + strings.Repeat(`"a",`, 200_001) + `"a"]}`, []string{"bad f:1: the document has more lines than the limit"}},
		{"lines of a record", corpus.NewsCrawl, crawl(strings.Repeat("a\n", 200_001)), []string{"bad f:1: the document has more lines than the limit"}},
	} {
		got, _ := outline(strings.NewReader(c.text), c.format)
		checkBeginnings(t, c.name, got, c.want)
	}
}

func TestLongDocumentComesInParts(t *testing.T) {
	const sentence, copies = "The mill closed in May.", 50_000
	for name, separator := range map[string]string{"many lines": "\n", "one line": " "} {
		r, err := corpus.NewReader(strings.NewReader(strings.Repeat(sentence+separator, copies)), "f", corpus.Detect)
		if err != nil {
			t.Fatal(err)
		}
		size, found := 0, 0
		for more := true; more; {
			doc, err := r.Next()
			if err != nil || doc.Size > 400<<10 {
				t.Fatalf("%s: got a part of %d bytes, and error %v", name, doc.Size, err)
			}
			for _, s := range doc.Sentences {
				found += strings.Count(s.Text, sentence)
			}
			size, more = size+doc.Size, doc.More
		}
		if _, err := r.Next(); err != io.EOF || found != copies || size != copies*(len(sentence)+1)-1 {
			t.Errorf("%s: got %d sentences and %d bytes, then error %v", name, found, size, err)
		}
	}
}

func TestSizeIgnoresTypography(t *testing.T) {
	for _, text := range []string{`"It's here."`, "“It’s\u00a0 here.”", `  "It's here." `} {
		r, _ := corpus.NewReader(strings.NewReader(text), "f", corpus.Detect)
		if doc, err := r.Next(); err != nil || doc.Size != 12 {
			t.Errorf("%q: got size %d and error %v, want 12", text, doc.Size, err)
		}
	}
}

func gzipped(t *testing.T, data []byte) string {
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	if _, err := z.Write(data); err != nil || z.Close() != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestArchive(t *testing.T) {
	var b bytes.Buffer
	w := tar.NewWriter(&b)
	for _, f := range [][2]string{{"d/a.ptb", "(S (VB Go))"}, {"d/._a.ptb", "\x00"}, {"d/b.gz", gzipped(t, []byte("He left."))}, {"d/c", "(S (VB Go)"}} {
		if err := w.WriteHeader(&tar.Header{Name: f[0], Size: int64(len(f[1]))}); err != nil {
			t.Fatal(err)
		}
		if _, err := io.WriteString(w, f[1]); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	packed := gzipped(t, b.Bytes())
	got, _ := outline(strings.NewReader(packed), corpus.Detect)
	checkBeginnings(t, "whole", got, []string{"[S Go/VB]", "He left.", "bad f:d/c:1: the tree"})
	got, _ = outline(bytes.NewReader(b.Bytes()[:1100]), corpus.Detect)
	checkBeginnings(t, "cut", got, []string{"[S Go/VB]", "fatal f: the tar archive cannot be read"})
	got, _ = outline(strings.NewReader(packed[:len(packed)-4]), corpus.Detect)
	checkBeginnings(t, "cut after its last file", got[len(got)-1:], []string{"fatal f: the tar archive cannot be read: the gzip data is cut short"})
}

func TestReadSentences(t *testing.T) {
	sentences, err := corpus.ReadSentences(strings.NewReader("# sent_id = s1\n# text = He left\n"+left+"# newdoc\n"+left), "f")
	if err != nil || len(sentences) != 2 || sentences[0].ID != "s1" || sentences[0].Text != "He left" || sentences[1].Line != 7 {
		t.Errorf("got %+v and error %v", sentences, err)
	}
	many := strings.NewReader(strings.Repeat("(S"+strings.Repeat("(A(B(C(D(E a)))))", 1000)+")\n", 301))
	if _, err := corpus.ReadSentences(many, "f"); !strings.HasPrefix(fmt.Sprint(err), "f:300: the parses pass the limit") {
		t.Errorf("many parses: got error %v", err)
	}
	if _, err := corpus.ReadSentences(strings.NewReader("He left.\n"), "f"); err == nil || !strings.HasPrefix(err.Error(), "f:1: this is no parse") {
		t.Errorf("plain text: got error %v", err)
	}
}

func TestFormatNames(t *testing.T) {
	for _, name := range corpus.FormatNames() {
		if f, err := corpus.ParseFormat(name); err != nil || f.String() != name {
			t.Errorf("%s: got %v and error %v", name, f, err)
		}
	}
	if _, err := corpus.ParseFormat("docx"); err == nil {
		t.Error("docx: got no error")
	}
}

func TestMultiwordTokens(t *testing.T) {
	text := word("1-2", "Im", "_", "_", "_") + word("1", "In", "APPR", "0", "root") + word("2", "dem", "ART", "1", "det") +
		word("3-4", "am", "_", "_", "_") + word("3", "an", "APPR", "1", "case") + word("4", "dem", "ART", "1", "det") +
		word("5", "Fluss", "NN", "1", "nmod")
	sentences, err := corpus.ReadSentences(strings.NewReader(text), "f")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprint(sentences[0].Surface()), "[Im am Fluss] [0 0 1 1 2]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
