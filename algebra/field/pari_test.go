package field_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// readCases reads a file with a JSON object on each line.
func readCases[T any](t *testing.T, path string, count int) []T {
	t.Helper()
	var cases []T
	for line := range bytes.Lines(must(os.ReadFile(path))) {
		var c T
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	equal(t, "the number of cases", len(cases), count)
	return cases
}

// testdata/pari.gp computed these values.
func TestAgainstPARI(t *testing.T) {
	type pariCase struct {
		Q                                              uint64
		Defaults                                       bool
		BaseModulus                                    []field.Scalar `json:"base_modulus"`
		Modulus                                        []field.Scalar
		U, V, Difference, Product, Inverse, Frobenius3 []field.Scalar
		Norm, Trace                                    field.Scalar
		A, C                                           [][]field.Scalar
		ASquared                                       [][]field.Scalar `json:"A_squared"`
		AInverse                                       [][]field.Scalar `json:"A_inverse"`
		CRank                                          int              `json:"C_rank"`
		ADet                                           field.Scalar     `json:"A_det"`
		BDet                                           []field.Scalar   `json:"B_det"`
		UPower                                         []field.Scalar   `json:"u_power"`
		APower                                         [][]field.Scalar `json:"A_power"`
		B                                              [][][]field.Scalar
		BInverse                                       [][][]field.Scalar `json:"B_inverse"`
	}
	for _, c := range readCases[pariCase](t, "testdata/pari.jsonl", 40) {
		t.Run(fmt.Sprint(c.Q, "^", len(c.U)), func(t *testing.T) {
			f := must(field.NewWithModulus(c.Q, c.BaseModulus))
			k := must(f.ExtendBy(c.Modulus))
			if c.Defaults {
				same(t, "the default field", extension(c.Q, k.Degree()), k)
			}
			element := func(list []field.Scalar) field.Element { return must(k.Element(list...)) }
			u, v := element(c.U), element(c.V)
			same(t, "u - v", u.Sub(v), element(c.Difference))
			same(t, "uv", u.Mul(v), element(c.Product))
			same(t, "1/u", u.Inv(), element(c.Inverse))
			same(t, "u^(q^3)", u.Frobenius(3), element(c.Frobenius3))
			equal(t, "the norm", u.Norm(), c.Norm)
			equal(t, "the trace", u.Trace(), c.Trace)

			a := must(f.Matrix(c.A...))
			same(t, "A^2", a.Mul(a), must(f.Matrix(c.ASquared...)))
			same(t, "1/A", must(a.Inverse()), must(f.Matrix(c.AInverse...)))
			equal(t, "the rank of C", must(f.Matrix(c.C...)).Rank(), c.CRank)
			equal(t, "det A", a.Det(), c.ADet)
			exponent, _ := new(big.Int).SetString("-0x400000000000000003", 0)
			same(t, "u^-(2^70+3)", u.PowBig(exponent), element(c.UPower))
			same(t, "A^-(2^70+3)", must(a.PowBig(exponent)), must(f.Matrix(c.APower...)))
			if c.B != nil {
				matrix := func(rows [][][]field.Scalar) field.ExtMatrix {
					return k.MatrixFunc(2, 2, func(i, j int) field.Element { return element(rows[i][j]) })
				}
				same(t, "1/B", must(matrix(c.B).Inverse()), matrix(c.BInverse))
				same(t, "det B", matrix(c.B).Det(), element(c.BDet))
			}
		})
	}
}

// The default fields for q = 2^e are those of the signer's vectors.
func TestAgainstTheFormat(t *testing.T) {
	type formatCase struct {
		E           int    `json:"q_bits"`
		BaseModulus uint64 `json:"base_modulus"`
		M           int
		B           uint64
		Z           field.Scalar `json:"c"`
		U, V        []field.Scalar
		Product     []field.Scalar `json:"u_times_v"`
	}
	for _, c := range readCases[formatCase](t, "../../testdata/vectors/fields.jsonl", 14) {
		k := extension(1<<c.E, c.M)
		if c.E > 1 && !slices.Equal(k.Base().Modulus(), digits(c.BaseModulus, 2, c.E+1)) {
			t.Errorf("%v has the modulus %v", k.Base(), k.Base().Modulus())
		}
		if !slices.Equal(k.Modulus(), slices.Concat([]field.Scalar{c.Z}, digits(c.B, 2, c.M-1), []field.Scalar{1})) {
			t.Errorf("%v has the modulus %v", k, k.Modulus())
		}
		same(t, "uv", must(k.Element(c.U...)).Mul(must(k.Element(c.V...))), must(k.Element(c.Product...)))
	}
}
