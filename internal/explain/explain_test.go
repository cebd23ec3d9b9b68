package explain

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func run(set string, seed uint64) *Explanation {
	return must(Run(must(textbook.ParametersByName(set)), seed, DefaultMessage))
}

// shown rebuilds the values of an explanation from its JSON, as a reader would.
type shown struct {
	k      *field.Extension
	values map[string]Value // the last of each name, up to an equals sign
}

func read(e *Explanation) shown {
	var again Explanation
	if err := json.Unmarshal(must(json.Marshal(e)), &again); err != nil {
		panic(err)
	}
	s := shown{must(must(field.NewWithModulus(again.Q, again.BaseModulus)).ExtendBy(again.Modulus)), map[string]Value{}}
	for _, step := range again.Steps {
		for _, v := range step.Values {
			name, _, _ := strings.Cut(v.Name, " = ")
			s.values[name] = v
		}
	}
	return s
}

func (s shown) scalars(name string) field.Matrix {
	return must(s.k.Base().Matrix(s.values[name].Scalars...))
}

func (s shown) vector(name string) field.Vector { return s.k.VectorOf(s.scalars(name)) }

func (s shown) space(name string) rank.Space { return rank.Support(s.vector(name)) }

func (s shown) matrix(name string, rows int) field.ExtMatrix {
	v := s.values[name]
	return s.k.MatrixFunc(rows, v.Cols, func(i, j int) field.Element { return must(s.k.Element(v.Elements[i][j]...)) })
}

func TestWhatIsShownObeysThePaper(t *testing.T) {
	for _, set := range []string{DefaultSet, "n8-gf9-d2-t2-c1", "n9-gf31-d3-t1-c0", "n8-q1-d2-t1-c1", "n16-q8"} {
		e := run(set, 2)
		s, a := read(e), e.N/e.D
		A, R, H, public := s.matrix("A", a), s.matrix("R", a), s.matrix("H", a), s.matrix("H'", a)
		tau, x, P := s.vector("T").Slice(0, e.C), s.vector("x"), s.scalars("P")
		intersection := s.space("S/F_0").Intersect(s.space("S/F_1"))
		if e.D == 3 {
			intersection = intersection.Intersect(s.space("S/F_2"))
		}
		for claim, holds := range map[string]bool{
			"H' = A (R | H) P":  A.Mul(R.Beside(H)).MulScalars(P).Equal(public),
			"H spans F":         rank.Support(H.Entries()).Equal(s.space("F")) && s.values["H"].Rank == e.D,
			"s = A(s' + R tau)": A.MulVector(s.vector("s'").Add(R.MulVector(tau))).Equal(s.vector("s")),
			"FT":                s.space("F").Product(s.space("T")).Equal(s.space("FT")),
			"S":                 s.space("FT").Sum(s.space("s'")).Equal(s.space("S")),
			"E":                 intersection.Equal(s.space("E")) && s.space("the span of e").Equal(intersection),
			"FE = S":            s.space("FE").Equal(s.space("S")),
			"Hx = s'":           H.MulVector(x).Equal(s.vector("s'")),
			"Pe = (tau, x)":     P.MulVector(s.vector("e")).Equal(tau.Concat(x)),
			"H'e = s":           public.MulVector(s.vector("e")).Equal(s.vector("s")) && s.vector("H'e").Equal(s.vector("s")),
			"the key's fields":  reflect.DeepEqual(e.Signature.Error, s.values["e"].Scalars) && e.Signature.Salt == s.values["salt"].Text,
		} {
			if !holds {
				t.Errorf("%s: the values do not show %s", set, claim)
			}
		}
	}
}

func TestRejectionsEndWithTheirCause(t *testing.T) {
	causes := map[string]string{"dim S": "S", "dim E": "E", "dim FE": "FE", "not systematic": "E", "rank e": "e"}
	seen := map[string]bool{}
	for seed := range uint64(60) {
		attempt := 1
		for _, step := range run("n4-q1-d2-t2-c1", seed).Steps {
			if step.Part == Signing && step.Attempt != attempt {
				t.Fatalf("seed %d: attempt %d has the number %d", seed, attempt, step.Attempt)
			}
			if step.Rejected == "" {
				continue
			}
			attempt++
			seen[step.Rejected] = true
			last := step.Values[len(step.Values)-1]
			fault := slices.IndexFunc(step.Values, func(v Value) bool { return v.Needed != 0 && v.Rank != v.Needed })
			if last.Name != causes[step.Rejected] || fault != len(step.Values)-1 && step.Rejected != "not systematic" {
				t.Errorf("seed %d: %q ends with %s: %s", seed, step.Rejected, last.Name, last.Size)
			}
		}
	}
	if len(seen) != len(causes) {
		t.Errorf("met only %v", seen)
	}
}

func TestTheSeedDecides(t *testing.T) {
	if !reflect.DeepEqual(run(DefaultSet, 5), run(DefaultSet, 5)) {
		t.Error("one seed gave two explanations")
	}
	if reflect.DeepEqual(run(DefaultSet, 5).PublicMatrix, run(DefaultSet, 6).PublicMatrix) {
		t.Error("two seeds gave one key")
	}
}
