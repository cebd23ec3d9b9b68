package browsertest

import (
	"bytes"
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestAddressSharesTheView(t *testing.T) {
	const message = "a & b = 100% #1 + 🙂"
	p := open(t, "part=sign")
	p.choose("#sign [name=set]", "n20-q8")
	p.fill("#sign [name=message]", message)
	p.fill("#sign [name=seed]", "18446744073709551615")
	p.waitUntil(`location.hash.includes("18446744073709551615")`)
	signature := p.bytes("#signature button")

	shared := open(t, evaluate[string](p, "location.hash.slice(1)"))
	if got := shared.value("#received"); got != message || !bytes.Equal(shared.bytes("#signature button"), signature) {
		t.Errorf("the shared address shows another signature, of %q", got)
	}
}

func TestBadAddressGetsAMessage(t *testing.T) {
	p := open(t, "part=nowhere")
	p.expect("[role=alert]", "the part must be one of")
	for fragment, message := range map[string]string{
		"colour=red":                           "no setting called “colour”",
		"step=0":                               "the step must be a number",
		"step=999":                             "there are only",
		"message=%E2%8":                        "broken % code",
		"message=a%0Ab":                        "must be one line",
		"message=" + strings.Repeat("a", 1001): "at most 1000",
		"message=" + strings.Repeat("a", 5000): "too long",
		"seed=-1":                              "seed must be a whole number",
		"set=n17":                              "Unknown parameter set",
		"set=n120-q40-d2-t8-c8":                "too large for this page",
		"part=sign&set=n4-gf7-d2-t1-c1":        "q must be a power of two",
		"part=break&target=bank":               "the target must be one of",
		"part=parameters&set=":                 "Unknown parameter set",
	} {
		p.visit(fragment)
		p.expect("[role=alert]", message)
	}
	p.visit("set=n18")
	p.follow(chromedp.Click("#problem a"))
	p.expectNo("[role=alert]")
	p.expect("#rank-value", "2")
}

func TestBackReturnsToTheStepBefore(t *testing.T) {
	p := open(t, "")
	p.follow(chromedp.Click("#parts [data-part=steps]"))
	p.fill("#steps [name=seed]", "9")
	p.click("#step-next")
	p.click("#step-next")
	for _, place := range []string{"Step 2 of", "Step 1 of"} {
		p.follow(chromedp.Evaluate[chromedp.Void]("history.back()"))
		p.expect("#step-place", place)
	}
	if seed := p.value("#steps [name=seed]"); seed != "9" {
		t.Errorf("Back made the seed %s", seed)
	}
	p.follow(chromedp.Evaluate[chromedp.Void]("history.back()"))
	p.expect("#rank-value", "2")
}

func TestASetHasOneNameAndAnEasyOneAWarning(t *testing.T) {
	p := open(t, "")
	for _, part := range []string{"steps", "sign", "break", "parameters"} {
		p.visit("part=" + part + "&set=N16-gf256-d2-t2-c2")
		p.expectNo("#easy-set")
		if set := p.value("#" + part + " [name=set]"); set != "n16-q8" || !evaluate[bool](p, `location.hash.includes("set=n16-q8&")`) {
			t.Errorf("%s calls the set %s, or keeps another name in its address", part, set)
		}
		p.visit("part=" + part + "&set=n16-q8-d2-t4-c2")
		p.expect("#easy-set", "needs no trapdoor")
	}
}

func TestMarkupStaysText(t *testing.T) {
	const markup = `"><img src=x onerror=alert(1)></script><b>H_1^2 &amp;`
	p := open(t, url.Values{"part": {"sign"}, "message": {markup}}.Encode())
	check := func(where, got string) {
		t.Helper()
		if !strings.Contains(got, markup[:20]) || evaluate[int](p, "document.images.length") > 0 {
			t.Errorf("%s took markup for more than text: %q", where, got)
		}
	}
	check("the verifier", p.value("#received"))

	p.follow(chromedp.Click("#parts [data-part=break]"))
	p.click("#attack")
	p.fill("#forger input", markup)
	p.click("#forger button")
	p.expect("#forgery q", markup)
	check("the forgery", p.texts("#forgery")[0])

	p.visit(url.Values{"set": {markup}, markup: {""}}.Encode())
	check("the notice", p.texts("#bad-address")[0])
	check("the error", p.texts("#problem")[0])
	check("the list of sets", p.value("#steps [name=set]"))
}

func TestPolicyForbidsEveryHost(t *testing.T) {
	policy := evaluate[string](open(t, ""), element("[http-equiv=Content-Security-Policy]")+".content")
	if !strings.HasPrefix(policy, "default-src 'none';") {
		t.Errorf("the policy allows what it does not name: %s", policy)
	}
	for directive := range strings.SplitSeq(policy, ";") {
		for _, source := range strings.Fields(directive)[1:] {
			if source != "blob:" && source != "data:" && source != "'none'" && source != "'wasm-unsafe-eval'" && !strings.HasPrefix(source, "'sha256-") {
				t.Errorf("the policy allows %s", source)
			}
		}
	}
}
