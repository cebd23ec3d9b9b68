package attacks

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/textbook"
)

// Distinguish is that of the target, with [victim.checkOrder].
func (v *victim) Distinguish(ctx context.Context, onStep func(cryptanalysis.Step)) error {
	return v.checkOrder(ctx, v.Target.Distinguish(ctx, onStep))
}

// Recover is that of the target, with [victim.checkOrder].
func (v *victim) Recover(ctx context.Context, onStep func(cryptanalysis.Step)) (*textbook.PrivateKey, error) {
	key, err := v.Target.Recover(ctx, onStep)
	return key, v.checkOrder(ctx, err)
}

// checkOrder adds to the failure of an attack on an imported key, if the cause is
// only that its file lists coefficients highest first.
func (v *victim) checkOrder(ctx context.Context, failure error) error {
	if v.imported == nil || !cryptanalysis.Failed(failure) {
		return failure
	}
	for names, key := range v.imported.Reversed() {
		switch err := cryptanalysis.NewTarget(key).Distinguish(ctx, nil); {
		case errors.Is(err, context.Canceled):
			return err
		case err == nil:
			return fmt.Errorf("%w, but the key has the structure of RankSign if the coefficients in %s are read highest first: "+
				"reverse those lists, since the constant term must come first", cryptanalysis.ErrNoTrapdoor, strings.Join(names, " and "))
		}
	}
	return failure
}
