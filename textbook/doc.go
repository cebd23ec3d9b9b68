// Package textbook is RankSign as its paper gives it, written to be read. RankSign
// is broken: anyone can sign with a public key, as package attack shows. Nothing
// here runs in constant time. Use this package to learn and to experiment, and
// never to protect anything.
package textbook
