package main

import (
	"bytes"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"github.com/ranksign/ranksign/tools/internal/timing"
)

const comparisonHeading = "| Work | Ours | Peer, with its fastest routine | Peer's time | Times its speed | Target |\n" +
	"|---|--:|---|--:|--:|--:|\n"

// heats is the number of rounds that choose among a peer's routines.
const heats = 3

// compare times one row on both sides, and returns its line of the table.
func (o options) compare(r row) (text string, err error) {
	w, err := r.prepare()
	if err != nil {
		return "", err
	}
	rival := ed25519Verify()
	if w.task != nil {
		var p *peer
		if p, err = startPeer(o.peer, w.task); err != nil {
			return "", err
		}
		defer func() { err = errors.Join(err, p.stop()) }()
		if rival, err = fastest(p.routines, w.answer(), o.rounds); err != nil {
			return "", err
		}
	}
	runtime.GC()
	times, err := timing.Compare(o.rounds, timing.Each(w.run), rival.job)
	if err != nil {
		return "", err
	}
	ours, theirs := times[0]/float64(w.operations), times[1]
	if w.task != nil {
		theirs /= float64(w.operations)
	}
	target := multiple(r.target, func(x float64) string { return fmt.Sprintf("%.3g", x) })
	if theirs/ours < r.target {
		target += ", missed"
	}
	return line(r.name, duration(ours), r.peer+" `"+rival.name+"`", duration(theirs), multiple(theirs/ours, timing.ThreeDigits), target), nil
}

// multiple spells a ratio of speeds. A small one is clearer as a fraction.
func multiple(ratio float64, spell func(float64) string) string {
	if ratio < 0.5 {
		return "1/" + spell(1/ratio)
	}
	return spell(ratio)
}

// fastest returns the fastest of a peer's routines, which must all give our answer.
func fastest(routines []routine, answer []byte, rounds int) (routine, error) {
	var jobs []timing.Job
	for _, r := range routines {
		if !bytes.Equal(r.answer, answer) {
			return routine{}, fmt.Errorf("the peer's %s gives another answer than ours", r.name)
		}
		jobs = append(jobs, r.job)
	}
	times, err := timing.Compare(min(heats, rounds), jobs...)
	if err != nil {
		return routine{}, err
	}
	return routines[slices.Index(times, slices.Min(times))], nil
}
