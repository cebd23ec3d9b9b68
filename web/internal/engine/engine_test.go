package engine

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/explain"
	"github.com/ranksign/ranksign/internal/paramset"
)

type inputs map[string]string

// signedBytes is what a test can read back of a signed message.
type signedBytes struct {
	PublicKey                  hexBytes `json:"public_key"`
	Salt, Support, Coordinates hexBytes
}

// A conversation is all the replies to one request, read as the page reads them.
type conversation[Result any] struct {
	Result Result
	Error  string
	steps  []attackStep
}

func converse[Result any](t *testing.T, e *Engine, request []byte) conversation[Result] {
	t.Helper()
	var replies [][]byte
	e.Answer(request, func(reply []byte) { replies = append(replies, reply) })
	var x conversation[Result]
	for i, reply := range replies {
		var r struct{ Progress *attackStep }
		if err := json.Unmarshal(reply, &r); err != nil || (r.Progress == nil) != (i == len(replies)-1) {
			t.Fatalf("reply %d of %d is %.80s: %v", i+1, len(replies), reply, err)
		}
		if r.Progress != nil {
			x.steps = append(x.steps, *r.Progress)
		}
	}
	if err := json.Unmarshal(replies[len(replies)-1], &x); err != nil {
		t.Fatal(err)
	}
	return x
}

func ask[Result any](t *testing.T, e *Engine, job string, in inputs) conversation[Result] {
	t.Helper()
	in["job"] = job
	request, err := json.Marshal(in)
	if err != nil {
		t.Fatal(err)
	}
	x := converse[Result](t, e, request)
	if x.Error != "" {
		t.Fatalf("%s: %s", job, x.Error)
	}
	return x
}

func publicKeyOf(t *testing.T, set string, seed uint64) *ranksign.PublicKey {
	t.Helper()
	p, err := ranksign.ParametersByName(set)
	if err != nil {
		t.Fatal(err)
	}
	key, err := ranksign.NewPrivateKey(p, paramset.KeySeed(seed))
	if err != nil {
		t.Fatal(err)
	}
	return key.PublicKey()
}

func TestSignAndVerifyEverySet(t *testing.T) {
	for _, s := range paramset.Paper() {
		e, set := new(Engine), s.String()
		got := ask[signedBytes](t, e, "sign", inputs{"set": set, "seed": "3", "message": "yes"}).Result
		signature := slices.Concat(got.Salt, got.Support, got.Coordinates)
		if err := ranksign.Verify(publicKeyOf(t, set, 3), []byte("yes"), signature, nil); err != nil {
			t.Errorf("%s: %v", set, err)
		}
		for message, want := range map[string]verdict{"yes": {Valid: true}, "no": {Reason: "invalid signature"}} {
			in := inputs{"set": set, "message": message, "public_key": hex.EncodeToString(got.PublicKey), "signature": hex.EncodeToString(signature)}
			if v := ask[verdict](t, e, "verify", in).Result; v != want {
				t.Errorf("%s, message %q: %+v", set, message, v)
			}
		}
	}
}

func TestStepsExplainTheSignatureThatIsSigned(t *testing.T) {
	e, in := new(Engine), inputs{"set": "n16-q8", "seed": "3", "message": "yes"}
	want := hex.EncodeToString(ask[signedBytes](t, e, "sign", in).Result.Salt)
	hasSalt := func(step explain.Step) bool { return step.Values[0].Text == want }
	if steps := ask[struct{ Steps []explain.Step }](t, e, "explain", in).Result.Steps; !slices.ContainsFunc(steps, hasSalt) {
		t.Errorf("no step has the salt %s", want)
	}
}

func TestForgeryIsForTheKeyOfItsOwnRequest(t *testing.T) {
	used := new(Engine)
	attack := ask[recovery](t, used, "attack", inputs{"set": "n16-q8", "seed": "1", "target": "pure"})
	if len(attack.Result.Unmasked) != 8 || attack.Result.Failure != "" || len(attack.steps) == 0 {
		t.Fatalf("the attack gave %+v", attack)
	}
	for _, step := range attack.steps {
		if step.Title == "" || step.Sentence == "" {
			t.Errorf("the step with %v has no words", step.Dimensions)
		}
	}
	for i, seed := range []string{"1", "2"} {
		in := inputs{"set": "n16-q8", "seed": seed, "target": "pure", "message": "forged"}
		got := ask[forgery](t, used, "forge", in).Result
		if err := ranksign.Verify(publicKeyOf(t, "n16-q8", uint64(i+1)), []byte("forged"), got.Signature, nil); err != nil || !got.RankSign.Valid {
			t.Errorf("seed %s: %v, and the engine says %+v", seed, err, got.RankSign)
		}
		if fresh := ask[forgery](t, new(Engine), "forge", in).Result; !bytes.Equal(fresh.Signature, got.Signature) {
			t.Errorf("seed %s: a new engine forges other bytes", seed)
		}
	}
}

func TestRandomMatrixHasNoKey(t *testing.T) {
	got := ask[recovery](t, new(Engine), "attack", inputs{"set": "n16-q8", "target": "random"}).Result
	if got.Unmasked != nil || !strings.Contains(got.Failure, "lacks the structure") {
		t.Errorf("the attack gave %+v", got)
	}
}

func TestHybridForgeryFailsOnlyOnTheOtherHalf(t *testing.T) {
	got := ask[forgery](t, new(Engine), "forge", inputs{"set": "n16-q8", "target": "hybrid", "message": "The owner signed this."}).Result
	if !got.RankSign.Valid || got.Hybrid == nil || got.Hybrid.Valid || !strings.Contains(got.Hybrid.Reason, "ML-DSA-44") {
		t.Errorf("RankSign says %+v, and the hybrid %+v", got.RankSign, got.Hybrid)
	}
}

func TestAnalysisGivesAReportOrARule(t *testing.T) {
	analyze := func(set string) assessment {
		return ask[assessment](t, new(Engine), "analyze", inputs{"set": set}).Result
	}
	if a := analyze("n16-gf256-d2-t2-c2"); a.Report == nil || a.Report.PublicKeyBytes != len(publicKeyOf(t, "n16-q8", 0).Bytes()) || !a.FitsPage {
		t.Errorf("n16-q8: %+v", a)
	}
	if a := analyze("n64-q8-d2-t2-c2"); a.Report == nil || a.FitsPage {
		t.Errorf("a set too large for the other parts: %+v", a)
	}
	if a := analyze("n18-q8-d2-t2-c2"); a.Report != nil || a.Numbers.N != 18 || !strings.Contains(a.BrokenRule, "multiple of d^2") {
		t.Errorf("an invalid set: %+v", a)
	}
}

func TestBadRequestNamesItsCause(t *testing.T) {
	for request, cause := range map[string]string{
		`{"job":`:                             "unexpected end",
		`{"job":"dance"}`:                     `unknown job "dance"`,
		strings.Repeat(" ", maxRequestSize+1): "more than 65536 bytes",

		`{"message":"` + strings.Repeat("é", 501) + `"}`:           "1002 bytes",
		`{"seed":"18446744073709551616"}`:                          "the seed must be",
		`{"signature":"xy"}`:                                       "invalid byte",
		`{"job":"play","vector":[[7]]}`:                            "4 rows of 4 scalars",
		`{"job":"adjust","set":"n16-q8","letter":"n","value":"x"}`: "no number",
		`{"job":"analyze"}`:                                        "unknown parameter set",
		`{"job":"explain","set":"n18-q8-d2-t2-c2"}`:                "multiple of d^2",
		`{"job":"explain","set":"n64-q8-d2-t2-c2"}`:                "too large for this page",
		`{"job":"explain","set":"n48-q40-d4-t5-c5"}`:               "too large for this page",
		`{"job":"sign","set":"n4-gf7-d2-t1-c1"}`:                   "power of two",
		`{"job":"verify","set":"n16-q8","public_key":"00"}`:        "public key",
		`{"job":"publish","set":"n16-q8","target":"mailbox"}`:      `unknown target "mailbox"`,
		`{"job":"forge","set":"n16-q8","target":"random"}`:         "found no trapdoor",
	} {
		if got := converse[json.RawMessage](t, new(Engine), []byte(request)); !strings.Contains(got.Error, cause) || got.Result != nil {
			t.Errorf("%.60s gave the error %q, want %q", request, got.Error, cause)
		}
	}
}
