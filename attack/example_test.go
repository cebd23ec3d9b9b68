package attack_test

import (
	"crypto/rand"
	"fmt"
	"log"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/textbook"
)

func ExampleRecoverKey() {
	params, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		log.Fatal(err)
	}
	alice, err := ranksign.GenerateKey(params)
	if err != nil {
		log.Fatal(err)
	}
	public := alice.PublicKey()

	// From here on, only the public key is used.
	forger, err := attack.RecoverKey(public)
	if err != nil {
		log.Fatal(err)
	}
	message := []byte("Alice never said this")
	forgery, err := forger.Sign(nil, message, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("accepted:", ranksign.Verify(public, message, forgery, nil) == nil)
	// Output: accepted: true
}

func ExampleRecoverTextbookKey() {
	params := textbook.Parameters{N: 8, Q: 7, D: 2, T: 1, C: 1}
	alice, err := textbook.DeriveKey(params, make([]byte, ranksign.SeedSize))
	if err != nil {
		log.Fatal(err)
	}
	forger, err := attack.RecoverTextbookKey(alice.PublicKey())
	if err != nil {
		log.Fatal(err)
	}
	// The forger has found an A, R, H and P of its own.
	product := forger.Trapdoor().PublicMatrix()
	fmt.Println("A (R | H) P is the public matrix:", product.Equal(alice.PublicKey().Matrix()))
	// Output: A (R | H) P is the public matrix: true
}

func ExampleDistinguish() {
	params, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		log.Fatal(err)
	}
	noise := make([]byte, params.PublicKeySize())
	if _, err := rand.Read(noise); err != nil {
		log.Fatal(err)
	}
	random, err := ranksign.NewPublicKey(params, noise)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("random bytes:", attack.Distinguish(random))

	key, err := ranksign.GenerateKey(params)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("a real key:", attack.Distinguish(key.PublicKey()))
	// Output:
	// random bytes: false
	// a real key: true
}
