package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/sigfile"
)

// A batch is the files of one call to sign or verify.
type batch struct {
	ctx      context.Context
	progress *progress
}

// runBatch calls work for each file on all cores, and show for each result in
// the order given. show returns an exit status, and the worst one counts.
func runBatch[R any](cmd *cobra.Command, label string, paths []string, work func(b batch, i int) R, show func(R) int) error {
	b := batch{cmd.Context(), startProgress(cmd, label, totalSize(paths), inBytes)}
	defer b.progress.stop()

	results := make([]chan R, len(paths))
	for i := range results {
		results[i] = make(chan R, 1)
	}
	var taken atomic.Int64
	worker := func() {
		for i := int(taken.Add(1)) - 1; i < len(paths); i = int(taken.Add(1)) - 1 {
			if b.ctx.Err() != nil {
				close(results[i])
			} else {
				results[i] <- work(b, i)
			}
		}
	}
	if len(paths) == 1 {
		worker() // Waking another thread takes longer than a small file does.
	} else {
		for range min(len(paths), runtime.GOMAXPROCS(0)) {
			go worker()
		}
	}
	// Even after Ctrl-C this waits for every worker, so that none is cut off
	// with a temporary file on disk.
	worst := statusOK
	for _, pending := range results {
		if result := <-pending; b.ctx.Err() == nil {
			b.progress.suspend(func() { worst = max(worst, show(result)) })
		}
	}
	if worst == statusOK || b.ctx.Err() != nil {
		return b.ctx.Err()
	}
	return silentExit(worst)
}

// totalSize returns the bytes in all files that exist, or -1 if one is a stream.
func totalSize(paths []string) (total int64) {
	for _, path := range paths {
		switch info, err := statInput(path); {
		case err != nil || info.IsDir():
		case !info.Mode().IsRegular():
			return -1
		default:
			total += info.Size()
		}
	}
	return total
}

func statInput(path string) (os.FileInfo, error) {
	if path == stdioPath {
		return os.Stdin.Stat()
	}
	return os.Stat(path)
}

// signedName returns the name that a signature gives the file at path.
func signedName(path string) string {
	if path == stdioPath {
		return ""
	}
	return filepath.Base(path)
}

// An input is an open file of a batch. Reading it counts as progress, and
// stops at Ctrl-C.
type input struct {
	io.ReadCloser
	batch
	path string
}

func (b batch) open(path string) (*input, error) {
	if path == stdioPath {
		return &input{io.NopCloser(os.Stdin), b, path}, nil
	}
	f, err := sigfile.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return &input{f, b, path}, nil
}

func (in *input) Read(p []byte) (int, error) {
	if err := in.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := in.ReadCloser.Read(p)
	in.progress.add(int64(n))
	return n, err
}

// signalLag is how much later than the end of a pipe its cause may arrive.
const signalLag = 50 * time.Millisecond

// confirmEnd returns an error if the input ended because of Ctrl-C, which also
// kills the program that feeds a pipe. Half a stream must not be signed.
func (in *input) confirmEnd() error {
	if info, err := statInput(in.path); err == nil && !info.Mode().IsRegular() {
		select {
		case <-in.ctx.Done():
		case <-time.After(signalLag):
		}
	}
	return in.ctx.Err()
}

func (in *input) digest() (sigfile.Digest, error) {
	digest, err := sigfile.DigestOf(in)
	if err != nil {
		return digest, fmt.Errorf("%s: %w", shownPath(in.path), err)
	}
	return digest, nil
}
