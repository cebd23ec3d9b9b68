// Package pkgerr keeps the name that starts a public package's errors apart
// from their cause, so that a caller with a prefix of its own can leave it out.
package pkgerr

type named struct {
	pkg   string
	cause error
}

func (e *named) Error() string { return e.pkg + ": " + e.cause.Error() }
func (e *named) Unwrap() error { return e.cause }

// Wrap puts a package's name before cause. It returns nil for nil.
func Wrap(pkg string, cause error) error {
	if cause == nil {
		return nil
	}
	return &named{pkg, cause}
}

// Cause undoes [Wrap], and returns any other error as it is.
func Cause(err error) error {
	if e, ok := err.(*named); ok { //nolint:errorlint // A deeper cause would lose what was put around it.
		return e.cause
	}
	return err
}
