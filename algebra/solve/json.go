package solve

import (
	"encoding/json"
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
	ext := p.matrix().Extension()
	return json.Marshal(struct {
		Q           uint64          `json:"q"`
		BaseModulus []field.Scalar  `json:"base_modulus"`
		Modulus     []field.Scalar  `json:"modulus"`
		Rank        int             `json:"rank"`
		ParityCheck field.ExtMatrix `json:"parity_check,omitzero"`
		Syndrome    field.Vector    `json:"syndrome,omitzero"`
		Generator   field.ExtMatrix `json:"generator,omitzero"`
		Received    field.Vector    `json:"received,omitzero"`
	}{ext.Base().Order(), ext.Base().Modulus(), ext.Modulus(), p.Rank, withRow(p.ParityCheck), p.paddedSyndrome(), withRow(p.Generator), p.Received})
}

// withRow gives a matrix without rows one of zeros, as an empty list would lose its width.
func withRow(matrix field.ExtMatrix) field.ExtMatrix {
	if isSet(matrix) && matrix.Rows() == 0 {
		return matrix.Extension().ZeroMatrix(1, matrix.Cols())
	}
	return matrix
}

func (p Problem) paddedSyndrome() field.Vector {
	if isSet(p.Syndrome) && p.Syndrome.Len() == 0 {
		return p.Syndrome.Extension().ZeroVector(1)
	}
	return p.Syndrome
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
	_, err := v.Len(length, "elements")
	if err == nil {
		err = v.Decode(&vector)
	}
	return vector, err
}
