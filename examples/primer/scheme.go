package main

import (
	"math"
	"math/big"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func (p *page) arithmetic() error {
	x, y := p.secret.F.At(1), p.signed.Erasure.At(0)
	X, err := x.Extension().Element(0, 1)
	if err != nil {
		return err
	}
	p.line("%s is %v", digits(x), x)
	p.line("%s + %s = %s", digits(x), digits(y), digits(x.Add(y)))
	p.line("%s * %s = %s", digits(x), digits(X), digits(x.Mul(X)))
	p.line("%s * %s = %s", digits(x), digits(y), digits(x.Mul(y)))
	p.line("%s * %s = %s", digits(x), digits(x.Inv()), digits(x.Mul(x.Inv())))
	return nil
}

func (p *page) support() error {
	e := p.signed.Error
	E := rank.Support(e)
	basis := E.Basis()
	coordinates, _ := E.Coordinates(e) // E is their span.
	for i, x := range e.Elements() {
		p.line("e_%d = %s = %d * %s + %d * %s",
			i, digits(x), coordinates.At(i, 0), digits(basis.At(0)), coordinates.At(i, 1), digits(basis.At(1)))
	}
	return nil
}

func (p *page) bounds() error {
	set := p.key.PublicKey().Parameters()
	code := publicCode(set)
	p.line("rank  solutions of a syndrome  unknowns  equations")
	for r := 1; r <= code.Singleton(); r++ {
		p.line("%4d  %23.3f  %8d  %9d", r, math.Exp2(code.Log2Solutions(r)), code.N*r, code.M*set.A())
	}
	p.line("Gilbert-Varshamov bound %d, Singleton bound %d", code.GilbertVarshamov(), code.Singleton())
	return nil
}

func publicCode(set textbook.Parameters) rank.Dimensions {
	return rank.Dimensions{Q: new(big.Int).SetUint64(set.Q), M: set.M(), N: set.Length(), K: set.Length() - set.A()}
}

// decoding plants an error of rank 1, and finds it again with no erasure.
func (p *page) decoding() error {
	k, F1 := p.secret.H.Extension(), p.secret.F.At(1)
	b, err := k.Element(1, 2, 0, 0, 0, 3)
	if err != nil {
		return err
	}
	planted := k.Vector(k.Constant(1), k.Constant(2), k.Constant(3), k.Constant(4)).Scale(b)
	code, err := lrpc.New(p.secret.H)
	if err != nil {
		return err
	}
	syndrome := code.Syndrome(planted)
	found, err := code.Decode(syndrome, 1)
	if err != nil {
		return err
	}
	p.line("error     %s", list(planted))
	p.line("syndrome  %s", list(syndrome))
	p.line("S         spanned by %s", list(found.S.Basis()))
	p.line("S/F_1     spanned by %s", list(found.S.Scale(F1.Inv()).Basis()))
	p.line("E         spanned by %s", list(found.E.Basis()))
	p.line("decoded   %s", list(found.Error))
	return nil
}

// solving reads the solution x off the coordinates of s' in the basis F_i E_j.
func (p *page) solving() error {
	E := p.signed.E.Basis()
	products := E.Concat(E.Scale(p.secret.F.At(1)))
	c, err := products.Coefficients().Transpose().Solve(p.signed.Unmasked.Coefficients().Transpose())
	if err != nil {
		return err
	}
	x := p.signed.Solution
	for i, s := range p.signed.Unmasked.Elements() {
		at := func(row int) field.Scalar { return c.At(row, i) }
		p.line("s'_%d = %s = (%d E_0 + %d E_1) + F_1 (%d E_0 + %d E_1) = %s + F_1 %s",
			i, digits(s), at(0), at(1), at(2), at(3), digits(x.At(i)), digits(x.At(2+i)))
	}
	return nil
}
