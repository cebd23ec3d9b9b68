package main

import "testing"

func TestGrowthChartReadsTheCommand(t *testing.T) {
	checkTexts(t, texts(t, growthChart, measureGrowth), "GPT key", "24 rows of rank 18 leave 6 relations, whose form betrays the RankSign key")
	if _, err := growthChart(growthRun{}); err == nil {
		t.Error("a chart was drawn from nothing")
	}
}
