package cryptanalysis

import (
	"math"
	"math/big"

	"github.com/ranksign/ranksign/algebra/rank"
)

// Counts and chances are kept as logarithms to base 2, since a float64 cannot hold those of a large set.

const (
	// For an x below 2^negligible, 1 - e^-x is x.
	negligible = -30

	// A random system has more than this many solutions beyond its due with a chance below 2^-60.
	spareSolutions = 8
)

func log2Power(q uint64, exponent int) float64 { return float64(exponent) * math.Log2(float64(q)) }

// log2Nonzero counts the nonzero vectors of a space over GF(q).
func log2Nonzero(q uint64, dimension int) float64 {
	return log2Power(q, dimension) + math.Log2(1-math.Pow(float64(q), float64(-dimension)))
}

// log2Lines counts its lines.
func log2Lines(q uint64, dimension int) float64 { return log2Nonzero(q, dimension) - log2Nonzero(q, 1) }

// log2RankAtMost is the chance that a random matrix over GF(q) has at most the given rank.
func log2RankAtMost(q uint64, rows, cols, most int) float64 {
	if most >= min(rows, cols) {
		return 0
	}
	return rank.Dimensions{Q: new(big.Int).SetUint64(q), M: rows, N: cols}.Log2Solutions(most)
}

// log2AnySolution is the chance that a random homogeneous system over GF(q) has a
// line of solutions that is good, if each line is so with the chance 2^good.
func log2AnySolution(q uint64, unknowns, equations int, good float64) float64 {
	// Of L lines, none is good with the chance e^(-L 2^rate).
	rate := good
	if good > negligible {
		rate = math.Log2(-math.Log1p(-math.Exp2(good)))
	}
	// Dimension j of the solutions, if there is one, adds q^(j-1) lines.
	total, noneSoFar := math.Inf(-1), 0.0
	for j := 1; j <= min(unknowns, max(unknowns-equations, 0)+spareSolutions); j++ {
		added := rate + log2Power(q, j-1)
		some := added
		if added > negligible {
			some = math.Log2(-math.Expm1(-math.Exp2(added)))
		}
		term := log2RankAtMost(q, unknowns, equations, unknowns-j) + noneSoFar + some
		total = max(total, term) + math.Log2(1+math.Exp2(-math.Abs(total-term)))
		noneSoFar -= math.Exp2(added) * math.Log2E
	}
	return total
}

// log2Wait is the mean number of trials until one succeeds. Rounding must not take it below one.
func log2Wait(chance float64) float64 { return max(-chance, 0) }
