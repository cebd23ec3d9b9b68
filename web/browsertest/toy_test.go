package browsertest

import (
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestPageOpensOnAVectorWhoseRankChanges(t *testing.T) {
	p := open(t, "")
	p.expect("#rank-value", "2")
	p.expect("#rank-editor", "is just e1 + e2", "is just 2e1")
	p.click("#rank-editor .row:last-child button")
	p.expect("#rank-value", "3")

	before := p.texts("#rank-editor button")
	for range 2 { // A factor of 1 has a chance of 1 in 2400.
		p.click("#rank [data-move=scale]")
	}
	if p.expect("#rank-value", "3"); slices.Equal(p.texts("#rank-editor button"), before) {
		t.Error("multiplying changed no square")
	}
	p.click("#rank [data-move='rank 1']")
	p.expect("#rank-value", "1")
}

func TestOnlyTheRightSupportMeetsBothDemands(t *testing.T) {
	p := open(t, "")
	p.follow(chromedp.Click("#rank .onward > a"))
	p.expect("#guess-verdict", "A miss")
	p.click("#guess [data-move=solve]")
	p.expect("#guess-verdict", "The rank is too high")
	p.click("#guess [data-move=search]")
	p.expect("#guess-verdict", "Solved", "of the support")
	if both := p.texts("#guess-syndromes text"); len(both) != 16 || !slices.Equal(both[:8], both[8:]) {
		t.Errorf("He and s are %v", both)
	}
	p.click("#guess-editor button")
	p.expect("#guess-verdict", "A miss")
}

// A term may stand in a title, which the text below it explains.
func TestTermsAreDefinedBeforeTheirUse(t *testing.T) {
	p := open(t, "part=guess")
	for _, term := range []string{"scalar", "element", "vector", "span", "support", "syndrome", "trapdoor", "Frobenius image", "relation"} {
		first := evaluate[string](p, `[...document.querySelectorAll("main p")].find((e) => e.textContent.includes("`+term+`")).innerHTML`)
		if before, _, isDefined := strings.Cut(first, "<dfn>"+term); !isDefined || strings.Contains(before, term) {
			t.Errorf("%q is first used in %q", term, first)
		}
	}
	p.visit("")
	p.follow(chromedp.Click("#rank [data-part=primer]"))
	p.expect("#primer h2", "primer")
}
