// Package planted makes random decoding problems whose solution is known.
package planted

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/gpt"
)

// A Shape is a code of length N and dimension K over a field, and the rank R of an error.
type Shape struct {
	Ext     *field.Extension
	N, K, R int
}

// NewShape returns a shape over the default GF(q^m), if problems can have it.
func NewShape(q uint64, m, n, k, r int) (Shape, error) {
	switch {
	case k < 1 || k >= n:
		return Shape{}, fmt.Errorf("n = %d and k = %d, but need 1 <= k < n", n, k)
	case m >= 1 && (r < 0 || r > min(m, n)):
		return Shape{}, fmt.Errorf("the rank %d must be from 0 to min(m, n) = %d", r, min(m, n))
	case float64(n)*float64(n)*float64(m) > 1<<26:
		return Shape{}, fmt.Errorf("n = %d and m = %d are past the limit, which is n^2 m <= 2^26", n, m)
	}
	f, err := field.New(q)
	if err != nil {
		return Shape{}, err
	}
	ext, err := f.Extend(m)
	return Shape{ext, n, k, r}, err
}

// An Instance is a problem and one solution, whose rank is exactly the problem's.
type Instance struct {
	Problem  solve.Problem
	Solution field.Vector
}

// Random returns the syndrome of an error under a uniform parity-check matrix of full rank.
func (s Shape) Random(source rand.Source) (Instance, error) {
	return s.withSyndrome(s.fullRank(s.N-s.K, s.N, source), source)
}

// Word returns a parity-check matrix that is uniform among those of the codes with a given light word.
func (s Shape) Word(source rand.Source) (Instance, error) {
	if s.R == 0 {
		return Instance{}, errors.New("only zero has rank 0, and a word must not be zero")
	}
	word := rank.RandomVector(s.Ext, s.N, s.R, source)
	H := s.fullRank(s.N-s.K, s.N-1, source).Mul(word.Reshape(1, s.N).Kernel())
	return Instance{solve.Problem{ParityCheck: H, Rank: s.R}, word}, nil
}

// LRPC returns the syndrome of an error under a parity-check matrix whose entries span d dimensions.
func (s Shape) LRPC(d int, source rand.Source) (Instance, error) {
	code, err := lrpc.Random(s.Ext, s.N, s.K, d, source)
	if err != nil {
		return Instance{}, err
	}
	return s.withSyndrome(code.H(), source)
}

// GPT returns a public key and a ciphertext of the GPT cryptosystem. Of the key's
// columns, the given number are random, and the rest are a Gabidulin code's.
func (s Shape) GPT(randomColumns int, source rand.Source) (Instance, error) {
	length := s.N - randomColumns
	if randomColumns < 0 || length > s.Ext.Degree() || s.K+2*s.R > length {
		return Instance{}, fmt.Errorf("%d random columns leave a Gabidulin code of length %d, which must be from k + 2r = %d to min(m, n) = %d",
			randomColumns, length, s.K+2*s.R, min(s.Ext.Degree(), s.N))
	}
	G, err := gpt.RandomKey(s.Ext, length, s.K, randomColumns, source)
	if err != nil {
		return Instance{}, err
	}
	e := rank.RandomVector(s.Ext, s.N, s.R, source)
	received := s.Ext.RandomMatrix(1, s.K, source).Mul(G).Entries().Add(e)
	return Instance{solve.Problem{Generator: G, Received: received, Rank: s.R}, e}, nil
}

// withSyndrome draws again if the error is a word, as a zero syndrome states another problem.
func (s Shape) withSyndrome(H field.ExtMatrix, source rand.Source) (Instance, error) {
	if s.R == 0 {
		return Instance{}, errors.New("an error of rank 0 has the syndrome zero, which asks for a word")
	}
	for {
		e := rank.RandomVector(s.Ext, s.N, s.R, source)
		if syndrome := H.MulVector(e); !syndrome.IsZero() {
			return Instance{solve.Problem{ParityCheck: H, Syndrome: syndrome, Rank: s.R}, e}, nil
		}
	}
}

func (s Shape) fullRank(rows, cols int, source rand.Source) field.ExtMatrix {
	for {
		if matrix := s.Ext.RandomMatrix(rows, cols, source); matrix.Rank() == rows {
			return matrix
		}
	}
}
