package main

import (
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/attack"
)

// The figures relations and secretRows use the secret A, to show what the attack
// finds. The attack itself runs in forgery, on the public key alone.

func (p *page) relations() error {
	D, A := p.key.PublicKey().Matrix().Frobenius, p.secret.A
	inverse, err := A.Frobenius(1).Inverse()
	if err != nil {
		return err
	}
	B := A.Mul(inverse)
	direction := func(y field.Vector) string { return list(y.Scale(y.At(0).Inv())) }
	for a, j := A.Rows(), 2; j <= 3; j++ {
		y := D(0).Stack(D(1), D(j)).Transpose().Kernel().Row(0)
		p.line("j = %d  y_1    %s", j, direction(y.Slice(a, 2*a)))
		p.line("       y_0 B  %s", direction(B.Transpose().MulVector(y.Slice(0, a))))
	}
	return nil
}

func (p *page) secretRows() error {
	inverse, err := p.secret.A.Inverse()
	if err != nil {
		return err
	}
	rows := inverse.Mul(p.key.PublicKey().Matrix())
	first, second := rank.Support(rows.Row(0)), rank.Support(rows.Row(1))
	p.line("row 0 spans  %s", list(first.Basis()))
	p.line("row 1 spans  %s", list(second.Basis()))
	p.line("they share   %s", list(first.Intersect(second).Basis()))
	return nil
}

func (p *page) forgery() error {
	public, message := p.key.PublicKey(), []byte("I owe you a million")
	stolen, err := attack.RecoverTextbookKey(public)
	if err != nil {
		return err
	}
	forged, err := stolen.Sign(noRandomness(), message, nil)
	if err != nil {
		return err
	}
	p.line("recovered F  %s", list(stolen.Trapdoor().F))
	p.line("message      %s", message)
	p.line("forged e     of rank %d", rank.Weight(forged.Error))
	p.line("valid        %t", public.Verify(message, forged, nil) == nil)
	return nil
}
