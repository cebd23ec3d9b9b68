package estimate

import "math"

// guessAndSolve returns the logarithm of size^omega q^guessed: one linear system for each guess
// of that many scalars.
func (in Instance) guessAndSolve(size float64, guessed int) float64 {
	return in.Omega*math.Log2(size) + in.bits()*float64(max(guessed, 0))
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

func basisEnumeration(in Instance) float64 {
	return in.guessAndSolve(float64(in.N*in.R+in.M), (in.M-in.R)*(in.R-1))
}

func guessCoordinates(in Instance) float64 {
	unknowns := (in.R-1)*in.M + in.K + 1
	checks := ceilDiv(unknowns, in.M-1)
	return in.guessAndSolve(float64(unknowns+checks), (in.R-1)*(in.K+checks+2-in.R))
}

func guessBasis(in Instance) float64 {
	checks := ceilDiv((in.K+1)*in.R, in.M-in.R)
	rows, columns := float64(in.M)*float64(checks), float64(in.K+1+checks)*float64(in.R)
	return in.guessAndSolve(rows*columns, (in.R-1)*(in.M-in.R))
}

// guessSuperspace is the cost of the GRS family, which guesses a space that contains the support.
// The code has dimension k, and exponent gives the odds against a guess of a given codimension.
func (in Instance) guessSuperspace(k int, exponent func(codimension int) int) float64 {
	codimension := ceilDiv(k*in.M, in.N)
	if codimension >= in.M {
		return never
	}
	return in.guessAndSolve(float64(in.Equations()), exponent(codimension))
}

func grs(in Instance) float64 {
	return min(
		in.guessSuperspace(in.K, func(c int) int { return in.R * c }),
		in.guessSuperspace(in.K+1, func(c int) int { return (in.R - 1) * c }),
	)
}

func improvedGRS(in Instance) float64 {
	return in.guessSuperspace(in.K+1, func(c int) int { return in.R*c - in.M })
}

func guessingEnhancedGRS(in Instance) float64 {
	best := never
	for guessed := range in.N*in.M + 1 {
		if dimension := (in.Equations() - in.M + guessed) / in.N; dimension > 0 {
			best = min(best, in.guessAndSolve(float64(in.Equations()+guessed), in.R*(in.M-dimension)-in.M+guessed))
		}
	}
	return best
}

func annulatorPolynomial(in Instance) float64 {
	for zeros := 1; zeros <= in.K; zeros++ {
		if in.N-zeros >= (in.R+1)*(in.K+1-zeros)-1 {
			return in.guessAndSolve(float64(in.R*in.K), in.R*zeros)
		}
	}
	return never
}
