// Speed times RankSign beside Ed25519 and ML-DSA-44 and prints the ratios.
//
// Usage:
//
//	go run -C tools ./speed [-json FILE] [-rounds N] [SET...]
//
// The default is the paper's sets. See docs/performance.md for the method.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/tools/internal/timing"
)

// A report is one run. Its JSON form is what the speed chart is drawn from.
type report struct {
	CPU     string    `json:"cpu"`
	Go      string    `json:"go"`
	Tier    string    `json:"tier"`
	Results []result  `json:"results"`
	Sets    []setCost `json:"sets"`
}

type result struct {
	Scheme      string    `json:"scheme"`
	Operation   Operation `json:"operation"`
	Nanoseconds float64   `json:"ns"`
}

// A setCost is what is measured of a set besides its times.
type setCost struct {
	Scheme          string  `json:"scheme"`
	PublicKeyBytes  int     `json:"public_key_bytes"`
	PrivateKeyBytes int     `json:"private_key_bytes"`
	TwoSigners      float64 `json:"two_signers"` // their throughput over that of one
}

func main() {
	jsonPath := flag.String("json", "", "also write the results to this `file`")
	rounds := flag.Int("rounds", 41, "how many times to go round all cases")
	flag.Parse()
	if err := run(flag.Args(), *rounds, *jsonPath); err != nil {
		fmt.Fprintln(os.Stderr, "speed:", err)
		os.Exit(2)
	}
}

func run(names []string, rounds int, jsonPath string) error {
	if rounds < 1 {
		return errors.New("-rounds must be at least 1")
	}
	sets := ranksign.PaperParameters()
	if len(names) > 0 {
		sets = make([]*ranksign.Parameters, len(names))
	}
	for i, name := range names {
		var err error
		if sets[i], err = ranksign.ParametersByName(name); err != nil {
			return err
		}
	}
	r := report{
		CPU:  fmt.Sprintf("%s, %d cores", timing.Processor(), runtime.NumCPU()),
		Go:   runtime.Version(),
		Tier: kernel.BestTier().String(),
	}
	if err := r.measure(sets, rounds); err != nil {
		return err
	}
	if _, err := os.Stdout.WriteString(r.tables()); err != nil || jsonPath == "" {
		return err
	}
	encoded, err := json.MarshalIndent(r, "", " ")
	if err != nil {
		return err
	}
	return os.WriteFile(jsonPath, append(encoded, '\n'), 0o666)
}
