package attacks

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

func TestHighestFirstIsNamed(t *testing.T) {
	reverseElements := func(key *exchange.Key, trim bool) {
		for _, row := range key.PublicMatrix {
			for j := range row {
				for slices.Reverse(row[j]); trim && len(row[j]) > 0 && row[j][0] == 0; {
					row[j] = row[j][1:] // as PARI/GP's Vec does
				}
			}
		}
	}
	for _, test := range []struct {
		set, want string
		change    func(*exchange.Key)
	}{
		{"n16-q8", "in public_matrix are read highest first", func(key *exchange.Key) { reverseElements(key, false) }},
		{"n8-gf7-d2-t1-c1", "in public_matrix are read highest first", func(key *exchange.Key) { reverseElements(key, true) }},
		{"n16-q1-d2-t2-c2", "in public_matrix and modulus are read highest first", func(key *exchange.Key) {
			reverseElements(key, true)
			slices.Reverse(key.Modulus)
		}},
		{"n16-q8", "its constant term comes first", func(key *exchange.Key) { slices.Reverse(key.Modulus) }},
		{"n16-q8", "found no trapdoor: the key", func(key *exchange.Key) { key.PublicMatrix[0][8][1] ^= 1 }},
	} {
		p, _ := textbook.ParametersByName(test.set)
		private, err := textbook.DeriveKey(p, paramset.KeySeed(1))
		if err != nil {
			t.Fatal(err)
		}
		key, path := exchange.Public(private.PublicKey()), filepath.Join(t.TempDir(), "key.json")
		test.change(key)
		text, _ := json.Marshal(key)
		if err := os.WriteFile(path, text, 0o600); err != nil {
			t.Fatal(err)
		}
		for _, command := range []string{"recover", "distinguish"} {
			if stdout, err := runAttack(t.Context(), command, path); err == nil || !strings.Contains(stdout+err.Error(), test.want) {
				t.Errorf("%s of %s printed %q and returned %v, want %q", command, test.set, stdout, err, test.want)
			}
		}
	}
}
