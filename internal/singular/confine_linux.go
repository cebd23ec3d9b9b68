package singular

import (
	"os/exec"
	"runtime"
	"syscall"

	"golang.org/x/sys/unix"
)

// startingMemory is room for what Singular takes before it computes.
const startingMemory = 64 << 20

// runConfined runs cmd, which cannot outlive this process or take much more memory than allowed.
func runConfined(cmd *exec.Cmd, maxMemory int64) error {
	// The signal comes when the parent's thread ends, so that must not be handed to a goroutine that might end it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	if err := cmd.Start(); err != nil {
		return err
	}
	limit := uint64(maxMemory) + startingMemory
	_ = unix.Prlimit(cmd.Process.Pid, unix.RLIMIT_DATA, &unix.Rlimit{Cur: limit, Max: limit}, nil) // It fails if a lower limit holds already.
	return cmd.Wait()
}
