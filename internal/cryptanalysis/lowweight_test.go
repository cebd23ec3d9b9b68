package cryptanalysis

import (
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

func TestLowWeightWords(t *testing.T) {
	source := newSource()
	for _, shape := range scheme.PaperShapes() {
		target, secret := newVictim(shape.String(), source)
		words := target.LowWeightWords(secret.F.Element(1))
		if len(words) != shape.N/shape.D || LowWeightBound(shape) != len(words) {
			t.Fatalf("%s: %d words, with a bound of %d", shape, len(words), LowWeightBound(shape))
		}
		// Behind P, word i is F_1 in some places of H's block 0 and 1 in those of block 1.
		mix, _ := secret.PInverse.Inverse()
		a, c, basis := shape.A(), shape.C, []*gf.Matrix{}
		for _, word := range words {
			u, v := word.U.Mul(mix.Transpose()), word.V.Mul(mix.Transpose())
			places := v.ColRange(c, c+a).Clone()
			v.ColRange(c, c+a).Clear()
			u.ColRange(c+a, c+2*a).Add(places)
			if !u.IsZero() || !v.IsZero() || word.Rank != 2 || !word.InCode {
				t.Errorf("%s: a word of rank %d, in the code: %t, has not the secret form", shape, word.Rank, word.InCode)
			}
			basis = append(basis, places)
		}
		if gf.Stack(basis...).Rank() != a {
			t.Errorf("%s: the words are dependent", shape)
		}

		other := target.params.Field().RandomMatrix(1, shape.M(), source).Element(0)
		if words := target.LowWeightWords(other); len(words) != 0 {
			t.Errorf("%s: a random plane has %d words", shape, len(words))
		}
	}
}

func TestLowWeightWordsByExhaustion(t *testing.T) {
	target, secret := newVictim("n4-q1-d2-t1-c1", newSource())
	count, coordinates := 0, target.params.Field().NewMatrix(5, 2)
	for bits := range 1 << 10 {
		coordinates.Unpack([]byte{byte(bits), byte(bits >> 8)})
		if target.matrix.MulVector(coordinates.Mul(secret.F)).IsZero() {
			count++
		}
	}
	if dimension := len(target.LowWeightWords(secret.F.Element(1))); 1<<dimension != count {
		t.Errorf("dimension %d, but the plane has %d words", dimension, count)
	}
}
