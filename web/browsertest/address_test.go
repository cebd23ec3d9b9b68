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
	p.expect("#step-place", "Step 1 of")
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

	p.follow(chromedp.Click("[data-part=break]"))
	p.click("#attack")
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
