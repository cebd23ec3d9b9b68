package batch

import (
	"crypto"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/sigfile"
)

// SignFlags are the flags of a command that writes signature files.
type SignFlags struct {
	Signature SignatureFlag
	comment   option.SingleFlag
	force     bool
	options   sigfile.SignOptions // for every file, but for its name
}

// AddSignFlags gives cmd those flags, and makes its arguments the files to sign.
func AddSignFlags(cmd *cobra.Command) *SignFlags {
	f, flags := new(SignFlags), cmd.Flags()
	flags.VarP(&f.Signature, "signature", "s", "write the signature to `SIG`, or - for standard output")
	flags.Var(&f.comment, "comment", "sign one line of `TEXT` with each file")
	flags.BoolVar(&f.options.Compact, "compact", false, "halve the RankSign signature, which makes it slower to verify")
	flags.BoolVar(&f.options.Deterministic, "deterministic", false, "give the same bytes on every run, with the time in "+epochVariable)
	flags.BoolVarP(&f.force, "force", "f", false, "replace existing signatures")
	cmd.Args = f.Signature.CheckFiles
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) (err error) {
		if f.options.Time, err = sourceDate(); err != nil {
			return err
		}
		switch {
		case f.options.Deterministic && f.options.Time.IsZero():
			console.Notef(cmd, "%s is not set, so --deterministic signs no time", epochVariable)
		case f.options.Time.Unix() == 0:
			console.Notef(cmd, "%s is 0, which stands for no time", epochVariable)
		}
		f.options.Comment = f.comment.Value
		return fileformat.CheckComment(f.comment.Value)
	}
	return f
}

// epochVariable is how reproducible builds fix the time.
const epochVariable = "SOURCE_DATE_EPOCH"

// sourceDate returns the zero time if the variable is empty or not set.
func sourceDate() (time.Time, error) {
	value := os.Getenv(epochVariable)
	if value == "" {
		return time.Time{}, nil
	}
	seconds, err := strconv.ParseUint(value, 10, 64)
	if err != nil || seconds > fileformat.MaxTime {
		return time.Time{}, fmt.Errorf("%s must be a whole number of seconds since 1970, up to the year 9999, as 'date +%%s' prints", epochVariable)
	}
	return time.Unix(int64(seconds), 0), nil
}

// A SignFunc is [sigfile.PrivateKey.SignFile], or its like.
type SignFunc func(content io.Reader, opts *sigfile.SignOptions) ([]byte, error)

// A Job is the files that one command signs.
type Job struct {
	*SignFlags
	paths     []string
	obstacles []error // what is known beforehand to keep each file from being signed
}

// Plan returns the job of signing the files at paths, for a command that also
// reads those at otherInputs.
func (f *SignFlags) Plan(paths []string, otherInputs ...string) *Job {
	j := &Job{SignFlags: f, paths: WithoutSignatures(paths, nil)}
	inputs := FilesAt(slices.Concat(j.paths, otherInputs)...)
	for _, path := range j.paths {
		j.obstacles = append(j.obstacles, f.check(path, inputs))
	}
	return j
}

// HasWork reports whether any file can be signed.
func (j *Job) HasWork() bool { return slices.Contains(j.obstacles, nil) }

// LacksFile reports whether an argument names no file.
func (j *Job) LacksFile() bool {
	return slices.ContainsFunc(j.obstacles, func(err error) bool { return errors.Is(err, fs.ErrNotExist) })
}

func (f *SignFlags) check(path string, inputs FileSet) error {
	if path != input.StdioPath {
		if err := fileformat.CheckFile(path); err != nil {
			return input.OpenError(path, err)
		}
	}
	destination := f.Signature.PathFor(path)
	if destination == input.StdioPath {
		return nil
	}
	if FilesAt(path).Has(destination) {
		return fmt.Errorf("cannot write %s: it is the file to sign", destination)
	}
	err := CheckDestination(destination, fileformat.TypeSignature, f.force, inputs)
	if errors.Is(err, atomicfile.ErrSpecial) {
		err = console.WithHint(err, "-s - writes the signature to standard output, which the shell can send anywhere")
	}
	return err
}

// Run signs each file that has no obstacle, and reports on all.
func (j *Job) Run(cmd *cobra.Command, sign SignFunc) error {
	type result struct {
		output string // a line, or the signature itself
		err    error
	}
	return Run(cmd, "signing", j.paths, func(b Batch, i int) (r result) {
		if r.err = j.obstacles[i]; r.err == nil {
			r.output, r.err = j.signFile(b, sign, j.paths[i])
		}
		return r
	}, func(r result) int {
		cmd.Print(r.output)
		return console.Report(cmd.ErrOrStderr(), r.err)
	})
}

// Forge signs the files at paths with a signer that was recovered from key.
func (f *SignFlags) Forge(cmd *cobra.Command, key *fileformat.PublicKey, signer crypto.Signer, paths []string) error {
	return f.Plan(paths).Run(cmd, func(content io.Reader, opts *sigfile.SignOptions) ([]byte, error) {
		return fileformat.SignFile(key, signer, content, fileformat.SignOptions(*opts))
	})
}

func (f *SignFlags) signFile(b Batch, sign SignFunc, path string) (output string, err error) {
	in, err := b.Open(path)
	if err != nil {
		return "", err
	}
	defer in.Close() //nolint:errcheck // It was only read.
	options := f.options
	options.Name = SignedName(path)
	signature, err := sign(in, &options)
	if err == nil {
		err = in.confirmEnd()
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", input.ShownPath(path), err)
		if errors.Is(err, fileformat.ErrNotCompactable) {
			err = console.WithHint(err, "sign without --compact")
		}
		return "", err
	}
	destination := f.Signature.PathFor(path)
	if destination == input.StdioPath {
		return string(signature), nil
	}
	if err := atomicfile.Write(f.force, atomicfile.File{Path: destination, Data: signature, Mode: atomicfile.Public}); err != nil {
		return "", HintAtForce(err)
	}
	return console.Escape(input.ShownPath(path)+": signed in "+destination) + "\n", nil
}
