// Package lrpc implements low rank parity check (LRPC) codes, and their decoder
// for errors and erasures.
//
// It runs in variable time: how long a call takes shows something of the values
// in it. It is for study and for public data, never for real secrets.
//
// # The idea
//
// A code is LRPC if all the entries of a parity-check matrix H lie in one small
// subspace F of GF(q^m), of dimension d. Let an error e have the support E, of
// dimension r. Each element of its syndrome s = He is a sum of products of an
// element of F and one of E, so it lies in the product space FE, which has only
// rd dimensions. The decoder takes three steps:
//
//  1. If the syndrome has enough elements, they span all of FE. Call their span S.
//  2. Divide by F. The space S/F_i includes E for each basis element F_i of F, and
//     usually E is all that these spaces share.
//  3. With E known, He = s is a linear system over GF(q). Solve it.
//
// Step 1 needs rd <= n - k. An erasure is a subspace T of E that is known
// beforehand. It gives the part FT of FE for free, so with t = dim T the decoder
// reaches the weight r = t + (n-k)/d. RankSign signs by choosing T at random.
//
// # Failure
//
// Each step can fail, mostly with a chance that falls quickly as q grows. A
// failure names the condition that did not hold, and comes with the spaces that
// were computed. A success always has the syndrome.
//
// [Code.Decode] is Algorithm 1 of "RankSign: an efficient signature algorithm based
// on the rank metric", by Gaborit, Ruatta, Schrek and Zémor, with one change that
// the paper's remark 3 allows. Step 2 intersects all d spaces, where the paper
// takes two: for d >= 3, two are not enough at RankSign's own sizes.
//
// That algorithm rejects whatever a signature could not use, such as an FE of
// fewer than rd dimensions. To correct errors, call [Code.Correct]. It does not
// ask that, and mends a short S as in "Low rank parity check codes: new decoding
// algorithms and applications to cryptography" (arXiv 1904.00357).
//
// The rules of package field hold here too: values are immutable, randomness
// comes from the caller, and operands from different fields or of the wrong shape
// cause a panic.
package lrpc
