package hybrid

import (
	"bytes"
	"io"
	"slices"

	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign"
)

// Verify returns nil if signature is a valid full signature of message by k.
// Both halves must verify. The error names the first that does not, and the
// RankSign half comes first.
func Verify(k *PublicKey, message, signature []byte, opts *Options) error {
	return VerifyReader(k, bytes.NewReader(message), signature, opts)
}

// VerifyReader is [Verify] for all that message yields, in constant memory.
func VerifyReader(k *PublicKey, message io.Reader, signature []byte, opts *Options) error {
	digest, err := k.digest(message, opts)
	if err != nil {
		return err
	}
	rankSign, mldsa, err := split(signature, "full", SignatureSize(k.Parameters()))
	if err != nil {
		return err
	}
	if err := ranksign.Verify(k.rankSign, digest, rankSign, halfOptions); err != nil {
		return inRankSignHalf(err)
	}
	return k.verifyMLDSA(digest, rankSign, mldsa)
}

// Compact returns a full signature with its RankSign half in compact form. It
// checks the signature's length and padding, but cannot verify it.
func Compact(p *ranksign.Parameters, signature []byte) ([]byte, error) {
	if isUnset(p) {
		return nil, errNoParameters
	}
	rankSign, mldsa, err := split(signature, "full", SignatureSize(p))
	if err != nil {
		return nil, err
	}
	compact, err := ranksign.Compact(p, rankSign)
	if err != nil {
		return nil, inRankSignHalf(err)
	}
	return append(compact, mldsa...), nil
}

// Expand returns the full signature of message by k whose compact form is
// compact. It succeeds only if both halves are valid, so it also verifies. Like
// [ranksign.Expand], it can fail for a valid signature of an odd custom set.
func Expand(k *PublicKey, message, compact []byte, opts *Options) ([]byte, error) {
	return ExpandReader(k, bytes.NewReader(message), compact, opts)
}

// ExpandReader is [Expand] for all that message yields, in constant memory.
func ExpandReader(k *PublicKey, message io.Reader, compact []byte, opts *Options) ([]byte, error) {
	digest, err := k.digest(message, opts)
	if err != nil {
		return nil, err
	}
	support, mldsa, err := split(compact, "compact", CompactSignatureSize(k.Parameters()))
	if err != nil {
		return nil, err
	}
	rankSign, err := ranksign.Expand(k.rankSign, digest, support, halfOptions)
	if err != nil {
		return nil, inRankSignHalf(err)
	}
	if err := k.verifyMLDSA(digest, rankSign, mldsa); err != nil {
		return nil, err
	}
	return append(rankSign, mldsa...), nil
}

// split returns the halves of a signature whose form has the given size.
func split(signature []byte, form string, size int) (rankSign, mldsa []byte, err error) {
	if len(signature) != size {
		return nil, nil, errorf("%w: it has %d bytes, but a %s signature of this set has %d",
			ErrInvalidSignature, len(signature), form, size)
	}
	middle := size - mldsa44.SignatureSize
	return signature[:middle], signature[middle:], nil
}

func (k *PublicKey) verifyMLDSA(digest, rankSign, mldsa []byte) error {
	if !mldsa44.Verify(k.mldsa, slices.Concat(digest, rankSign), []byte(halfContext), mldsa) {
		return errMLDSAHalf
	}
	return nil
}
