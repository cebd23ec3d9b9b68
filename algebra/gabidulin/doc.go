// Package gabidulin implements linearized polynomials and Gabidulin codes, which
// are to the rank metric what Reed-Solomon codes are to the Hamming metric.
//
// It runs in variable time: how long a call takes shows something of the values
// in it. It is for study and for public data, never for real secrets. The decoder
// of the C library rbc-lib, which the RQC cryptosystem uses, is constant time, and
// this one is not.
//
// # Linearized polynomials
//
// In GF(q^m), raising to the power q is a linear map over GF(q). So is any
// polynomial in which all exponents are powers of q:
//
//	p(Z) = p_0 Z + p_1 Z^q + ... + p_d Z^(q^d)
//
// That is a linearized [Polynomial] of q-degree d. Its roots form a space of at
// most d dimensions, and each space of d dimensions is the roots of one monic
// polynomial of q-degree d, its [Annihilator]. Composition takes the place of the
// product. It adds q-degrees but does not commute, so there are two divisions.
//
// # Codes
//
// Fix n points of GF(q^m) that are independent over GF(q), so that n <= m. A
// message is the k coefficients of a polynomial f of q-degree below k, and its
// word is the values of f at the points. Those values span the image under f of
// a space of n dimensions, of which f kills at most k - 1. So each word but zero
// has rank n - k + 1 or more, which no code of this size can better, and an error
// of rank at most (n - k)/2 leaves only one word that near.
//
// # Decoding
//
// Let the received word be the values of f plus an error, and let V be the
// annihilator of the error's support. Then V takes the received word to the
// values of V∘f, since it kills the error. The decoder is Gao's, as Wachter-Zeh
// carried it over to these codes, and takes on the order of n^2 products:
//
//  1. Interpolate: find the R of q-degree below n whose values are the received
//     word. Then V∘R and V∘f agree at the points, so V∘f is the remainder of V∘R
//     by the annihilator M of the points.
//  2. Run Euclid's algorithm on M and R, and stop halfway. That gives a V for
//     which both V and the remainder are small.
//  3. Divide the remainder by V, on the left, to get f.
//
// An erasure is a subspace T of the error's support that is known beforehand.
// Its annihilator A removes it from the received word, and turns f into A∘f. So
// each dimension of T uses up one of the n - k checks, where an unknown one uses two.
//
// Because the words are so structured, a masked Gabidulin code makes a weak
// public key: package solve breaks one by Overbeck's attack.
//
// The rules of package field hold here too: values are immutable, and operands
// from different fields or of the wrong shape cause a panic, except in a function
// that returns an error.
package gabidulin
