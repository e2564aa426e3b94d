// Package chart draws Figure 2 of Gong et al. (2012).
package chart

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"tenserank/tense"
)

// Order is the order in which pictures and tables show the tenses.
var Order = [tense.Count]tense.Tense{tense.Past, tense.Present, tense.Future, tense.Unknown}

// Colors gives each tense a colour that the colour-blind can tell from the others.
var Colors = [tense.Count]color.RGBA{
	tense.Unknown: {0x9a, 0xa1, 0xab, 0xff},
	tense.Present: {0x00, 0x72, 0xb2, 0xff},
	tense.Past:    {0xd5, 0x5e, 0x00, 0xff},
	tense.Future:  {0x00, 0x9e, 0x73, 0xff},
}

var (
	ink  = color.RGBA{0x33, 0x3a, 0x45, 0xff}
	rule = color.RGBA{0xe0, 0xe3, 0xe8, 0xff}
)

// Picture is a grid of plots.
type Picture struct {
	plots         [][]*plot.Plot
	width, height vg.Length
}

// Formats lists what [Picture.Write] takes.
var Formats = []string{"png", "svg", "pdf"}

// Write writes the picture in one of the Formats, with the same bytes each time.
func (p Picture) Write(w io.Writer, format string) error {
	var canvas vg.CanvasWriterTo
	switch format {
	case "png":
		canvas = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(p.width, p.height), vgimg.UseDPI(144))}
	case "svg":
		canvas = vgsvg.New(p.width, p.height)
	case "pdf":
		// Without these, a PDF holds the time and lists its fonts in any order.
		fpdf.SetDefaultCatalogSort(true)
		fpdf.SetDefaultCreationDate(time.Unix(0, 0).UTC())
		fpdf.SetDefaultModificationDate(time.Unix(0, 0).UTC())
		canvas = vgpdf.New(p.width, p.height)
	default:
		return fmt.Errorf("%q is no picture format", format)
	}
	whole := draw.New(canvas)
	whole.SetColor(color.White)
	whole.Fill(whole.Path())
	tiles := draw.Tiles{Rows: len(p.plots), Cols: len(p.plots[0]), PadX: 20, PadY: 14, PadTop: 8, PadBottom: 8, PadLeft: 8, PadRight: 8}
	for row, canvases := range plot.Align(p.plots, tiles, whole) {
		for column, c := range canvases {
			p.plots[row][column].Draw(c)
		}
	}
	var b bytes.Buffer
	if _, err := canvas.WriteTo(&b); err != nil {
		return err
	}
	out := b.Bytes()
	if format == "svg" { // name fonts of the same widths for those who lack this one
		out = bytes.ReplaceAll(out, []byte("font-family:Liberation Sans;"), []byte("font-family:Liberation Sans,Arial,Helvetica,sans-serif;"))
	}
	_, err := w.Write(out)
	return err
}

func restyle(style *text.Style, size vg.Length) {
	style.Font, style.Color = font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}, ink
}

func newPlot(title string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.Title.Padding = title, 6
	restyle(&p.Title.TextStyle, 11)
	restyle(&p.Legend.TextStyle, 9)
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		restyle(&axis.Label.TextStyle, 9)
		restyle(&axis.Tick.Label, 9)
		axis.Width, axis.Tick.Length, axis.Padding, axis.Label.Padding = 0, 0, 2, 4
	}
	return p
}
