package main

import (
	"os"
	"syscall"
)

// peakBytes returns the most memory that a process had resident.
func peakBytes(state *os.ProcessState) float64 {
	return 1024 * float64(state.SysUsage().(*syscall.Rusage).Maxrss)
}
