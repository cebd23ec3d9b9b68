package paramset

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	maxNameSize = 64
	// The second part of a name is q<e> or gf<q>.
	shortForm = "n%d-%s"
	longForm  = shortForm + "-d%d-t%d-c%d"
)

// LongName returns the name that spells out all five numbers.
func (s Set) LongName() string { return fmt.Sprintf(longForm, s.N, s.fieldName(), s.D, s.T, s.C) }

// String returns the short name of a set of the paper, and the long name of any other.
func (s Set) String() string {
	if slices.Contains(Paper(), s) {
		return fmt.Sprintf(shortForm, s.N, s.fieldName())
	}
	return s.LongName()
}

func (s Set) fieldName() string {
	if e := s.Exponent(); e > 0 {
		return fmt.Sprint("q", e)
	}
	return fmt.Sprint("gf", s.Q)
}

// Parse returns the set with the given short or long name, in any letter case.
// The caller validates it.
func Parse(name string) (Set, error) { return ParseFor(name, Set.Validate) }

// ParseFor is Parse for a caller that takes only the sets that pass check. An error
// suggests a name that does.
func ParseFor(name string, check func(Set) error) (Set, error) {
	if len(name) > maxNameSize {
		return Set{}, fmt.Errorf("unknown parameter set: the name has more than %d bytes", maxNameSize)
	}
	lower := strings.ToLower(name)
	s, err := parse(lower)
	if err == nil {
		return s, nil
	}
	if errors.Is(err, errUnknown) {
		err = fmt.Errorf("%w %q: use one of %s, or n<n>-q<e>-d<d>-t<t>-c<c>, where gf<q> may stand for q<e>", err, name, shortNames())
	}
	// People take the number after q for q itself.
	if meant, again := parse(strings.Replace(lower, "-q", "-gf", 1)); again == nil && check(meant) == nil {
		return Set{}, fmt.Errorf("%w; the number after q is an exponent, so for q = %d write %s", err, meant.Q, meant)
	}
	return Set{}, fmt.Errorf("%w; try %s", err, suggest(lower, check))
}

var errUnknown = errors.New("unknown parameter set")

func parse(lower string) (Set, error) {
	for _, s := range Paper() {
		if lower == s.String() || lower == fmt.Sprintf(shortForm, s.N, fmt.Sprint("gf", s.Q)) {
			return s, nil
		}
	}
	var s Set
	if e := 0; scan(lower, "q%d", &s, &e) {
		return Binary(s.N, e, s.D, s.T, s.C)
	}
	if scan(lower, "gf%d", &s, &s.Q) {
		return s, nil
	}
	return Set{}, errUnknown
}

func shortNames() string {
	var names []string
	for _, s := range Paper() {
		names = append(names, s.String())
	}
	return strings.Join(names, ", ")
}

// scan reads a long name whose second part has the given form. Printing the
// numbers back refuses plus signs, leading zeros and trailing text.
func scan[Number int | uint64](name, fieldForm string, s *Set, field *Number) bool {
	form := strings.Replace(longForm, "%s", fieldForm, 1)
	_, err := fmt.Sscanf(name, form, &s.N, field, &s.D, &s.T, &s.C)
	return err == nil && fmt.Sprintf(form, s.N, *field, s.D, s.T, s.C) == name
}
