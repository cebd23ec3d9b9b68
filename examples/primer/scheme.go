package main

import (
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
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
	p.line("%s * %s = %s", digits(x), digits(x.Inv()), digits(x.Mul(x.Inv())))
	return nil
}

func (p *page) support() error {
	e := p.signed.Error
	E := rank.Support(e)
	coordinates, _ := E.Coordinates(e) // E is their span.
	p.line("E_0, E_1, E_2 = %s", list(E.Basis()))
	for i, x := range e.Elements() {
		p.line("e_%d = %s = %s", i, digits(x), combination(coordinates, i, 0))
	}
	return nil
}

// combination writes three coordinates of a row, from the given column on, with E's basis.
func combination(coordinates field.Matrix, row, col int) string {
	return fmt.Sprintf("%d E_0 + %d E_1 + %d E_2", coordinates.At(row, col), coordinates.At(row, col+1), coordinates.At(row, col+2))
}

func (p *page) bounds() error {
	code := p.key.PublicKey().Parameters().PublicCode()
	p.line("rank  solutions  unknowns  equations")
	for r := 1; r <= code.Singleton(); r++ {
		solutions := fmt.Sprintf("%d^%.0f", code.Q, code.Log2Solutions(r)/rank.Log2(code.Q))
		p.line("%4d  %9s  %8d  %9d", r, solutions, code.N*r, code.Equations())
	}
	p.line("Gilbert-Varshamov bound %d, Singleton bound %d", code.GilbertVarshamov(), code.Singleton())
	return nil
}

// decoding plants an error of rank 1, and finds it again with no erasure.
func (p *page) decoding() error {
	k, F1 := p.secret.H.Extension(), p.secret.F.At(1)
	b, err := k.Element(1, 2, 0, 0, 0, 0, 0, 0, 3)
	if err != nil {
		return err
	}
	var entries []field.Element
	for _, multiple := range []field.Scalar{1, 2, 3, 4, 5, 6, 1, 2} {
		entries = append(entries, b.Mul(k.Constant(multiple)))
	}
	planted := k.Vector(entries...)
	code, err := lrpc.New(p.secret.H)
	if err != nil {
		return err
	}
	syndrome := code.Syndrome(planted)
	found, err := code.Decode(syndrome, 1)
	if err != nil {
		return err
	}
	p.line("syndrome  %s", list(syndrome))
	p.line("S         spanned by %s", list(found.S.Basis()))
	p.line("S/F_1     spanned by %s", list(found.S.Scale(F1.Inv()).Basis()))
	p.line("E         spanned by %s", list(found.E.Basis()))
	p.line("the planted error is found: %t", found.Error.Equal(planted))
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
	coordinates := c.Transpose()
	for i, s := range p.signed.Unmasked.Elements() {
		p.line("s'_%d = %s = (%s) + F_1 (%s)", i, digits(s), combination(coordinates, i, 0), combination(coordinates, i, E.Len()))
	}
	return nil
}
