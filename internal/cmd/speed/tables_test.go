package main

import (
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/speed"
)

func TestEveryCaseSucceeds(t *testing.T) {
	cases, err := speed.Cases(ranksign.PaperParameters()[1:2])
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		if err := repeat(c, 255, 2); err != nil {
			t.Errorf("%s %s: %v", c.Scheme, c.Operation, err)
		}
	}
}

func TestRatiosUseTheRightPeer(t *testing.T) {
	r := report{Sets: []setCost{{Scheme: "set"}}}
	for i, operation := range []speed.Operation{speed.Keygen, speed.Sign, speed.Verify, speed.ParseVerify} {
		r.Results = append(r.Results, result{"set", operation, 1000},
			result{speed.Ed25519, operation, 1000 * float64(1+i)}, result{speed.MLDSA44, operation, 10_000 * float64(1+i)})
	}
	r.Results = append(r.Results, result{"set", speed.Expand, 2000})
	tables := strings.Join(strings.Fields(r.tables()), " ")
	for _, row := range []string{"| set | 1.00 | 2.00 | 3.00 | 4.00 | 1.50 |", "| set | 10.0 | 20.0 | 30.0 | 40.0 | 15.0 |"} {
		if !strings.Contains(tables, row) {
			t.Errorf("no row %s in %s", row, tables)
		}
	}
}
