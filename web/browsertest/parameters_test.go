package browsertest

import (
	"fmt"
	"math"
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
	p.expect("#density", fmt.Sprintf("at least %v%%", math.Floor(report.Density.LowerBound*1e4)/100))
	// An exponent follows its base, 2, in the text.
	p.expect("#costs", fmt.Sprintf("Key recovery 2%.0f", report.KeyRecoveryCost), fmt.Sprintf("Dual 2%.0f", report.PaperCosts.Dual))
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
	p.fill("#q", "16")
	p.fill("#t", "3")
	p.expectReportOn(textbook.Parameters{N: 20, Q: 16, D: 2, T: 3, C: 2})

	p.choose("#parameters [name=set]", "n27-q6")
	p.expectReportOn(textbook.Parameters{N: 27, Q: 64, D: 3, T: 2, C: 2})
	p.follow(chromedp.Click("#assessment a:last-child"))
	if set := p.value("section:not([hidden]) [name=set]"); set != "n27-q6" {
		t.Errorf("the link to the attack leads to %s", set)
	}
	p.expect("#target-title", "Recover a private key")
}

func TestInvalidSetNamesItsRule(t *testing.T) {
	p := open(t, "part=parameters")
	for _, c := range []struct{ box, text, rule string }{
		{"#n", "18", "n must be a positive multiple of d"},
		{"#n", "999999999999999", "must be at most 128"},
		{"#q", "6", "prime"},
		{"#d", "0", "d must be at least 2"},
		{"#c", "3", "c must be from 0 to t"},
		{"#t", "1.5", "needs a whole number"},
		{"#t", "-1", "needs a whole number"},
	} {
		valid := p.value(c.box)
		p.fill(c.box, c.text)
		p.expect("#assessment", c.rule)
		p.expectNo("#costs")
		p.fill(c.box, valid)
		p.expect("#assessment h2", "n16-q8")
	}
}
