package main

import (
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

// An rqcCode is the Gabidulin code in one set of the RQC cryptosystem, over GF(2^m).
type rqcCode struct {
	exponents []int // of the terms of the modulus, from m down
	n, k      int
}

// gabidulinRows have Ed25519 stand in for rbc-lib, which Debian does not have.
func gabidulinRows() []row {
	decoding := func(level int, verifications float64, code rqcCode) row {
		name := fmt.Sprintf("Decode the Gabidulin code of RQC-%d", level)
		return row{name: name, peer: "Ed25519", target: 1 / verifications, prepare: code.prepare}
	}
	return []row{
		decoding(128, 5, rqcCode{[]int{127, 1, 0}, 113, 3}),
		decoding(192, 11, rqcCode{[]int{151, 3, 0}, 149, 5}),
		decoding(256, 20, rqcCode{[]int{181, 7, 6, 1, 0}, 179, 3}),
	}
}

// prepare builds the code, and words with errors of the greatest rank that it corrects.
func (c rqcCode) prepare() (work, error) {
	modulus := make([]field.Scalar, c.exponents[0]+1)
	for _, exponent := range c.exponents {
		modulus[exponent] = 1
	}
	f, err := field.New(2)
	if err != nil {
		return work{}, err
	}
	k, err := f.ExtendBy(modulus)
	if err != nil {
		return work{}, err
	}
	source := newSource()
	code, err := gabidulin.New(rank.RandomVector(k, c.n, c.n, source), c.k)
	if err != nil {
		return work{}, err
	}
	var sent, received [inputCount]field.Vector
	for i := range sent {
		sent[i] = k.RandomVector(c.k, source)
		received[i] = code.Encode(sent[i]).Add(rank.RandomVector(k, c.n, code.Radius(), source))
	}
	return work{operations: 1, run: func(i int) error {
		message, err := code.Decode(received[i%inputCount])
		if err == nil && !message.Equal(sent[i%inputCount]) {
			err = errors.New("the message is not the one sent")
		}
		return err
	}}, nil
}
