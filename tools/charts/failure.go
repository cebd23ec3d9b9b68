package main

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"
)

// A failureRun is the part of "ranksign experiment failure --json" that is drawn.
type failureRun struct {
	Trials int          `json:"trials"`
	Rows   []failureRow `json:"rows"`
}

type failureRow struct {
	Q, M, N, K, D, R int
	Decoder          string
	Failed           rate
	Rates            struct {
		DimS  rate `json:"dim_s"`
		DimFE rate `json:"dim_fe"`
	} `json:"failure_rates"`
	Theory struct {
		DimS       float64 `json:"dim_s"`
		DimFEBound float64 `json:"dim_fe_bound"`
	} `json:"theory"`
}

type rate struct{ Share, Low, High float64 }

// measureFailure varies n - k, on which the first cause depends, and then m, for the second.
func measureFailure() (runs [2]failureRun, err error) {
	for i, sizes := range []string{"--m 14 --n 16 --k 2..10", "--m 6..14 --n 16 --k 2"} {
		if runs[i], err = runJSON[failureRun]("experiment failure --decoder paper --q 2,3,4,7 --d 2 --r 3 --trials 20000 " + sizes); err != nil {
			break
		}
	}
	return runs, err
}

// A failurePoint is one rate of one row.
type failurePoint struct {
	series   string
	x        int
	measured rate
	theory   float64
}

func failureChart(runs [2]failureRun) (figure, error) {
	styles := []draw.GlyphStyle{
		{Color: blue, Shape: draw.CircleGlyph{}}, {Color: orange, Shape: draw.BoxGlyph{}},
		{Color: green, Shape: draw.PyramidGlyph{}}, {Color: color.Black, Shape: ringGlyph{}},
	}
	syndrome, err1 := failurePanel("The syndrome does not span FE", "n - k, the number of checks", runs[0], styles,
		func(r failureRow) failurePoint {
			return failurePoint{fmt.Sprint("q = ", r.Q), r.N - r.K, r.Rates.DimS, r.Theory.DimS}
		})
	product, err2 := failurePanel("FE is too small (lines: Lemma 10's bound)", "m, the degree of the field", runs[1], styles,
		func(r failureRow) failurePoint {
			return failurePoint{fmt.Sprint("q = ", r.Q), r.M, r.Rates.DimFE, r.Theory.DimFEBound}
		})
	if err := errors.Join(err1, err2); err != nil {
		return figure{}, err
	}
	first := runs[0].Rows[0]
	return figure{
		title: "How often the LRPC decoder misses a planted error",
		method: fmt.Sprintf("ranksign experiment failure, d = %d, r = %d, %d trials each. Marks are measured, with 95%% intervals; lines are theory.",
			first.D, first.R, runs[0].Trials),
		height: 380,
		panels: []*plot.Plot{syndrome, product},
	}, nil
}

func failurePanel(title, xLabel string, run failureRun, styles []draw.GlyphStyle, pointOf func(failureRow) failurePoint) (*plot.Plot, error) {
	var names []string
	var ticks plot.ConstantTicks
	points := map[string][]failurePoint{}
	for _, row := range run.Rows {
		point := pointOf(row)
		if !slices.Contains(names, point.series) {
			names = append(names, point.series)
		}
		points[point.series] = append(points[point.series], point)
		if point.series == names[0] {
			ticks = append(ticks, plot.Tick{Value: float64(point.x), Label: strconv.Itoa(point.x)})
		}
	}
	if len(names) == 0 || len(names) > len(styles) {
		return nil, fmt.Errorf("the failure experiment has %d series, but needs from 1 to %d", len(names), len(styles))
	}

	p := newPanel(title)
	for i, name := range names {
		if err := addFailureSeries(p, name, points[name], styles[i]); err != nil {
			return nil, err
		}
	}
	p.X.Label.Text, p.X.Tick.Marker = xLabel, ticks
	p.Legend.XOffs, p.Legend.YOffs = 8, 8
	// Below one failure in all the trials, nothing can be measured.
	p.Y.Scale, p.Y.Min, p.Y.Max = plot.LogScale{}, 0.5/float64(run.Trials), 1.5
	p.Y.Tick.Marker = powersOfTen(p.Y.Min)
	return p, nil
}

// addFailureSeries draws the theory as a line, and a mark wherever a failure was seen.
func addFailureSeries(p *plot.Plot, name string, points []failurePoint, style draw.GlyphStyle) error {
	var theory plotter.XYs
	var seen struct {
		plotter.XYs
		plotter.YErrors
	}
	for _, point := range points {
		x, r := float64(point.x), point.measured
		if point.theory > 0 {
			theory = append(theory, plotter.XY{X: x, Y: point.theory})
		}
		if r.Share > 0 {
			seen.XYs = append(seen.XYs, plotter.XY{X: x, Y: r.Share})
			seen.YErrors = append(seen.YErrors, struct{ Low, High float64 }{r.Share - r.Low, r.High - r.Share})
		}
	}
	line, err1 := plotter.NewLine(theory)
	marks, err2 := plotter.NewScatter(seen.XYs)
	intervals, err3 := plotter.NewYErrorBars(seen)
	if err := errors.Join(err1, err2, err3); err != nil {
		return err
	}
	style.Radius = cmp.Or(style.Radius, 3)
	line.Color, marks.GlyphStyle, intervals.Color = style.Color, style, style.Color
	p.Add(line, intervals, marks)
	p.Legend.Add(name, line, marks)
	return nil
}

// powersOfTen returns a labelled tick at 1, 0.1 and so on, down to least.
func powersOfTen(least float64) (ticks plot.ConstantTicks) {
	for i := 0; math.Pow10(-i) >= least; i++ {
		ticks = append(ticks, plot.Tick{Value: math.Pow10(-i), Label: strconv.FormatFloat(math.Pow10(-i), 'f', i, 64) + " "})
	}
	return ticks
}
