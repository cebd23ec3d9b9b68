package attack

import (
	"crypto"
	"fmt"
	"io"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

// A signer is the textbook signer with a recovered trapdoor. It cannot be a
// [ranksign.PrivateKey], which has a seed.
type signer struct {
	key    *textbook.PrivateKey
	public *ranksign.PublicKey
}

var _ crypto.MessageSigner = (*signer)(nil)

func (s *signer) Public() crypto.PublicKey { return s.public }

func (s *signer) Sign(rand io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	context, err := scheme.ContextOf[ranksign.Options](opts)
	if err != nil {
		return nil, wrap(err)
	}
	signature, err := s.key.Sign(rand, message, &ranksign.Options{Context: context})
	if err != nil {
		return nil, wrap(err)
	}
	encoding, err := s.key.PublicKey().EncodeSignature(signature)
	return encoding, wrap(err)
}

func (s *signer) SignMessage(rand io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return s.Sign(rand, message, opts)
}

// Format prints the set and no trapdoor, for every verb.
func (s *signer) Format(f fmt.State, _ rune) {
	_, _ = io.WriteString(f, "attack.RecoverKey("+s.public.Parameters().String()+")")
}
