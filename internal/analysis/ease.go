package analysis

import (
	"fmt"

	"github.com/ranksign/ranksign/textbook"
)

// Ease tells whoever shows a set, or makes a key of it, that the set needs no trapdoor.
type Ease struct {
	// Easy is whether linear algebra alone finds a signature. Only then is there a Warning.
	Easy    bool   `json:"easy"`
	Warning string `json:"warning,omitempty"`
}

// EaseOf returns the ease of signing without a private key.
func EaseOf(p textbook.Parameters) Ease {
	if p.NeedsTrapdoor() {
		return Ease{}
	}
	return Ease{true, fmt.Sprintf("%v needs no trapdoor: r = %d reaches the Singleton bound, %d, so anyone can sign by linear algebra.",
		p, p.R(), p.PublicCode().Singleton())}
}
