package main

import (
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
)

// table1 is the part of "ranksign params --json" that is drawn.
type table1 struct {
	Sets []struct {
		Name    string `json:"set"`
		Printed struct {
			Claimed float64 `json:"claimed"`
		} `json:"printed"`
		KeyRecovery float64 `json:"key_recovery_cost"`
	} `json:"sets"`
}

func computeTable1() (table1, error) { return runJSON[table1]("params") }

func securityChart(t table1) (figure, error) {
	p := newPanel("")
	var names []string
	for _, set := range slices.Backward(t.Sets) {
		for i, series := range []struct {
			name  string
			cost  float64
			color color.Color
		}{
			{"claimed (quoted from Table 1)", set.Printed.Claimed, grey},
			{"actual: the key recovery (our count)", set.KeyRecovery, orange},
		} {
			if series.cost <= 0 {
				return figure{}, fmt.Errorf("%s lacks a cost: %s", set.Name, series.name)
			}
			bar, err := addBar(p, len(names), vg.Length(6-12*i), series.cost, fmt.Sprintf("%.0f", series.cost), series.color)
			if err != nil {
				return figure{}, err
			}
			if len(names) == 0 {
				p.Legend.Add(series.name, bar)
			}
		}
		names = append(names, set.Name)
	}
	p.NominalY(names...)
	// The room on the right is for the legend.
	p.X.Max, p.Legend.XOffs, p.Legend.YOffs = 1.4*p.X.Max, 370, 10
	p.X.Label.Text, p.X.Tick.Marker = "log2 of the cost of the best attack", ticksEvery(20, int(p.X.Max), "")
	return figure{
		title:  "Claimed against actual security: every set is broken",
		method: "ranksign params. The key recovery takes polynomial time, and is counted in multiplications in GF(q).",
		height: 360,
		panels: []*plot.Plot{p},
	}, nil
}
