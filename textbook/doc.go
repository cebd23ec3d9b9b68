// Package textbook is RankSign as its paper gives it, written to be read. RankSign
// is broken: anyone can sign with a public key, as package attack shows. Nothing
// here runs in constant time. Use this package to learn and to experiment, and
// never to protect anything.
//
// The paper is "RankSign: an efficient signature algorithm based on the rank
// metric", by Gaborit, Ruatta, Schrek and Zémor. The file figure2.go follows its
// Figure 2, step by step, on the packages field, rank and lrpc. Start there.
//
// # The scheme
//
// The secret is an LRPC matrix H, whose entries all lie in a small space F. Whoever
// knows H can decode: given almost any syndrome, find a vector of rank r that has
// it. The public key hides H behind c random columns R, an invertible matrix A over
// GF(q^m) and an invertible matrix P over GF(q):
//
//	H' = A (R | H) P
//
// A signature is a vector e of rank r whose syndrome H'e is the hash s of the
// message and a salt. Since P has its entries in GF(q), it changes no rank.
//
// The letters are the paper's, but for three. Its n - k is a, its t' is c, and its
// seed is called a salt, since the seed here is what a key is derived from.
//
// A valid set may have r >= a. Then a solution on a columns of H' is light enough,
// so signing needs no trapdoor: see [Parameters.NeedsTrapdoor].
//
// # Any field
//
// A set may have any q that package field has, and c = 0, the unmasked code that
// the paper's section 4 dismisses. [NewPublicKey] takes a matrix in any form over
// any modulus, and [NewPrivateKey] any trapdoor that explains it.
//
// Such sets follow docs/spec.md with three changes. A scalar is packed in as many
// bits as q - 1 has, and a draw reads the packing of as many scalars as it lacks,
// keeps those below q, and repeats. If q is no power of two, the byte for e in the
// set's tag is 0, and q follows the tag as eight little-endian bytes. If H' does
// not start with the identity, all of it is hashed.
//
// # Real keys
//
// A set with q = 2^e and c >= 1 has the byte format of docs/spec.md. For such a set
// the keys and signatures here are those of package ranksign, byte for byte.
// [FromPublicKey], [FromPrivateKey] and [PublicKey.DecodeSignature] turn real ones
// into matrices and vectors, and [PublicKey.Standard] and
// [PublicKey.EncodeSignature] go back.
//
// Keys are immutable, and safe to share between goroutines.
package textbook
