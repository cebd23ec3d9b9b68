package main

import (
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/tools/internal/timing"
)

func TestEveryCaseSucceeds(t *testing.T) {
	cases, err := Cases(ranksign.PaperParameters()[1:2])
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		if _, err := timing.Each(c.Run)(255, 2); err != nil {
			t.Errorf("%s %s: %v", c.Scheme, c.Operation, err)
		}
	}
}

func TestRatiosUseTheRightPeer(t *testing.T) {
	r := report{Sets: []setCost{{Scheme: "set"}}}
	for i, operation := range []Operation{Keygen, Sign, Verify, ParseVerify} {
		r.Results = append(r.Results, result{"set", operation, 1000},
			result{Ed25519, operation, 1000 * float64(1+i)}, result{MLDSA44, operation, 10_000 * float64(1+i)})
	}
	r.Results = append(r.Results, result{"set", Expand, 2000})
	tables := strings.Join(strings.Fields(r.tables()), " ")
	for _, row := range []string{
		"| set | 1.00 | 2.00 | 3.00 | 4.00 | 1.50 |", "| set | 10.0 | 20.0 | 30.0 | 40.0 | 15.0 |", "| set | 2.00 | 3.00 | 10.0 | 1.50 |",
	} {
		if !strings.Contains(tables, row) {
			t.Errorf("no row %s in %s", row, tables)
		}
	}
}
