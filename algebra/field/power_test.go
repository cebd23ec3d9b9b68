package field_test

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

func TestPowersAgainstRepeatedProducts(t *testing.T) {
	eachExtension(t, []int{3}, func(t *testing.T, k *field.Extension, source rand.Source) {
		f := k.Base()
		c, x, a := field.Scalar(f.Order()-1), must(k.Element(1, 1)), f.RandomFullRank(3, 3, source)
		b := k.Embed(a).Scale(x)
		cn, xn, an, bn := field.Scalar(1), k.One(), f.Identity(3), k.Identity(3)
		for n := range int64(7) {
			up, down := big.NewInt(n), big.NewInt(-n)
			equal(t, "c^n", f.PowBig(c, up), cn)
			equal(t, "c^-n", f.PowBig(c, down), f.Inv(cn))
			same(t, "x^n", x.PowBig(up), xn)
			same(t, "x^-n", x.PowBig(down), xn.Inv())
			same(t, "a^n", a.Pow(uint64(n)), an)
			same(t, "a^-n", must(a.PowBig(down)), must(an.Inverse()))
			same(t, "b^n", b.Pow(uint64(n)), bn)
			same(t, "b^-n", must(b.PowBig(down)), must(bn.Inverse()))
			equal(t, "the exponent afterwards", down.Int64(), -n)
			cn, xn, an, bn = f.Mul(cn, c), xn.Mul(x), an.Mul(a), bn.Mul(b)
		}
		order := new(big.Int).Exp(new(big.Int).SetUint64(f.Order()), big.NewInt(3*50), nil)
		same(t, "x^(q^150)", x.PowBig(order), x)
		if _, err := f.ZeroMatrix(2, 2).PowBig(big.NewInt(-1)); !errors.Is(err, field.ErrSingular) {
			t.Errorf("the power -1 of a singular matrix gives %v", err)
		}
	})
}
