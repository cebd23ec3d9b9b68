package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tabTo presses Tab until an element has the focus, and shows it. A page with
// more stops than this would be tiresome.
func (p *tab) tabTo(selector string) {
	p.Helper()
	for range 25 {
		p.press(kb.Tab)
		if evaluate[bool](p, "document.activeElement === "+element(selector)) {
			if evaluate[string](p, "getComputedStyle(document.activeElement).outlineStyle") == "none" {
				p.Errorf("%s does not show that it has the focus", selector)
			}
			return
		}
	}
	p.Fatalf("Tab does not reach %s", selector)
}

func TestWholeVisitByKeyboard(t *testing.T) {
	p := open(t, "")
	enterPart := func(part string) {
		p.tabTo("#parts [data-part=" + part + "]")
		p.follow(chromedp.KeyEvent(kb.Enter))
	}

	p.tabTo("#rank-editor button")
	p.press(kb.ArrowDown, kb.ArrowDown, "5")
	p.expect("#rank-value", "3")

	enterPart("steps")
	p.tabTo("#step-list [aria-current]")
	p.press(kb.ArrowDown, kb.ArrowDown)
	p.expect(":focus", "Build the secret matrix H")
	p.tabTo("#step-next")
	p.press(kb.Enter, kb.ArrowRight, kb.ArrowRight, kb.ArrowLeft)
	p.expect("#step-place", "Step 5 of")

	enterPart("sign")
	p.tabTo("#signature button")
	p.press(kb.ArrowDown, kb.ArrowRight, " ")
	p.expect("#verdict", "Rejected")
	p.press(" ")
	p.expect("#verdict", "Accepted")

	enterPart("break")
	p.tabTo("#attack")
	p.press(kb.Enter)
	p.tabTo("#forger input")
	p.press("m", "e", kb.Enter)
	p.expect("#forgery", "Forgery accepted", "signature of me.")

	enterPart("parameters")
	p.tabTo("#t")
	p.press(kb.ArrowUp)
	p.expect("#assessment h2", "n16-q8-d2-t3-c2")
}
