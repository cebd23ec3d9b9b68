package fileformat

import (
	"fmt"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/internal/scheme"
)

// These limits keep the work that a key file can ask for to about a second on
// the portable kernels, as BenchmarkSlowestSets shows. The degree bounds the
// search for a modulus, and the key's size bounds all the linear algebra.
// Released files depend on them, so they may grow but never shrink.
const (
	maxDegree        = 48
	maxNarrowKeySize = 32 << 10 // for q up to 2^8
	maxWideKeySize   = 12 << 10 // larger fields have slower kernels

	maxSetsInFile = 16 // in a list of public keys, since each set costs that search
)

// CheckLimits decides from the shape alone whether a key file may name it,
// since even finding a set's fields can be slow.
func CheckLimits(shape scheme.Shape) error {
	maxKeySize := maxNarrowKeySize
	if shape.E > 8 {
		maxKeySize = maxWideKeySize
	}
	var rule string
	switch {
	case shape.M() > maxDegree:
		rule = fmt.Sprintf("the degree m = %d is over the limit of %d", shape.M(), maxDegree)
	case shape.PublicKeySize() > maxKeySize:
		rule = fmt.Sprintf("its RankSign key of %d bytes is over the limit of %d for q = 2^%d", shape.PublicKeySize(), maxKeySize, shape.E)
	default:
		return nil
	}
	return fmt.Errorf("the set %s is too large for a key file: %s", shape, rule)
}

// ParseShape is [scheme.ParseShape], but for a bad name it suggests a set that a
// key file may name.
func ParseShape(name string) (scheme.Shape, error) {
	set, err := paramset.ParseFor(name, func(s paramset.Set) error {
		shape, err := scheme.ShapeOf(s)
		if err != nil {
			return err
		}
		return CheckLimits(shape)
	})
	if err != nil {
		return scheme.Shape{}, err
	}
	return scheme.ShapeOf(set)
}

// parametersOf returns the parameters of a shape that a key file may name.
func parametersOf(shape scheme.Shape) (*ranksign.Parameters, error) {
	if err := CheckLimits(shape); err != nil {
		return nil, err
	}
	params, err := ranksign.ParametersByName(shape.String())
	return params, pkgerr.Cause(err)
}
