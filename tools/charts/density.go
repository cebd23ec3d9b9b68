package main

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A densityRun is the part of "ranksign experiment density --json" that is drawn.
type densityRun struct {
	Set    string       `json:"set"`
	Trials int          `json:"trials"`
	Rows   []densityRow `json:"rows"`
}

type densityRow struct {
	Bits      int      `json:"q_bits"`
	Corrected decoding `json:"corrected"`
	AsPrinted decoding `json:"as_printed"`
	Theorem   struct {
		Lower  float64 `json:"lower_bound"`
		Proved bool    `json:"hypothesis_holds"`
	} `json:"theorem"`
}

type decoding struct {
	Decoded rate `json:"decoded"`
}

func measureDensity() ([]densityRun, error) {
	var runs []densityRun
	for _, set := range []string{"n16-q8", "n27-q6"} {
		run, err := runJSON[densityRun]("experiment density --q-bits 1,2,3,4,5,6,7,8 --trials 100000 --params " + set)
		if err != nil {
			return nil, err
		}
		runs = append(runs, run)
	}
	return runs, nil
}

func densityChart(runs []densityRun) (figure, error) {
	f := figure{title: "The share of random syndromes that decode, against Theorem 8", height: 350}
	for _, run := range runs {
		p, err := densityPanel(run)
		if err != nil {
			return f, err
		}
		f.panels = append(f.panels, p)
		f.method = fmt.Sprintf("ranksign experiment density, %d syndromes each. The upper bound exceeds 100%%, and so says nothing.", run.Trials)
	}
	return f, nil
}

func densityPanel(run densityRun) (*plot.Plot, error) {
	if len(run.Rows) == 0 {
		return nil, errors.New("the density experiment has no rows")
	}
	points := func(share func(densityRow) float64) plotter.XYs {
		var xys plotter.XYs
		for _, row := range run.Rows {
			xys = append(xys, plotter.XY{X: float64(row.Bits), Y: 100 * share(row)})
		}
		return xys
	}
	lower, err1 := plotter.NewLine(points(func(r densityRow) float64 { return r.Theorem.Lower }))
	corrected, err2 := plotter.NewScatter(points(func(r densityRow) float64 { return r.Corrected.Decoded.Share }))
	asPrinted, err3 := plotter.NewScatter(points(func(r densityRow) float64 { return r.AsPrinted.Decoded.Share }))
	if err := errors.Join(err1, err2, err3); err != nil {
		return nil, err
	}
	lower.Color = color.Black
	corrected.GlyphStyle = draw.GlyphStyle{Color: blue, Radius: 3, Shape: draw.CircleGlyph{}}
	asPrinted.GlyphStyle = draw.GlyphStyle{Color: orange, Radius: 5, Shape: ringGlyph{}}

	title, lowerName := run.Set+" as q varies (d = 2)", "lower bound"
	if !run.Rows[0].Theorem.Proved {
		title, lowerName = run.Set+" as q varies (d > 2, m = r(d+1))", "lower bound (not proved)"
	}
	p := newPanel(title)
	p.Add(lower, corrected, asPrinted)
	p.Legend.Add(lowerName, lower)
	p.Legend.Add("the signer's decoder", corrected)
	p.Legend.Add("Algorithm 1 as printed", asPrinted)
	p.Legend.XOffs, p.Legend.YOffs = 100, 28

	var fields plot.ConstantTicks
	for _, row := range run.Rows {
		fields = append(fields, plot.Tick{Value: float64(row.Bits), Label: strconv.Itoa(1 << row.Bits)})
	}
	p.X.Label.Text, p.X.Tick.Marker = "q", fields
	p.Y.Min, p.Y.Max, p.Y.Tick.Marker = -5, 105, ticksEvery(25, 100, "% ")
	return p, nil
}

// A ringGlyph is draw.RingGlyph with a line thick enough to show its colour.
type ringGlyph struct{}

func (ringGlyph) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	c.SetLineStyle(draw.LineStyle{Color: style.Color, Width: 1.2})
	var ring vg.Path
	ring.Move(vg.Point{X: at.X + style.Radius, Y: at.Y})
	ring.Arc(at, style.Radius, 0, 2*math.Pi)
	ring.Close()
	c.Stroke(ring)
}
