package main

import (
	"encoding/json"
	"fmt"
	"image/color"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"
)

// A solveReport is the JSON of tools/solver.
type solveReport struct {
	Machine string `json:"machine"`
	Series  []struct {
		Panel   string    `json:"panel"`
		Label   string    `json:"label"`
		Lengths []float64 `json:"lengths"`
		Seconds []float64 `json:"seconds"`
	} `json:"series"`
}

func readSolve(dir string) (report solveReport, err error) {
	data, err := os.ReadFile(filepath.Join(dir, "solve.json"))
	if err != nil {
		return report, fmt.Errorf("%w; go run -C tools ./solver chart prints it", err)
	}
	err = json.Unmarshal(data, &report)
	return report, err
}

var methodGlyphs = map[string]draw.GlyphStyle{
	"minors":      {Color: blue, Shape: draw.CircleGlyph{}},
	"support":     {Color: orange, Shape: draw.BoxGlyph{}},
	"levy-perret": {Color: green, Shape: draw.PyramidGlyph{}},
	"linear":      {Color: color.Black, Shape: draw.RingGlyph{}},
	"lrpc":        {Color: grey, Shape: draw.CrossGlyph{}},
	"annulator":   {Color: color.RGBA{0xe6, 0x9f, 0x00, 0xff}, Shape: draw.TriangleGlyph{}},
	"overbeck":    {Color: color.RGBA{0xcc, 0x79, 0xa7, 0xff}, Shape: draw.SquareGlyph{}},
}

func solveChart(report solveReport) (figure, error) {
	f := figure{
		title:  "The time of each method of ranksign solve, for codes of length n over GF(q^n)",
		method: fmt.Sprintf("Means of up to 16 instances, on %s.", report.Machine),
		height: 340,
	}
	for _, series := range report.Series {
		if len(f.panels) == 0 || f.panels[len(f.panels)-1].Title.Text != series.Panel {
			f.panels = append(f.panels, solvePanel(series.Panel))
		}
		if len(series.Lengths) != len(series.Seconds) {
			return f, fmt.Errorf("%s has %d times for %d lengths", series.Label, len(series.Seconds), len(series.Lengths))
		}
		xys := make(plotter.XYs, len(series.Lengths))
		for i := range xys {
			xys[i] = plotter.XY{X: math.Log2(series.Lengths[i]), Y: math.Log10(series.Seconds[i])}
		}
		line, points, err := plotter.NewLinePoints(xys)
		if err != nil {
			return f, err
		}
		method, _, _ := strings.Cut(series.Label, ":")
		points.GlyphStyle = methodGlyphs[method]
		points.Radius, line.Color = 2.5, points.Color
		p := f.panels[len(f.panels)-1]
		p.Add(line, points)
		p.Legend.Add(series.Label, line, points)
	}
	return f, nil
}

// solvePanel has logarithms on both axes, and room at the top for the legend.
func solvePanel(title string) *plot.Plot {
	p := newPanel(title)
	var lengths, times plot.ConstantTicks
	for bits := 3; bits <= 8; bits++ {
		lengths = append(lengths, plot.Tick{Value: float64(bits), Label: strconv.Itoa(1 << bits)})
	}
	for i, label := range []string{"0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s", "10 s"} {
		times = append(times, plot.Tick{Value: float64(i - 4), Label: label + " "})
	}
	p.X.Label.Text, p.X.Tick.Marker, p.X.Min, p.X.Max = "n", lengths, 3, 6
	p.Y.Tick.Marker, p.Y.Min, p.Y.Max = times, -4, 2.5
	p.Legend.Top, p.Legend.XOffs, p.Legend.Padding = true, 6, 2
	return p
}
