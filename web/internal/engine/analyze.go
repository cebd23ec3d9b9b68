package engine

import (
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

// An identity is the one name that the page gives a set, and any warning that goes with it.
type identity struct {
	Name string `json:"name"`
	analysis.Ease
}

func identify(r *request) (identity, error) {
	set, err := paramset.Parse(r.Set)
	if err != nil || set.Validate() != nil {
		return identity{Name: r.Set}, err
	}
	return identity{set.String(), analysis.EaseOf(textbook.Parameters(set))}, nil
}

// An assessment has a set's five numbers even if they are invalid, so that the
// page's controls can show them beside the rule that they break.
type assessment struct {
	Numbers    numbers          `json:"numbers"`
	BrokenRule string           `json:"broken_rule,omitempty"`
	Report     *analysis.Report `json:"report,omitempty"`
	// FitsPage is whether the other parts of the page can make a key of the set.
	FitsPage bool `json:"fits_page"`
}

type numbers struct {
	N int    `json:"n"`
	Q uint64 `json:"q,string"` // An invalid one may be too large for JavaScript.
	D int    `json:"d"`
	T int    `json:"t"`
	C int    `json:"c"`
}

func analyze(r *request) (*assessment, error) {
	set, err := paramset.Parse(r.Set)
	if err != nil {
		return nil, err
	}
	a := &assessment{Numbers: numbers(set)}
	if err := set.Validate(); err != nil {
		a.BrokenRule = err.Error()
	} else {
		a.Report, a.FitsPage = new(analysis.Analyze(textbook.Parameters(set))), fitsPage(set)
	}
	return a, nil
}
