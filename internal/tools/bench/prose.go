//go:build unix

package main

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/jdkato/prose/v2"

	"tenserank/internal/fileio"
)

// timeProse estimates from every 50th paragraph how long prose would take to tag
// the news. It need not split sentences, which would slow it further.
func timeProse() (cost, error) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	options := []prose.DocOpt{prose.WithExtraction(false), prose.WithSegmentation(false)}
	first, err := prose.NewDocument("She left.", options...)
	if err != nil {
		return cost{}, err
	}
	options = append(options, prose.UsingModel(first.Model))
	names, _ := filepath.Glob(filepath.Join(os.Getenv("TENSERANK_DATA"), "news", "*.txt.gz")) // train has read them
	var words, tagged, seconds float64
	for _, name := range names {
		lines, err := fileio.ReadLines(name)
		if err != nil {
			return cost{}, err
		}
		words += float64(len(strings.Fields(strings.Join(lines, " "))))
		began := time.Now()
		for i := 0; i < len(lines); i += 50 {
			if _, err := prose.NewDocument(lines[i], options...); err != nil {
				return cost{}, err
			}
			tagged += float64(len(strings.Fields(lines[i])))
		}
		seconds += time.Since(began).Seconds()
	}
	return cost{seconds: seconds * words / tagged}, nil
}
