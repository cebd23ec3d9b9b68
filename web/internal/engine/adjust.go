package engine

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/paramset"
)

// An adjustment is the valid set that comes nearest to what a control asked for.
type adjustment struct {
	Set string `json:"set"`
	// BrokenRule says why that is not simply the old set with one number changed.
	BrokenRule string `json:"broken_rule,omitempty"`
}

// adjust changes one of a set's five numbers, and moves the others along as little as it can.
func adjust(r *request) (*adjustment, error) {
	old, err := paramset.Parse(r.Set)
	if err != nil {
		return nil, err
	}
	value, err := strconv.ParseFloat(r.Value, 64)
	if err != nil || math.IsNaN(value) {
		return nil, fmt.Errorf("%.20q is no number", r.Value)
	}
	value = math.Round(min(max(value, 0), 1<<53))

	wanted, from := old, float64(old.Q)
	control := slices.Index([]string{"n", "d", "t", "c"}, r.Letter)
	switch {
	case r.Letter == "q":
		wanted.Q = uint64(value)
	case control >= 0:
		from = float64(*shapeOf(&old)[control])
		*shapeOf(&wanted)[control] = int(min(value, math.MaxInt32))
	default:
		return nil, fmt.Errorf("unknown letter %.20q", r.Letter)
	}
	broken := wanted.Validate()
	if broken == nil {
		return &adjustment{Set: wanted.String()}, nil
	}
	set := nearestShape(wanted, control, value > from)
	set.Q = nearestOrder(wanted.Q, value > from)
	return &adjustment{set.String(), broken.Error()}, nil
}

// shapeOf returns the numbers of a set but q, on which no rule for them depends.
func shapeOf(s *paramset.Set) [4]*int { return [4]*int{&s.N, &s.D, &s.T, &s.C} }

// nearestOrder returns the first order of a field from q on, in the direction of the change.
func nearestOrder(q uint64, upward bool) uint64 {
	const lastPrime = 1<<32 - 5 // Above it there are only the powers of two.
	q = min(max(q, 2), 1<<gf.MaxBits)
	if q > lastPrime {
		exponent := math.Log2(float64(q))
		if upward {
			return 1 << int(math.Ceil(exponent))
		}
		if q < 1<<32 {
			return lastPrime
		}
		return 1 << int(exponent)
	}
	for {
		if _, _, err := gf.FactorOrder(q); err == nil {
			return q
		}
		if upward {
			q++
		} else {
			q--
		}
	}
}

// nearestShape tries every valid shape. First the control must get its way, or go
// past it, so that an arrow key never sticks. Then the other numbers should move little.
func nearestShape(wanted paramset.Set, control int, upward bool) (nearest paramset.Set) {
	var least []float64
	for s := range validShapes {
		cost := []float64{0, 0, 0}
		for i, number := range shapeOf(&s) {
			want := float64(*shapeOf(&wanted)[i])
			switch excess := float64(*number) - want; {
			case i != control:
				cost[2] += math.Abs(excess) / max(want, 1)
			case excess != 0 && (excess > 0) != upward:
				cost[0] = math.Abs(excess)
			default:
				cost[1] = math.Abs(excess)
			}
		}
		if least == nil || slices.Compare(cost, least) < 0 {
			nearest, least = s, cost
		}
	}
	return nearest
}

// validShapes yields every valid set with q = 2.
func validShapes(yield func(paramset.Set) bool) {
	for d := 2; d*d <= paramset.MaxLength; d++ {
		for n := d * d; n <= paramset.MaxLength; n += d * d {
			// A rule that t or c breaks is broken by all larger values too.
			for s := (paramset.Set{N: n, Q: 2, D: d, T: 1}); s.Validate() == nil; s.T, s.C = s.T+1, 0 {
				for ; s.Validate() == nil; s.C++ {
					if !yield(s) {
						return
					}
				}
			}
		}
	}
}
