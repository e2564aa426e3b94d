package chart

import (
	"fmt"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"tenserank/tense"
)

// Probabilities are the low orders of a tense model, each from 0 to 1.
type Probabilities struct {
	Unigram [tense.Count]float64
	Bigram  [tense.Count][tense.Count]float64 // by the tense before, then by the tense
}

// Model draws the paper's Figure 2: unigrams and bigrams, of the verbs of a
// sentence and of the main tenses of a document. The paper's bars are the
// logarithms of these.
func Model(intra, inter Probabilities) (Picture, error) {
	picture := Picture{width: 760, height: 480}
	for _, r := range []row{
		{
			Probabilities: intra, tenses: Order[:tense.Count-1], // no verb is UNK
			unigramTitle: "(a) Tense verbs",
			bigramTitle:  "(b) From one verb to the next in a sentence",
			history:      "tense of the verb before",
		},
		{
			Probabilities: inter, tenses: Order[:],
			unigramTitle: "(c) Main tenses",
			bigramTitle:  "(d) From one sentence to the next in a document",
			history:      "main tense of the sentence before",
		},
	} {
		left, err := r.unigrams()
		if err != nil {
			return Picture{}, err
		}
		right, err := r.bigrams()
		if err != nil {
			return Picture{}, err
		}
		picture.plots = append(picture.plots, []*plot.Plot{left, right})
	}
	return picture, nil
}

// row is the two plots of one model.
type row struct {
	Probabilities
	tenses                             []tense.Tense // of its bigrams
	unigramTitle, bigramTitle, history string
}

func (r row) unigrams() (*plot.Plot, error) {
	p := barPlot(r.unigramTitle, "tense", "P(tense)")
	for x, t := range Order {
		if _, err := addBar(p, float64(x), 0, 44, t, r.Unigram[t]); err != nil {
			return nil, err
		}
	}
	p.X.Max = tense.Count - 0.5
	return p, nil
}

func (r row) bigrams() (*plot.Plot, error) {
	const width = 18
	p := barPlot(r.bigramTitle, r.history, "P(tense | before)")
	for x, before := range r.tenses {
		for i, t := range r.tenses {
			offset := width * vg.Length(2*i+1-len(r.tenses)) / 2
			bar, err := addBar(p, float64(x), offset, width-1, t, r.Bigram[before][t])
			if err != nil {
				return nil, err
			}
			if x == 0 {
				p.Legend.Add(t.String(), bar)
			}
		}
	}
	p.X.Max = float64(len(r.tenses)) - 0.5
	return p, nil
}

func barPlot(title, x, y string) *plot.Plot {
	p := newPlot(title)
	p.X.Label.Text, p.Y.Label.Text = x, y
	p.X.Tick.Marker = tenseTicks()
	p.Y.Tick.Marker = plot.ConstantTicks{
		{Value: 0, Label: "0"}, {Value: .25, Label: ".25"}, {Value: .5, Label: ".5"},
		{Value: .75, Label: ".75"}, {Value: 1, Label: "1"},
	}
	p.Legend.Top, p.Legend.ThumbnailWidth, p.Legend.YOffs, p.Legend.Padding = true, 10, -3, 1
	p.X.Min, p.Y.Min, p.Y.Max = -0.5, 0, 1
	p.Add(&plotter.Grid{Horizontal: draw.LineStyle{Color: rule, Width: 0.75}})
	return p
}

func tenseTicks() plot.ConstantTicks {
	var ticks plot.ConstantTicks
	for i, t := range Order {
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: t.String()})
	}
	return ticks
}

// addBar adds a bar with its value above it.
func addBar(p *plot.Plot, x float64, offset, width vg.Length, t tense.Tense, value float64) (*plotter.BarChart, error) {
	bar, err := plotter.NewBarChart(plotter.Values{value}, width)
	if err != nil {
		return nil, err
	}
	bar.XMin, bar.Offset, bar.Color, bar.LineStyle.Width = x, offset, Colors[t], 0
	label, err := plotter.NewLabels(plotter.XYLabels{
		XYs: plotter.XYs{{X: x, Y: value}}, Labels: []string{fmt.Sprintf("%.2f", value)},
	})
	if err != nil {
		return nil, err
	}
	restyle(&label.TextStyle[0], 7.5)
	label.TextStyle[0].XAlign, label.Offset = draw.XCenter, vg.Point{X: offset, Y: 2}
	p.Add(bar, label)
	return bar, nil
}
