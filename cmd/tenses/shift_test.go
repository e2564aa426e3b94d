package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// shiftFile shifts a file with the given bytes into the present.
func shiftFile(t *testing.T, content string) (string, error) {
	t.Helper()
	in, out := filepath.Join(t.TempDir(), "in.txt"), filepath.Join(t.TempDir(), "out.txt")
	if err := os.WriteFile(in, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := newShiftCommand()
	cmd.SetArgs([]string{in, "--to", "present", "-o", out})
	cmd.SilenceErrors, cmd.SilenceUsage = true, true
	if err := cmd.Execute(); err != nil {
		return "", err
	}
	shifted, err := os.ReadFile(out)
	return string(shifted), err
}

func TestShiftKeepsEveryOtherByte(t *testing.T) {
	utf16 := func(text string) string { return strings.Join(strings.Split(text, ""), "\x00") + "\x00" }
	for name, c := range map[string]struct{ in, want string }{
		"empty":            {"", ""},
		"only a mark":      {"\ufeff", "\ufeff"},
		"byte-order marks": {"\ufeffHe left.\n\ufeffDid she?\n", "\ufeffHe leaves.\n\ufeffDoes she?\n"},
		"no final newline": {"He left.\n\n \nShe sang.", "He leaves.\n\n \nShe sings."},
		"mixed line ends":  {"He left.\r\nShe sang.\nI sat.\rWe ran.\r\r\n", "He leaves.\r\nShe sings.\nI sit.\rWe run.\r\r\n"},
		"a wrapped group":  {"She could\r\nnot swim.\r\n", "She can\r\nnot swim.\r\n"},
		"Windows-1252":     {"Ren\xe9 didn\x92t see the café.\n", "Ren\xe9 doesn\x92t see the café.\n"},
		"UTF-16":           {"\xff\xfe" + utf16("He left.\r\n"), "\xff\xfe" + utf16("He leaves.\r\n")},
		"UTF-16, no mark":  {utf16("He left."), utf16("He leaves.")},
		"many batches": {
			strings.Repeat("The banks\nhad lost money.\n", 3000), strings.Repeat("The banks\nhave lost money.\n", 3000),
		},
	} {
		if got, err := shiftFile(t, c.in); got != c.want || err != nil {
			t.Errorf("%s: got %.80q and %v, want %.80q", name, got, err, c.want)
		}
	}
}

func TestShiftRefuses(t *testing.T) {
	for in, want := range map[string]string{
		"He/PRP left/VBD ./.\n":                             "tagged or parsed",
		"He_PRP left_VBD ._.\n":                             "tagged or parsed",
		"he|he|PRP left|leave|VBD .|.|.\n":                  "tagged or parsed",
		"(S (NP (PRP He)) (VP (VBD left)))\n":               "tagged or parsed",
		"He\tPP\the\nleft\tVVD\tleave\n.\tSENT\t.\n":        "tagged or parsed",
		"1\tHe\the\tPRON\tPRP\t_\t0\troot\t_\t_\n\n":        "tagged or parsed",
		"\ufeff{\"text\": \"He left.\"}\n":                  "JSON",
		"1\r\n00:00:01,000 --> 00:00:02,000\r\nHe left.\n":  "SRT",
		"<tmx version=\"1.4\"><tu>He left.</tu></tmx>":      "TMX",
		"<xliff><target>He left.</target></xliff>":          "XLIFF",
		"He left.\n" + strings.Repeat("go ", maxAnalysed/2): "in.txt:2: the line is longer than the limit of 512 KiB",
		"He left.\nShe\x00 sang.\n":                         "in.txt:2: the line holds a zero byte",
	} {
		if _, err := shiftFile(t, in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got error %v, want %q", in, err, want)
		}
	}
}
