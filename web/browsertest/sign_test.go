package browsertest

import (
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/paramset"
)

// verifyNatively judges the bytes that the page shows.
func (p *tab) verifyNatively(set string) error {
	p.Helper()
	params, err := ranksign.ParametersByName(set)
	if err != nil {
		p.Fatal(err)
	}
	key, err := ranksign.NewPublicKey(params, p.bytes("#public-key"))
	if err != nil {
		p.Fatal(err)
	}
	return ranksign.Verify(key, []byte(p.value("#received")), p.bytes("#signature button"), nil)
}

func TestNativeLibraryAcceptsThePagesSignatures(t *testing.T) {
	p := open(t, "part=sign")
	p.click("#sign summary")
	p.fill("#sign [name=message]", "Pay Zoë 10 €")
	for _, set := range paramset.Paper() {
		p.choose("#sign [name=set]", set.String())
		p.expect("#verdict", "Accepted")
		if err := p.verifyNatively(set.String()); err != nil || p.value("#received") != "Pay Zoë 10 €" {
			t.Errorf("%v, message %q: %v", set, p.value("#received"), err)
		}
	}
}

func TestTamperingIsRejected(t *testing.T) {
	p := open(t, "part=sign")
	p.click("#sign summary")
	for _, tampering := range []struct {
		do    func()
		cause string
	}{
		{func() { p.click("#change-letter") }, "not the one that was signed"},
		{func() { p.fill("#received", "Hello, World") }, "not the one that was signed"},
		{func() { p.click("#change-byte") }, "1 changed byte"},
		{func() { p.click(".bytes:last-child :nth-child(5)") }, "1 changed byte"},
	} {
		tampering.do()
		p.expect("#verdict", "Rejected", tampering.cause)
		p.expect("#comparison", "≠")
		if p.verifyNatively("n16-q8") == nil {
			t.Errorf("the page says %q of bytes that are valid", tampering.cause)
		}
		p.click("#undo-changes")
		p.expect("#verdict", "Accepted")
		p.expect("#comparison", "H′e", "=", "the hash")
	}
}
