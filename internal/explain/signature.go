package explain

import (
	"fmt"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// rejectionStep says why an attempt was thrown away, with the values up to the cause.
func rejectionStep(p textbook.Parameters, at textbook.Attempt) Step {
	r, rd := p.R(), p.R()*p.D
	S, E, FE := space("S", at.S).needing(rd), space("E", at.E).needing(r), space("FE", at.FE).needing(rd)
	var reason string
	var values []Value
	paper := "section 3.2.2, condition "
	switch at.Outcome {
	case textbook.RejectedDimS:
		reason, values = fmt.Sprintf("The elements of s' and FT span fewer than rd = %d dimensions", rd), []Value{S}
		paper += "(iii)"
	case textbook.RejectedDimE:
		reason, values = fmt.Sprintf("The spaces S/F_i share more than r = %d dimensions", r), []Value{S, E}
		paper += "(ii)"
	case textbook.RejectedDimFE:
		reason, values = "The products of F and E do not fill S", []Value{S, E, FE}
		paper += "(i)"
	case textbook.RejectedNotSystematic:
		reason = "The basis of E does not start with an identity matrix, as the short form of a signature needs"
		values, paper = []Value{S, FE, E}, "not in the paper, which fixes no bytes"
	default:
		reason, values = "The vector e spans only part of E", []Value{S, E, FE, vector("e", at.Error).needing(r)}
		paper = "Figure 2, step 3d"
	}
	return Step{
		Rejected: at.Outcome.String(),
		Title:    "Reject an attempt",
		Sentence: reason + ", so the signer starts again with a new salt and a new T.",
		Paper:    paper,
		Values:   append([]Value{vector("T", at.Erasure), vector("s'", at.Unmasked)}, values...),
	}
}

func signingSteps(sk *textbook.PrivateKey, at textbook.Attempt) []Step {
	p, basis := sk.PublicKey().Parameters(), sk.Trapdoor().F
	r, rd := p.R(), p.R()*p.D
	var quotients []Value
	for i, Fi := range basis.Elements() {
		quotients = append(quotients, space(fmt.Sprintf("S/F_%d", i), at.S.Scale(Fi.Inv())))
	}
	unmask := fmt.Sprintf("The signer undoes A and takes away what R contributes, with tau, the first c = %d of T's elements, "+
		"as the error on the random columns.", p.C)
	unmasked, word := "s' = A^-1 s - R tau", "e = P^-1 (tau, x)"
	if p.C == 0 {
		unmask, unmasked, word = "The signer undoes A, which leaves a syndrome for H.", "s' = A^-1 s", "e = P^-1 x"
	}
	return []Step{{
		Title: "Choose a salt and an erasure space",
		Sentence: fmt.Sprintf("The signer fixes t = %d of the signature's r = %d dimensions in advance, as the span T "+
			"of random elements.", p.T, r),
		Paper:  "Figure 2, step 3a",
		Values: []Value{byteString("salt", at.Salt[:]), vector("T", at.Erasure)},
	}, {
		Title:    "Hash the message",
		Sentence: "The public key, the message and the salt hash to a syndrome s, and the task is to find an e of rank r with H'e = s.",
		Paper:    "Figure 2, step 3b",
		Values:   []Value{vector("s", at.Syndrome)},
	}, {
		Title:    "Unmask the syndrome",
		Sentence: unmask,
		Paper:    "Figure 2, step 3c",
		Values:   []Value{vector(unmasked, at.Unmasked)},
	}, {
		Title:    "Span the syndrome's space",
		Sentence: "S is the span of the elements of s' and of FT, the products of an element of F and one of T.",
		Paper:    "Algorithm 1, step 1",
		Values:   []Value{space("FT", rank.Support(basis).Product(rank.Support(at.Erasure))), space("S", at.S).needing(rd)},
	}, {
		Title:    "Divide by F",
		Sentence: "E is the intersection of the spaces S/F_i: all the elements whose products with F stay in S.",
		Paper:    "Algorithm 1, step 2, and remark 3 before it",
		Values:   append(quotients, space("E", at.E).needing(r)),
	}, {
		Title:    "Multiply back",
		Sentence: "The products of F and E fill all of S, so every element of s' is a sum of such products.",
		Paper:    "section 3.2.2, condition (i)",
		Values:   []Value{space("FE", at.FE).needing(rd)},
	}, {
		Title:    "Solve for the error",
		Sentence: fmt.Sprintf("With the elements of x in E, the equation Hx = s' is a linear system in nr = %d unknown scalars, with one solution.", p.N*r),
		Paper:    "Algorithm 1, step 3",
		Values:   []Value{vector("x", at.Solution)},
	}, {
		Title:    "Undo P",
		Sentence: "P^-1 only combines elements of E, so e still has rank r, and e with the salt is the signature.",
		Paper:    "Figure 2, step 3d",
		Values:   []Value{vector(word, at.Error).needing(r)},
	}}
}

// verificationSteps tells of a signature that has been verified.
func verificationSteps(pk *textbook.PublicKey, at textbook.Attempt) []Step {
	const paper = "Figure 2, step 4"
	r := pk.Parameters().R()
	return []Step{{
		Title:    "Check the rank",
		Sentence: fmt.Sprintf("The verifier, who has only H', finds that the %d elements of e span r = %d dimensions.", at.Error.Len(), r),
		Paper:    paper,
		Values:   []Value{space("the span of e", rank.Support(at.Error)).needing(r)},
	}, {
		Title:    "Check the syndrome",
		Sentence: "H'e equals the hash s, which the verifier computes again, so the signature is valid.",
		Paper:    paper,
		Values:   []Value{vector("H'e", pk.Matrix().MulVector(at.Error)), vector("s", at.Syndrome)},
	}}
}
