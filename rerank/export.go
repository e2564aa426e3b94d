package rerank

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/moses"
	"tenserank/metric"
	"tenserank/nbest"
)

// Export writes a list's features and BLEU statistics as Moses' extractor does
// with -d, with the tense features as the last dense columns. It returns a
// starting weight for each column: those of config.Weights, and where they name
// none of the decoder's features, the ones that explain its totals.
func Export(list *nbest.Reader, config Config, refs metric.TestSet, featuresDat, scoresDat io.Writer) ([]Weight, error) {
	if len(refs.References) == 0 {
		return nil, configErrorf("an export needs references")
	}
	r, err := newRun(list, config, refs)
	if err != nil {
		return nil, err
	}
	e := &exporter{
		name: list.Name(), use: r.Features, refs: refs,
		features: bufio.NewWriter(featuresDat), scores: bufio.NewWriter(scoresDat),
	}
	if err := r.each(e.sentence); err != nil {
		return nil, err
	}
	start := e.layout.start(r.Weights, &e.recovery)
	var weights []Weight
	for i, name := range e.layout.names {
		weights = append(weights, Weight{name, start[i : i+1]})
	}
	for f := range e.use.All() {
		weights = append(weights, Weight{f.String(), []float64{r.absolute(f)}})
	}
	return weights, errors.Join(e.features.Flush(), e.scores.Flush())
}

// StartFiles returns the contents of mert's init.opt and kbmira's dense.init for
// the weights that Export returned.
func StartFiles(start []Weight) (initOpt, denseInit string) {
	var values []string
	for _, column := range start {
		value := string(moses.AppendValue(nil, column.Values[0]))
		values = append(values, value)
		denseInit += column.Name + "= " + value + "\n"
	}
	// The last two rows bound mert's random restarts.
	for _, row := range [][]string{values, slices.Repeat([]string{"-1"}, len(start)), slices.Repeat([]string{"1"}, len(start))} {
		initOpt += strings.Join(row, " ") + "\n"
	}
	return initOpt, denseInit
}

type exporter struct {
	name             string
	use              features.Set
	refs             metric.TestSet
	features, scores *bufio.Writer
	layout           *layout
	header           string // the number of columns and their names
	row              []float64
	recovery         recovery
}

func (e *exporter) begin(first *nbest.Hypothesis) {
	e.layout = newLayout(first)
	e.row = make([]float64, len(e.layout.names))
	var names []string
	seen := map[string]int{}
	for _, name := range e.layout.names {
		names = append(names, fmt.Sprintf("%s_%d ", name, seen[name]))
		seen[name]++
	}
	for f := range e.use.All() {
		names = append(names, f.String()+"_0 ")
	}
	e.header = fmt.Sprintf("%d %s", len(names), strings.Join(names, ""))
}

func (e *exporter) sentence(s *Sentence) error {
	if s.Missing {
		return nil
	}
	if e.layout == nil {
		e.begin(&s.Candidates[0].Hypothesis)
	}
	reference := referenceOf(e.refs, s.Index)
	fmt.Fprintf(e.features, "FEATURES_TXT_BEGIN_0 %d %d %s\n", s.Index, len(s.Candidates), e.header)
	fmt.Fprintf(e.scores, "SCORES_TXT_BEGIN_0 %d %d %d BLEU\n", s.Index, len(s.Candidates), len(metric.BLEUStats{}))
	var line []byte
	for k := range s.Candidates {
		c := &s.Candidates[k]
		sparse, err := e.layout.fill(&c.Hypothesis, e.row)
		if err != nil {
			return fileio.Errorf(e.name, c.Line, "%w", err)
		}
		e.recovery.add(k, e.row, c.Total)
		line = line[:0]
		for _, v := range e.row {
			line = append(moses.AppendValue(line, v), ' ')
		}
		for f := range e.use.All() {
			line = append(moses.AppendValue(line, c.Value(f)), ' ')
		}
		for _, f := range sparse {
			if math.Abs(f.Value) >= 1e-5 { // as the extractor
				line = append(moses.AppendValue(append(append(line, f.Name...), '='), f.Value), ' ')
			}
		}
		e.features.Write(append(line, '\n'))

		line = line[:0]
		for _, n := range reference.Stats(e.refs.Tokenizer.Split(c.Text)) {
			line = append(strconv.AppendInt(line, int64(n), 10), ' ')
		}
		e.scores.Write(append(line, '\n'))
	}
	_, err := e.features.WriteString("FEATURES_TXT_END_0\n")
	_, err2 := e.scores.WriteString("SCORES_TXT_END_0\n")
	return errors.Join(err, err2)
}

func referenceOf(refs metric.TestSet, sentence int) *metric.Reference {
	var words [][]string
	for _, ref := range refs.References {
		words = append(words, refs.Tokenizer.Split(ref[sentence]))
	}
	return metric.NewReference(words...)
}
