package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"ranksign": main})
}

// TestScripts runs the real command through each script in testdata/script,
// which has a folder for each family of commands.
func TestScripts(t *testing.T) {
	// Under nohup the scripts would inherit an ignored SIGHUP. They do not inherit a handler.
	if signal.Ignored(syscall.SIGHUP) {
		signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP)
	}
	families, err := os.ReadDir("testdata/script")
	if err != nil {
		t.Fatal(err)
	}
	for _, family := range families {
		t.Run(family.Name(), func(t *testing.T) {
			t.Parallel()
			runScripts(t, filepath.Join("testdata/script", family.Name()))
		})
	}
}

func runScripts(t *testing.T, dir string) {
	testscript.Run(t, testscript.Params{
		Dir:                 dir,
		RequireExplicitExec: true,
		RequireUniqueNames:  true,
		Setup: func(env *testscript.Env) error {
			frozen, err := filepath.Abs("../../testdata/v1")
			env.Setenv("V1", frozen)
			return err
		},
		Condition: func(name string) (bool, error) {
			if name != "root" {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return os.Geteuid() == 0, nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": scriptStatus,
			"write":  scriptWrite,
		},
	})
}

// scriptStatus implements "status N PROGRAM ARG...", an exec that must exit
// with status N.
func scriptStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N PROGRAM ARG...")
	}
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// scriptWrite implements "write FILE TEXT", where TEXT has the escapes of a Go
// string, for bytes that a script cannot hold.
func scriptWrite(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 2 {
		ts.Fatalf("usage: write FILE TEXT")
	}
	text, err := strconv.Unquote(`"` + args[1] + `"`)
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(text), 0o600))
}
