package timing

import (
	"errors"
	"slices"
	"testing"
	"time"
)

// steady returns a job that claims a fixed time for each input, and wants each input once.
func steady(t *testing.T, each time.Duration) Job {
	next := 0
	return func(first, count int) (time.Duration, error) {
		if first != next {
			t.Errorf("input %d follows %d", first, next-1)
		}
		next += count
		return each * time.Duration(count), nil
	}
}

func TestCompareGivesTheTimeOfOneInput(t *testing.T) {
	got, err := Compare(3, steady(t, 7), steady(t, time.Second))
	if want := []float64{7, 1e9}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestCompareStopsAtAnError(t *testing.T) {
	broken := errors.New("broken")
	if _, err := Compare(3, Each(func(int) error { return broken })); !errors.Is(err, broken) {
		t.Errorf("got %v", err)
	}
}

func TestUsualIgnoresDisturbedRounds(t *testing.T) {
	if got := Usual([]float64{90, 11, 10, 50, 70}); got != 11 {
		t.Errorf("got %v", got)
	}
}
