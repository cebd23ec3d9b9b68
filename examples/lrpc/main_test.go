package main

import (
	"log"
	"math/rand/v2"
)

func Example() {
	if err := demonstrate(rand.NewPCG(1, 2)); err != nil {
		log.Fatal(err)
	}
	// Output:
	// code:     [166, 83] LRPC code over GF(2^67) with d = 8
	// error:    166 elements, of rank weight 7
	// syndrome: 83 elements, of rank weight 56
	// found the planted error: true
}
