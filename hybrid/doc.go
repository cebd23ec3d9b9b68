// Package hybrid signs with RankSign and ML-DSA-44 together, and accepts a
// signature only if both halves verify. RankSign is broken, so today a hybrid
// key is as strong as ML-DSA-44 (FIPS 204) and no stronger. The combination is
// this project's own: it follows no standard and has not been audited.
//
// The API is that of [github.com/ranksign/ranksign], whose parameter sets
// choose the RankSign half. A private key is one 32-byte seed. Keys are
// immutable and safe for concurrent use. No key, signature or message causes a
// panic, but a reader's own panic, such as that of a nil *bytes.Reader, is passed on.
//
// Both halves sign a digest of the two public keys, the context and the
// message, so neither verifies alone or under another key. The ML-DSA half also
// signs the RankSign half, so whoever recovers the RankSign key cannot even
// turn an existing signature into a second one.
//
// The byte format is in docs/spec.md.
package hybrid
