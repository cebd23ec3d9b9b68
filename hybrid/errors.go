package hybrid

import (
	"fmt"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// ErrInvalidSignature is what every rejection of a signature matches with
// [errors.Is]. It is the same value as [ranksign.ErrInvalidSignature].
var ErrInvalidSignature = ranksign.ErrInvalidSignature

var (
	errNoPrivateKey = errorf("no private key: get one from GenerateKey or NewPrivateKey")
	errNoPublicKey  = errorf("no public key: get one from NewPublicKey or PrivateKey.PublicKey")
	errNoMessage    = errorf("the message reader is nil")
	errNoParameters = errorf("no parameter set: get one from ranksign.ParametersByName")
	errMLDSAHalf    = errorf("the ML-DSA-44 half: %w", ErrInvalidSignature)
)

// inRankSignHalf says where an error of package ranksign arose.
func inRankSignHalf(err error) error {
	return errorf("the RankSign half: %w", pkgerr.Cause(err))
}

// errorf is [fmt.Errorf] with the package's name before it.
func errorf(format string, args ...any) error {
	return pkgerr.Wrap("hybrid", fmt.Errorf(format, args...))
}
