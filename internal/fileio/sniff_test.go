package fileio_test

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"tenserank/internal/fileio"
)

func wantSentences(t *testing.T, src io.Reader) (*fileio.Reader, error) {
	r, err := fileio.NewReader(src, "f")
	if err != nil {
		t.Fatal(err)
	}
	return r, r.WantSentences()
}

// The remedy for each of these gives "He left." and "It rained.".
var structured = []struct{ format, text string }{
	{"JSON Lines", `{"id": "a", "text": "He left."}` + "\n" + `{"id": "b", "text": "It rained."}`},
	{"JSON Lines", `["He left."]` + "\n" + `["It rained."]`},
	{"JSON", `[{"translation_text": "He left."}, {"translation_text": "It rained."}]`},
	{"JSON", "[\n  \"He left.\",\n  \"It rained.\"\n]"},
	{"JSON", "{\n  \"score\": NaN,\n  \"out\": [{\"mt\": \"He left.\"},\n {\"mt\": \"It rained.\"}]\n}"},
	{"a TMX translation memory", `<?xml version="1.0"?>
<!-- exported -->
<tmx version="1.4"><body>
<tu><tuv xml:lang="de"><seg>Er ging.</seg></tuv><tuv xml:lang="en-GB"><seg>He left.</seg></tuv></tu>
<tu><tuv xml:lang="en"><seg>It
 rained.</seg></tuv></tu></body></tmx>`},
	{"XLIFF", `<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2"><file><body>
<trans-unit><source>Er ging.</source><target>He left.</target></trans-unit>
<trans-unit><target>It <g>rained</g>.</target></trans-unit></body></file></xliff>`},
	{"SRT subtitles", "1\n00:00:01,000 --> 00:00:02,500\nHe\nleft.\n\n2\n00:00:03,000 --> 00:00:04,000\nIt rained."},
	{"WebVTT subtitles", "WEBVTT - a film\n\n00:01.000 --> 00:02.500 line:0\nHe left.\n\n00:03.000 --> 00:04.000\nIt rained."},
}

func TestStructuredFilesAreRefused(t *testing.T) {
	for _, c := range structured {
		for _, text := range []string{c.text, "\ufeff\n" + strings.ReplaceAll(c.text, "\n", "\r\n") + "\r\n"} {
			_, err := wantSentences(t, strings.NewReader(text))
			if want := "f: this is " + c.format + ", not plain text"; err == nil || !strings.HasPrefix(err.Error(), want) {
				t.Errorf("%q: got %v, want %s", text, err, want)
			}
		}
	}
	for text, want := range map[string]string{
		"[{'translation_text': 'He left.'}]\n":            "Python",
		"<!DOCTYPE html>\n<p>He left.</p>\n":              "HTML",
		`{"text": "` + strings.Repeat("He left. ", 20000): "JSON",
		`[` + strings.Repeat(`"He left.", `, 20000):       "JSON",
	} {
		if _, err := wantSentences(t, strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func TestRemediesWork(t *testing.T) {
	for _, c := range structured {
		t.Run(c.format, func(t *testing.T) {
			_, command, _ := strings.Cut(fileio.Structured(c.text, "f").Error(), "as in: ")
			if _, err := exec.LookPath(strings.Fields(command)[0]); err != nil {
				t.Skip(err)
			}
			shell := exec.Command("sh", "-c", command)
			shell.Dir = t.TempDir()
			if err := os.WriteFile(filepath.Join(shell.Dir, "FILE"), []byte(c.text+"\n"), 0o666); err != nil {
				t.Fatal(err)
			}
			if out, err := shell.Output(); err != nil || string(out) != "He left.\nIt rained.\n" {
				t.Errorf("%s: got %q and error %v", command, out, err)
			}
		})
	}
}

func TestSentencesAreNotRefused(t *testing.T) {
	for _, first := range []string{
		"", "1", "2019", "[1] He left.", "[Applause]", "[1]", `["Music"]`, `["Go"] he said.`, "{0} files were copied.", "{}", "[",
		`{"a": 1} is an object.`, "<b>He</b> left.", "<unk> left .", "<s> he left </s>", "10:30 --> lunch", "WEBVTTs are files.",
	} {
		for _, rest := range []string{"\nIt rained.\n", "\n2\n[2] It rained.\n"} {
			r, err := wantSentences(t, strings.NewReader(first+rest))
			if err != nil || !r.Scan() || r.Text() != first {
				t.Errorf("%q: got the error %v and the line %q", first+rest, err, r.Text())
			}
		}
	}
}

func TestWantSentencesDoesNotWaitOnAPipe(t *testing.T) {
	src, dst := io.Pipe()
	defer func() { _ = dst.Close() }()
	go func() { _, _ = io.WriteString(dst, "He left the mill.\n") }()
	if r, err := wantSentences(t, src); err != nil || !r.Scan() {
		t.Errorf("got the error %v", err)
	}
}

func TestUnterminated(t *testing.T) {
	r, _ := wantSentences(t, strings.NewReader("He left.\nIt rai"))
	for _, want := range []bool{false, true} {
		if !r.Scan() || r.Unterminated() != want {
			t.Errorf("line %d: want %v", r.Line(), want)
		}
	}
}
