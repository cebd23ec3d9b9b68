package lrpc_test

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
)

func Example() {
	f, _ := field.New(7)
	k, _ := f.Extend(20)
	source := rand.NewPCG(1, 2)
	code, err := lrpc.Random(k, 20, 10, 2, source)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(code)

	for r := 4; r <= 6; r += 2 {
		planted := rank.RandomVector(k, 20, r, source)
		found, err := code.Decode(code.Syndrome(planted), r)
		if err != nil {
			fmt.Printf("weight %d: dim S = %d: %v\n", r, found.S.Dim(), err)
			continue
		}
		fmt.Printf("weight %d: dim S = %d: decoded: %v\n", r, found.S.Dim(), found.Error.Equal(planted))
	}
	// Output:
	// [20, 10] LRPC code over GF(7^20) with d = 2
	// weight 4: dim S = 8: decoded: true
	// weight 6: dim S = 10: lrpc: the syndrome and FT do not span rd dimensions
}

// At the sizes of RankSign, nearly every syndrome decodes once an erasure is
// chosen. No error is planted here: the one found is a signature.
func ExampleCode_DecodeErasures() {
	f, _ := field.New(251)
	k, _ := f.Extend(18)
	source := rand.NewPCG(1, 2)
	code, _ := lrpc.Random(k, 16, 8, 2, source)

	syndrome, T := k.RandomVector(8, source), rank.RandomSpace(k, 2, source)
	found, err := code.DecodeErasures(syndrome, 6, T)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rank.Weight(found.Error), found.E.Includes(T), code.H().MulVector(found.Error).Equal(syndrome))
	// Output:
	// 6 true true
}

// The support is all that ROLLO's decryption needs, and F is enough to find it.
func ExampleRecoverSupport() {
	f, _ := field.New(2)
	k, _ := f.Extend(67)
	source := rand.NewPCG(1, 2)
	F, E := rank.RandomSpace(k, 8, source), rank.RandomSpace(k, 7, source)
	syndrome := F.Product(E).RandomVector(83, source)
	fmt.Println(lrpc.RecoverSupport(F, syndrome).Equal(E))
	// Output:
	// true
}
