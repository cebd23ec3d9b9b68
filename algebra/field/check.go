package field

import (
	"fmt"

	"github.com/ranksign/ranksign/internal/pkgerr"
)

// errorf returns an error for bad data.
func errorf(format string, args ...any) error {
	return pkgerr.Wrap("field", fmt.Errorf(format, args...))
}

// The checks below catch bugs in the caller, so they panic.

func bug(format string, args ...any) { panic("field: " + fmt.Sprintf(format, args...)) }

// zeroValue is the panic of every value that no constructor made.
const zeroValue = "field: use of a zero value, which belongs to no field; start from New, and Extend what it returns"

// made returns f, unless it is nil or zero.
func (f *Field) made() *Field {
	if f == nil || f.q == 0 {
		panic(zeroValue)
	}
	return f
}

// made returns k, unless it is nil or zero.
func (k *Extension) made() *Extension {
	if k == nil || k.base == nil {
		panic(zeroValue)
	}
	return k
}

func (f *Field) mustBe(g *Field) {
	if !f.made().Equal(g.made()) {
		bug("operands from different fields: %s, and %s", f.definition(), g.definition())
	}
}

func (k *Extension) mustBe(l *Extension) {
	if k != l || k == nil {
		k.mustEqual(l)
	}
}

// mustEqual is apart from mustBe so that the usual case is inlined.
func (k *Extension) mustEqual(l *Extension) {
	if !k.made().Equal(l.made()) {
		bug("operands from different fields: %s, and %s", k.definition(), l.definition())
	}
}

func (f *Field) mustHold(a Scalar) Scalar {
	if uint64(a) >= f.made().q {
		bug("the scalar %d is out of range for %v", a, f)
	}
	return a
}

func mustIndex(what string, i, count int) {
	if i < 0 || i >= count {
		bug("%s %d is out of range: there are %d", what, i, count)
	}
}

func mustIndices(what string, list []int, count int) {
	for _, i := range list {
		mustIndex(what, i, count)
	}
}

func mustRange(what string, from, to, count int) {
	if from < 0 || to < from || to > count {
		bug("the %s [%d:%d] are out of range: there are %d", what, from, to, count)
	}
}

// maxEntries keeps every product of dimensions within an int, on any platform.
const maxEntries = 1<<31 - 1

func mustSize(rows, cols int) {
	if rows < 0 || cols < 0 || cols > 0 && rows > maxEntries/cols {
		bug("a matrix cannot be %d by %d", rows, cols)
	}
}

// shaped is either kind of matrix.
type shaped interface {
	Rows() int
	Cols() int
}

// mustFit panics unless the shapes of a and b fit the named operation.
func mustFit[M, N shaped](fit bool, operation string, a M, b N) {
	if !fit {
		bug("shapes that do not fit in %s: %d by %d, and %d by %d", operation, a.Rows(), a.Cols(), b.Rows(), b.Cols())
	}
}

// side returns the size of a matrix that the named operation needs to be square.
func side[M shaped](operation string, a M) int {
	if a.Rows() != a.Cols() {
		bug("%s needs a square matrix, not one of %d by %d", operation, a.Rows(), a.Cols())
	}
	return a.Rows()
}

func mustMatch[M shaped](operation string, a, b M) {
	mustFit(a.Rows() == b.Rows() && a.Cols() == b.Cols(), operation, a, b)
}

func mustLength(operation string, got, want int) {
	if got != want {
		bug("%s needs a vector of length %d, not %d", operation, want, got)
	}
}
