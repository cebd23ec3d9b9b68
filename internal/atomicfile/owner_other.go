//go:build !unix

package atomicfile

import (
	"io/fs"
	"os"
)

// copyOwner does nothing, since package os cannot change an owner here.
func copyOwner(*os.File, fs.FileInfo) error { return nil }
