package chart

import (
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"tenserank/tense"
)

// Run holds the main tenses of one translation, by document and then by sentence.
type Run struct {
	Name   string
	Tenses [][]tense.Tense
}

// Runs draws the paper's Figure 4: a panel for each translation, in which the
// named documents stand side by side.
func Runs(docs []string, runs ...Run) (Picture, error) {
	picture := Picture{width: 800, height: 30 + 74*vg.Length(len(runs))}
	for i, run := range runs {
		p := newPlot("")
		p.Y.Label.Text, p.Y.Tick.Marker = run.Name, tenseTicks()
		restyle(&p.Y.Label.TextStyle, 10.5)
		p.Add(grid())
		var names plot.ConstantTicks
		x := 0.0
		for d, tenses := range run.Tenses {
			points := make(plotter.XYs, len(tenses))
			for s, t := range tenses {
				points[s] = plotter.XY{X: x + float64(s), Y: float64(slices.Index(Order[:], t))}
			}
			line, dots, err := plotter.NewLinePoints(points)
			if err != nil {
				return Picture{}, err
			}
			line.Color = Colors[tense.Unknown]
			dots.GlyphStyleFunc = func(s int) draw.GlyphStyle {
				return draw.GlyphStyle{Color: Colors[tenses[s]], Radius: 3.2, Shape: draw.CircleGlyph{}}
			}
			p.Add(line, dots)
			if i == len(runs)-1 {
				names = append(names, plot.Tick{Value: x + float64(len(tenses)-1)/2, Label: docs[d]})
			}
			x += float64(len(tenses) + 1)
		}
		p.X.Tick.Marker = names
		p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = -0.5, x-1.5, -0.3, tense.Count-0.7
		picture.plots = append(picture.plots, []*plot.Plot{p})
	}
	return picture, nil
}
