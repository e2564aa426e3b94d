package report

import (
	"cmp"
	"slices"

	"tenserank/internal/chart"
	"tenserank/tense"
)

// The figure is Figure 4 of Gong et al. (2012), with a panel for each of a few
// passages so that the panels can stand side by side or one below the other.
// The lengths are in the units of the panels' SVG in page.html.
const (
	panels      = 3
	plotLeft    = 60
	plotWidth   = 260
	tenseHeight = 12
)

// panel plots the main tenses of a passage in each translation.
type panel struct {
	*passage
	Plots []plot
}

type plot struct {
	Name string
	Dots []dot
}

type dot struct {
	X, Y  int
	Tense tense.Tense
}

// heightOf returns where a tense lies in a plot.
func heightOf(t tense.Tense) int { return tenseHeight*slices.Index(chart.Order[:], t) + tenseHeight/2 }

// figure plots the passages in which most main tenses changed, or are in doubt.
func figure(passages []*passage, rows []row) []panel {
	passages = slices.Clone(passages)
	slices.SortStableFunc(passages, func(a, b *passage) int { return cmp.Compare(b.interest, a.interest) })
	passages = passages[:min(panels, len(passages))]
	slices.SortFunc(passages, func(a, b *passage) int { return a.First - b.First })

	figure := make([]panel, len(passages))
	for i, p := range passages {
		figure[i].passage = p
		for _, r := range rows {
			var dots []dot
			for n, t := range r.Tenses[p.First-1 : p.Last] {
				dots = append(dots, dot{plotLeft + plotWidth*(2*n+1)/(2*len(p.Columns)), heightOf(t), t})
			}
			figure[i].Plots = append(figure[i].Plots, plot{r.Name, dots})
		}
	}
	return figure
}
