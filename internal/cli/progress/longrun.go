package progress

import "github.com/spf13/cobra"

// StartLongRun is [Start] for trials whose counts are printed after Ctrl-C.
func StartLongRun(cmd *cobra.Command, label string, trials float64, isMean bool) *Meter {
	return Start(cmd, Work{Label: label, Total: trials, IsMean: isMean, OnInterrupt: "prints what was counted"})
}
