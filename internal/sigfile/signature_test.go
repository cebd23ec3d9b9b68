package sigfile

import (
	"bytes"
	"testing"
	"time"

	"github.com/ranksign/ranksign/internal/scheme"
)

func testKey(t testing.TB, kind Kind, set string, seed byte) *PrivateKey {
	t.Helper()
	return must(NewPrivateKey(kind, must(scheme.ParseShape(set)), bytes.Repeat([]byte{seed}, 32)))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var testStatement = Statement{Digest{1, 2, 3}, "report.pdf", time.Unix(1_800_000_000, 0).UTC(), "release 1.0"}

func TestRoundTrip(t *testing.T) {
	for _, kind := range []Kind{Pure, Hybrid} {
		key := testKey(t, kind, "n16-q8", 1)
		unlocked := must(must(ParsePrivateKey(must(key.Protect("secret", 2)))).Unlock("secret"))
		public := must(ParsePublicKey(key.Public.Marshal()))
		for _, form := range []Form{Full, Compact} {
			s := must(ParseSignature(must(Sign(unlocked.Public, unlocked.Signer, testStatement, form)).Marshal()))
			if err := public.Verify(s); err != nil || s.Statement != testStatement || s.Form != form || s.Kind != kind {
				t.Errorf("%s, %s: read back %+v: %v", kind, form, s.Statement, err)
			}
		}
	}
}
