package hybrid_test

import (
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
)

func Example() {
	params, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		log.Fatal(err)
	}
	key, err := hybrid.GenerateKey(params)
	if err != nil {
		log.Fatal(err)
	}
	opts := &hybrid.Options{Context: "example.com orders v1"}
	signature, err := key.Sign(nil, []byte("ship 3 crates"), opts)
	if err != nil {
		log.Fatal(err)
	}

	// The verifier gets the set's name and the public key's bytes.
	public, err := hybrid.NewPublicKey(params, key.PublicKey().Bytes())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(hybrid.Verify(public, []byte("ship 3 crates"), signature, opts))
	err = hybrid.Verify(public, []byte("ship 9 crates"), signature, opts)
	fmt.Println(errors.Is(err, hybrid.ErrInvalidSignature))
	// Output:
	// <nil>
	// true
}

// exampleKey returns a new key of the set n16-q8.
func exampleKey() *hybrid.PrivateKey {
	params, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		log.Fatal(err)
	}
	key, err := hybrid.GenerateKey(params)
	if err != nil {
		log.Fatal(err)
	}
	return key
}

func ExamplePrivateKey_SignReader() {
	key := exampleKey()
	signature, err := key.SignReader(nil, strings.NewReader("a file of any size"), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(hybrid.VerifyReader(key.PublicKey(), strings.NewReader("a file of any size"), signature, nil))
	// Output: <nil>
}

func ExampleExpand() {
	key, message := exampleKey(), []byte("hello")
	signature, err := key.Sign(nil, message, nil)
	if err != nil {
		log.Fatal(err)
	}
	compact, err := hybrid.Compact(key.Parameters(), signature)
	if err != nil {
		log.Fatal(err)
	}
	// Expanding verifies both halves.
	full, err := hybrid.Expand(key.PublicKey(), message, compact, nil)
	fmt.Println(len(compact), len(full), err)
	// Output: 2508 2568 <nil>
}
