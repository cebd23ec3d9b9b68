package attacks

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/textbook"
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
	steps := console.NewTable("rllr").Addf("\tfinds\tdimensions\ttime")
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
func hasResult(err error) bool { return err == nil || cryptanalysis.Failed(err) }

// attackFields start the JSON of every attack.
type attackFields struct {
	*keyfile.KeyFields
	*analysis.Ease        // nil for a set that needs its trapdoor
	Error          string `json:"error,omitempty"`
}

func (l label) fields(err error) attackFields {
	fields := attackFields{KeyFields: l.KeyFields}
	if l.ease.Easy {
		fields.Ease = &l.ease
	}
	if errors.Is(err, context.Canceled) {
		fields.Error = "interrupted"
	} else if err != nil {
		fields.Error = err.Error()
	}
	return fields
}

// recoveryFields are the result of an attack that finds a signing key.
type recoveryFields struct {
	attackFields
	Recovered   bool               `json:"recovered"`
	CanForge    bool               `json:"can_forge"`
	SecretSpace []exchange.Element `json:"secret_space"`
}

func (l label) recoveryFields(key *textbook.PrivateKey, err error) recoveryFields {
	fields := recoveryFields{attackFields: l.fields(err), Recovered: err == nil, CanForge: l.broken(err) == nil}
	if err == nil {
		fields.SecretSpace = exchange.Vector(key.Trapdoor().F)
	}
	return fields
}

// contentOf returns the fields that make the JSON of an attack a whole key, which
// every --import takes. It returns nil if no key was found.
func contentOf(key *textbook.PrivateKey) *exchange.Content {
	if key == nil {
		return nil
	}
	return &exchange.Private(key).Content
}

const elementNote = "An element is m scalars, constant term first."

func printSecretSpace(cmd *cobra.Command, key *textbook.PrivateKey) {
	cmd.Println("\nThe secret space F, up to a factor. " + elementNote)
	printElements(cmd, "F", key.Trapdoor().F)
}

func printElements(cmd *cobra.Command, letter string, basis field.Vector) {
	cmd.Println()
	for i, scalars := range exchange.Vector(basis) {
		cmd.Printf("  %s_%d  %s\n", letter, i, spell(basis.Extension().Base(), scalars))
	}
}

// spell writes scalars at one width: in hexadecimal if q is a power of two, and otherwise in decimal.
func spell(f *field.Field, scalars []field.Scalar) string {
	format, radix := "%*d", 10
	if f.Characteristic() == 2 {
		format, radix = "%0*x", 16
	}
	return strings.Trim(fmt.Sprintf(format, len(strconv.FormatUint(f.Order()-1, radix)), scalars), "[]")
}
