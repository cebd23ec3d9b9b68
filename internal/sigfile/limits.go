package sigfile

import (
	"fmt"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/scheme"
)

const (
	maxDegree        = 48
	maxPublicKeySize = 32 << 10
)

// parametersOf returns the parameters of a shape that a key file may name. It
// decides from the shape alone, since even finding a set's fields can be slow.
func parametersOf(shape scheme.Shape) (*ranksign.Parameters, error) {
	var rule string
	switch {
	case shape.M() > maxDegree:
		rule = fmt.Sprintf("the degree m = %d is over %d", shape.M(), maxDegree)
	case shape.PublicKeySize() > maxPublicKeySize:
		rule = fmt.Sprintf("the RankSign key of %d bytes is over %d", shape.PublicKeySize(), maxPublicKeySize)
	default:
		return ranksign.ParametersByName(shape.String())
	}
	return nil, fmt.Errorf("the set %s is too large for a key file: %s", shape, rule)
}
