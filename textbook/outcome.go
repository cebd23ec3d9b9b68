package textbook

import "fmt"

// An Outcome says whether a signing attempt was accepted, or why it was not.
type Outcome int

// The rejections are in the order in which they are tested. Each has a chance of
// about 1/q or less.
const (
	Accepted      Outcome = iota
	RejectedDimS          // s' and FT do not span rd dimensions
	RejectedDimE          // the spaces S/F_i do not share exactly r dimensions
	RejectedDimFE         // the product of F and E does not have rd dimensions
	// E has no basis that starts with an identity matrix. The paper would accept
	// it, but the byte format has no way to write it.
	RejectedNotSystematic
	RejectedRank // e spans only part of E, which can happen if c < t
)

// String returns the outcome's name in docs/spec.md, such as "dim S".
func (o Outcome) String() string {
	names := [...]string{"accepted", "dim S", "dim E", "dim FE", "not systematic", "rank e"}
	if o < 0 || int(o) >= len(names) {
		return fmt.Sprintf("Outcome(%d)", int(o))
	}
	return names[o]
}
