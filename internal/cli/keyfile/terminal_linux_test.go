package keyfile

import (
	"fmt"
	"os"
	"testing"

	"golang.org/x/sys/unix"
)

func TestEchoStaysOffAfterASuspension(t *testing.T) {
	keyboard, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip(err)
	}
	defer keyboard.Close() //nolint:errcheck // The test is over.
	check := func(err error) {
		if t.Helper(); err != nil {
			t.Fatal(err)
		}
	}
	check(unix.IoctlSetPointerInt(int(keyboard.Fd()), unix.TIOCSPTLCK, 0))
	number, err := unix.IoctlGetUint32(int(keyboard.Fd()), unix.TIOCGPTN)
	check(err)
	terminal, err := os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	check(err)
	defer terminal.Close() //nolint:errcheck // The test is over.

	prompts := 0
	line, err := readHidden(t.Context(), terminal, func() {
		state, err := unix.IoctlGetTermios(int(terminal.Fd()), getTermios)
		check(err)
		if prompts++; state.Lflag&unix.ECHO != 0 {
			t.Errorf("prompt %d echoes", prompts)
		}
		if prompts == 1 { // A shell turns echo on at Ctrl-Z, and sends this signal at fg.
			state.Lflag |= unix.ECHO
			check(unix.IoctlSetTermios(int(terminal.Fd()), setTermios, state))
			check(unix.Kill(os.Getpid(), unix.SIGCONT))
		} else {
			_, err = keyboard.WriteString("secret\r")
			check(err)
		}
	})
	if line != "secret" || err != nil {
		t.Errorf("read %q, %v", line, err)
	}
}
