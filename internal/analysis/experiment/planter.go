package experiment

import (
	"context"
	"errors"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/lrpccore"
)

// A Decoder names one of the decoders of package lrpccore.
type Decoder string

// The decoders, from the one that asks most.
const (
	Paper  Decoder = "paper"
	Basic  Decoder = "basic"
	Expand Decoder = "expand"
)

var decoders = map[Decoder]func(*lrpccore.Code, field.Vector, int, rank.Space) (lrpccore.Decoding, error){
	Paper: (*lrpccore.Code).Paper, Basic: (*lrpccore.Code).Basic, Expand: (*lrpccore.Code).Expand,
}

// Validate returns an error unless there is such a decoder.
func (d Decoder) Validate() error {
	if decoders[d] == nil {
		return errors.New("the decoders are paper, basic and expand")
	}
	return nil
}

// A planter runs the trials of a valid setting.
type planter struct {
	FailureSetting
	field *field.Extension
	ideal lrpccore.IdealCodes // if the setting has them
}

func newPlanter(ctx context.Context, s FailureSetting) (p planter, err error) {
	p.FailureSetting = s
	if p.field, err = newExtension(ctx, s.Q, s.M); err != nil || !s.Ideal {
		return p, err
	}
	ring, err := newExtension(ctx, s.Q, s.N-s.K)
	if err == nil {
		p.ideal = lrpccore.NewIdealCodes(p.field, ring, s.N/(s.N-s.K))
	}
	return p, err
}

func (p planter) drawCode(source rand.Source) *lrpccore.Code {
	if p.Ideal {
		return p.ideal.Random(p.D, source)
	}
	code, err := lrpccore.Random(p.field, p.N, p.K, p.D, source)
	if err != nil {
		panic(err) // The limits of a setting are within those of lrpccore.
	}
	return code
}

func (p planter) trial(c *FailureCounts, source rand.Source) (failed bool) {
	code, E := p.drawCode(source), rank.RandomSpace(p.field, p.R, source)
	e, T := E.RandomVector(p.N, source), E.RandomSubspace(p.T, source)
	found, err := decoders[p.Decoder](code, code.Syndrome(e), p.R, T)
	if err == nil && found.Error.Equal(e) {
		return false
	}
	switch FE := code.F.Product(E); {
	case FE.Dim() < p.R*p.D && (p.Decoder == Paper || errors.Is(err, lrpccore.ErrTooLarge)):
		c.DimFE++
	case !found.S.Includes(FE):
		c.DimS++
	case found.E.Dim() > p.R:
		c.DimE++
	default:
		c.WrongError++
	}
	return true
}
