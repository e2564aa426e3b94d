package main

import (
	"io"
	"strings"
	"testing"

	"tenserank/internal/fileio"
)

func TestAnalysisLimit(t *testing.T) {
	long := strings.Repeat("go ", maxAnalysed/3+1)
	in, err := fileio.NewReader(strings.NewReader("He left.\n"+long), "long.txt")
	if err != nil {
		t.Fatal(err)
	}
	_, err = paragraphBatches(in)()
	if err == nil || !strings.Contains(err.Error(), "long.txt:2:") || !strings.Contains(err.Error(), "512 KiB") {
		t.Errorf("got error %v", err)
	}
}

func TestBatchesKeepWrappedSentencesWhole(t *testing.T) {
	const paragraph = "The banks\nhad lost money.\n"
	in, err := fileio.NewReader(strings.NewReader(strings.Repeat(paragraph, 5000)), "wrapped.txt")
	if err != nil {
		t.Fatal(err)
	}
	n, next := 0, paragraphBatches(in)
	for batch, err := next(); err != io.EOF; batch, err = next() {
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range batch {
			if n++; text != paragraph {
				t.Fatalf("paragraph %d is %q", n, text)
			}
		}
	}
	if n != 5000 {
		t.Errorf("got %d paragraphs, want 5000", n)
	}
}
