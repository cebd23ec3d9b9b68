package singular

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		q            uint64
		output, want string
	}{
		{251, "// a remark\nsolution -67 0 1\nsolution\ndone\n", "[[184 0 1] []]"},
		{125, "solution (2*a^2-a+1) (a) (-a^2) -2\ndone\n", "[[71 5 100 3]]"},
		{1 << 40, "solution (a^39+1)\ndone\n", "[[549755813889]]"},
		{7, "done\n", "[]"},
		{7, "solution 1\n", "stopped before the end"},
		{7, "solution (a)\ndone\n", `printed "solution (a)"`},
		{7, "solution x(3)+1\ndone\n", `printed "solution x(3)+1"`},
		{7, "   ? cannot make ring\ndone\n", `printed "? cannot make ring"`},
	} {
		f, err := field.New(c.q)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(parse(f, c.output)); !strings.Contains(got, c.want) {
			t.Errorf("%q gave %s, want %s", c.output, got, c.want)
		}
	}
}

func TestScriptStatesTheFieldAndTheEquations(t *testing.T) {
	f, err := field.NewWithModulus(9, []field.Scalar{2, 2, 1})
	if err != nil {
		t.Fatal(err)
	}
	script := System{Field: f, Equations: [][]Term{{{7, 1, 2}, {2, 0, 2}, {1, 0, 0}}}, Unknowns: 2, Wanted: 1}.Script()
	const want = `ring R = (3, a), (x(1..2)), dp;
minpoly = 0+2*a^0+2*a^1+1*a^2;
ideal equations = 0,
0+(0+1*a^0+2*a^1)*x(1)*x(2)+(0+2*a^0)*x(2)+(0+1*a^0);
int wanted = 1;
`
	if !strings.HasPrefix(script, want) {
		t.Errorf("got\n%s", script)
	}
}
