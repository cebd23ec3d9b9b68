package scheme

import (
	"strings"
	"testing"
)

func TestNamesThatAreRefused(t *testing.T) {
	for name, want := range map[string]string{
		"":                                  "unknown parameter set",
		"n16":                               "use one of n16-q40, n16-q8",
		"n16-q9":                            "unknown parameter set",
		"n016-q8-d2-t2-c2":                  "unknown parameter set",
		"n+16-q8-d2-t2-c2":                  "unknown parameter set",
		"n16-q8-d2-t2-c2x":                  "unknown parameter set",
		"n16-q8\x1b[2J":                     `"n16-q8\x1b[2J"`,
		"n99999999999999999999-q8-d2-t2-c2": "unknown parameter set",
		strings.Repeat("n", 65):             "more than 64 bytes",
		"n16-q0-d2-t2-c2":                   "from 1 to 40",
		"n16-q41-d2-t2-c2":                  "from 1 to 40",
		"n16-q8-d1-t2-c2":                   "d must be at least 2",
		"n16-q8-d2-t2-c0":                   "c must be from 1 to t for the set to have a byte format",
		"n8-gf7-d2-t1-c1":                   "q must be a power of two for the set to have a byte format",
		"n8-gf6-d2-t1-c1":                   "not a prime power",
		"n16-q8-d2-t2-c3":                   "c must be from 1 to t",
		"n128-q8-d2-t2-c2":                  "n + c must be at most 128",
		"n18-q8-d2-t2-c2":                   "multiple of d^2",
		"n0-q8-d2-t2-c2":                    "multiple of d^2",
		"n-16-q8-d2-t2-c2":                  "multiple of d^2",
		"n16-q8-d65536-t2-c2":               "multiple of d^2",
		"n16-q8-d2-t8-c8":                   "c must be less than n/d = 8",
		"n16-q8-d2-t13-c2":                  "must be at most n",
		"n16-q8-d2-t2147483647-c2":          "must be at most n",
		"n120-q8-d2-t13-c2":                 "m = r(d+1) = 129",
	} {
		if _, err := ParametersByName(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", name, err, want)
		}
	}
}
