package textbook_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// A key over GF(7), a signature, and the two facts that make it valid.
func Example() {
	p := textbook.Parameters{N: 8, Q: 7, D: 2, T: 1, C: 1}
	sk, err := textbook.DeriveKey(p, make([]byte, ranksign.SeedSize))
	if err != nil {
		log.Fatal(err)
	}
	pk, message := sk.PublicKey(), []byte("hello")
	fmt.Println("the entries of H span", rank.Weight(sk.Trapdoor().H.Entries()), "dimensions")
	fmt.Println("the entries of H' span", rank.Weight(pk.Matrix().Entries()))

	signature, err := sk.Sign(nil, message, nil)
	if err != nil {
		log.Fatal(err)
	}
	s, err := pk.Syndrome(message, signature.Salt, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("e has rank", rank.Weight(signature.Error))
	fmt.Println("H'e = s is", pk.Matrix().MulVector(signature.Error).Equal(s))
	// Output:
	// the entries of H span 2 dimensions
	// the entries of H' span 9
	// e has rank 3
	// H'e = s is true
}

// Over a tiny field, many attempts are rejected.
func ExamplePrivateKey_Attempts() {
	sk, err := textbook.DeriveKey(textbook.Parameters{N: 8, Q: 3, D: 2, T: 1, C: 1}, make([]byte, ranksign.SeedSize))
	if err != nil {
		log.Fatal(err)
	}
	attempts, err := sk.Attempts(bytes.NewReader(make([]byte, 32)), []byte("a message"), nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, attempt := range attempts {
		fmt.Printf("dim S = %d, dim E = %d, dim FE = %d, outcome %q\n", attempt.S.Dim(), attempt.E.Dim(), attempt.FE.Dim(), attempt.Outcome)
	}
	// Output:
	// dim S = 6, dim E = 3, dim FE = 5, outcome "dim FE"
	// dim S = 6, dim E = 3, dim FE = 6, outcome "accepted"
}

// A real key and signature, as a matrix and a vector.
func ExampleFromPublicKey() {
	p, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		log.Fatal(err)
	}
	key, err := ranksign.GenerateKey(p)
	if err != nil {
		log.Fatal(err)
	}
	message := []byte("hello")
	encoding, err := key.Sign(nil, message, nil)
	if err != nil {
		log.Fatal(err)
	}

	pk, err := textbook.FromPublicKey(key.PublicKey())
	if err != nil {
		log.Fatal(err)
	}
	signature, err := pk.DecodeSignature(message, encoding, nil)
	if err != nil {
		log.Fatal(err)
	}
	H, e := pk.Matrix(), signature.Error
	fmt.Printf("H' is %d by %d over %v\n", H.Rows(), H.Cols(), H.Extension())
	fmt.Printf("e has %d elements and rank %d\n", e.Len(), rank.Weight(e))
	// Output:
	// H' is 8 by 18 over GF((2^8)^18)
	// e has 18 elements and rank 6
}
