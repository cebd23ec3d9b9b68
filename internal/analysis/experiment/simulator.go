package experiment

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

// A couple is a signature as appendix C sees it: a word x of rank r, and the hash value H' x.
type couple struct {
	word, hash *gf.Matrix
	support    *gf.Matrix // the basis (I | B) of the word's support
}

// coordinates returns the word in the basis of its support.
func (c couple) coordinates() *gf.Matrix { return c.word.ColRange(0, c.support.Rows()) }

// b returns the part of the support that a signature carries.
func (c couple) b() *gf.Matrix { return c.support.ColRange(c.support.Rows(), c.support.Cols()) }

// A simulator makes signatures from a public key alone. It picks the word first, and then declares
// its syndrome to be the hash value, as only the master of a random oracle can.
type simulator struct {
	params  *scheme.Parameters
	matrix  *gf.Operator
	scratch *gf.OperatorScratch
}

func newSimulator(key *scheme.PublicKey) *simulator {
	p := key.Parameters()
	return &simulator{p, key.Matrix().Operator(), p.Extension().NewOperatorScratch(p.A())}
}

// sign draws only supports of the form (I | B), since a signature can encode no other.
func (s *simulator) sign(source rand.Source) couple {
	p, field := s.params, s.params.Field()
	support := gf.Beside(field.Identity(p.R()), field.RandomMatrix(p.R(), p.M()-p.R(), source))
	word, hash := randomFullRank(field, p.Length(), p.R(), source).Mul(support), p.Extension().NewVector(p.A())
	s.matrix.Apply(hash, word, s.scratch)
	return couple{word, hash, support}
}
