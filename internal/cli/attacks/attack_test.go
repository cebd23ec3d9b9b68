package attacks

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
)

func runAttack(ctx context.Context, args ...string) (stdout string, err error) {
	var out strings.Builder
	root := Command()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetOut(&out)
	root.SetErr(io.Discard)
	root.SetArgs(args)
	err = root.ExecuteContext(ctx)
	return out.String(), err
}

func TestInterruptedAttacksPrintNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, command := range []string{"distinguish", "recover", "low-weight", "differential --budget 48"} {
		stdout, err := runAttack(ctx, strings.Fields(command+" --params n8-q8-d2-t1-c1")...)
		if stdout != "" || !errors.Is(err, context.Canceled) {
			t.Errorf("%s printed %q and returned %v", command, stdout, err)
		}
	}
}
