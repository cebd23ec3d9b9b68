package main

import (
	"bytes"
	"image/color"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// These stay apart for readers who confuse red with green.
var (
	blue   = color.RGBA{0x00, 0x72, 0xb2, 0xff}
	orange = color.RGBA{0xd5, 0x5e, 0x00, 0xff}
	grey   = color.Gray{0x60}
	green  = color.RGBA{0x00, 0x9e, 0x73, 0xff}
)

const (
	figureWidth vg.Length = 660
	margin      vg.Length = 14
	headerSize  vg.Length = 56
)

// A figure is panels side by side, under a title and a line that says how they were made.
type figure struct {
	title, method string
	height        vg.Length
	panels        []*plot.Plot
}

func textStyle(size vg.Length, c color.Color) text.Style {
	sans := font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
	return text.Style{Color: c, Font: sans, Handler: plot.DefaultTextHandler}
}

func newPanel(title string) *plot.Plot {
	p, sans := plot.New(), textStyle(10, color.Black).Font
	p.Title.Text, p.Title.Padding = title, 6
	for _, style := range []*text.Style{
		&p.Title.TextStyle, &p.Legend.TextStyle, &p.X.Label.TextStyle, &p.Y.Label.TextStyle, &p.X.Tick.Label, &p.Y.Tick.Label,
	} {
		style.Font = sans
	}
	p.Title.TextStyle.Font.Size = 11
	p.X.Label.Padding, p.Y.Label.Padding, p.Legend.Padding = 4, 4, 4
	// With the marks before the text, a wider font cannot run into them.
	p.Legend.Left = true
	return p
}

// addBar adds a horizontal bar with a label at its end, offset from the middle of its row.
func addBar(p *plot.Plot, row int, offset vg.Length, value float64, label string, c color.Color) (*plotter.BarChart, error) {
	bar, err := plotter.NewBarChart(plotter.Values{value}, 11)
	if err != nil {
		return nil, err
	}
	bar.Horizontal, bar.XMin, bar.Offset, bar.Color, bar.LineStyle.Width = true, float64(row), offset, c, 0
	labels, err := plotter.NewLabels(plotter.XYLabels{XYs: plotter.XYs{{X: value, Y: float64(row)}}, Labels: []string{label}})
	if err != nil {
		return nil, err
	}
	labels.TextStyle[0], labels.Offset = textStyle(9, color.Black), vg.Point{X: 3, Y: offset - 3}
	p.Add(bar, labels)
	return bar, nil
}

// ticksEvery returns a labelled tick at each multiple of step up to limit.
func ticksEvery(step, limit int, unit string) (ticks plot.ConstantTicks) {
	for value := 0; value <= limit; value += step {
		ticks = append(ticks, plot.Tick{Value: float64(value), Label: strconv.Itoa(value) + unit})
	}
	return ticks
}

func (f figure) svg() ([]byte, error) {
	canvas := vgsvg.New(figureWidth, f.height)
	page := draw.New(canvas)
	// A page in dark mode would otherwise show through.
	page.SetColor(color.White)
	page.Fill(page.Path())
	page.FillText(textStyle(14, color.Black), vg.Point{X: margin, Y: f.height - 24}, f.title)
	page.FillText(textStyle(10, grey), vg.Point{X: margin, Y: f.height - 41}, f.method)
	tiles := draw.Tiles{
		Rows: 1, Cols: len(f.panels),
		PadTop: headerSize, PadBottom: margin, PadLeft: margin, PadRight: margin, PadX: margin,
	}
	for i, tile := range plot.Align([][]*plot.Plot{f.panels}, tiles, page)[0] {
		f.panels[i].Draw(tile)
	}
	var b bytes.Buffer
	if _, err := canvas.WriteTo(&b); err != nil {
		return nil, err
	}
	// Few readers have Liberation Sans. Arial and Helvetica have its widths.
	return bytes.ReplaceAll(b.Bytes(), []byte("Liberation Sans"), []byte("Liberation Sans,Arial,Helvetica,sans-serif")), nil
}
