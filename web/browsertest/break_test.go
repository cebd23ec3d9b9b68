package browsertest

import (
	"fmt"
	"regexp"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/paramset"
)

func TestNativeLibraryAcceptsThePagesForgery(t *testing.T) {
	p := open(t, "part=break&set=n16-q8&seed=7")
	p.expectNo("#forger")
	p.click("#attack")
	p.expect("#attack-verdict", "Key recovered")
	p.expect("#attack-steps", "Find relations", "Find the secret space F", "Rebuild the private key")
	if times := fmt.Sprint(p.texts("#attack-steps .time")); !regexp.MustCompile(`^\[((< )?[\d.]+ m?s ?){8}\]$`).MatchString(times) {
		t.Errorf("the times of the eight steps are %s", times)
	}
	p.expect("#forgery", "Forgery accepted")
	if forged, signed := p.value("#forger input"), p.value("#sign [name=message]"); forged == signed {
		t.Errorf("the forgery is of %q, which the owner has signed", forged)
	}
	p.fill("#forger input", "I owe you everything")
	p.click("#forger button")
	p.expect("#forgery", "Forgery accepted", "I owe you everything")

	params, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		t.Fatal(err)
	}
	owner, err := ranksign.NewPrivateKey(params, paramset.KeySeed(7))
	if err != nil {
		t.Fatal(err)
	}
	if err := ranksign.Verify(owner.PublicKey(), []byte("I owe you everything"), p.bytes("#forgery .hex"), nil); err != nil {
		t.Error(err)
	}
}

func TestRandomMatrixAndHybridKeyResist(t *testing.T) {
	p := open(t, "part=break")
	p.click("[value=random]")
	p.click("#attack")
	p.expect("#attack-verdict", "No key", "lacks the structure of RankSign")
	p.expect("#attack-steps .failed", "Test for structure", "solutions 0")
	p.expectNo("#forger")

	p.click("[value=hybrid]")
	p.expectNo("#attack-steps li")
	p.click("#attack")
	p.expect("#attack-verdict", "Half of the key recovered")
	p.click("#forger button")
	p.expect("#forgery", "Forgery rejected", "the ML-DSA-44 half: invalid signature")
}

func TestBreakSaysWhyWithTheGrowthOfTheRank(t *testing.T) {
	p := open(t, "part=break")
	p.expect("#reasons", "Frobenius image", "2018", "linear algebra")
	chart := evaluate[string](p, element("#growth svg")+".ariaLabel")
	if !regexp.MustCompile(`This key: 8, 16, 18.*random matrix: 8, 16, 18.*GPT key: 8, 11, 12, 13`).MatchString(chart) {
		t.Errorf("the chart says %q", chart)
	}
}

// The page acts between two steps of the attack, which it could not do if the work froze it.
func TestAttackCanBeInterrupted(t *testing.T) {
	p := open(t, "part=break&set=n50-q4")
	atFirstStep := func(action string) {
		evaluate[chromedp.Void](p, `new MutationObserver((_, observer) => { observer.disconnect(); `+action+` })
			.observe(document.querySelector("#attack-steps"), {childList: true})`)
	}
	for _, cancel := range []string{
		element("#cancel") + ".click()",
		`document.dispatchEvent(new KeyboardEvent("keydown", {key: "Escape"}))`,
	} {
		atFirstStep(cancel)
		p.click("#attack")
		p.expect("#problem", "You cancelled the work")
		p.expect(":focus", "Try again")
		p.press(kb.Enter)
		p.expectNo("#problem")
		p.expect("#attack-verdict", "Key recovered")
	}

	atFirstStep(element("[value=random]") + ".click()")
	p.click("#attack")
	p.expect("#target-title", "random matrix")
	p.expectNo("#problem, #attack-steps li, #attack-verdict *")

	p.visit("part=break&set=n16-q8")
	p.click("#attack")
	p.expect("#attack-verdict", "Key recovered")
}
