// Package circlsign offers RankSign as a [sign.Scheme] of Cloudflare's CIRCL.
// RankSign is broken: anyone can forge the signatures of a [Pure] scheme, which
// is for study only. A [Hybrid] scheme adds ML-DSA-44, and is as strong as that.
//
// Keys and signatures have the bytes of packages [github.com/ranksign/ranksign]
// and [github.com/ranksign/ranksign/hybrid]. A private key marshals to its seed,
// and implements [sign.Seeded] and [crypto.MessageSigner]. Signing is randomised.
//
// Unlike the rest of the module, a scheme panics where its interface says so:
//
//   - Sign and Verify with [sign.ErrTypeMismatch], for a nil key or one of another scheme;
//   - Sign with [sign.ErrContextTooLong], for a context over 255 bytes, under which Verify accepts nothing;
//   - DeriveKey with [sign.ErrSeedSize], for a seed of other than 32 bytes.
package circlsign

import (
	"strings"

	"github.com/cloudflare/circl/sign"

	"github.com/ranksign/ranksign"
)

const (
	namePrefix   = "RankSign-"
	hybridSuffix = "-ML-DSA-44"
)

// Hybrid returns RankSign of set p with ML-DSA-44, under a name such as
// "RankSign-n16-q8-ML-DSA-44". It returns nil for a nil or zero p.
func Hybrid(p *ranksign.Parameters) sign.Scheme { return newScheme(p.String(), true) }

// Pure returns RankSign of set p alone, which anyone can forge, under a name
// such as "RankSign-n16-q8". It returns nil for a nil or zero p.
func Pure(p *ranksign.Parameters) sign.Scheme { return newScheme(p.String(), false) }

// newScheme takes the set by name, so that a copy of it gives an equal scheme.
func newScheme(set string, isHybrid bool) sign.Scheme {
	p, err := ranksign.ParametersByName(set)
	if err != nil {
		return nil
	}
	return scheme{p, isHybrid}
}

// ByName returns the scheme with the given name in any letter case, or nil if
// there is none. The set in the name is any that [ranksign.ParametersByName]
// takes, so do not let untrusted input choose one.
func ByName(name string) sign.Scheme {
	rest, ok := strings.CutPrefix(strings.ToLower(name), strings.ToLower(namePrefix))
	if !ok {
		return nil
	}
	set, isHybrid := strings.CutSuffix(rest, strings.ToLower(hybridSuffix))
	return newScheme(set, isHybrid)
}
