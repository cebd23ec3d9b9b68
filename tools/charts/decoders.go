package main

import (
	"errors"
	"fmt"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"
)

// measureDecoders is short first of checks, where mending helps, and then of room in the field,
// which only the paper's decoder minds.
func measureDecoders() (runs [2]failureRun, err error) {
	for i, sizes := range []string{"--m 71 --n 38..56:2 --k 19..28 --pair n,k --d 4 --r 5", "--m 27..35 --n 88 --k 44 --d 8 --r 3"} {
		if runs[i], err = runJSON[failureRun]("experiment failure --decoder paper,basic,expand --q 2 --trials 10000 " + sizes); err != nil {
			break
		}
	}
	return runs, err
}

func decodersChart(runs [2]failureRun) (figure, error) {
	// Two decoders often fail on the very same errors, so the marks fit inside one another.
	styles := []draw.GlyphStyle{
		{Color: orange, Shape: ringGlyph{}, Radius: 7}, {Color: blue, Shape: ringGlyph{}, Radius: 4.5}, {Color: green, Shape: draw.CircleGlyph{}, Radius: 2.5},
	}
	point := func(x int, r failureRow) failurePoint {
		return failurePoint{r.Decoder, x, r.Failed, min(r.Theory.DimS+r.Theory.DimFEBound, 1)}
	}
	a, b := runs[0].Rows[0], runs[1].Rows[0]
	checks, err1 := failurePanel(fmt.Sprintf("Few checks: m = %d, n = 2k, d = %d, r = %d", a.M, a.D, a.R), "n - k, the number of checks", runs[0], styles,
		func(r failureRow) failurePoint { return point(r.N-r.K, r) })
	degree, err2 := failurePanel(fmt.Sprintf("A small field: n = %d, k = %d, d = %d, r = %d", b.N, b.K, b.D, b.R), "m, the degree of the field", runs[1], styles,
		func(r failureRow) failurePoint { return point(r.M, r) })
	if err := errors.Join(err1, err2); err != nil {
		return figure{}, err
	}
	for _, p := range []*plot.Plot{checks, degree} {
		p.Legend.Top, p.Legend.XOffs, p.Legend.YOffs, p.Legend.Padding = true, 190, -4, 7
	}
	return figure{
		title: "How often three LRPC decoders miss the same planted errors",
		method: fmt.Sprintf("ranksign experiment failure, q = %d, %d trials each. No mark, no failure. Lines are theory; expand's is a bound.",
			a.Q, runs[0].Trials),
		height: 380,
		panels: []*plot.Plot{checks, degree},
	}, nil
}
