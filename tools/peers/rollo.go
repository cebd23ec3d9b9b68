package main

import (
	"context"
	"crypto/ed25519"
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/tools/internal/timing"
)

// The size of ROLLO-I-128, over GF(2).
const rolloM, rolloN, rolloK, rolloD, rolloR = 67, 166, 83, 8, 7

// inputCount is how many syndromes and signatures are taken in turn.
const inputCount = 256

func rolloField() (*field.Extension, error) {
	f, err := field.New(2)
	if err != nil {
		return nil, err
	}
	return f.Extend(rolloM)
}

// plant draws a code and an error.
func plant(k *field.Extension, source rand.Source) (*lrpc.Code, field.Vector, error) {
	code, err := lrpc.Random(k, rolloN, rolloK, rolloD, source)
	return code, rank.RandomVector(k, rolloN, rolloR, source), err
}

// recoverSupport has another F for each syndrome, so nothing can be prepared.
func recoverSupport() (work, error) {
	k, err := rolloField()
	if err != nil {
		return work{}, err
	}
	var inputs [inputCount]struct {
		F, E     rank.Space
		syndrome field.Vector
	}
	source := newSource()
	for i := range inputs {
		code, e, err := plant(k, source)
		if err != nil {
			return work{}, err
		}
		inputs[i].F, inputs[i].E, inputs[i].syndrome = code.F(), rank.Support(e), code.Syndrome(e)
	}
	return work{operations: 1, run: func(i int) error {
		if in := &inputs[i%inputCount]; !lrpc.RecoverSupport(in.F, in.syndrome).Equal(in.E) {
			return errors.New("the support is not the planted one")
		}
		return nil
	}}, nil
}

// trials are those of "ranksign experiment failure": each draws a code and an error, and decodes.
func trials(ideal bool) func() (work, error) {
	s := experiment.FailureSetting{
		Order: analysis.OrderOf(2), M: rolloM, N: rolloN, K: rolloK, D: rolloD, R: rolloR, Ideal: ideal, Decoder: experiment.Basic,
	}
	return func() (work, error) {
		return work{operations: inputCount, run: func(i int) error {
			counted, err := s.Measure(context.Background(), experiment.Plan{Trials: inputCount, Seed: uint64(i)})
			// One failure may be the decoder's true rate, but two cannot be.
			if c := counted.Counts; c.DimFE+c.DimS+c.DimE+c.WrongError > 1 {
				return fmt.Errorf("the decoder missed planted errors: %+v", c)
			}
			return err
		}}, s.Validate()
	}
}

// ed25519Verify stands in for a peer that Debian does not have.
func ed25519Verify() routine {
	private := ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	public := private.Public().(ed25519.PublicKey)
	var messages, signatures [inputCount][]byte
	for i := range messages {
		messages[i] = []byte{31: byte(i)}
		signatures[i] = ed25519.Sign(private, messages[i])
	}
	return routine{name: "Verify", job: timing.Each(func(i int) error {
		if !ed25519.Verify(public, messages[i%inputCount], signatures[i%inputCount]) {
			return errors.New("an Ed25519 signature does not verify")
		}
		return nil
	})}
}
