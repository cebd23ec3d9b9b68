package gabidulin_test

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

func Example() {
	f, _ := field.New(7)
	k, _ := f.Extend(12)
	source := rand.NewPCG(1, 2)
	code, err := gabidulin.New(rank.RandomVector(k, 12, 12, source), 4)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(code, "with radius", code.Radius())

	sent := k.RandomVector(4, source)
	for r := 4; r <= 5; r++ {
		message, err := code.Decode(code.Encode(sent).Add(rank.RandomVector(k, 12, r, source)))
		if err != nil {
			fmt.Printf("rank %d: %v\n", r, err)
			continue
		}
		fmt.Printf("rank %d: decoded: %v\n", r, message.Equal(sent))
	}
	// Output:
	// [12, 4] Gabidulin code over GF(7^12) with radius 4
	// rank 4: decoded: true
	// rank 5: gabidulin: no word of the code is within the decoding radius
}

// The radius is 4, but with 4 dimensions of the support known the decoder reaches 6.
func ExampleCode_DecodeErasures() {
	f, _ := field.New(7)
	k, _ := f.Extend(12)
	source := rand.NewPCG(1, 2)
	code, _ := gabidulin.New(rank.RandomVector(k, 12, 12, source), 4)

	sent, E := k.RandomVector(4, source), rank.RandomSpace(k, 6, source)
	received := code.Encode(sent).Add(E.RandomVector(12, source))
	message, err := code.DecodeErasures(received, E.RandomSubspace(4, source))
	fmt.Println(message.Equal(sent), err)
	// Output:
	// true <nil>
}

// The scalars are the roots of Z^q - Z, and the whole field those of Z^(q^m) - Z.
func ExampleAnnihilator() {
	f, _ := field.New(2)
	k, _ := f.Extend(4)
	x, _ := k.Element(0, 1)
	for _, basis := range []field.Vector{k.Vector(k.One()), k.Vector(k.One(), x), k.VectorOf(f.Identity(4))} {
		p := gabidulin.Annihilator(rank.Support(basis))
		fmt.Println(p, "has the roots", p.Roots())
	}
	// Output:
	// Z^q + Z has the roots <1>
	// Z^(q^2) + (X^2 + X + 1)Z^q + (X^2 + X)Z has the roots <1, X>
	// Z^(q^4) + Z has the roots <1, X, X^2, X^3>
}

// Composition does not commute, so what divides on one side need not on the other.
func ExamplePolynomial_Compose() {
	f, _ := field.New(2)
	k, _ := f.Extend(4)
	x, _ := k.Element(0, 1)
	p, g := gabidulin.NewPolynomial(k.Vector(k.One(), k.One())), gabidulin.NewPolynomial(k.Vector(k.Zero(), x))
	fmt.Println(p.Compose(g))
	fmt.Println(g.Compose(p))
	_, left := p.Compose(g).DivideLeft(p)
	_, right := p.Compose(g).DivideRight(p)
	fmt.Println("the remainders by p are", left, "and", right)
	// Output:
	// (X^2)Z^(q^2) + (X)Z^q
	// (X)Z^(q^2) + (X)Z^q
	// the remainders by p are 0 and (X^2 + X)Z
}
