package field_test

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
)

func Example() {
	f, err := field.New(7)
	if err != nil {
		log.Fatal(err)
	}
	k, err := f.Extend(3)
	if err != nil {
		log.Fatal(err)
	}
	x, err := k.Element(5, 0, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(k, "has the modulus", k.Modulus())
	fmt.Println("x     =", x)
	fmt.Println("x^2   =", x.Mul(x))
	fmt.Println("1/x   =", x.Inv())
	fmt.Println("x^7   =", x.Frobenius(1))
	fmt.Println("norm  =", x.Norm())
	fmt.Println("trace =", x.Trace())
	// Output:
	// GF(7^3) has the modulus [2 0 0 1]
	// x     = X^2 + 5
	// x^2   = 3X^2 + 5X + 4
	// 1/x   = 3X^2 + 4X + 6
	// x^7   = 2X^2 + 5
	// norm  = 3
	// trace = 1
}

func ExampleNew() {
	f, _ := field.New(9)
	fmt.Println(f, f.Modulus()) // x^2 + 1
	fmt.Println(f.Mul(3, 3))    // The scalar 3 is x, and x^2 = -1.

	_, err := field.New(12)
	fmt.Println(err)
	// Output:
	// GF(3^2) [1 0 1]
	// 2
	// field: q = 12 is not a prime power
}

// The same two scalars have different products under different moduli.
func ExampleNewWithModulus() {
	aes, _ := field.New(256)
	conway, _ := field.NewWithModulus(256, []field.Scalar{1, 0, 1, 1, 1, 0, 0, 0, 1})
	fmt.Printf("%#x %#x\n", aes.Mul(0x80, 2), conway.Mul(0x80, 2))
	// Output:
	// 0x1b 0x1d
}

func ExampleField_ExtendBy() {
	f, _ := field.New(2)
	k, _ := f.ExtendBy([]field.Scalar{1, 1, 0, 0, 1}) // X^4 + X + 1
	X, _ := k.Element(0, 1)
	fmt.Println(X.Pow(4), "and", X.Pow(15))

	_, err := f.ExtendBy([]field.Scalar{1, 0, 1}) // X^2 + 1 = (X + 1)^2
	fmt.Println(err)
	// Output:
	// X + 1 and 1
	// field: the modulus is reducible over GF(2)
}

func ExampleMatrix_Kernel() {
	f, _ := field.New(5)
	a, _ := f.Matrix(
		[]field.Scalar{1, 2, 3, 4},
		[]field.Scalar{2, 4, 0, 1},
		[]field.Scalar{3, 1, 3, 0},
	)
	reduced, pivots := a.Echelon()
	fmt.Printf("%v\nhas its pivots in the columns %v, and the kernel\n%v\n", reduced, pivots, a.Kernel())
	// Output:
	// [1 2 0 3]
	// [0 0 1 2]
	// [0 0 0 0]
	// has its pivots in the columns [0 2], and the kernel
	// [3 1 0 0]
	// [2 0 3 1]
}

func ExampleExtMatrix_Solve() {
	f, _ := field.New(3)
	k, _ := f.Extend(2)
	source := rand.NewPCG(1, 2)
	a, b := k.RandomMatrix(2, 2, source), k.RandomMatrix(2, 1, source)
	x, err := a.Solve(b)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(a.Beside(b))
	fmt.Println("x =", x.Col(0), a.Mul(x).Equal(b))
	// Output:
	// [X + 2, 2X + 2,     0]
	// [    0,  X + 1, X + 1]
	// x = (2X, 1) true
}

// A vector of n elements is also an n by m matrix of scalars.
func ExampleVector_Coefficients() {
	f, _ := field.New(7)
	k, _ := f.Extend(4)
	x, _ := k.Element(1, 2)
	y, _ := k.Element(0, 0, 0, 1)
	v := k.Vector(x, y, x.Add(y))
	fmt.Println(v)
	fmt.Println(v.Coefficients())
	fmt.Println("rank", v.Coefficients().Rank())
	// Output:
	// (2X + 1, X^3, X^3 + 2X + 1)
	// [1 2 0 0]
	// [0 0 0 1]
	// [1 2 0 1]
	// rank 2
}
