//go:build unix

package atomicfile

import (
	"fmt"
	"io/fs"
	"os"
	"syscall"
)

// copyOwner gives f the owner and the group of an old file.
func copyOwner(f *os.File, old fs.FileInfo) error {
	info, err := f.Stat()
	if err != nil {
		return err
	}
	has, want := info.Sys().(*syscall.Stat_t), old.Sys().(*syscall.Stat_t)
	if has.Uid == want.Uid && has.Gid == want.Gid {
		return nil
	}
	// An owner may have left the group, and loses nothing with it.
	if err := f.Chown(int(want.Uid), int(want.Gid)); err != nil && has.Uid != want.Uid {
		return fmt.Errorf("it belongs to user %d, who would lose it", want.Uid)
	}
	return nil
}
