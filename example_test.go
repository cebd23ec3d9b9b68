package ranksign_test

import (
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/ranksign/ranksign"
)

// RankSign is broken, so this is for study. Package hybrid has the same shape.
func Example() {
	params, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		log.Fatal(err)
	}
	key, err := ranksign.GenerateKey(params)
	if err != nil {
		log.Fatal(err)
	}
	opts := &ranksign.Options{Context: "lecture 7"}
	signature, err := key.Sign(nil, []byte("hello"), opts)
	if err != nil {
		log.Fatal(err)
	}

	// The verifier needs the name of the set and the bytes of the public key.
	public, err := ranksign.NewPublicKey(params, key.PublicKey().Bytes())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(signature), "bytes:", ranksign.Verify(public, []byte("hello"), signature, opts))
	err = ranksign.Verify(public, []byte("jello"), signature, opts)
	fmt.Println("another message is rejected:", errors.Is(err, ranksign.ErrInvalidSignature))
	// Output:
	// 148 bytes: <nil>
	// another message is rejected: true
}

func ExampleParametersByName() {
	for _, name := range []string{"n16-q8-d2-t2-c2", "n8-q2-d2-t1-c1", "n10-q8-d2-t2-c2"} {
		params, err := ranksign.ParametersByName(name)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Printf("%v: keys of %d bytes, signatures of %d\n", params, params.PublicKeySize(), params.SignatureSize())
	}
	// Output:
	// n16-q8: keys of 1440 bytes, signatures of 148
	// n8-q2-d2-t1-c1: keys of 45 bytes, signatures of 25
	// ranksign: invalid parameter set n10-q8-d2-t2-c2: n must be a positive multiple of d^2
}

func ExamplePrivateKey_SignReader() {
	key, err := ranksign.GenerateKey(ranksign.PaperParameters()[0])
	if err != nil {
		log.Fatal(err)
	}
	const text = "as long as you like"
	signature, err := key.SignReader(nil, strings.NewReader(text), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(ranksign.VerifyReader(key.PublicKey(), strings.NewReader(text), signature, nil))
	// Output: <nil>
}

func ExampleExpand() {
	params, err := ranksign.ParametersByName("n27-q6")
	if err != nil {
		log.Fatal(err)
	}
	key, err := ranksign.GenerateKey(params)
	if err != nil {
		log.Fatal(err)
	}
	signature, err := key.Sign(nil, []byte("hello"), nil)
	if err != nil {
		log.Fatal(err)
	}
	compact, err := ranksign.Compact(params, signature)
	if err != nil {
		log.Fatal(err)
	}

	// Expanding also verifies.
	expanded, err := ranksign.Expand(key.PublicKey(), []byte("hello"), compact, nil)
	fmt.Println(len(compact), "bytes become", len(expanded), err)
	// Output: 73 bytes become 148 <nil>
}
