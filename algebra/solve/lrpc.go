package solve

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
)

// lowRankChecks is the LRPC decoder. It needs the parity-check matrix as it was
// stated, since elimination hides that its entries span few dimensions.
func lowRankChecks(_ context.Context, t task) (approach, error) {
	H := t.stated.ParityCheck
	if !isSet(H) {
		return approach{}, errors.New("only a parity-check matrix shows the structure")
	}
	code, err := lrpc.New(H)
	if err != nil {
		return approach{}, errors.New("the parity-check matrix is zero")
	}
	d := code.F().Dim()
	if d == t.m || d == H.Rows()*H.Cols() {
		return approach{}, fmt.Errorf("the entries of H span %d dimensions, as a random matrix's do", d)
	}
	if t.isWord {
		return approach{}, errors.New("it finds errors, and not words")
	}
	size := float64(d * H.Rows())
	return approach{
		detail: fmt.Sprintf("the entries of H span %d dimensions", d),
		work:   size*size*float64(t.n) + math.Pow(float64(t.m), 3)*float64(d*d), overhead: 1e-4,
		bytes: t.elementBytes(4 * float64(t.n*H.Rows())),
		run: func(context.Context, *effort) (field.Vector, error) {
			if found, err := code.Correct(t.stated.Syndrome, t.r); err == nil {
				return found, nil
			}
			return field.Vector{}, fmt.Errorf("%w, as the syndrome does not give away the support", ErrGaveUp)
		},
	}, nil
}
