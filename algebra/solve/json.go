package solve

import (
	"errors"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/jsonvalue"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// MarshalJSON writes the instance that the command ranksign solve reads.
func (p Problem) MarshalJSON() ([]byte, error) {
	if !isSet(p.matrix()) {
		return []byte("null"), nil
	}
	if err := p.validate(); err != nil {
		return nil, pkgerr.Wrap("solve", err)
	}
	matrix, ext := p.matrix(), p.matrix().Extension()
	if matrix.Rows() == 0 { // An empty list would lose its width.
		matrix, p.Syndrome = ext.ZeroMatrix(1, matrix.Cols()), field.Vector{}
	}
	form := struct {
		Rank        int              `json:"rank"`
		ParityCheck *field.ExtMatrix `json:"parity_check,omitempty"`
		Syndrome    *field.Vector    `json:"syndrome,omitempty"`
		Generator   *field.ExtMatrix `json:"generator,omitempty"`
		Received    *field.Vector    `json:"received,omitempty"`
	}{p.Rank, &matrix, ifSet(p.Syndrome), nil, ifSet(p.Received)}
	if isSet(p.Generator) {
		form.ParityCheck, form.Generator = nil, &matrix
	}
	return jsonvalue.Join(ext, form)
}

// ifSet is for the tag omitempty. The tag omitzero would also leave out a vector of zeros.
func ifSet(v field.Vector) *field.Vector {
	if !isSet(v) {
		return nil
	}
	return &v
}

// UnmarshalJSON reads an instance, and ignores the fields that it does not know. An
// error names the field and the place in it.
func (p *Problem) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("solve", text, p, readProblem)
}

func readProblem(object jsonvalue.Value) (p Problem, _ error) {
	fields, err := object.Fields("parity_check", "syndrome", "generator", "received", "rank")
	if err != nil {
		return p, err
	}
	has := func(name string) bool { return !fields[name].IsAbsent() }
	switch {
	case has("parity_check") == has("generator"):
		return p, errors.New(`an instance needs exactly one of the fields "parity_check" and "generator"`)
	case has("generator") && has("syndrome"):
		return p, fields["syndrome"].Errorf(`it goes with "parity_check"; with "generator", give "received"`)
	case has("parity_check") && has("received"):
		return p, fields["received"].Errorf(`it goes with "generator"; with "parity_check", give "syndrome"`)
	}
	ext := new(field.Extension)
	if err := object.Decode(ext); err != nil {
		return p, err
	}
	if p.Rank, err = fields["rank"].Int(); err != nil {
		return p, err
	}
	if has("generator") {
		if p.Generator, err = readMatrix(fields["generator"], ext); err == nil {
			p.Received, err = readVector(fields["received"], ext, jsonvalue.Exactly("the generator's columns", p.Generator.Cols()))
		}
	} else if p.ParityCheck, err = readMatrix(fields["parity_check"], ext); err == nil {
		p.Syndrome, err = readVector(fields["syndrome"], ext, jsonvalue.Exactly("the rows of parity_check", p.ParityCheck.Rows()))
	}
	return p, err
}

func readMatrix(v jsonvalue.Value, ext *field.Extension) (field.ExtMatrix, error) {
	rows, cols, err := v.Shape(jsonvalue.AtMost(maxScalars), jsonvalue.AtMost(maxScalars), "elements")
	if err != nil {
		return field.ExtMatrix{}, err
	}
	if err := checkShape(rows, cols, ext.Degree()); err != nil {
		return field.ExtMatrix{}, v.Errorf("%w", err)
	}
	matrix := ext.ZeroMatrix(0, cols)
	err = v.Decode(&matrix)
	return matrix, err
}

// readVector returns the zero value for a vector that is absent.
func readVector(v jsonvalue.Value, ext *field.Extension, length jsonvalue.Size) (field.Vector, error) {
	if v.IsAbsent() {
		return field.Vector{}, nil
	}
	vector := ext.ZeroVector(0)
	err := v.DecodeList(&vector, length)
	return vector, err
}
