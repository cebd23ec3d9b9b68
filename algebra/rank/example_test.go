package rank_test

import (
	"context"
	"fmt"
	"log"
	"math/big"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// None of the four elements is zero, but they span only a plane.
func Example() {
	f, _ := field.New(7)
	k, _ := f.Extend(5)
	x, _ := k.Element(1, 2)
	y, _ := k.Element(0, 0, 1)
	v := k.Vector(x, x.Add(x), y, x.Add(y))
	fmt.Println(v, "has weight", rank.Weight(v))
	fmt.Println("and the support", rank.Support(v))
	// Output:
	// (2X + 1, 4X + 2, X^2, X^2 + 2X + 1) has weight 2
	// and the support <2X + 1, X^2>
}

// Dimensions multiply, and the quotient takes a product apart again.
func ExampleSpace_Product() {
	f, _ := field.New(7)
	k, _ := f.Extend(12)
	source := rand.NewPCG(1, 2)
	F, E := rank.RandomSpace(k, 2, source), rank.RandomSpace(k, 3, source)
	FE := F.Product(E)
	fmt.Println(FE.Dim(), FE.Includes(E.Scale(F.Basis().At(0))), FE.Quotient(F).Equal(E))
	// Output:
	// 6 true true
}

// This is the public code of the paper's set n16-q8. Its signatures have weight 6.
func ExampleDimensions() {
	code := rank.Dimensions{Q: big.NewInt(256), M: 18, N: 18, K: 10}
	fmt.Println("Gilbert-Varshamov:", code.GilbertVarshamov())
	fmt.Println("Singleton:", code.Singleton())
	fmt.Printf("solutions of weight 6: 2^%.0f\n", code.Log2Solutions(6))
	fmt.Println("easy to find:", code.Easy(6))
	// Output:
	// Gilbert-Varshamov: 5
	// Singleton: 8
	// solutions of weight 6: 2^288
	// easy to find: false
}

// At the Singleton bound, here 8, anyone can solve for any syndrome.
func ExampleApproximate() {
	f, _ := field.New(251)
	k, _ := f.Extend(18)
	source := rand.NewPCG(1, 2)
	H, syndrome := k.RandomMatrix(8, 18, source), k.RandomVector(8, source)

	x, err := rank.Approximate(H, syndrome, 8, source)
	fmt.Println(rank.Weight(x), H.MulVector(x).Equal(syndrome), err)
	_, err = rank.Approximate(H, syndrome, 7, source)
	fmt.Println(err)
	// Output:
	// 8 true <nil>
	// rank: found no vector with that syndrome in a space of dimension 7
}

func ExampleDecode() {
	f, _ := field.New(3)
	k, _ := f.Extend(10)
	source := rand.NewPCG(1, 3)
	H, planted := k.RandomMatrix(6, 12, source), rank.RandomVector(k, 12, 2, source)

	e, guesses, err := rank.Decode(context.Background(), H, H.MulVector(planted), 2, 1000, source)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(e.Equal(planted), "after", guesses, "guesses")
	// Output:
	// true after 16 guesses
}
