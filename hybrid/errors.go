package hybrid

import (
	"errors"
	"fmt"

	"github.com/ranksign/ranksign"
)

// ErrInvalidSignature is what every rejection of a signature matches with
// [errors.Is]. It is the same value as [ranksign.ErrInvalidSignature].
var ErrInvalidSignature = ranksign.ErrInvalidSignature

var (
	errNoPrivateKey = errors.New("hybrid: no private key: get one from GenerateKey or NewPrivateKey")
	errNoPublicKey  = errors.New("hybrid: no public key: get one from NewPublicKey or PrivateKey.PublicKey")
	errNoMessage    = errors.New("hybrid: the message reader is nil")
	errNoParameters = errors.New("hybrid: no parameter set: get one from ranksign.ParametersByName")
	errMLDSAHalf    = fmt.Errorf("hybrid: the ML-DSA-44 half: %w", ErrInvalidSignature)
)

// inRankSignHalf says where an error of package ranksign arose.
func inRankSignHalf(err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // drops that package's prefix
	}
	return fmt.Errorf("hybrid: the RankSign half: %w", err)
}
