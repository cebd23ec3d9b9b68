package ranksign

import (
	"errors"

	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/internal/scheme"
)

// ErrInvalidSignature is what every rejection of a signature matches with
// [errors.Is], whether the signature is malformed or merely wrong. Other
// errors mean that the signature could not be checked.
var ErrInvalidSignature = scheme.ErrInvalidSignature

var (
	errNoPrivateKey = errors.New("ranksign: no private key: get one from GenerateKey or NewPrivateKey")
	errNoPublicKey  = errors.New("ranksign: no public key: get one from NewPublicKey or PrivateKey.PublicKey")
	errNoMessage    = errors.New("ranksign: the message reader is nil")
	errNoParameters = errors.New("ranksign: no parameter set: get one from ParametersByName")

	// errRejected is made once, so that rejecting a signature allocates nothing.
	errRejected = pkgerr.Wrap("ranksign", ErrInvalidSignature)
)

// wrap puts the package's name before an error, if there is one.
func wrap(err error) error {
	if err == ErrInvalidSignature { //nolint:errorlint // Only the bare error has a ready-made wrapping.
		return errRejected
	}
	return pkgerr.Wrap("ranksign", err)
}
