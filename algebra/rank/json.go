package rank

import (
	"github.com/ranksign/ranksign/internal/jsonvalue"
)

// MarshalJSON writes the basis of s, as a list of elements.
func (s Space) MarshalJSON() ([]byte, error) { return s.basis.MarshalJSON() }

// UnmarshalJSON replaces s by the span of a list of elements of the same field. So
// s must have a field, as Support(k.ZeroVector(0)) has.
func (s *Space) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("rank", text, s, func(list jsonvalue.Value) (Space, error) {
		elements := s.basis
		if err := list.Decode(&elements); err != nil {
			return Space{}, err
		}
		return Support(elements), nil
	})
}
