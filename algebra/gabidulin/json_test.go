package gabidulin_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
)

func TestJSONRoundTrip(t *testing.T) {
	eachField(t, func(t *testing.T, ext *field.Extension, random *rand.Rand) {
		code, p := randomCode(ext, min(ext.Degree(), 4), 1, random), randomPolynomial(ext, random)
		read := struct {
			Code *gabidulin.Code
			P    gabidulin.Polynomial
		}{P: gabidulin.NewPolynomial(ext.ZeroVector(0))}
		written := read
		written.Code, written.P = code, p
		if err := json.Unmarshal(must(json.Marshal(written)), &read); err != nil {
			t.Fatal(err)
		}
		if !read.P.Equal(p) || !read.Code.ParityCheck().Equal(code.ParityCheck()) || !read.Code.Generator().Equal(code.Generator()) {
			t.Errorf("read %v, but wrote %v", read, written)
		}
	})
}

func TestBadJSON(t *testing.T) {
	for rest, want := range map[string]string{
		`"points":[[1,0],[1,0]],"k":1`:       "gabidulin: the 2 points are dependent",
		`"points":[[1,0],[0,1]],"k":3`:       "gabidulin: k = 3",
		`"points":[[1,0],[0,1]]`:             "gabidulin: k: ",
		`"points":[[1,0],[0,1],[1,1]],"k":1`: "gabidulin: points: ",
		`"points":[[1,0],[0,2]],"k":1`:       "gabidulin: points[1][1]: ",
	} {
		err := json.Unmarshal([]byte(`{"q":2,"modulus":[1,1,1],`+rest+`}`), new(gabidulin.Code))
		if !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%s gives %v, want %q", rest, err, want)
		}
	}
}
