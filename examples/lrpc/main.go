// Lrpc plants an error in a random LRPC code of the size of ROLLO-I-128, and
// decodes it from its syndrome. Each run draws a new code and a new error.
package main

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
)

const (
	q, m = 2, 67   // The code lies over GF(q^m).
	n, k = 166, 83 // It has length n and dimension k.
	d    = 8       // The entries of its parity-check matrix span d dimensions.
	r    = 7       // The error has rank weight r.
)

func main() {
	if err := demonstrate(rand.NewPCG(rand.Uint64(), rand.Uint64())); err != nil {
		log.Fatal(err)
	}
}

func demonstrate(source rand.Source) error {
	base, err := field.New(q)
	if err != nil {
		return err
	}
	ext, err := base.Extend(m)
	if err != nil {
		return err
	}
	code, err := lrpc.Random(ext, n, k, d, source)
	if err != nil {
		return err
	}
	fmt.Println("code:    ", code)

	planted := rank.RandomVector(ext, n, r, source)
	syndrome := code.Syndrome(planted)
	fmt.Printf("error:    %d elements, of rank weight %d\n", planted.Len(), rank.Weight(planted))
	fmt.Printf("syndrome: %d elements, of rank weight %d\n", syndrome.Len(), rank.Weight(syndrome))

	// The decoder sees only the code, the syndrome and a bound on the weight.
	found, err := code.Correct(syndrome, r)
	if err != nil {
		return err
	}
	fmt.Println("found the planted error:", found.Equal(planted))
	return nil
}
