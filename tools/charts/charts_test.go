package main

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// TestMain moves to where go run -C tools starts the program.
func TestMain(m *testing.M) {
	if err := os.Chdir(".."); err != nil {
		panic(err)
	}
	m.Run()
}

// texts draws a chart, and returns what is written on it.
func texts[T any](t *testing.T, chart func(T) (figure, error), load func() (T, error)) []string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "chart.svg")
	if err := redraw(path, chart, load); err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var svg struct {
		Texts []string `xml:"g>text"`
	}
	if err := xml.Unmarshal(data, &svg); err != nil {
		t.Fatal(err)
	}
	return svg.Texts
}

func checkTexts(t *testing.T, got []string, want ...string) {
	t.Helper()
	for _, text := range want {
		if !slices.Contains(got, text) {
			t.Errorf("%q is not among %q", text, got)
		}
	}
}

func TestSecurityChartReadsTheCommand(t *testing.T) {
	got := texts(t, securityChart, computeTable1)
	checkTexts(t, got, "n48-q4", "114", "30")
	if slices.Contains(got, "95") {
		t.Error("the gap that a dropped floor makes for n48-q4 is drawn as if it were an error")
	}
}

func TestDensityChartReadsTheCommand(t *testing.T) {
	run, err := runJSON[densityRun]("experiment density --params n27-q6 --q-bits 6,8 --trials 100")
	if err != nil {
		t.Fatal(err)
	}
	if row := run.Rows[1]; row.Corrected.Decoded.Share < 0.9 || row.Theorem.Lower < 0.99 {
		t.Errorf("read %+v", row)
	}
	load := func() ([]densityRun, error) { return []densityRun{run}, nil }
	checkTexts(t, texts(t, densityChart, load), "64", "256", "lower bound (not proved)")
}

func TestFailureChartReadsTheCommand(t *testing.T) {
	// With n - k = 40 nothing fails, and a logarithmic axis has no place for that.
	run, err := runJSON[failureRun]("experiment failure --q 2,3 --m 31 --n 46 --k 6,39,40 --d 2 --r 3 --trials 100")
	if err != nil {
		t.Fatal(err)
	}
	if row := run.Rows[2]; row.Q != 2 || row.N-row.K != 6 || row.Theory.DimS < 0.7 || row.Rates.DimS.Share < 0.5 {
		t.Errorf("read %+v", row)
	}
	load := func() ([2]failureRun, error) { return [2]failureRun{run, run}, nil }
	checkTexts(t, texts(t, failureChart, load), "q = 2", "q = 3", "0.01 ")
}

func TestSpeedChartShowsMicrosecondsAndNeedsThePeers(t *testing.T) {
	report := speedReport{CPU: "<test> & test"}
	for _, operation := range []string{"keygen", "sign", "verify"} {
		report.Results = append(report.Results,
			timing{"Ed25519", operation, 11100}, timing{"ML-DSA-44", operation, 222000}, timing{"n16-q8", operation, 3333})
	}
	checkTexts(t, texts(t, speedChart, func() (speedReport, error) { return report, nil }), "11", "222", "3.3")

	report.Results = report.Results[1:]
	if _, err := speedChart(report); err == nil || !strings.Contains(err.Error(), "keygen of Ed25519") {
		t.Errorf("without a peer: %v", err)
	}
}
