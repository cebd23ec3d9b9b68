package fileformat

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/scheme"
)

func verifyFile(key *PublicKey, file []byte) error {
	s, err := ParseSignature(file)
	if err != nil {
		return err
	}
	return key.Verify(s)
}

func wantRejected(t *testing.T, what string, err error) {
	t.Helper()
	if !errors.Is(err, ranksign.ErrInvalidSignature) {
		t.Errorf("%s: got %v, want a rejection", what, err)
	}
}

func TestEveryFieldIsSigned(t *testing.T) {
	for _, kind := range []Kind{Pure, Hybrid} {
		for _, form := range []Form{Full, Compact} {
			key := testKey(kind, "n16-q8")
			s := must(Sign(key.Public, key.Signer, testStatement, form))
			if err := verifyFile(key.Public, s.Marshal()); err != nil {
				t.Fatal(err)
			}
			body := bodyOf(s.Marshal())
			for i := range min(len(body), 300) { // package hybrid tries the rest of the ML-DSA half
				body[i] ^= 1
				wantRejected(t, "a changed byte", verifyFile(key.Public, TypeSignature.armor(body)))
				body[i] ^= 1
			}
			moved := *s
			moved.Name, moved.Comment = s.Name+s.Comment, ""
			wantRejected(t, "text moved between fields", verifyFile(key.Public, moved.Marshal()))
		}
	}
}

func TestTheKeyDecidesTheKind(t *testing.T) {
	key := testKey(Hybrid, "n16-q8")
	shape := key.Public.Shape
	half := &PublicKey{Identity: identify(Pure, shape, key.Public.RankSign.Bytes()), RankSign: key.Public.RankSign}
	signed := must(Sign(key.Public, key.Signer, testStatement, Full))
	second := must(Sign(key.Public, key.Signer, testStatement, Full))
	split := shape.SignatureSize()
	for what, change := range map[string]func(*Signature){
		"relabelled as pure":        func(s *Signature) { s.Kind = Pure },
		"stripped and relabelled":   func(s *Signature) { s.Kind, s.Bytes = Pure, s.Bytes[:split] },
		"named as the half's own":   func(s *Signature) { s.Identity, s.Bytes = half.Identity, s.Bytes[:split] },
		"without its ML-DSA half":   func(s *Signature) { s.Bytes = s.Bytes[:split] },
		"without its RankSign half": func(s *Signature) { s.Bytes = s.Bytes[split:] },
		"another RankSign half":     func(s *Signature) { copy(s.Bytes, second.Bytes[:split]) },
		"another ML-DSA half":       func(s *Signature) { copy(s.Bytes[split:], second.Bytes[split:]) },
		"compacted by someone else": func(s *Signature) { s.Form, s.Bytes = Compact, must(key.Public.compact(s.Bytes)) },
	} {
		s := *signed
		s.Bytes = bytes.Clone(s.Bytes)
		change(&s)
		wantRejected(t, what, verifyFile(key.Public, s.Marshal()))
		wantRejected(t, what+", under the RankSign half", verifyFile(half, s.Marshal()))
	}
}

func TestSignReturnsOnlyWhatVerifies(t *testing.T) {
	toyKey := func(seed byte) *PrivateKey {
		return must(NewPrivateKey(Pure, must(scheme.ParseShape("n4-q1-d2-t1-c1")), bytes.Repeat([]byte{seed}, 32)))
	}
	// About one compact signature in four of the first key fails to expand, and all of the second's.
	sometimes, always := toyKey(0), toyKey(6)
	for range 50 {
		if err := sometimes.Public.Verify(must(Sign(sometimes.Public, sometimes.Signer, testStatement, Compact))); err != nil {
			t.Error(err)
		}
	}
	if _, err := Sign(always.Public, always.Signer, testStatement, Compact); !errors.Is(err, ErrNotCompactable) {
		t.Errorf("got %v", err)
	}
	other := must(GenerateKey(Pure, must(scheme.ParseShape("n16-q8"))))
	wantError(t, errorOf(Sign(testKey(Pure, "n16-q8").Public, other.Signer, testStatement, Full)), "does not verify")
}

func TestStatementLimits(t *testing.T) {
	key, longest := testKey(Pure, "n16-q8"), strings.Repeat("x", MaxTextSize)
	for _, statement := range []Statement{
		{Name: longest, Time: time.Unix(0, 0).UTC(), Comment: longest},
		{Name: "\xff\n\x1b", Time: time.Date(9999, 12, 31, 23, 59, 59, 0, time.UTC), Comment: "می\u200cروم 👩\u200d🔬"},
	} {
		if s := must(ParseSignature(must(Sign(key.Public, key.Signer, statement, Full)).Marshal())); s.Statement != statement {
			t.Errorf("read back %+v", s.Statement)
		}
	}
	now := testStatement.Time
	for want, statement := range map[string]Statement{
		"more than 4096 bytes": {Name: longest + "x", Time: now},
		"has 4097 bytes":       {Comment: longest + "x", Time: now},
		"years 1970 to 9999":   {Time: time.Unix(-1, 0)},
		"not valid UTF-8":      {Comment: "caf\xe9", Time: now},
		"U+001B":               {Comment: "\x1b[2J", Time: now},
		"U+000A":               {Comment: "a\nb", Time: now},
		"U+009B":               {Comment: "\u009b", Time: now},
		"U+202E":               {Comment: "\u202e", Time: now},
		"U+2028":               {Comment: "\u2028", Time: now},
	} {
		wantError(t, errorOf(Sign(key.Public, key.Signer, statement, Full)), want)
	}
}
