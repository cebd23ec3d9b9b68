package main

import (
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/sigfile"
)

// printField prints one indented line under a heading, unless value is empty.
func printField(cmd *cobra.Command, label, value string) {
	if value != "" {
		cmd.Printf("  %-12s %s\n", label+":", escape(value))
	}
}

// keyFields name a key in the output of verify and inspect.
type keyFields struct {
	Kind  sigfile.Kind `json:"kind"`
	Set   string       `json:"set"`
	KeyID string       `json:"key_id"`
}

func keyFieldsOf(id sigfile.Identity) *keyFields {
	return &keyFields{id.Kind, id.Shape.String(), id.ID.String()}
}

// signedFields are what a signature says of its file.
type signedFields struct {
	Name    string       `json:"name"`
	Time    string       `json:"time"`
	Comment string       `json:"comment"`
	BLAKE3  string       `json:"blake3"`
	Form    sigfile.Form `json:"form"`
}

func signedFieldsOf(s *sigfile.Signature) *signedFields {
	return &signedFields{s.Name, s.Time.UTC().Format(time.RFC3339), s.Comment, s.Digest.String(), s.Form}
}

func (f *signedFields) print(cmd *cobra.Command) {
	printField(cmd, "name", f.Name)
	printField(cmd, "time", f.Time)
	printField(cmd, "comment", f.Comment)
}
