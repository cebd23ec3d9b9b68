package engine

import (
	"context"
	"fmt"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/hybrid"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

// A target is the kind of key to attack.
type target string

const (
	pureKey      target = "pure"
	randomMatrix target = "random"
	hybridKey    target = "hybrid"
)

// A victim is all that the attacker is given. No private key outlives its making.
type victim struct {
	key *textbook.PublicKey // of a hybrid key, the RankSign half

	// A hybrid key comes with a true signature of another message, to copy from.
	hybrid    *hybrid.PublicKey
	overheard []byte
}

func (r *request) victim() (*victim, error) {
	p, err := r.formatSet()
	if err != nil {
		return nil, err
	}
	switch r.Target {
	case pureKey:
		return pureVictim(p, uint64(r.Seed))
	case randomMatrix:
		return randomVictim(textbook.ParametersOf(p), uint64(r.Seed))
	case hybridKey:
		return hybridVictim(p, uint64(r.Seed))
	}
	return nil, fmt.Errorf("unknown target %.20q: use %s, %s or %s", r.Target, pureKey, randomMatrix, hybridKey)
}

func pureVictim(p *ranksign.Parameters, seed uint64) (*victim, error) {
	owner, err := ranksign.NewPrivateKey(p, paramset.KeySeed(seed))
	if err != nil {
		return nil, err
	}
	key, err := textbook.FromPublicKey(owner.PublicKey())
	return &victim{key: key}, err
}

func randomVictim(p textbook.Parameters, seed uint64) (*victim, error) {
	k, err := p.Extension()
	if err != nil {
		return nil, err
	}
	key, err := cryptanalysis.RandomKey(p, k, paramset.SeededSource(seed, "random key"))
	return &victim{key: key}, err
}

func hybridVictim(p *ranksign.Parameters, seed uint64) (*victim, error) {
	owner, err := hybrid.NewPrivateKey(p, paramset.KeySeed(seed))
	if err != nil {
		return nil, err
	}
	// No text box holds a line break, so a visitor cannot ask for this very message.
	overheard, err := owner.SignDeterministic([]byte("The owner signed this.\n"), nil)
	if err != nil {
		return nil, err
	}
	key, err := textbook.FromPublicKey(owner.PublicKey().RankSign())
	return &victim{key, owner.PublicKey(), overheard}, err
}

// A publication is the matrix that the attack will be given, and how its rank grows.
type publication struct {
	Q      uint64               `json:"q"`
	Matrix field.ExtMatrix      `json:"public_matrix"`
	Growth cryptanalysis.Growth `json:"growth"`
}

func publish(r *request) (*publication, error) {
	v, err := r.victim()
	if err != nil {
		return nil, err
	}
	growth, err := cryptanalysis.NewTarget(v.key).Growth(context.Background(), paramset.SeededSource(uint64(r.Seed), "growth"))
	return &publication{v.key.Parameters().Q, v.key.Matrix(), growth}, err
}
