package main

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
)

func TestDemonstrate(t *testing.T) {
	report, err := demonstrate("main.go")
	if err != nil || !strings.Contains(report, "148 bytes") || !strings.HasSuffix(report, "invalid signature\n") {
		t.Errorf("got %q, %v", report, err)
	}
	if _, err := demonstrate("no such file"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v for a missing file", err)
	}
	if _, err := demonstrate("."); err == nil {
		t.Error("signed a directory")
	}
}
