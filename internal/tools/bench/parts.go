//go:build unix

package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"

	"github.com/jdkato/prose/v2"

	"tenserank/internal/fileio"
)

const (
	news   = `"$DATA"/news/*.txt.gz`
	rerank = `score rerank test.nbest --docs "$ZH/test.docids" -o out`
)

func (b bench) memory() error {
	// In the second corpus every third word has never been seen before.
	const newWords = `awk '{ for (i = 3; i <= NF; i += 3) $i = $i "x" n++; print }'`
	for _, c := range []struct{ what, script string }{
		{"train", `for i in $(seq %d); do gzip -dc ` + news + `; echo; done | train - -o out`},
		{"train, ever new words", `for i in $(seq %d); do gzip -dc ` + news + `; echo; done | ` + newWords + ` | train - -o out`},
		{"rerank, one document", `for i in $(seq %d); do cat test.nbest; done | awk '$1 != id { id = $1; n++ } { $1 = n; print }' id=0 n=0 | score rerank - -o out`},
	} {
		small, err := b.once(fmt.Sprintf(c.script, 1))
		if err != nil {
			return err
		}
		large, err := b.once(fmt.Sprintf(c.script, 10))
		if err != nil {
			return err
		}
		fmt.Printf("peak memory, %s: %.0f MB; on ten times the input %.0f MB: %.2fx\n", c.what, small.megabytes, large.megabytes, large.megabytes/small.megabytes)
	}
	return nil
}

func (b bench) start() error {
	c, err := b.best(`echo 'She left.' | tenses label`, `echo '0 ||| she left ||| F= 1 ||| 1' | score rerank -`)
	if err == nil {
		fmt.Printf("start-up: tenses label %.3f s, score rerank %.3f s\n", c[0].seconds, c[1].seconds)
	}
	return err
}

func (b bench) rerank() error {
	scripts := []string{rerank}
	if b.moses != "" {
		scripts = append(scripts, `S="$MOSES/scripts/nbest-rescore"; python3 "$S/rescore.py" "$ZH/moses.ini" <test.nbest | python3 "$S/topbest.py" >out`)
	}
	c, err := b.best(scripts...)
	if err != nil {
		return err
	}
	if fmt.Printf("score rerank: %.2f s, %.0f MB", c[0].seconds, c[0].megabytes); b.moses != "" {
		fmt.Printf("; rescore.py | topbest.py: %.2f s: %.1fx", c[1].seconds, c[1].seconds/c[0].seconds)
	}
	fmt.Println()
	return nil
}

func (b bench) tune() error {
	scripts := []string{`score tune dev.nbest --docs "$ZH/dev.docids" --ref "$ZH/dev.ref" --retune --objective bleu --restarts 20 -o out`}
	if b.moses != "" { // mert starts from the decoder's weights, and has its 14 features alone
		scripts = append(scripts, `awk '/= / && !/Unknown/ { for (i = 2; i <= NF; i++) { w = w " " $i; lo = lo " 0"; hi = hi " 1" } } END { print w; print lo; print hi }' "$ZH/moses.ini" >init.opt
			"$MOSES/bin/extractor" -n dev.nbest -r "$ZH/dev.ref" --ffile f.dat --scfile s.dat
			"$MOSES/bin/mert" -d 14 --ffile f.dat --scfile s.dat --ifile init.opt -n 20 -r 1 --threads `+fmt.Sprint(runtime.NumCPU()))
	}
	c, err := b.best(scripts...)
	if err != nil {
		return err
	}
	reached := regexp.MustCompile(`[-=]> [0-9.]+`)
	if fmt.Printf("score tune --retune: %.2f s, BLEU %s", c[0].seconds, reached.FindString(c[0].output)); b.moses != "" {
		fmt.Printf("; extractor and mert: %.2f s, BLEU %s: %.1fx", c[1].seconds, reached.FindString(c[1].output), c[1].seconds/c[0].seconds)
	}
	fmt.Println()
	return nil
}

func (b bench) source() error {
	for _, language := range []string{"de", "zh"} {
		c, err := b.once(`P="$DATA/parallel/` + language + `-en"; train source --source "$P.src.gz" --target "$P.en.gz" --align "$P.align.gz" -o source.model`)
		if err != nil {
			return err
		}
		fmt.Printf("train source, %s-en: %.1f s, %.0f MB\n", language, c.seconds, c.megabytes)
	}
	c, err := b.best(rerank, rerank+` --source "$ZH/test.src" --source-model source.model --variants`)
	if err == nil {
		fmt.Printf("score rerank with Ft, Fv and variants: %.2f s, %.0f MB; without: %.2f s: %.2fx as long\n",
			c[1].seconds, c[1].megabytes, c[0].seconds, c[1].seconds/c[0].seconds)
	}
	return err
}

// train has the filter off, so that every word is tagged. prose gets every 50th
// paragraph, and need not split sentences, which would slow it further.
func (b bench) train() error {
	c, err := b.best(`train ` + news + ` --min-bytes 0 -o out`)
	if err != nil {
		return err
	}
	names, err := filepath.Glob(filepath.Join(b.data, "news", "*.txt.gz"))
	if err != nil {
		return err
	}
	var sample []string
	words, sampleWords := 0, 0
	for _, name := range names {
		lines, err := fileio.ReadLines(name)
		if err != nil {
			return err
		}
		for i, line := range lines {
			n := len(strings.Fields(line))
			if words += n; i%50 == 0 && n > 0 {
				sample, sampleWords = append(sample, line), sampleWords+n
			}
		}
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	first, err := prose.NewDocument("She left.", prose.WithExtraction(false), prose.WithSegmentation(false))
	if err != nil {
		return err
	}
	began, tokens := time.Now(), 0
	for _, paragraph := range sample {
		doc, err := prose.NewDocument(paragraph, prose.UsingModel(first.Model), prose.WithExtraction(false), prose.WithSegmentation(false))
		if err != nil {
			return err
		}
		tokens += len(doc.Tokens())
	}
	theirs := float64(tokens) / time.Since(began).Seconds()
	ours := float64(words) * float64(tokens) / float64(sampleWords) / c[0].seconds
	fmt.Printf("train: %.2f s, %.0f tokens/s; a prose.NewDocument loop on one core: %.0f tokens/s: %.1fx\n", c[0].seconds, ours, theirs, ours/theirs)
	return nil
}
