package keyfile

import (
	"cmp"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// PrintField prints one indented line under a heading, unless value is empty.
func PrintField(cmd *cobra.Command, label, value string) {
	if value != "" {
		cmd.Printf("  %-12s %s\n", label+":", console.Escape(value))
	}
}

// KeyFields name a key in the output of verify and inspect.
type KeyFields struct {
	Kind  fileformat.Kind `json:"kind"`
	Set   string          `json:"set"`
	KeyID string          `json:"key_id"`
}

// KeyFieldsOf returns the fields that name the key id.
func KeyFieldsOf(id fileformat.Identity) *KeyFields {
	return &KeyFields{id.Kind, id.Shape.String(), id.ID.String()}
}

// SignedFields are what a signature says of its file.
type SignedFields struct {
	Name    string          `json:"name"`
	Time    string          `json:"time"` // empty if the signer gave none
	Comment string          `json:"comment"`
	BLAKE3  string          `json:"blake3"`
	Form    fileformat.Form `json:"form"`
}

// SignedFieldsOf returns the fields of s, verified or not.
func SignedFieldsOf(s *fileformat.Signature) *SignedFields {
	fields := &SignedFields{Name: s.Name, Comment: s.Comment, BLAKE3: s.Digest.String(), Form: s.Form}
	if signed := s.GivenTime(); !signed.IsZero() {
		fields.Time = signed.UTC().Format(time.RFC3339)
	}
	return fields
}

// Print prints the name, the time and the comment.
func (f *SignedFields) Print(cmd *cobra.Command) {
	PrintField(cmd, "name", f.Name)
	PrintField(cmd, "time", cmp.Or(f.Time, "none"))
	PrintField(cmd, "comment", f.Comment)
}
