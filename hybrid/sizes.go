package hybrid

import (
	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign"
)

// SeedSize is the size of a private key's seed in bytes.
const SeedSize = 32

// MaxContextSize is the size of the longest context in bytes.
const MaxContextSize = ranksign.MaxContextSize

// PublicKeySize returns the size of an encoded public key in bytes.
func PublicKeySize(p *ranksign.Parameters) int {
	return sizeOfBoth(p.PublicKeySize(), mldsa44.PublicKeySize)
}

// SignatureSize returns the size of a full signature in bytes.
func SignatureSize(p *ranksign.Parameters) int {
	return sizeOfBoth(p.SignatureSize(), mldsa44.SignatureSize)
}

// CompactSignatureSize returns the size of the result of [Compact] in bytes.
func CompactSignatureSize(p *ranksign.Parameters) int {
	return sizeOfBoth(p.CompactSignatureSize(), mldsa44.SignatureSize)
}

// sizeOfBoth keeps the size zero for a nil or zero set.
func sizeOfBoth(rankSign, mldsa int) int {
	if rankSign == 0 {
		return 0
	}
	return rankSign + mldsa
}

func isUnset(p *ranksign.Parameters) bool { return p.PublicKeySize() == 0 }
