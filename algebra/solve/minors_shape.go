package solve

import (
	"math"
	"sort"

	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// A shape is that of a MaxMinors system, for a word of rank r in a code over GF(q^m)
// with the parity-check matrix (I | A), where A is checks by free.
type shape struct{ m, checks, free, r int }

// spareEquations make it rare that a false solution is left by chance.
const spareEquations = 16

// punctured returns the shape with the fewest of the given checks that leave one
// solution, or false if all of them are too few.
func punctured(m, checks, free, r int) (shape, bool) {
	surplus := func(checks int) float64 { return float64(m)*choose(checks, r) - choose(checks+free, r) }
	fewest := sort.Search(checks, func(checks int) bool { return surplus(checks) >= spareEquations })
	return shape{m, fewest, free, r}, r <= checks && surplus(checks) >= -1
}

// size returns that of the matrix to eliminate.
//
// Each set J of r checks gives m equations, and the minor of C on the columns J occurs
// in the first of them alone. So those equations and unknowns are left out. Of the
// others, no more are kept than are needed.
func (s shape) size() (equations, unknowns float64) {
	sets := choose(s.checks, s.r)
	unknowns = choose(s.checks+s.free, s.r) - sets
	return min(float64(s.m-1)*sets, unknowns+spareEquations), unknowns
}

// cost returns the work, the overhead and the bytes of an approach for one such system.
func (s shape) cost(t task, isShortened bool) (work, overhead, bytes float64) {
	equations, unknowns := s.size()
	if unknowns > 1<<26 { // far out of reach, and past the sizes that can be laid out
		return min(eliminationWork(unknowns, unknowns)/2, countless), 0, min(unknowns*unknowns*math.Log2(t.q())/8, countless)
	}
	rowBytes := func(cols float64) float64 { return float64(bridge.Field(t.ext.Base()).RowBytes(int(cols))) }
	m, sets := float64(s.m), choose(s.checks, s.r)

	// An elimination has a few panels of scratch, each of up to a sixteenth of the matrix.
	bytes = (equations + 4*min(equations/16, 1024)) * rowBytes(unknowns)
	bytes += 2 * float64(s.checks*s.free) * m * rowBytes(m)
	calls, products := float64(2*s.checks*s.free), float64(s.checks*s.free)
	if checks := float64(t.code.H.Rows()); isShortened { // The checks are eliminated again.
		calls, products = calls+2*checks*float64(t.n), products+checks*checks*float64(t.n)
	}
	for size := 1; size <= min(s.r, s.free); size++ {
		rowSets, colSets := choose(s.checks, size), choose(s.free, size)
		bytes += rowSets * (colSets*rowBytes(m) + 2*m*rowBytes(colSets))
		calls += rowSets*float64(size*(s.free-size+1)) + sets*choose(s.r, size)
		products += rowSets * colSets * float64(size)
	}
	moved := equations*choose(s.free+s.r, s.r) + unknowns*unknowns + t.elementWork(products)/8
	return s.staircaseWork(), t.smallMatrixSeconds(calls, moved), bytes
}

// staircaseWork returns about the products of scalars in the elimination. It takes the
// unknowns by the last check in their U, as the [layout] does.
func (s shape) staircaseWork() (work float64) {
	equations, unknowns := s.size()
	rows, done := 0.0, 0.0 // that have been reached and are no pivot's; columns
	for last := s.checks - 1; last >= -1; last-- {
		cols := unknowns - done - (choose(last+s.free, s.r) - choose(last, s.r))
		reached := equations * choose(last, s.r-1) / choose(s.checks, s.r)
		if last < 0 {
			cols = unknowns - done
		}
		work += cols * max(rows+(reached-cols)/2, 0) * (unknowns - done - cols/2)
		rows, done = max(rows+reached-cols, 0), done+cols
	}
	return work
}
