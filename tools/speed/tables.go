package main

import (
	"fmt"
	"strings"

	"github.com/ranksign/ranksign/tools/internal/timing"
)

// nanoseconds returns the time of an operation, or zero if the scheme lacks it.
func (r *report) nanoseconds(scheme string, operation Operation) float64 {
	for _, result := range r.Results {
		if result.Scheme == scheme && result.Operation == operation {
			return result.Nanoseconds
		}
	}
	return 0
}

// speedup returns how many times as fast as a peer a scheme is. The peers do not
// expand, so that is set against their verification.
func (r *report) speedup(scheme string, operation Operation, peer string) float64 {
	peerOperation := operation
	if operation == Expand {
		peerOperation = Verify
	}
	return r.nanoseconds(peer, peerOperation) / r.nanoseconds(scheme, operation)
}

// tables returns the report as Markdown that also reads well in a terminal.
func (r *report) tables() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s; %s; tier %s\n", r.CPU, r.Go, r.Tier)
	operations := []Operation{Keygen, Sign, Verify, ParseVerify, Expand}
	var headings, sets []string
	for _, operation := range operations {
		headings = append(headings, string(operation))
	}
	for _, set := range r.Sets {
		sets = append(sets, set.Scheme)
	}

	writeTable(&b, "Time in µs", append([]string{Ed25519, MLDSA44, Hybrid}, sets...), headings,
		func(scheme string, _, col int) float64 { return r.nanoseconds(scheme, operations[col]) / 1000 })
	for _, peer := range []string{Ed25519, MLDSA44} {
		writeTable(&b, "Times as fast as "+peer+" (expand against its verify)", append([]string{Hybrid}, sets...), headings,
			func(scheme string, _, col int) float64 { return r.speedup(scheme, operations[col], peer) })
	}
	writeTable(&b, "On tier "+r.Tier+", times as fast as Ed25519 (keygen: as ML-DSA-44; expand: as Ed25519's verify)",
		sets, []string{"sign", "verify", "keygen", "expand"},
		func(scheme string, _, col int) float64 {
			return [...]float64{
				r.speedup(scheme, Sign, Ed25519), r.speedup(scheme, Verify, Ed25519),
				r.speedup(scheme, Keygen, MLDSA44), r.speedup(scheme, Expand, Ed25519),
			}[col]
		})
	writeTable(&b, "The hashing floor", sets, []string{"sign, µs", "over floor", "verify, µs", "over floor"},
		func(scheme string, _, col int) float64 {
			sign, verify := r.nanoseconds(scheme, SignFloor), r.nanoseconds(scheme, VerifyFloor)
			return [...]float64{
				sign / 1000, r.nanoseconds(scheme, Sign) / sign,
				verify / 1000, r.nanoseconds(scheme, Verify) / verify,
			}[col]
		})
	writeTable(&b, "Parsed keys, and the throughput of two signers over one", sets, []string{"public, KiB", "private, KiB", "two signers"},
		func(_ string, row, col int) float64 {
			set := r.Sets[row]
			return [...]float64{float64(set.PublicKeyBytes) / 1024, float64(set.PrivateKeyBytes) / 1024, set.TwoSigners}[col]
		})
	return b.String()
}

func writeTable(b *strings.Builder, title string, schemes, headings []string, value func(scheme string, row, col int) float64) {
	fmt.Fprintf(b, "\n%s:\n\n| %-9s |", title, "")
	for _, heading := range headings {
		fmt.Fprintf(b, " %12s |", heading)
	}
	fmt.Fprintf(b, "\n|-----------|%s\n", strings.Repeat("-------------:|", len(headings)))
	for row, scheme := range schemes {
		fmt.Fprintf(b, "| %-9s |", scheme)
		for col := range headings {
			fmt.Fprintf(b, " %12s |", timing.ThreeDigits(value(scheme, row, col)))
		}
		b.WriteByte('\n')
	}
}
