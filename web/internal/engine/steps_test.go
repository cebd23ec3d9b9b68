package engine

import (
	"testing"

	"github.com/ranksign/ranksign/internal/explain"
)

func TestEveryStepHasAReasonAndRejectionsComeLast(t *testing.T) {
	seen := map[string]bool{}
	for _, set := range []string{explain.DefaultSet, "n8-q2-d2-t1-c1", "n8-q1-d2-t1-c0"} {
		got, err := teach(&request{Set: set, Seed: explain.DefaultSeed, Message: explain.DefaultMessage})
		if err != nil {
			t.Fatal(err)
		}
		for i, step := range got.Steps {
			if seen[step.Title] = true; step.Why == "" || step.Rejected == "" && i > 0 && got.Steps[i-1].Rejected != "" {
				t.Errorf("%s: %q has no reason, or follows a rejection", set, step.Title)
			}
		}
	}
	if len(seen) != len(whyOfStep) {
		t.Errorf("there are %d reasons for the titles %v", len(whyOfStep), seen)
	}
}
