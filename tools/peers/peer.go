package main

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/tools/internal/timing"
)

// A task is what the native program is asked to do, on our own inputs.
//
// It reads the line "OPERATION Q ROWS COLS MODULUS" and the scalars of a and b.
// It writes the number of its routines, and for each a line "NAME LENGTH" and its
// answer. Then it answers each line "ROUTINE COUNT" with the nanoseconds of so many runs.
type task struct {
	operation string
	modulus   []field.Scalar // over GF(2), if there is one
	a, b      field.Matrix
}

// A routine is one of a peer's ways to do a task.
type routine struct {
	name   string
	answer []byte
	job    timing.Job
}

// A peer is a running native program.
type peer struct {
	process  *exec.Cmd
	requests io.WriteCloser
	replies  *bufio.Reader
	routines []routine
}

// scalars returns a matrix by rows, with two bytes for each entry, the low one first.
func scalars(a field.Matrix) []byte {
	all := make([]byte, 0, 2*a.Rows()*a.Cols())
	for i := range a.Rows() {
		for _, x := range a.Row(i) {
			all = binary.LittleEndian.AppendUint16(all, uint16(x))
		}
	}
	return all
}

func startPeer(program string, t *task) (*peer, error) {
	p := &peer{process: exec.Command(program)}
	p.process.Stderr = os.Stderr
	requests, err := p.process.StdinPipe()
	if err != nil {
		return nil, err
	}
	replies, err := p.process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := p.process.Start(); err != nil {
		return nil, err
	}
	p.requests, p.replies = requests, bufio.NewReader(replies)
	if err := p.assign(t); err != nil {
		return nil, errors.Join(fmt.Errorf("talking to %s: %w", program, err), p.stop())
	}
	return p, nil
}

func (p *peer) assign(t *task) error {
	var modulus []byte
	for _, c := range t.modulus {
		modulus = append(modulus, '0'+byte(c))
	}
	if modulus == nil {
		modulus = []byte("none")
	}
	if _, err := fmt.Fprintf(p.requests, "%s %d %d %d %s\n%s%s",
		t.operation, t.a.Field().Order(), t.a.Rows(), t.a.Cols(), modulus, scalars(t.a), scalars(t.b)); err != nil {
		return err
	}
	var count, length uint
	if _, err := fmt.Fscanln(p.replies, &count); err != nil {
		return err
	}
	for index := range count {
		r := routine{job: func(_, runs int) (time.Duration, error) { return p.time(index, runs) }}
		if _, err := fmt.Fscanln(p.replies, &r.name, &length); err != nil {
			return err
		}
		r.answer = make([]byte, length)
		if _, err := io.ReadFull(p.replies, r.answer); err != nil {
			return err
		}
		p.routines = append(p.routines, r)
	}
	return nil
}

func (p *peer) time(routine uint, runs int) (elapsed time.Duration, err error) {
	if _, err = fmt.Fprintln(p.requests, routine, runs); err == nil {
		_, err = fmt.Fscanln(p.replies, &elapsed)
	}
	return elapsed, err
}

func (p *peer) stop() error { return errors.Join(p.requests.Close(), p.process.Wait()) }
