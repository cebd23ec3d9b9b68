package batch

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/sigfile"
)

func openFor(t *testing.T, b Batch, path string) *Input {
	t.Helper()
	in, err := b.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = in.Close() })
	return in
}

func TestInterruptAfterTheEndOfAStream(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(signalLag/2, cancel)
		b := Batch{ctx: ctx}
		if err := openFor(t, b, "batch_test.go").confirmEnd(); err != nil {
			t.Errorf("a regular file waits for the signal: %v", err)
		}
		if err := openFor(t, b, os.DevNull).confirmEnd(); !errors.Is(err, context.Canceled) {
			t.Errorf("a stream misses the signal: %v", err)
		}
	})
}

// Files that were never looked at must not pass for good ones.
func TestAnInterruptedBatchFails(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	cmd := new(cobra.Command)
	cmd.SetContext(ctx)
	err := Run(cmd, "verifying", make([]string, 100), func(Batch, int) bool {
		cancel()
		return true
	}, func(bool) int {
		t.Error("a result is shown after the interruption")
		return console.StatusOK
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAFileThatChangesGetsNoSignature(t *testing.T) {
	key, err := input.ReadArmored("../../../testdata/v1/hybrid.key", func(text []byte) (*sigfile.PrivateKey, error) {
		return sigfile.ParsePrivateKey(text, "", nil)
	})
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "f")
	for way, change := range map[string]func() error{
		"written to": func() error { return os.WriteFile(path, []byte("longer"), 0o600) },
		"touched":    func() error { return os.Chtimes(path, time.Time{}, time.Unix(1, 0)) },
		"replaced":   func() error { return errors.Join(os.Remove(path), os.WriteFile(path, []byte("new"), 0o600)) },
	} {
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		_, err := new(SignFlags).signFile(Batch{t.Context(), new(progress.Meter)}, func(in io.Reader, opts *sigfile.SignOptions) ([]byte, error) {
			return key.SignFile(changingFile{in.(fs.File), sync.OnceValue(change)}, opts)
		}, path)
		if _, statErr := os.Stat(path + fileformat.SignatureSuffix); err == nil || statErr == nil ||
			!errors.Is(err, fileformat.ErrChanged) && runtime.GOOS != "windows" { // There an open file cannot be removed.
			t.Errorf("a file that is %s gives %v", way, err)
		}
	}
}

type changingFile struct {
	fs.File
	change func() error
}

func (f changingFile) Read(p []byte) (int, error) {
	if err := f.change(); err != nil {
		return 0, err
	}
	return f.File.Read(p)
}
