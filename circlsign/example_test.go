package circlsign_test

import (
	"fmt"
	"log"

	"github.com/cloudflare/circl/sign"
	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign/circlsign"
)

// Code that is written for CIRCL switches scheme by one value.
func Example() {
	for _, scheme := range []sign.Scheme{
		mldsa44.Scheme(),
		circlsign.ByName("RankSign-n16-q8-ML-DSA-44"),
	} {
		public, private, err := scheme.GenerateKey()
		if err != nil {
			log.Fatal(err)
		}
		message, opts := []byte("hello"), &sign.SignatureOpts{Context: "example"}
		signature := scheme.Sign(private, message, opts)
		fmt.Println(scheme.Name(), len(signature), scheme.Verify(public, message, signature, opts))
	}
	// Output:
	// ML-DSA-44 2420 true
	// RankSign-n16-q8-ML-DSA-44 2568 true
}

func ExampleByName() {
	fmt.Println(circlsign.ByName("ranksign-N27-Q6").Name())
	fmt.Println(circlsign.ByName("RankSign-n1-q1") == nil)
	// Output:
	// RankSign-n27-q6
	// true
}
