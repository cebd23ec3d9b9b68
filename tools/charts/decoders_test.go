package main

import "testing"

func TestDecodersChartReadsTheCommand(t *testing.T) {
	run, err := runJSON[failureRun]("experiment failure --decoder paper,basic,expand --q 2 --m 71 --n 40 --k 19,20 --d 4 --r 5 --trials 50")
	if err != nil {
		t.Fatal(err)
	}
	if basic, expand := run.Rows[4], run.Rows[5]; basic.Failed.Share < 0.5 || expand.Decoder != "expand" || expand.Failed.Share > 0.1 {
		t.Errorf("read %+v and %+v", basic, expand)
	}
	load := func() ([2]failureRun, error) { return [2]failureRun{run, run}, nil }
	checkTexts(t, texts(t, decodersChart, load), "paper", "basic", "expand", "21")
}
