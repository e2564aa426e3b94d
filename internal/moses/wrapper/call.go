package wrapper

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/moses"
	"tenserank/rerank"
)

// call is a call of Moses, from which the weights of the tense features have
// been taken, since Moses refuses them.
type call struct {
	moses.Command
	iniLines   []string // what is left of the moses.ini
	iniChanged bool

	weights rerank.Weights
}

// readINI takes the tense weights from a moses.ini.
func (c *call) readINI(src io.Reader, name string) error {
	c.INI = map[string][]string{}
	return moses.ScanINI(src, name, func(line moses.Line) (err error) {
		if line.Value != "" {
			c.INI[line.Section] = append(c.INI[line.Section], line.Value)
		}
		rest := line.Value
		switch line.Section {
		case "weight":
			rest, err = c.takeWeights(line.Value)
		case "weight-overwrite": // readOverwrite moves it to the command line
			rest = ""
		}
		if rest != line.Value {
			line.Raw, c.iniChanged = rest, true
		}
		c.iniLines = append(c.iniLines, line.Raw)
		return err
	})
}

// readOverwrite takes the tense weights from -weight-overwrite, or else from the
// ini's section of that name. They outrank [weight], so it is called after readINI.
func (c *call) readOverwrite() error {
	rest, err := c.takeWeights(strings.Join(c.Values("weight-overwrite"), " "))
	switch {
	case err != nil:
		return fmt.Errorf("-weight-overwrite: %w", err)
	case rest == "":
		c.Remove("weight-overwrite")
	default:
		c.Set("weight-overwrite", rest)
	}
	return nil
}

// takeWeights stores the tense weights in a text such as "LM0= 0.5 Fm= 0.1" and
// returns the rest. A value of x keeps the earlier one.
func (c *call) takeWeights(text string) (rest string, err error) {
	var kept []string
	weights := moses.SplitWeights(text)
	for _, w := range weights {
		f, ours := features.Lookup(w.Name)
		if !ours {
			kept = append(kept, w.String())
		}
		if !ours || slices.Equal(w.Values, []string{"x"}) {
			continue
		}
		values, err := moses.ParseWeights(w.Values)
		if err != nil || len(values) != 1 {
			return "", fmt.Errorf("want one number for %s, not %q", f, fileio.Clip(strings.Join(w.Values, " ")))
		}
		c.weights.Set(f, values[0])
	}
	if len(kept) == len(weights) {
		return text, nil
	}
	return strings.Join(kept, " "), nil
}

// weightLines writes weights as Moses does, as in "Fm= 0.1".
func weightLines(use features.Set, weights *rerank.Weights) (lines []string) {
	for f := range use.All() {
		lines = append(lines, fmt.Sprintf("%s= %s", f, moses.AppendValue(nil, weights.Of(f))))
	}
	return lines
}
