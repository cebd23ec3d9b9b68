package browsertest

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/textbook"
)

func (p *tab) expectReportOn(set textbook.Parameters) {
	p.Helper()
	report := analysis.Analyze(set)
	p.expect("#assessment h2", report.Set)
	p.expect(".sizes", fmt.Sprintf("Signature %d bytes", report.SignatureBytes))
	p.expect(".number-line", fmt.Sprint(report.GilbertVarshamov, " Gilbert-Varshamov"), fmt.Sprint(report.Singleton, " Singleton"), fmt.Sprint("r = ", report.R))
	p.expect("#density", fmt.Sprintf("%v%%", math.Floor(report.Density.LowerBound*1e4)/100))
	// An exponent follows its base, 2, in the text.
	p.expect(".costs .recovery", "Key recovery", fmt.Sprintf(" 2%.0f", report.KeyRecoveryCost))
	p.expect(".costs tr:last-child", "Dual", fmt.Sprintf(" 2%.0f", report.PaperCosts.Dual))
}

// enter types a number into a box, and ends with the key that commits it.
func (p *tab) enter(box, text string) {
	p.Helper()
	p.fill(box, text)
	p.press(kb.Enter)
}

func TestReportFollowsTheControls(t *testing.T) {
	p := open(t, "part=parameters")
	p.expectReportOn(textbook.Parameters{N: 16, Q: 256, D: 2, T: 2, C: 2})
	left := func(selector string) float64 { return evaluate[float64](p, element(selector)+".offsetLeft") }
	if lower, r, upper := left(".bound.lower"), left(".rank"), left(".bound.upper"); lower >= r || r >= upper {
		t.Errorf("r is drawn at %v, and its bounds at %v and %v", r, lower, upper)
	}

	p.tabTo("#n-slider")
	p.press(kb.ArrowRight)
	p.enter("#q", "16")
	p.enter("#t", "3")
	p.expectReportOn(textbook.Parameters{N: 20, Q: 16, D: 2, T: 3, C: 2})

	p.choose("#parameters [name=set]", "n27-q6")
	p.expectReportOn(textbook.Parameters{N: 27, Q: 64, D: 3, T: 2, C: 2})
	p.follow(chromedp.Click("#assessment a:last-child"))
	if set := p.value("section:not([hidden]) [name=set]"); set != "n27-q6" {
		t.Errorf("the link to the attack leads to %s", set)
	}
	p.expect("#target-title", "Recover a private key")
}

func TestAControlMovesTheOthersAlong(t *testing.T) {
	p := open(t, "part=parameters")
	for _, c := range []struct{ box, text, set, rule string }{
		{"#n", "19", "n20-q8-d2-t2-c2", "n must be a positive multiple of d"},
		{"#d", "3", "n18-q8-d3-t2-c2", "n must be a positive multiple of d"},
		{"#q", "6", "n18-gf5-d3-t2-c2", "prime"},
		{"#c", "3", "n18-gf5-d3-t3-c3", "c must be from 0 to t"},
		{"#t", "-1", "n18-gf5-d3-t1-c1", "from 0 to t"},
		{"#n", "999999999999999", "n128-gf5-d2-t1-c0", "at most 128"},
	} {
		p.enter(c.box, c.text)
		p.expect("#assessment h2", c.set)
		p.expect("#moved", c.rule)
		if name := p.value("#parameters [name=set]"); name != c.set {
			t.Errorf("the list calls %s %s", c.set, name)
		}
	}
	p.visit("part=parameters&set=n18-q8-d2-t2-c2")
	p.expect("#assessment", "Not a valid set", "multiple of d")
	p.enter("#t", "3")
	p.expect("#assessment h2", "-q8-d")
}

func TestAnUnprovedBoundIsNoPromise(t *testing.T) {
	p := open(t, "part=parameters")
	p.expect("#density", "at least 99.6%")
	p.choose("#parameters [name=set]", "n50-q4")
	p.expect("#density", "proves nothing")
	p.expectNo("#density .share")
	if shown := p.texts("#density")[0]; strings.Contains(shown, "at least") {
		t.Errorf("the page says %q", shown)
	}
	if ideas := p.texts(".costs th .note"); len(ideas) != 7 {
		t.Errorf("the seven attacks are explained as %q", ideas)
	}
}
