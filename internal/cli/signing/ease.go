package signing

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/textbook"
)

// easeOf returns what to say of a key whose set needs no trapdoor, and nil for any other.
func easeOf(id fileformat.Identity) *analysis.Ease {
	ease := analysis.EaseOf(textbook.Parameters(id.Shape.Set()))
	if !ease.Easy {
		return nil
	}
	if id.Kind == fileformat.Hybrid {
		ease.Warning += " That gives only the RankSign half of a hybrid signature."
	}
	return &ease
}

func warnOfEase(cmd *cobra.Command, id fileformat.Identity) {
	if ease := easeOf(id); ease != nil {
		console.Warnf(cmd, "%s", ease.Warning)
	}
}
