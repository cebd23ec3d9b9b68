package gabidulin_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

var pariCases = flag.String("pari", "", "the `file` that holds the output of testdata/pari.gp")

func TestAgainstPARI(t *testing.T) {
	if *pariCases == "" {
		t.Skip("it needs PARI/GP: run .ci/check-gabidulin")
	}
	count := 0
	for line := range bytes.Lines(must(os.ReadFile(*pariCases))) {
		var c pariCase
		if err := json.Unmarshal(line, &c.fields); err != nil {
			t.Fatal(err)
		}
		c.T = t
		c.read("code", &c.code)
		c.checkCode()
		if c.fields["a"] != nil {
			c.checkPolynomials()
		}
		count++
	}
	if count != 15 { // gp goes on after an error.
		t.Errorf("there are %d cases", count)
	}
}

type pariCase struct {
	*testing.T
	fields map[string]json.RawMessage
	code   gabidulin.Code
}

func (c *pariCase) read(name string, into json.Unmarshaler) {
	if err := into.UnmarshalJSON(c.fields[name]); err != nil {
		c.Fatalf("%s: %v", name, err)
	}
}

func (c *pariCase) vector(name string) field.Vector {
	v := c.code.Points()
	c.read(name, &v)
	return v
}

func (c *pariCase) expect(name string, got field.Vector) {
	if want := c.vector(name); !got.Equal(want) {
		c.Errorf("%v: %s is %v, want %v", &c.code, name, got, want)
	}
}

func (c *pariCase) checkCode() {
	c.expect("word", c.code.Encode(c.vector("message")))
	c.expect("message", must(c.code.Decode(c.vector("received"))))
	if c.fields["checks"] != nil {
		H := c.code.ParityCheck()
		ours, _ := H.Echelon()
		c.read("checks", &H)
		if theirs, _ := H.Echelon(); !ours.Equal(theirs) {
			c.Errorf("%v: the checks span another space", &c.code)
		}
	}
}

func (c *pariCase) checkPolynomials() {
	polynomial := func(name string) gabidulin.Polynomial { return gabidulin.NewPolynomial(c.vector(name)) }
	a, b, plane := polynomial("a"), polynomial("b"), rank.Support(c.vector("plane"))
	c.expect("a_of_plane", a.Values(c.vector("plane")))
	c.expect("a_of_b", a.Compose(b).Coefficients())
	quotient, _ := polynomial("a_of_b").DivideLeft(a)
	c.expect("b", quotient.Coefficients())
	_, remainder := polynomial("c").DivideRight(a)
	c.expect("c_modulo_a", remainder.Coefficients())
	c.expect("annihilator", gabidulin.Annihilator(plane).Coefficients())
	if roots := polynomial("annihilator").Roots(); !roots.Equal(plane) {
		c.Errorf("%v: the roots are %v, want %v", &c.code, roots, plane)
	}
}
