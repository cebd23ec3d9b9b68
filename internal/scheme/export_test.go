package scheme

import "github.com/ranksign/ranksign/internal/gf"

// ErrorVector returns the N elements that the last accepted attempt found.
func (at *Attempt) ErrorVector() *gf.Matrix { return at.coordinates.Mul(at.decoder.support) }
