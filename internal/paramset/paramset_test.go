package paramset

import (
	"strings"
	"testing"
)

func TestNames(t *testing.T) {
	for name, want := range map[string]string{
		"N16-Q8":                   "n16-q8",
		"n16-q8-d2-t2-c2":          "n16-q8",
		"n16-gf256":                "n16-q8",
		"n16-GF256-d2-t2-c2":       "n16-q8",
		"n16-gf1099511627776":      "n16-q40",
		"n8-gf2-d2-t1-c1":          "n8-q1-d2-t1-c1",
		"n8-gf7-d2-t1-c1":          "n8-gf7-d2-t1-c1",
		"n9-gf9-d3-t1-c0":          "n9-gf9-d3-t1-c0",
		"n8-gf4294967291-d2-t1-c1": "n8-gf4294967291-d2-t1-c1",
	} {
		s, err := Parse(name)
		if err != nil || s.Validate() != nil || s.String() != want {
			t.Errorf("%s: got %v, %v and %v, want %s", name, s, err, s.Validate(), want)
		}
	}
}

func TestNamesThatAreRefused(t *testing.T) {
	for name, want := range map[string]string{
		"n8-gf6-d2-t1-c1":          "n8-gf6-d2-t1-c1: q = 6 is not a prime power",
		"n8-gf0-d2-t1-c1":          "q = 0 is not a prime power",
		"n8-gf1-d2-t1-c1":          "q = 1 is not a prime power",
		"n8-gf177147-d2-t1-c1":     "q = 3^11 is past the limit",
		"n8-gf4294967311-d2-t1-c1": "past the limit",
		"n8-gf-7-d2-t1-c1":         "unknown parameter set",
		"n8-gf07-d2-t1-c1":         "unknown parameter set",
		"n16-gf7":                  "unknown parameter set",
		"n8-gf7-d2-t1-c2":          "c must be from 0 to t",
		"n8-gf7-d2-t1-c-1":         "c must be from 0 to t",
		"n8-gf7-d2-t0-c0":          "t must be at least 1",
		"n16-q256":                 "an exponent, so for q = 256 write n16-q8",
		"n16-q256-d2-t3-c3":        "from 1 to 40; the number after q is an exponent, so for q = 256 write n16-q8-d2-t3-c3",
		"n8-q49-d2-t1-c1":          "for q = 49 write n8-gf49-d2-t1-c1",
	} {
		s, err := Parse(name)
		if err == nil {
			err = s.Validate()
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", name, err, want)
		}
	}
}

func TestASuggestedNameWorks(t *testing.T) {
	// The first name is for study, and the second has a byte format.
	for name, want := range map[string][2]string{
		"n8-gf7":               {"n8-gf7-d2-t1-c1", "n8-q8-d2-t1-c1"},
		"N9-GF9":               {"n9-gf9-d3-t1-c1", "n9-q8-d3-t1-c1"},
		"n8-q7":                {"n8-q7-d2-t1-c1", "n8-q7-d2-t1-c1"},
		"n8-q256":              {"n8-q8-d2-t1-c1", "n8-q8-d2-t1-c1"},
		"n16-q256":             {"n16-q8", "n16-q8"},
		"n8-q49-d2-t1-c1":      {"n8-gf49-d2-t1-c1", "n8-q8-d2-t1-c1"},
		"n12-gf3-d2-t2":        {"n12-gf3-d2-t2-c1", "n12-q8-d2-t2-c1"},
		"q=4 n=12 d=2 t=2 c=2": {"n12-q4-d2-t2-c2", "n12-q4-d2-t2-c2"},
		"n10-gf7":              {"n16-gf7-d2-t2-c2", "n16-q8"},
		"n4294967304-gf6":      {"n16-q8", "n16-q8"},
		"":                     {"n16-q8", "n16-q8"},
	} {
		for i, check := range []func(Set) error{Set.Validate, Set.ValidateForFormat} {
			_, err := ParseFor(name, check)
			if s, again := Parse(want[i]); err == nil || !strings.HasSuffix(err.Error(), " "+want[i]) || again != nil || check(s) != nil {
				t.Errorf("%q: got %v, want an error that ends in %s", name, err, want[i])
			}
		}
	}
}
