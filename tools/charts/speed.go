package main

import (
	"encoding/json"
	"fmt"
	"image/color"
	"os"
	"path/filepath"
	"slices"

	"gonum.org/v1/plot"
)

// A speedReport is the part of the JSON of tools/speed that is drawn.
type speedReport struct {
	CPU     string   `json:"cpu"`
	Go      string   `json:"go"`
	Tier    string   `json:"tier"`
	Results []timing `json:"results"`
}

type timing struct {
	Scheme      string  `json:"scheme"`
	Operation   string  `json:"operation"`
	Nanoseconds float64 `json:"ns"`
}

var peers = []string{"Ed25519", "ML-DSA-44"}

func readSpeed(dir string) (report speedReport, err error) {
	data, err := os.ReadFile(filepath.Join(dir, "speed.json"))
	if err != nil {
		return report, fmt.Errorf("%w; go run -C tools ./speed -json ../docs/charts/speed.json writes it", err)
	}
	err = json.Unmarshal(data, &report)
	return report, err
}

func speedChart(report speedReport) (figure, error) {
	f := figure{
		title:  "RankSign, which is broken, beside Ed25519 and ML-DSA-44: shorter is faster",
		method: fmt.Sprintf("One run on %s; %s; %s kernels.", report.CPU, report.Go, report.Tier),
		height: 300,
	}
	for _, operation := range [][2]string{{"keygen", "Key generation"}, {"sign", "Signing"}, {"verify", "Verification"}} {
		p, err := speedPanel(report, operation[0], operation[1])
		if err != nil {
			return f, err
		}
		f.panels = append(f.panels, p)
	}
	return f, nil
}

func speedPanel(report speedReport, operation, title string) (*plot.Plot, error) {
	p := newPanel(title)
	var names []string
	for _, result := range slices.Backward(report.Results) {
		if result.Operation != operation {
			continue
		}
		var c color.Color = blue
		if slices.Contains(peers, result.Scheme) {
			c = grey
		}
		microseconds := result.Nanoseconds / 1000
		label := fmt.Sprintf("%.0f", microseconds)
		if microseconds < 10 {
			label = fmt.Sprintf("%.1f", microseconds)
		}
		if _, err := addBar(p, len(names), 0, microseconds, label, c); err != nil {
			return nil, err
		}
		names = append(names, result.Scheme)
	}
	for _, peer := range peers {
		if !slices.Contains(names, peer) {
			return nil, fmt.Errorf("speed.json has no time for %s of %s", operation, peer)
		}
	}
	p.NominalY(names...)
	p.X.Label.Text = "microseconds"
	return p, nil
}
