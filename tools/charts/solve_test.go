package main

import (
	"path/filepath"
	"testing"

	"github.com/ranksign/ranksign/algebra/solve"
)

func TestSolveChartShowsEveryMethod(t *testing.T) {
	load := func() (solveReport, error) { return readSolve(filepath.Join(root, "docs", "charts")) }
	checkTexts(t, texts(t, solveChart, load), "minors", "levy-perret", "linear: rank n/2", "10 ms ")
	for _, method := range solve.Methods()[1:] {
		if _, ok := methodGlyphs[string(method)]; !ok {
			t.Errorf("the chart lacks the method %s", method)
		}
	}
}
