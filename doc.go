// Package ranksign implements RankSign, the rank-metric signature scheme of
// Gaborit, Ruatta, Schrek and Zémor. RankSign has been broken since 2018:
// anyone who has a public key can forge its signatures, and package
// [github.com/ranksign/ranksign/attack] does so in under a second. Use this
// package for study. To protect anything, use
// [github.com/ranksign/ranksign/hybrid], which also signs with ML-DSA-44.
//
// A private key is a 32-byte seed, and implements [crypto.Signer] and
// [crypto.MessageSigner]. Keys are immutable and safe for concurrent use. Key
// generation and signing take no branch and no memory index from a secret.
//
// No key, signature, message or name causes a panic. Functions that return an
// error do so for a nil or zero key or parameter set; other methods then return
// their zero value. A reader is the caller's code, and its panic is passed on:
// a nil *bytes.Reader in an [io.Reader] panics here as it does in [io.Copy].
//
// The byte format is in docs/spec.md, and the paper is arXiv 1606.00629.
package ranksign
