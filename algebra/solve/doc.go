// Package solve decodes any linear code in the rank metric: given a parity-check
// matrix H and a syndrome s, it finds a vector e of low rank with He = s. That is
// the hard problem on which RankSign rests.
//
// It runs in variable time: how long a call takes shows something of the values
// in it. It is for study and for public data, never for real secrets.
//
// A [Problem] states the task, and [Solve] returns an [Answer] that it has checked.
// Each [Method] is good for other shapes, and the time of most grows exponentially
// with the rank. [Plan] says what each would cost on this machine. Solve takes the
// cheapest, after trying any lower ranks that cost much less.
//
// A failure says what is known. [ErrNoSolution] is a proof that nothing can be found.
// [ErrGaveUp] and [ErrOutOfReach] are not.
package solve
