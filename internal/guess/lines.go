package guess

import "math"

// FewLines is the most lines in a space of solutions that are worth trying one by one.
const FewLines = 300

// Lines returns the number of lines in a space of the given dimension over GF(q).
func Lines(q uint64, dim int) float64 {
	return (math.Pow(float64(q), float64(dim)) - 1) / float64(q-1)
}

// NextLine steps through the vectors over GF(q) whose last nonzero scalar is 1, of
// which each line has one. Start from zero. It returns false after the last.
func NextLine(x []uint64, q uint64) bool {
	last := len(x) - 1
	for last >= 0 && x[last] == 0 {
		last--
	}
	if last >= 0 {
		if NextVector(x[:last], q) {
			return true
		}
		x[last] = 0
	}
	if last+1 == len(x) {
		return false
	}
	x[last+1] = 1
	return true
}

// NextVector steps through all vectors over GF(q). It returns false once it is back at zero.
func NextVector(x []uint64, q uint64) bool {
	for i := range x {
		if x[i]++; x[i] < q {
			return true
		}
		x[i] = 0
	}
	return false
}
