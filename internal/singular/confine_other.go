//go:build !linux

package singular

import "os/exec"

func runConfined(cmd *exec.Cmd, _ int64) error { return cmd.Run() }
