package rank

import (
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
)

// RandomSpace returns a space that is uniform among those of the given dimension.
// It panics unless that is from 0 to m.
func RandomSpace(k *field.Extension, dim int, source rand.Source) Space {
	mustBeWithin("the dimension of a space", dim, k.Degree())
	for {
		if s := Support(k.RandomVector(dim, source)); s.Dim() == dim {
			return s
		}
	}
}

// RandomVector returns a vector that is uniform among those of length n and the
// given weight. It panics unless the weight is from 0 to min(m, n).
func RandomVector(k *field.Extension, n, weight int, source rand.Source) field.Vector {
	return RandomSpace(k, weight, source).RandomVector(n, source)
}

// RandomSubspace returns a space that is uniform among the subspaces of s of the
// given dimension. It panics unless that is from 0 to the dimension of s.
func (s Space) RandomSubspace(dim int, source rand.Source) Space {
	mustBeWithin("the dimension of a subspace", dim, s.Dim())
	return Support(s.Extension().Base().RandomFullRank(dim, s.Dim(), source).MulVector(s.basis))
}

// RandomVector returns a vector that is uniform among those of length n whose
// support is all of s. It panics if n is less than the dimension of s.
func (s Space) RandomVector(n int, source rand.Source) field.Vector {
	mustBeWithin("the weight of a vector", s.Dim(), n)
	return s.Extension().Base().RandomFullRank(n, s.Dim(), source).MulVector(s.basis)
}

func mustBeWithin(what string, value, most int) {
	if value < 0 || value > most {
		panic(fmt.Sprintf("rank: %s is %d, but must be from 0 to %d", what, value, most))
	}
}
