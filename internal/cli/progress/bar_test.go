package progress

import (
	"fmt"
	"testing"
	"time"
)

func TestTheTimeLeftIsTrueAtAnySpeed(t *testing.T) {
	for _, unitsASecond := range []int64{1, 1000, 7e8, 1.4e9, 3e9, 1e13} {
		work, p := Work{Total: float64(100 * unitsASecond)}, pace{}
		for second := range int64(101) {
			p.record(time.Duration(second)*time.Second, second*unitsASecond)
			want := fmt.Sprintf("%d %%, %v left", int(100*work.share(p)), time.Duration(100-second)*time.Second)
			if got := work.outlook(p); second > 0 && got != want {
				t.Fatalf("at %d units a second: %q, want %q", unitsASecond, got, want)
			}
		}
	}
}

func TestOutlook(t *testing.T) {
	type looks [][2]int64 // seconds and counts
	for want, c := range map[string]struct {
		work  Work
		looks looks
	}{
		"7s so far":               {Work{Total: 10}, looks{{7, 0}}},
		"7s of about 2m0s":        {Work{Seconds: 120}, looks{{7, 0}}},
		"7s of about 1m10s":       {Work{Total: 10, IsMean: true}, looks{{7, 1}}},
		"10 %, 1m25s left":        {Work{Total: 10}, looks{{10, 1}, {15, 1}}},
		"10 %, 1m20s left":        {Work{Total: 10}, looks{{10, 1}, {500, 1}}},            // stalled
		"41 %, 59s left":          {Work{Total: 100}, looks{{40, 1}, {60, 21}, {80, 41}}}, // after a slow start
		"100 %, 0s left":          {Work{Total: 10}, looks{{1, 12}}},                      // a file that grew
		"0 %, 3.2e+22 years left": {Work{Total: 1e30}, looks{{1, 1}}},
	} {
		p := pace{planned: c.work.Seconds}
		for _, look := range c.looks {
			p.record(time.Duration(look[0])*time.Second, look[1])
		}
		if got := c.work.outlook(p); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
