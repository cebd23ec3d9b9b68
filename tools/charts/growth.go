package main

import (
	"errors"
	"fmt"
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A growthRun is the part of "ranksign attack distinguish --growth --json" that is drawn.
type growthRun struct {
	Set    string `json:"set"`
	Growth struct {
		Rows    int   `json:"rows"`
		Columns int   `json:"columns"`
		Key     []int `json:"key"`
		Random  []int `json:"random"`
		GPT     []int `json:"gpt"`
	} `json:"growth"`
}

func measureGrowth() (growthRun, error) {
	return runJSON[growthRun]("attack distinguish n16-q8 --growth")
}

func growthChart(run growthRun) (figure, error) {
	g := run.Growth
	if len(g.Key) == 0 {
		return figure{}, errors.New("the distinguisher gave no growth")
	}
	// The first stack with more rows than its rank is the one that the key recovery uses.
	first := min(g.Columns/g.Rows, len(g.Key)-1)
	rows := make([]int, first+1)
	for i := range rows {
		rows[i] = (i + 1) * g.Rows
	}
	top, rank := rows[first], g.Key[first]

	rowLine, err1 := plotter.NewLine(byIndex(rows))
	random, err2 := plotter.NewLine(byIndex(g.Random))
	key, err3 := plotter.NewScatter(byIndex(g.Key))
	gptLine, gpt, err4 := plotter.NewLinePoints(byIndex(g.GPT))
	gap, err5 := plotter.NewLine(plotter.XYs{{X: float64(first), Y: float64(rank)}, {X: float64(first), Y: float64(top)}})
	notes, err6 := plotter.NewLabels(plotter.XYLabels{
		XYs: plotter.XYs{{X: float64(first), Y: float64(rank+top) / 2}, {X: float64(first + 1), Y: float64(g.GPT[first]) - 0.5}},
		Labels: []string{
			fmt.Sprintf("%d rows of rank %d leave %d relations, whose form betrays the RankSign key", top, rank, top-rank),
			"each image adds only 1, and that betrays the GPT key",
		},
	})
	if err := errors.Join(err1, err2, err3, err4, err5, err6); err != nil {
		return figure{}, err
	}
	rowLine.Color, rowLine.Dashes = grey, []vg.Length{3, 3}
	random.Color, gptLine.Color, gap.Color, gap.Width = color.Black, orange, blue, 2
	key.GlyphStyle = draw.GlyphStyle{Color: blue, Radius: 4, Shape: draw.CircleGlyph{}}
	gpt.GlyphStyle = draw.GlyphStyle{Color: orange, Radius: 2.5, Shape: draw.BoxGlyph{}}
	notes.TextStyle[0], notes.TextStyle[1], notes.Offset = textStyle(10, blue), textStyle(10, orange), vg.Point{X: 8, Y: -3}

	p := newPanel("")
	p.Add(rowLine, gap, random, key, gptLine, gpt, notes)
	p.Legend.Add("rows in the stack", rowLine)
	p.Legend.Add("random matrix", random)
	p.Legend.Add("RankSign key", key)
	p.Legend.Add("GPT key", gptLine, gpt)
	p.Legend.XOffs, p.Legend.YOffs = 440, 10
	p.X.Label.Text, p.X.Tick.Marker = "Frobenius images stacked under the matrix", ticksEvery(1, len(g.Key)-1, "")
	p.Y.Label.Text, p.Y.Min, p.Y.Tick.Marker = "rank", 0, ticksEvery(4, top, " ")
	return figure{
		title:  "The rank of a RankSign key grows just as that of a random matrix does",
		method: fmt.Sprintf("ranksign attack distinguish %s --growth. Each matrix has %d rows and %d columns.", run.Set, g.Rows, g.Columns),
		height: 340, panels: []*plot.Plot{p},
	}, nil
}

func byIndex(values []int) (xys plotter.XYs) {
	for i, value := range values {
		xys = append(xys, plotter.XY{X: float64(i), Y: float64(value)})
	}
	return xys
}
