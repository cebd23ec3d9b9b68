package scheme

import "github.com/ranksign/ranksign/internal/gf"

// ErrorVector returns the N elements that the last accepted attempt found. Signing
// needs only their coordinates, so this is for tests and experiments.
func (at *Attempt) ErrorVector() *gf.Matrix { return at.coordinates.Mul(at.decoder.support) }

// Support returns the basis (I | B) of their span.
func (at *Attempt) Support() *gf.Matrix { return at.decoder.support.Clone() }
