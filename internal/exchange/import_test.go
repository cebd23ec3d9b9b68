package exchange

import (
	"bytes"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func keyOf(set string) *textbook.PrivateKey {
	return must(textbook.DeriveKey(must(textbook.ParametersByName(set)), paramset.KeySeed(1)))
}

func TestReadUndoesWriting(t *testing.T) {
	for _, set := range []string{"n16-q40", "n8-q1-d2-t1-c1", "n9-gf9-d3-t2-c0", "n4-gf4294967291-d2-t1-c1"} {
		key := keyOf(set)
		got, err := Import(must(json.MarshalIndent(Private(key), "", "\t")))
		if err != nil || got.Parameters().String() != set || !got.Matrix().Equal(key.PublicKey().Matrix()) {
			t.Errorf("%s: got another key, or %v", set, err)
		}
	}
}

// sample is no RankSign key, but it has the form of one.
const sample = `{"q": 9, "base_modulus": [2, 2, 1], "modulus": [3, 0, 1, 0, 0, 0, 1],
"n": 4, "d": 2, "t": 1, "c": 0, "public_matrix": [
[[1,0,0,0,0,0], [0,1,0,0,0,0], [0,0,8,0,0,0], [0,0,0,0,0,0]],
[[1,0,0,0,0,0], [0,1,0,0,0,0], [0,0,8,0,0,0], [0,0,0,0,0,7]]]}`

func TestReadNamesThePlace(t *testing.T) {
	want := must(Import([]byte(sample))).Matrix()
	for _, test := range []struct{ old, new, message string }{
		{`"n"`, `"N": "x", "note": {"q": 5}, "note": 1, "n"`, ""},
		{`0,7]`, `0, 7.0 ]`, ""},
		{sample, " \n", "it holds no JSON"},
		{sample, "[]", "it is a list, but must be one object"},
		{`]]]}`, `]]]} {}`, "line 4, column 64: it is not JSON"},
		{`"d": 2,`, `"d": 2,,`, "line 2, column 16: it is not JSON"},
		{`]]]}`, `]]]`, "may be cut short"},
		{`"d": 2`, `"d": 2, "d": 3`, "d: the field is there twice"},
		{`"q": 9,`, ``, "q: it is missing, but must be a whole number"},
		{`"q": 9`, `"q": "nine"`, "q: it is text, but must be a whole number"},
		{`"q": 9`, `"q": 6`, "q, n, d, t and c: invalid parameter set n4-gf6-d2-t1-c0: "},
		{`"q": 9`, `"q": 1` + strings.Repeat("0", 99), "q: it is a number of 100 characters"},
		{`"n": 4`, `"n": 4000`, "the length n + c must be at most 128"},
		{`"c": 0`, `"c": null`, "c: it is null, but must be a whole number"},
		{`[2, 2, 1]`, `null`, "base_modulus: it is needed, since q = 9 is no prime, and programs differ in how they build GF(q); yours is list(Fq.modulus()) in Sage"},
		{`[2, 2, 1]`, `[2, 0, 1]`, "base_modulus: the polynomial is reducible over GF(3)"},
		{`[2, 2, 1]`, `[2, 3, 1]`, "base_modulus[1]: it is 3, but must be a whole number from 0 to 2"},
		{`[3, 0, 1, 0,`, `[0, 0, 1, 0,`, "modulus: the polynomial is reducible over GF(9)"},
		{`0, 0, 1],`, `0, 0, 2],`, "modulus[6]: it is 2, but must be 1"},
		{`0, 0, 1],`, `0, 1],`, "modulus: its length is 6, but it must have m + 1 = 7 scalars"},
		{`"public_matrix"`, `"matrix"`, "public_matrix: it is missing, but must be a list of n/d = 2 rows"},
		{`]]]}`, `]], []]}`, "public_matrix: its length is 3, but it must have n/d = 2 rows"},
		{`"c": 0`, `"c": 1`, "public_matrix[0]: its length is 4, but it must have n + c = 5 elements"},
		{`[0,0,0,0,0,7]`, `531441`, "public_matrix[1][3]: it is 531441, but must be a list of up to m = 6 scalars, or a whole number below 9^6"},
		{`0,7]`, `0,7,0]`, "public_matrix[1][3]: its length is 7, but an element has at most m = 6 scalars"},
		{`0,7]`, `0,9]`, "public_matrix[1][3][5]: it is 9, but must be a whole number from 0 to 8"},
		{`0,7]`, `0,-1]`, "public_matrix[1][3][5]: it is -1, but"},
		{`0,7]`, `0,1.5]`, "public_matrix[1][3][5]: it is 1.5, but"},
		{`0,7]`, `0,0]`, "public_matrix[1]: this row is zero or a combination of those before it, so the matrix has rank 1, not 2"},
	} {
		key, err := Import([]byte(strings.Replace(sample, test.old, test.new, 1)))
		if test.message == "" && (err != nil || !key.Matrix().Equal(want)) ||
			test.message != "" && (err == nil || !strings.Contains(err.Error(), test.message)) {
			t.Errorf("with %s: got %v, want %q", test.new, err, test.message)
		}
	}
}

// FuzzImport demands that whatever is read can be written and read again.
func FuzzImport(f *testing.F) {
	f.Add([]byte(sample))
	for _, set := range []string{"n4-q1-d2-t1-c1", "n4-q3-d2-t1-c0", "n4-gf7-d2-t1-c1"} {
		f.Add(must(json.Marshal(Public(keyOf(set).PublicKey()))))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		key, err := Import(text)
		if err != nil {
			return
		}
		again, err := Import(must(json.Marshal(Public(key.PublicKey))))
		if err != nil || again.Parameters() != key.Parameters() || !again.Matrix().Equal(key.Matrix()) {
			t.Errorf("the key changed on its way out and in, or: %v", err)
		}
	})
}

func TestWholeChecksTheTrapdoorAndTheSignature(t *testing.T) {
	private := keyOf("n8-gf7-d2-t1-c1")
	signature := must(private.Sign(bytes.NewReader(make([]byte, 32)), nil, nil))
	for want, change := range map[string]func(*Key){
		"": func(*Key) {},
		"trapdoor: A (R | H) P is not the public matrix": func(key *Key) { key.Trapdoor.R[0][0] = Element{} },
		"trapdoor.A[1]: its length is 1, but":            func(key *Key) { key.Trapdoor.A[1] = key.Trapdoor.A[1][:1] },
		"trapdoor.P[2][3]: it is 7, but":                 func(key *Key) { key.Trapdoor.P[2][3] = 7 },
		"signature.salt: it is text, but must be 32":     func(key *Key) { key.Signature.Salt = `"); quit` },
		"does not take its error to its syndrome":        func(key *Key) { key.Signature.Syndrome[0] = Element{} },
		"its error has rank 0, not r = 3": func(key *Key) {
			key.Signature.Error, key.Signature.Syndrome = slices.Repeat([]Element{{}}, 9), slices.Repeat([]Element{{}}, 4)
		},
	} {
		key := Private(private)
		key.Signature = SignatureOf(signature, private.PublicKey().Matrix().MulVector(signature.Error))
		change(key)
		got, err := must(Import(must(json.Marshal(key)))).Whole()
		if want == "" && !reflect.DeepEqual(got, key) || want != "" && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
