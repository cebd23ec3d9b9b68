package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

// Limits is what a set must meet to be listed. A zero field sets no limit.
type Limits struct {
	MaxPublicKey int // bytes
	MaxSignature int // bytes
	MinBits      int // e, with q = 2^e
	// MinPaperCost is the logarithm of the least that any attack of the paper may cost.
	MinPaperCost float64
}

// Validate returns an error that names the first limit that makes no sense.
func (l Limits) Validate() error {
	switch {
	case l.MaxPublicKey < 0 || l.MaxSignature < 0:
		return errors.New("a limit on size must not be negative")
	case l.MinBits < 0 || l.MinBits > gf.MaxBits:
		return fmt.Errorf("the least e, with q = 2^e, must be from 1 to %d", gf.MaxBits)
	case !(l.MinPaperCost >= 0) || math.IsInf(l.MinPaperCost, 1):
		return errors.New("the least cost must be a finite number of bits, and not negative")
	}
	return nil
}

// mayAdmit applies the limits as far as is quick, which spares most shapes the other costs.
func (l Limits) mayAdmit(s scheme.Shape) bool {
	return s.E >= l.MinBits &&
		(l.MaxPublicKey == 0 || s.PublicKeySize() <= l.MaxPublicKey) &&
		(l.MaxSignature == 0 || s.SignatureSize() <= l.MaxSignature) &&
		(l.MinPaperCost == 0 || simpleCosts(s).least() >= l.MinPaperCost)
}

// Select yields the summary of each shape that meets the limits, in the order given.
func (l Limits) Select(shapes iter.Seq[scheme.Shape]) iter.Seq[Summary] {
	return func(yield func(Summary) bool) {
		systems := systemCache{}
		for s := range shapes {
			if !l.mayAdmit(s) {
				continue
			}
			if costs := paperCosts(s, systems); costs.least() >= l.MinPaperCost && !yield(summarize(s, costs)) {
				return
			}
		}
	}
}

// Search yields every valid set that meets the limits, in order of size, smallest first.
// Ties go to the smaller key and signature together.
func (l Limits) Search(size func(scheme.Shape) int) iter.Seq[Summary] {
	// There can be half a million candidates, so they are kept small.
	type candidate struct {
		size, total   int32
		n, e, d, t, c uint8
	}
	var candidates []candidate
	for s := range validShapes {
		if l.mayAdmit(s) {
			candidates = append(candidates, candidate{
				int32(size(s)), int32(s.PublicKeySize() + s.SignatureSize()),
				uint8(s.N), uint8(s.E), uint8(s.D), uint8(s.T), uint8(s.C),
			})
		}
	}
	slices.SortFunc(candidates, func(a, b candidate) int {
		if a.size != b.size {
			return cmp.Compare(a.size, b.size)
		}
		if a.total != b.total {
			return cmp.Compare(a.total, b.total)
		}
		return slices.Compare([]uint8{a.n, a.e, a.d, a.t, a.c}, []uint8{b.n, b.e, b.d, b.t, b.c})
	})
	return l.Select(func(yield func(scheme.Shape) bool) {
		for _, c := range candidates {
			if !yield(scheme.Shape{N: int(c.n), E: int(c.e), D: int(c.d), T: int(c.t), C: int(c.c)}) {
				return
			}
		}
	})
}

func validShapes(yield func(scheme.Shape) bool) {
	for d := 2; d*d < scheme.MaxLength; d++ {
		for n := d * d; n < scheme.MaxLength; n += d * d {
			for t := 1; t <= n; t++ {
				// A rule that c breaks is broken by every larger c, and no rule ties e to the rest.
				for s := (scheme.Shape{N: n, E: 1, D: d, T: t, C: 1}); s.Validate() == nil; s.C++ {
					for e := 1; e <= gf.MaxBits; e++ {
						if !yield(scheme.Shape{N: n, E: e, D: d, T: t, C: s.C}) {
							return
						}
					}
				}
			}
		}
	}
}

// Family returns s with n, t and c, and so m and r, multiplied by 1, 2, ... for as long as the
// result is valid. Section 3.3 observes that this keeps the density exponent at zero.
func Family(s scheme.Shape) []scheme.Shape {
	var family []scheme.Shape
	for next := s; next.Validate() == nil; next.N, next.T, next.C = next.N+s.N, next.T+s.T, next.C+s.C {
		family = append(family, next)
	}
	return family
}
