// Package rank implements the rank metric: weights, supports, the bounds on
// codes, and the decoders that work for any code.
//
// It runs in variable time: how long a call takes shows something of the values
// in it. It is for study and for public data, never for real secrets.
//
// # Weight and support
//
// GF(q^m) is a vector space of dimension m over GF(q). The elements of a vector
// span a subspace of it, the vector's [Support], and the dimension of that is the
// vector's rank [Weight]. So (x, 2x, y, x + y) has weight 2 at most, though none
// of its elements need be zero. The [Distance] of two vectors is the weight of
// their difference.
//
// A [Space] is such a subspace. Spaces can be added and intersected like any
// subspaces and, as they lie in a field, also multiplied and divided. Package
// lrpc builds its decoder from those operations.
//
// # Decoding
//
// A linear code of length n and dimension k is the set of vectors x with Hx = 0,
// for a parity-check matrix H of n - k independent rows. The syndrome of any x is
// Hx. To decode is to find a vector of low weight with a given syndrome.
//
// As in the Hamming metric, the hard part is the support. Once it is known, the
// rest is a linear system over GF(q), which [SolveInSupport] solves. How hard the
// support is to find depends on the weight, and [Dimensions] has the two
// thresholds. Below the Gilbert-Varshamov bound most syndromes have no solution,
// and above it they have many. From the Singleton bound on, linear algebra finds
// one, which is all that [Approximate] tries, and [Dimensions.Easy] says so. For
// lower weights, [Decode] and [FindWord] guess supports until one fits, in
// exponential time.
//
// Section numbers are those of "RankSign: an efficient signature algorithm based
// on the rank metric", by Gaborit, Ruatta, Schrek and Zémor. The rules of package
// field hold here too: values are immutable, randomness comes from the caller,
// and operands from different fields or of the wrong shape cause a panic.
package rank
