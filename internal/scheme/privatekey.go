package scheme

import "github.com/ranksign/ranksign/internal/gf"

// A PrivateKey is a public key with its trapdoor. It is immutable.
type PrivateKey struct {
	public *PublicKey
	secret *trapdoor // fmt does not follow a pointer at this depth
}

// A trapdoor is H' = A (R | H) P as signing needs it, where
// H = (F_0 I | ... | F_(d-1) I) and F_0 = 1.
type trapdoor struct {
	nonceKey [32]byte
	unmask   gf.Operator // (A^-1 | R), which takes (s, tau) to u
	timesF   gf.Matrix   // the multipliers of F_1 ... F_(d-1), side by side
	checkF   gf.Matrix   // their transposes: they turn checks for S into checks for S/F_i
	unmix    []gf.Matrix // the transpose of P^-1: its rows for tau, and for each of the d parts of x
}

// PublicKey returns the public key.
func (sk *PrivateKey) PublicKey() *PublicKey { return sk.public }

// Clone returns a copy in new memory of all that an attempt reads of sk, which the
// timing test needs so that no address says which key it has.
func (sk *PrivateKey) Clone() *PrivateKey {
	s := sk.secret
	clone := &trapdoor{s.nonceKey, s.unmask.Clone(), *s.timesF.Clone(), *s.checkF.Clone(), nil}
	for _, part := range s.unmix {
		clone.unmix = append(clone.unmix, *part.Clone())
	}
	return &PrivateKey{new(*sk.public), clone}
}
