package explain

import (
	"fmt"
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/textbook"
)

func fieldSteps(k *field.Extension) []Step {
	const paper = "section 2.1"
	var steps []Step
	f := k.Base()
	if f.Degree() > 1 {
		prime, _ := field.New(f.Characteristic()) // Neither can fail, since f exists.
		scalars, _ := prime.ExtendBy(f.Modulus())
		g := modulus("g", scalars)
		g.Text = strings.ReplaceAll(g.Text, "X", "x")
		steps = append(steps, Step{
			Title: "Build the small field",
			Sentence: fmt.Sprintf("A scalar is one of the %d members of %v: a polynomial in x modulo g, written as the integer "+
				"whose digits in base %d are its coefficients.", f.Order(), f, f.Characteristic()),
			Paper:  paper,
			Values: []Value{g},
		})
	}
	return append(steps, Step{
		Title: "Build the large field",
		Sentence: fmt.Sprintf("An element of %v is a polynomial in X modulo G, written as its %d coefficients in %v, "+
			"called scalars, with the constant first.", k, k.Degree(), f),
		Paper:  paper,
		Values: []Value{modulus("G", k)},
	})
}

func keySteps(sk *textbook.PrivateKey) []Step {
	p, t := sk.PublicKey().Parameters(), sk.Trapdoor()
	const figure = "Figure 2, step 1"
	steps := []Step{{
		Title:    "Choose the secret space F",
		Sentence: fmt.Sprintf("F is the span of d = %d independent elements, of which F_0 is 1 and the rest are random.", p.D),
		Paper:    "section 3.1",
		Values:   []Value{vector("F", t.F)},
	}, {
		Title: "Build the secret matrix H",
		Sentence: "H has the identity matrix times each F_i side by side, so all its entries lie in F, " +
			"which is what lets the signer decode.",
		Paper:  "sections 3.1 and 4",
		Values: []Value{matrix("H", t.H)},
	}}
	augmented, name := t.R.Beside(t.H), "H"
	if p.C > 0 {
		name = "(R | H)"
		steps = append(steps, Step{
			Title:    "Add random columns",
			Sentence: fmt.Sprintf("R puts c = %s of random elements before H, so that no row has a rank as low as d.", count(p.C, "column")),
			Paper:    figure,
			Values:   []Value{matrix("R", t.R), matrix(name, augmented)},
		})
	}
	return append(steps, Step{
		Title:    "Mix the columns",
		Sentence: "P is a random invertible matrix of scalars, so it mixes the columns but changes the rank of no row.",
		Paper:    figure,
		Values:   []Value{scalarMatrix("P", t.P), matrix(name+" P", augmented.MulScalars(t.P))},
	}, Step{
		Title: "Mix the rows, and publish",
		Sentence: "A is the invertible matrix of elements that makes the product start with the identity, " +
			"and that product H' is the public key.",
		Paper:  "Figure 2, steps 1 and 2",
		Values: []Value{matrix("A", t.A), matrix("H' = A "+name+" P", sk.PublicKey().Matrix())},
	})
}
