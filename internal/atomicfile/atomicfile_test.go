package atomicfile

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
)

func file(path, data string) File { return File{Path: path, Data: []byte(data), Mode: Private} }

// wantFiles compares the whole working directory, so it sees temporary files too.
func wantFiles(t *testing.T, want map[string]string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, entry := range entries {
		data, _ := os.ReadFile(entry.Name())
		got[entry.Name()] = string(data)
	}
	if !maps.Equal(got, want) {
		t.Errorf("the directory holds %q, want %q", got, want)
	}
}

func TestWrite(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := Write(false, File{Path: "a", Data: []byte("old"), Mode: Public}); err != nil {
		t.Fatal(err)
	}
	if err := Write(false, file("b", "new"), file("a", "new")); !errors.Is(err, fs.ErrExist) {
		t.Errorf("overwriting gives %v", err)
	}
	if err := Write(true, file("a", "new"), file("missing/b", "new")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing directory gives %v", err)
	}
	// The second name is free when it is checked, and taken when its turn comes.
	if err := Write(false, file("b", "first"), file("b", "second")); !errors.Is(err, fs.ErrExist) {
		t.Errorf("a name taken late gives %v", err)
	}
	wantFiles(t, map[string]string{"a": "old"})

	if err := Write(true, file("a", "new"), file("b", "")); err != nil {
		t.Fatal(err)
	}
	wantFiles(t, map[string]string{"a": "new", "b": ""})
	if info, err := os.Stat("a"); err != nil || runtime.GOOS != "windows" && info.Mode() != Private {
		t.Errorf("the replaced file is %v: %v", info, err)
	}
}

func TestOnlyFilesAreReplaced(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.Mkdir("directory", 0o700), os.Symlink("nowhere", "link")); err != nil {
		t.Skip(err)
	}
	for _, path := range []string{"directory", "link"} {
		if err := Write(true, file(path, "new")); err == nil || !strings.Contains(err.Error(), " "+path+": it is a") {
			t.Errorf("writing over a %s gives %v", path, err)
		}
	}
	wantFiles(t, map[string]string{"directory": "", "link": ""})
}

func TestOneWriterWins(t *testing.T) {
	t.Chdir(t.TempDir())
	var winners, winner atomic.Int64
	var writers sync.WaitGroup
	for i := range 8 {
		writers.Go(func() {
			if Write(false, file("a", strconv.Itoa(i))) == nil {
				winners.Add(1)
				winner.Store(int64(i))
			}
		})
	}
	writers.Wait()
	if winners.Load() != 1 {
		t.Errorf("%d writers succeeded", winners.Load())
	}
	wantFiles(t, map[string]string{"a": strconv.Itoa(int(winner.Load()))})
}

func TestRacingWritersLeaveOnePair(t *testing.T) {
	t.Chdir(t.TempDir())
	for range 30 {
		var writers sync.WaitGroup
		for i := range 3 {
			writers.Go(func() {
				if err := Write(true, file("a", strconv.Itoa(i)), file("b", strconv.Itoa(i))); err != nil {
					t.Error(err)
				}
			})
		}
		writers.Wait()
		last, _ := os.ReadFile("a")
		wantFiles(t, map[string]string{"a": string(last), "b": string(last)})
	}
}

func TestOnlyAMissingSyncIsForgiven(t *testing.T) {
	for cause, forgiven := range map[syscall.Errno]bool{
		syscall.EINVAL: true, syscall.ENOTSUP: true, syscall.ENOSYS: true, syscall.EIO: false, syscall.ENOSPC: false,
	} {
		if err := unlessUnsupported(&fs.PathError{Op: "sync", Err: cause}); (err == nil) != forgiven {
			t.Errorf("%v gives %v", cause, err)
		}
	}
}
