package solve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"sort"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/internal/singular"
)

// levyPerret writes a word as SC, as MaxMinors does, but takes both for unknowns. The
// checks are then quadratic equations over GF(q).
//
// Their solutions form a curve unless the word's first element is fixed to 1, and S is
// in reduced echelon form. Not every word can be written so, and each trial draws new
// bases of GF(q^m) and of the coordinates.
func levyPerret(_ context.Context, t task) (approach, error) {
	if t.isSettled() || t.n == 1 {
		return approach{}, errSettled
	}
	if err := singular.CheckField(t.ext.Base()); err != nil {
		return approach{}, err
	}
	scriptIsWanted := t.options.Script != nil && t.options.Method == LevyPerret && t.r == min(t.stated.Rank, t.m, t.n)
	if err := singular.CheckInstalled(); err != nil && !scriptIsWanted {
		return approach{}, err
	}
	chance := 1 - math.Pow(t.q(), float64(-t.r)) // that the first element is not zero
	for i := 1; i < t.r; i++ {
		chance *= 1 - math.Pow(t.q(), float64(-i))
	}
	a := approach{
		detail: fmt.Sprintf("%d equations in %d unknowns, roughly priced", t.m*t.code.H.Rows(), (t.r-1)*(t.m-t.r)+t.r*(t.n-1)),
		trials: 1 / chance,
		run: func(ctx context.Context, e *effort) (field.Vector, error) {
			e.limit, e.workers = int64(math.Ceil(min(float64(e.limit), 1+math.Log(1e-6)/math.Log1p(-chance)))), 1
			return e.search(ctx, func() trial {
				return func(source rand.Source) (field.Vector, error) { return t.runSingular(ctx, source) }
			})
		},
	}
	a.overhead, a.bytes = groebnerCost(t)
	return a, nil
}

// groebnerCost is a fit to runs of Singular 4.3, and gives only the order of magnitude.
//
// The engine's work is to find the MaxMinors equations, at a degree with about as many
// monomials as the first product counts. If those are too few it must go higher: by
// about one degree for each zero past the first that MaxMinors would guess.
func groebnerCost(t task) (seconds, bytes float64) {
	checks, free := t.code.H.Rows(), t.n-t.code.H.Rows()
	higher := sort.Search(free-1, func(zeros int) bool {
		_, ok := punctured(t.m, checks, free-zeros-1, t.r)
		return ok
	})
	monomials := choose((t.r-1)*(t.m-t.r)+t.r, t.r) * choose(t.n, t.r) * choose(free+higher, higher)
	seconds = 4e-8 * math.Pow(monomials, 1.8)
	if t.ext.Base().Degree() > 1 {
		seconds *= 15 // Its scalars are polynomials then.
	}
	return min(0.02+seconds, countless), min(12e6+4e3*monomials, countless)
}

func (t task) runSingular(ctx context.Context, source rand.Source) (field.Vector, error) {
	f := t.ext.Base()
	code, err := guess.Checks(ctx, t.code.H.MulScalars(f.RandomFullRank(t.n, t.n, source)))
	if err != nil {
		return field.Vector{}, err
	}
	basis := t.basisFromOne(source)
	script := t.quadraticSystem(code.H, basis).Script()
	if t.options.Script != nil {
		if err := t.options.Script(script); err != nil {
			return field.Vector{}, err
		}
	}
	solutions, err := singular.Run(ctx, f, script, t.options.MaxMemory)
	if errors.Is(err, singular.ErrMemory) {
		return field.Vector{}, fmt.Errorf("%w: %w", ErrGaveUp, err)
	} else if err != nil {
		return field.Vector{}, err
	}
	for _, s := range solutions {
		if len(s) != (t.r-1)*(t.m-t.r) {
			return field.Vector{}, fmt.Errorf("a solution from Singular has %d values, and not %d", len(s), (t.r-1)*(t.m-t.r))
		}
		S := f.Identity(t.r).Beside(f.MatrixFunc(t.r, t.m-t.r, func(l, j int) field.Scalar {
			if l == 0 {
				return 0
			}
			return s[(l-1)*(t.m-t.r)+j]
		}))
		if e, ok := t.within(ctx, S.MulVector(basis), source); ok {
			return e, nil
		}
	}
	return field.Vector{}, errMissed
}

// basisFromOne returns a random basis of GF(q^m) whose first element is 1.
func (t task) basisFromOne(source rand.Source) field.Vector {
	for {
		if basis := t.ext.Vector(t.ext.One()).Concat(t.ext.RandomVector(t.m-1, source)); basis.Coefficients().Rank() == t.m {
			return basis
		}
	}
}

// quadraticSystem returns the coefficients of the checks HC^T S^T = 0. Element l of S is
// basis[l] and, unless l is 0, an unknown mixture of basis[r:]. Those unknowns come
// first. The first column of C is (1, 0, ..., 0), and its other entries are unknowns.
func (t task) quadraticSystem(H field.ExtMatrix, basis field.Vector) singular.System {
	inS := (t.r - 1) * (t.m - t.r)
	system := singular.System{Field: t.ext.Base(), Unknowns: inS + t.r*(t.n-1), Wanted: inS, Equations: make([][]singular.Term, H.Rows()*t.m)}
	// add adds the terms in which an unknown s, or none, multiplies x in element l of S.
	add := func(l, s int, x field.Element) {
		products := H.Entries().Scale(x).Coefficients()
		for at := range products.Rows() {
			i, j := at/t.n, at%t.n
			c := inS + l*(t.n-1) + j
			if j == 0 && l > 0 {
				continue
			} else if j == 0 {
				c = 0
			}
			for row, coefficient := range products.Row(at) {
				if coefficient != 0 {
					system.Equations[i*t.m+row] = append(system.Equations[i*t.m+row], singular.Term{Coefficient: coefficient, X: s, Y: c})
				}
			}
		}
	}
	for l := range t.r {
		add(l, 0, basis.At(l))
		for j := 0; l > 0 && j < t.m-t.r; j++ {
			add(l, (l-1)*(t.m-t.r)+j+1, basis.At(t.r+j))
		}
	}
	return system
}
