package main

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
)

// TestMain lets the test binary play a peer, whose two routines claim one and
// two seconds a run and whose answer is the variable's value.
func TestMain(m *testing.M) {
	if answer, ok := os.LookupEnv("PEERS_TEST_ANSWER"); ok {
		var operation, modulus string
		var q, rows, cols, index, count int
		if _, err := fmt.Scanln(&operation, &q, &rows, &cols, &modulus); err != nil {
			os.Exit(2)
		}
		if _, err := io.CopyN(io.Discard, os.Stdin, int64(4*rows*cols)); err != nil {
			os.Exit(2)
		}
		fmt.Printf("2\nslow %d\n%sfast %[1]d\n%[2]s", len(answer), answer)
		for {
			if _, err := fmt.Scanln(&index, &count); err != nil {
				return
			}
			fmt.Println(int64(time.Second) * int64(count*(2-index)))
		}
	}
	m.Run()
}

func TestComparisonTakesTheFastestRoutineThatIsRight(t *testing.T) {
	o, small := options{peer: os.Args[0], rounds: 1}, matrices{"rank", 251, 5}
	t.Setenv("PEERS_TEST_ANSWER", "5")
	for target, end := range map[float64]string{2: "| 2 |\n", 1e12: ", missed |\n"} {
		got, err := o.compare(small.row("mock", target))
		if err != nil || !strings.Contains(got, "| mock `fast` | 1.00 s |") || !strings.HasSuffix(got, end) {
			t.Errorf("got %q, %v", got, err)
		}
	}
	t.Setenv("PEERS_TEST_ANSWER", "4")
	if _, err := o.compare(small.row("mock", 1)); err == nil || !strings.Contains(err.Error(), "another answer") {
		t.Errorf("a wrong answer gives %v", err)
	}
}

func TestEveryDecodingSucceeds(t *testing.T) {
	for _, prepare := range []func() (work, error){recoverSupport, trials(false), trials(true)} {
		w, err := prepare()
		for i := 0; i*w.operations < inputCount && err == nil; i++ {
			err = w.run(i)
		}
		if err != nil {
			t.Error(err)
		}
	}
}

func TestGrowthHasFourSizes(t *testing.T) {
	lines, err := options{rounds: 1}.grow(matrices{"product", 2, 1024}.row("", 0))
	if err != nil || strings.Count(lines, "\n") != 4 || !strings.Contains(lines, "| 256 |") || !strings.Contains(lines, "| 2048 |") {
		t.Errorf("got %s, %v", lines, err)
	}
	if got := power(3, 12); got != "2.0" {
		t.Errorf("four times the cost at twice the size is the power %s", got)
	}
}

func TestProductAllocatesItsResultAndFixedScratch(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // Each core has its own scratch.
	var scratch []float64
	for size := 256; size <= 2048; size *= 2 {
		w, err := matrices{"product", 2, size}.prepare()
		if err != nil {
			t.Fatal(err)
		}
		bytes, err := allocated(w)
		if err != nil {
			t.Fatal(err)
		}
		scratch = append(scratch, bytes-float64(size*size/8))
	}
	if least, most := slices.Min(scratch), slices.Max(scratch); least < 0 || most > 1<<20 || most-least > 16<<10 {
		t.Errorf("the bytes besides the result are %v", scratch)
	}
}

func TestBadOptionsAreNamed(t *testing.T) {
	for want, o := range map[string]options{
		"-rounds":      {growth: true},
		"-peer":        {rounds: 1},
		`"nothing"`:    {rounds: 1, growth: true, only: "nothing"},
		"no-such-peer": {rounds: 1, peer: "./no-such-peer"},
	} {
		if err := o.run(io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v", o, err)
		}
	}
}
