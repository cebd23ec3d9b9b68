// Package estimate gives the cost of nine algorithms that decode a random code in the rank metric.
//
// The formulas are those that CryptographicEstimators 2.1.1 computes (Technology Innovation
// Institute, github.com/Crypto-TII/CryptographicEstimators). The papers are credited as that
// program credits them.
package estimate

import (
	"errors"
	"fmt"
	"math"
	"math/big"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis"
)

// Limits that keep an estimate well under a second.
const (
	MaxBits      = 256
	MaxDimension = 1024
)

// An Instance is a problem for a random code.
type Instance struct {
	analysis.Problem
	// Omega is the exponent of linear algebra: eliminating n unknowns takes n^Omega operations.
	Omega float64
}

// bits returns log2 q.
func (in Instance) bits() float64 { return rank.Log2(in.Q) }

// Validate returns an error that names the first rule that in breaks.
func (in Instance) Validate() error {
	switch {
	case in.Q.Cmp(big.NewInt(2)) < 0 || in.bits() > MaxBits:
		return fmt.Errorf("q must be from 2 to 2^%d", MaxBits)
	case in.M < 2 || in.M > MaxDimension:
		return fmt.Errorf("m must be from 2 to %d", MaxDimension)
	case in.N < 2 || in.N > MaxDimension:
		return fmt.Errorf("n must be from 2 to %d", MaxDimension)
	case in.K < 1 || in.K >= in.N:
		return fmt.Errorf("k must be from 1 to n - 1 = %d", in.N-1)
	case in.Word && in.K < 2:
		return errors.New("k must be at least 2 for a word, since all words of a line have one rank")
	case in.R < 1 || in.R > in.M:
		return fmt.Errorf("r must be from 1 to m = %d", in.M)
	case in.R > in.N:
		return fmt.Errorf("r must be at most n = %d, since no word has a rank above its length", in.N)
	case math.IsNaN(in.Omega) || in.Omega < 2 || in.Omega > 3:
		return errors.New("omega must be from 2 to 3")
	}
	return nil
}

// A Cost is what one algorithm spends on an instance.
type Cost struct {
	Algorithm string
	Source    string
	// Log2 is the logarithm of the number of bit operations, or nil if the algorithm does not apply.
	Log2 *float64
}

// never is the cost of an algorithm, or of a choice within one, that does not apply.
var never = math.Inf(1)

// algorithms all take a syndrome. Those that add the error to the code do so themselves, as k + 1.
var algorithms = [...]struct {
	name, source string
	// operations returns the logarithm of the number of field operations.
	operations func(Instance) float64
	// inExtension is set if those are operations of GF(q^m) and not of GF(q).
	inExtension bool
}{
	{"BasisEnumeration", "Chabaud, Stern; doi 10.1007/BFb0034862", basisEnumeration, false},
	{"OJ1", "Ourivski, Johansson; doi 10.1023/A:1020369320078", guessCoordinates, false},
	{"OJ2", "Ourivski, Johansson; doi 10.1023/A:1020369320078", guessBasis, false},
	{"GRS", "Gaborit, Ruatta, Schrek; doi 10.1109/TIT.2015.2511786", grs, false},
	{"ImprovedGRS", "Aragon et al.; doi 10.1109/ISIT.2018.8437464", improvedGRS, false},
	{"GuessingEnhancedGRS", "CryptographicEstimators, which cites no paper", guessingEnhancedGRS, false},
	{"AnnulatorPolynomial", "Gaborit, Ruatta, Schrek; doi 10.1109/TIT.2015.2511786", annulatorPolynomial, true},
	{"MaxMinors", "Bardet et al.; doi 10.1007/978-3-030-64837-4_17", maxMinors, false},
	{"SupportMinors", "Bardet et al.; doi 10.1007/s10623-023-01265-x", supportMinors, true},
}

// A Result holds the cost of each algorithm. None is divided by the number of solutions.
type Result struct {
	// Easy is set if the rank reaches the Singleton bound. The nine formulas mean nothing there, so
	// none has a figure, and Costs ends with a tenth entry for linear algebra.
	Easy  bool
	Costs []Cost
	// Log2Solutions is the logarithm of the mean number of solutions for a random syndrome.
	Log2Solutions float64
}

// ManySolutions reports whether the rank reaches the Gilbert-Varshamov bound, from which an error
// is no longer expected to be the only one with its syndrome.
func (r Result) ManySolutions() bool { return r.Log2Solutions >= 0 }

// Estimate applies the nine formulas to an instance.
func Estimate(in Instance) (Result, error) {
	if err := in.Validate(); err != nil {
		return Result{}, fmt.Errorf("invalid instance: %w", err)
	}
	in.Problem = analysis.Problem{Dimensions: in.Decoding(), R: in.R}
	result := Result{Easy: in.IsEasy(), Log2Solutions: in.Log2Solutions(in.R)}
	for _, a := range algorithms {
		cost := Cost{Algorithm: a.name, Source: a.source}
		if !result.Easy {
			cost.Log2 = in.bitOperations(a.operations(in), a.inExtension)
		}
		result.Costs = append(result.Costs, cost)
	}
	if result.Easy {
		result.Costs = append(result.Costs, Cost{"LinearAlgebra", "our count of one elimination", in.linearAlgebra()})
	}
	return result, nil
}

// linearAlgebra is the cost of an easy instance: it solves on n - k columns if the rank allows, and
// otherwise within a random support.
func (in Instance) linearAlgebra() *float64 {
	if checks := in.N - in.K; in.R >= checks {
		return in.bitOperations(in.guessAndSolve(float64(checks), 0), true)
	}
	return in.bitOperations(in.guessAndSolve(float64(in.Equations()), 0), false)
}

// bitOperations counts a field operation as the square of an element's size.
func (in Instance) bitOperations(operations float64, inExtension bool) *float64 {
	if operations == never {
		return nil
	}
	elementBits := in.bits()
	if inExtension {
		elementBits *= float64(in.M)
	}
	return new(operations + 2*math.Log2(elementBits))
}
