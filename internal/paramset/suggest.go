package paramset

import (
	"cmp"
	"regexp"
	"strconv"
)

// numbered matches a part of a name, such as n8 or gf7, however the parts are joined.
var numbered = regexp.MustCompile(`(gf|[nqdtc])[=(]?(\d{1,13})`)

// suggest returns a set that passes check, with what it can keep of the numbers in
// a name that could not be read. The rest comes from the paper's n16-q8.
func suggest(name string, check func(Set) error) Set {
	given := map[string]uint64{}
	for _, part := range numbered.FindAllStringSubmatch(name, -1) {
		given[part[1]], _ = strconv.ParseUint(part[2], 10, 64) // 13 digits fit.
	}
	number := func(letter string, otherwise int) int { return cmp.Or(int(min(given[letter], MaxLength+1)), otherwise) }

	usual := Paper()[1]
	// After q stands an exponent, or by mistake q itself.
	for _, q := range []uint64{given["gf"], 1 << given["q"], given["q"]} {
		if s := (Set{usual.N, q, usual.D, usual.T, usual.C}); check(s) == nil {
			usual = s
			break
		}
	}
	for d := 2; d*d <= MaxLength; d++ {
		if s := (Set{number("n", 0), usual.Q, number("d", d), number("t", 1), number("c", 1)}); check(s) == nil {
			return s
		}
	}
	return usual
}
