package cli

import (
	"slices"

	"github.com/spf13/cobra"
)

// jobs are what a user comes to do, in the order of the manual. They cut across
// the families, which follow the code.
var jobs = []struct {
	title    string
	commands []string
}{
	{"Learn how the scheme works:", []string{"explain"}},
	{"Sign and verify files:", []string{"keygen", "sign", "verify", "inspect", "pubkey", "passwd"}},
	{"Break a key:", []string{"attack"}},
	{"Solve rank decoding:", []string{"instance", "solve"}},
	{"Measure the paper's claims:", []string{"params", "estimate", "experiment"}},
	{"Compute in other programs:", []string{"export"}},
}

// groupByJob makes root's help list its commands under those titles.
func groupByJob(root *cobra.Command) {
	for _, job := range jobs {
		root.AddGroup(&cobra.Group{ID: job.title, Title: job.title})
		for _, cmd := range root.Commands() {
			if slices.Contains(job.commands, cmd.Name()) {
				cmd.GroupID = job.title
			}
		}
	}
}
