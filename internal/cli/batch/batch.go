// Package batch signs or verifies many files on all cores, and decides which
// files a command may replace.
package batch

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// A Batch is the files of one call to sign or verify.
type Batch struct {
	ctx      context.Context
	progress *progress.Meter
}

// Run calls work for each file on all cores, and show for each result in
// the order given. show returns an exit status, and the worst one counts.
func Run[R any](cmd *cobra.Command, label string, paths []string, work func(b Batch, i int) R, show func(R) int) error {
	b := Batch{cmd.Context(), progress.Start(cmd, progress.Work{Label: label, Total: float64(totalSize(paths)), InBytes: true})}
	defer b.progress.Stop()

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
	for range min(len(paths), runtime.GOMAXPROCS(0)) {
		go worker()
	}
	// Even after Ctrl-C this waits for every worker, so that none is cut off
	// with a temporary file on disk.
	worst := console.StatusOK
	for _, pending := range results {
		if result := <-pending; b.ctx.Err() == nil {
			b.progress.Suspend(func() { worst = max(worst, show(result)) })
		}
	}
	if worst == console.StatusOK || b.ctx.Err() != nil {
		return b.ctx.Err()
	}
	return console.SilentExit(worst)
}

// totalSize returns the bytes in all files that exist, or 0 if one is a stream.
func totalSize(paths []string) (total int64) {
	for _, path := range paths {
		switch info, err := input.Stat(path); {
		case err != nil || info.IsDir():
		case !info.Mode().IsRegular():
			return 0
		default:
			total += info.Size()
		}
	}
	return total
}

// SignedName returns the name that a signature gives the file at path.
func SignedName(path string) string {
	if input.DescriptorOf(path) != "" {
		return ""
	}
	return filepath.Base(path)
}

// An Input is an open file of a batch. Reading it counts as progress, and
// stops at Ctrl-C.
type Input struct {
	Batch
	file *os.File
	path string
}

// Open opens one of the files.
func (b Batch) Open(path string) (*Input, error) {
	f, err := input.Open(path)
	if err != nil {
		return nil, err
	}
	return &Input{b, f, path}, nil
}

// Stat lets the hash notice a file that changes under it.
func (in *Input) Stat() (fs.FileInfo, error) { return in.file.Stat() }

// Close leaves standard input open.
func (in *Input) Close() error {
	input.Close(in.file)
	return nil
}

func (in *Input) Read(p []byte) (int, error) {
	if err := in.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := in.file.Read(p)
	in.progress.Add(int64(n))
	return n, err
}

// signalLag is how much later than the end of a pipe its cause may arrive.
const signalLag = 50 * time.Millisecond

// confirmEnd returns an error unless what was read is the whole of the input.
// Ctrl-C also kills the program that feeds a pipe, and an editor saves a file by
// putting another in its place.
func (in *Input) confirmEnd() error {
	read, err := in.Stat()
	switch {
	case err != nil || !read.Mode().IsRegular():
		select {
		case <-in.ctx.Done():
		case <-time.After(signalLag):
		}
	case input.DescriptorOf(in.path) == "":
		if now, err := os.Stat(in.path); err != nil || !os.SameFile(read, now) {
			return fileformat.ErrChanged
		}
	}
	return in.ctx.Err()
}
