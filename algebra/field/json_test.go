package field_test

import (
	"encoding/json"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

func throughJSON[T any](t *testing.T, value, into T) T {
	t.Helper()
	if err := json.Unmarshal(must(json.Marshal(value)), &into); err != nil {
		t.Fatal(err)
	}
	return into
}

func TestJSONComesBack(t *testing.T) {
	eachExtension(t, []int{1, 5}, func(t *testing.T, k *field.Extension, source rand.Source) {
		f := k.Base()
		same(t, "the field", throughJSON(t, f, nil), f)
		same(t, "the extension", throughJSON(t, k, nil), k)
		x := k.RandomElement(source)
		same(t, "an element", throughJSON(t, x, k.Zero()), x)
		fromKey := k.Zero()
		equal(t, "the error for a key", fromKey.UnmarshalJSON([]byte(x.Key())), nil)
		same(t, "an element from its key", fromKey, x)
		for _, shape := range [][2]int{{2, 3}, {2, 0}, {0, 4}} {
			a, b := f.RandomMatrix(shape[0], shape[1], source), k.RandomMatrix(shape[0], shape[1], source)
			same(t, "scalars", throughJSON(t, a, f.ZeroMatrix(1, 4)), a)
			same(t, "elements", throughJSON(t, b, k.ZeroMatrix(1, 4)), b)
			same(t, "a vector", throughJSON(t, b.Entries(), k.ZeroVector(1)), b.Entries())
		}
	})
}

func TestJSONIsTheListsOfExport(t *testing.T) {
	k := extension(7, 2)
	x := must(k.Element(5, 1))
	text := must(json.Marshal([]json.Marshaler{k.Base(), k, x, k.Vector(x, k.One()), k.Base().Identity(2), k.Matrix(k.Vector(x)), field.Vector{}}))
	equal(t, "the JSON", string(text), `[{"q":7,"base_modulus":null},{"q":7,"base_modulus":null,"modulus":[1,0,1]},`+
		`[5,1],[[5,1],[1,0]],[[1,0],[0,1]],[[[5,1]]],null]`)
	equal(t, "the key", x.Key(), "12")
}

func TestSpellingsOfAnElement(t *testing.T) {
	k := extension(7, 30)
	for text, want := range map[string]string{
		`[5, 1]`: "X + 5", `[]`: "0", `[-2, 1.0]`: "X + 5", `["5", "1"]`: "X + 5",
		`12`: "X + 5", `12.0`: "X + 5", `1.2e1`: "X + 5", `"12"`: "X + 5", `"0xc"`: "X + 5", `0`: "0",
		`3219905755813179726837607`: "X^29",

		`22539340290692258087863249`: "a whole number below 7^30",
		`1.234567890123457e17`:       "with all its digits",
		`-1`:                         "it is -1, but",
		`1.5`:                        "it is 1.5, but",
		`"0101"`:                     "it is text, but",
		`"1e5"`:                      "it is text, but",
		`[7]`:                        "[0]: it is 7, but must be a whole number from 0 to 6",
		`[0, -7]`:                    "[1]: it is -7, but",
		`[[1]]`:                      "[0]: it is a list, but",
	} {
		x := k.One()
		if err := json.Unmarshal([]byte(text), &x); err == nil && x.String() != want ||
			err != nil && (!strings.Contains(err.Error(), want) || len(want) < 6 || !x.Equal(k.One())) {
			t.Errorf("%s: got %v and %v, want %s", text, x, err, want)
		}
	}
}

func TestAShortTextCannotAskForGigabytes(t *testing.T) {
	k := extension(2, 512)
	row := "[" + strings.Repeat("0,", 1<<17) + "0]"
	v, a := k.ZeroVector(0), k.ZeroMatrix(0, 0)
	for _, err := range []error{v.UnmarshalJSON([]byte(row)), a.UnmarshalJSON([]byte("[" + row + "]"))} {
		if err == nil || !strings.Contains(err.Error(), "131072 elements") {
			t.Errorf("got %v", err)
		}
	}
}
