package experiment

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/textbook"
)

// A couple is a signature as appendix C sees it: a word x of rank r, and the hash value H' x.
type couple struct {
	word, hash field.Vector
	support    field.Matrix // the basis (I | B) of the word's support
}

// simulate makes a signature from a public key alone. It picks the word first, and then declares
// its syndrome to be the hash value, as only the master of a random oracle can. It draws only
// supports of the form (I | B), since the signer keeps to those.
func simulate(key *textbook.PublicKey, source rand.Source) couple {
	p, k := key.Parameters(), key.Matrix().Extension()
	support := k.Base().Identity(p.R()).Beside(k.Base().RandomMatrix(p.R(), p.M()-p.R(), source))
	word := k.VectorOf(k.Base().RandomFullRank(p.Length(), p.R(), source).Mul(support))
	return couple{word, key.Matrix().MulVector(word), support}
}
