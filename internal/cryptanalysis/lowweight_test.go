package cryptanalysis

import (
	"math"
	"testing"

	"github.com/ranksign/ranksign"
)

func TestLowWeightWords(t *testing.T) {
	source, sets := newSource(), []string{"n8-gf7-d2-t1-c0", "n18-gf9-d3-t2-c2"}
	for _, p := range ranksign.PaperParameters() {
		sets = append(sets, p.String())
	}
	for _, set := range sets {
		target, secret := newVictim(set, source)
		p, f := target.params, target.ext.Base()
		a, words := p.A(), target.LowWeightWords(secret.F.At(1))
		if len(words) != a || LowWeightBound(p) != a {
			t.Fatalf("%s: %d words, with a bound of %d", set, len(words), LowWeightBound(p))
		}
		// Behind P, a word is F_1 y in H's block 0 and -y in block 1, for scalars y.
		basis := f.ZeroMatrix(0, a)
		for _, word := range words {
			got := must(f.Matrix(word.U, word.V)).Mul(secret.P.Transpose())
			y, zero := got.Slice(1, 2, p.C, p.C+a), f.ZeroMatrix(1, a)
			want := f.ZeroMatrix(2, p.C).Beside(zero.Stack(y), y.Neg().Stack(zero), f.ZeroMatrix(2, p.N-2*a))
			if !got.Equal(want) || word.Rank != 2 || !word.InCode {
				t.Errorf("%s: a word of rank %d, in the code: %t, has not the secret form", set, word.Rank, word.InCode)
			}
			basis = basis.Stack(y)
		}
		if basis.Rank() != a {
			t.Errorf("%s: the words are dependent", set)
		}
		if words := target.LowWeightWords(target.ext.RandomElement(source)); len(words) != 0 {
			t.Errorf("%s: a random plane has %d words", set, len(words))
		}
	}
}

func TestLowWeightWordsByExhaustion(t *testing.T) {
	for _, set := range []string{"n4-q1-d2-t1-c1", "n4-gf3-d2-t1-c0"} {
		target, secret := newVictim(set, newSource())
		count := 0.0
		for _, coordinates := range allMatrices(target.ext.Base(), target.params.Length(), 2) {
			if target.matrix.MulVector(coordinates.MulVector(secret.F)).IsZero() {
				count++
			}
		}
		if dimension := len(target.LowWeightWords(secret.F.At(1))); math.Pow(float64(target.params.Q), float64(dimension)) != count {
			t.Errorf("%s: dimension %d, but the plane has %v words", set, dimension, count)
		}
	}
}
