package fileformat

import (
	"testing"

	"github.com/ranksign/ranksign/internal/scheme"
)

// slowestSets are the sets within the limits that take longest: in the narrow
// and in the wide fields, by the size of Expand's system, and in the search for
// a modulus.
var slowestSets = []string{"n99-q2-d3-t1-c1", "n48-q8-d2-t4-c4", "n24-q9-d2-t10-c6", "n16-q32-d2-t10-c1"}

func TestLimitsNeverShrink(t *testing.T) {
	shapes := scheme.PaperShapes()
	for _, set := range slowestSets {
		shapes = append(shapes, must(scheme.ParseShape(set)))
	}
	for _, shape := range shapes {
		if err := CheckLimits(shape); err != nil {
			t.Error(err)
		}
	}
}

func TestHugeSetsAreRefused(t *testing.T) {
	for _, set := range []string{"n124-q40-d2-t11-c4", "n16-q1-d4-t9-c1", "n48-q9-d2-t4-c1", "n52-q8-d2-t3-c3"} {
		shape := must(scheme.ParseShape(set))
		const want = "too large for a key file"
		wantError(t, errorOf(GenerateKey(Hybrid, shape)), want)
		id := identify(Pure, shape, nil)
		wantError(t, errorOf(ParsePublicKey(TypePublicKey.armor(id.join(nil)))), want)
		wantError(t, errorOf(unlock(TypePrivateKey.armor(id.join(make([]byte, 32))), "")), want)

		// A signature's set is only ever compared with the key's.
		id.ID = testKey(Pure, "n16-q8").Public.ID
		s := &Signature{id, Compact, testStatement, make([]byte, shape.CompactSignatureSize())}
		wantError(t, testKey(Pure, "n16-q8").Public.Verify(must(ParseSignature(s.Marshal()))), "it names the pure "+set)
	}
}

// BenchmarkSlowestSets does the most that a key file can ask for: it finds the
// modulus, makes the key, runs scrypt at the highest cost, signs, and expands.
// Moduli are cached, so run it with -benchtime 1x.
func BenchmarkSlowestSets(b *testing.B) {
	for _, set := range slowestSets {
		b.Run(set, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				key := testKey(Hybrid, set)
				must(key.Protect("secret", MaxCost))
				must(Sign(key.Public, key.Signer, testStatement, Compact))
			}
		})
	}
}
