package attacks

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

// A stepLog collects the steps of the linear-algebra attack.
type stepLog []cryptanalysis.Step

func (l *stepLog) add(step cryptanalysis.Step) { *l = append(*l, step) }

func (l stepLog) elapsed() (total time.Duration) {
	for _, step := range l {
		total += step.Elapsed
	}
	return total
}

func (l stepLog) print(cmd *cobra.Command) {
	steps := base.NewTable("rllr").Addf("\tfinds\tdimensions\ttime")
	for i, step := range l {
		var dimensions []string
		for _, d := range step.Dimensions {
			dimensions = append(dimensions, fmt.Sprintf("%s %d", d.Name, d.Value))
		}
		steps.Addf("%d\t%s\t%s\t%s", i+1, step.Title, strings.Join(dimensions, ", "), milliseconds(step.Elapsed))
	}
	steps.Addf("\t\tin all\t%s", milliseconds(l.elapsed())).Print(cmd)
}

type stepFields struct {
	Name       string         `json:"name"`
	Dimensions map[string]int `json:"dimensions"`
	Seconds    float64        `json:"seconds"`
}

func (l stepLog) fields() []stepFields {
	fields := make([]stepFields, len(l))
	for i, step := range l {
		fields[i] = stepFields{step.Name, map[string]int{}, step.Elapsed.Seconds()}
		for _, d := range step.Dimensions {
			fields[i].Dimensions[d.Name] = d.Value
		}
	}
	return fields
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.3f ms", d.Seconds()*1000) }

// hasResult reports whether an attack ran to its end, so that there is something to print.
func hasResult(err error) bool { return err == nil || errors.Is(err, cryptanalysis.ErrNoTrapdoor) }

// attackFields start the JSON of every attack.
type attackFields struct {
	*base.KeyFields
	Error string `json:"error,omitempty"`
}

func (v *victim) fields(err error) attackFields {
	fields := attackFields{KeyFields: v.KeyFields}
	if err != nil {
		fields.Error = err.Error()
	}
	return fields
}

// recoveryFields are the result of an attack that finds a signing key.
type recoveryFields struct {
	attackFields
	Recovered   bool          `json:"recovered"`
	CanForge    bool          `json:"can_forge"`
	SecretSpace [][]gf.Scalar `json:"secret_space"`
}

func (v *victim) recoveryFields(key *scheme.PrivateKey, err error) recoveryFields {
	fields := recoveryFields{attackFields: v.fields(err), Recovered: err == nil, CanForge: v.broken(err) == nil}
	if err == nil {
		fields.SecretSpace = scalarRows(key.Trapdoor().F)
	}
	return fields
}

func printSecretSpace(cmd *cobra.Command, key *scheme.PrivateKey) {
	cmd.Println("\nThe secret space F, up to a factor. An element is m scalars, constant term first.")
	printElements(cmd, key.Trapdoor().F)
}

func printElements(cmd *cobra.Command, basis *gf.Matrix) {
	cmd.Println()
	for i := range basis.Rows() {
		cmd.Printf("  F_%d  %s\n", i, hexScalars(basis.Row(i)))
	}
}

func scalarRows(m *gf.Matrix) [][]gf.Scalar {
	rows := make([][]gf.Scalar, m.Rows())
	for i := range rows {
		for j := range m.Cols() {
			rows[i] = append(rows[i], m.At(i, j))
		}
	}
	return rows
}

// hexScalars spells out a matrix of one row.
func hexScalars(row *gf.Matrix) string {
	digits := (row.Field().Bits() + 3) / 4
	return strings.Trim(fmt.Sprintf("%0*x", digits, scalarRows(row)[0]), "[]")
}
