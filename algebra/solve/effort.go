package solve

import "math/rand/v2"

// An effort is what one run of a method may use.
type effort struct {
	source rand.Source
}
