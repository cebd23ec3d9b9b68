// Package explain runs the textbook scheme once and tells it as a list of steps:
// one key, one signature with its rejected attempts, and one verification. The
// explain command prints the steps, and the web page draws them.
package explain

import (
	"bytes"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

// The defaults give the worked example of docs/primer.md. Its set is the smallest
// with d = 2 that needs the trapdoor, and a scalar is one digit.
const (
	DefaultSet     = "n8-gf7-d2-t1-c1"
	DefaultSeed    = 1
	DefaultMessage = "Hello, world"
)

// An Explanation is a key in its JSON form, with its trapdoor and a signature, and
// the steps that made them.
type Explanation struct {
	*exchange.Key
	analysis.Ease
	Seed    uint64 `json:"seed,string"` // a string, since JavaScript would round it
	Message string `json:"message"`
	Steps   []Step `json:"steps"`
}

// A Part is one of the four runs of steps.
type Part string

// The parts, in order.
const (
	Setting       Part = "setting"
	KeyGeneration Part = "key generation"
	Signing       Part = "signing"
	Verification  Part = "verification"
)

// A Step is one thing that the scheme does. A rejected attempt is a single step,
// whose last value shows what went wrong.
type Step struct {
	Part     Part    `json:"part"`
	Attempt  int     `json:"attempt,omitempty"`  // counts from 1, in signing
	Rejected string  `json:"rejected,omitempty"` // the textbook.Outcome of a rejected attempt
	Title    string  `json:"title"`
	Sentence string  `json:"sentence"`
	Paper    string  `json:"paper"` // where the paper has the step
	Values   []Value `json:"values"`
}

// Run makes the key of a seed, signs the message and verifies the signature. The
// same arguments give the same result.
func Run(p textbook.Parameters, seed uint64, message string) (*Explanation, error) {
	sk, err := textbook.DeriveKey(p, paramset.KeySeed(seed))
	if err != nil {
		return nil, err
	}
	// Zeros in place of random bytes make the deterministic signature.
	attempts, err := sk.Attempts(bytes.NewReader(make([]byte, 32)), []byte(message), nil)
	if err != nil {
		return nil, err
	}
	pk, accepted := sk.PublicKey(), attempts[len(attempts)-1]
	if err := pk.Verify([]byte(message), accepted.Signature, nil); err != nil {
		return nil, err
	}

	e := &Explanation{Key: exchange.Private(sk), Ease: analysis.EaseOf(p), Seed: seed, Message: message}
	e.Signature = exchange.SignatureOf(accepted.Signature, accepted.Syndrome)
	e.add(Setting, 0, fieldSteps(pk.Matrix().Extension())...)
	e.add(KeyGeneration, 0, keySteps(sk)...)
	for i, attempt := range attempts[:len(attempts)-1] {
		e.add(Signing, i+1, rejectionStep(p, attempt))
	}
	e.add(Signing, len(attempts), signingSteps(sk, accepted)...)
	e.add(Verification, 0, verificationSteps(pk, accepted)...)
	return e, nil
}

func (e *Explanation) add(part Part, attempt int, steps ...Step) {
	for _, step := range steps {
		step.Part, step.Attempt = part, attempt
		e.Steps = append(e.Steps, step)
	}
}
