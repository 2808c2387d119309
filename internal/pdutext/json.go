package pdutext

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/tetratester/tetratester/codec"
)

// format is the version of the JSON lines.
const format = 1

// Line is a PDU, or the reason that there is none, as a line of JSON.
type Line struct {
	PDU        string      `json:"pdu,omitempty"`
	SDU        string      `json:"sdu,omitempty"`
	SS         []string    `json:"ss,omitzero"`
	Fields     []field     `json:"fields,omitempty"`
	Violations []violation `json:"violations,omitempty"`

	Error   string `json:"error,omitempty"`
	Element string `json:"element,omitempty"`
	Offset  *int   `json:"offset,omitempty"`

	Format int `json:"format"`
}

type field struct {
	Name    string   `json:"name"`
	Offset  int      `json:"offset"`
	Width   int      `json:"width"`
	Value   *big.Int `json:"value"`
	Meaning string   `json:"meaning,omitempty"`
	Bits    string   `json:"bits,omitempty"` // over 64 bits, since few programs keep such a number
	SS      *int     `json:"ss,omitempty"`   // the index of its SS PDU
	SDU     bool     `json:"sdu,omitempty"`
	Framing bool     `json:"framing,omitempty"`
	Forced  bool     `json:"forced,omitempty"` // framing to send as it stands
}

type violation struct {
	Field  string `json:"field"`
	Offset int    `json:"offset"`
	Text   string `json:"text"`
}

// NewLine returns the line for what a Decoder returned.
func NewLine(p *codec.PDU, err error) Line {
	if err != nil {
		line := Line{Error: err.Error(), Format: format}
		if where, ok := errors.AsType[*codec.Error](err); ok {
			line.Element, line.Offset = where.Element, &where.Offset
		}
		return line
	}
	line := Line{PDU: p.Name, SS: []string{}, Format: format}
	if p.SDU != nil {
		line.SDU = p.SDU.Name
	}
	carried := innermost(p).SS
	for _, ss := range carried {
		line.SS = append(line.SS, ss.Name)
	}
	for _, v := range p.Violations() {
		line.Violations = append(line.Violations, violation{v.Field.Name, v.Field.Offset, v.Text})
	}
	for _, f := range flatten(p, 0) {
		out := newField(f.Field)
		if i := slices.Index(carried, f.pdu); i >= 0 {
			out.SS = &i
		}
		out.SDU = f.pdu == p.SDU
		// An O-bit that announces nothing could not be derived again.
		out.Forced = f.Name == "o-bit" && slices.ContainsFunc(line.Violations, func(v violation) bool { return v.Offset == f.Offset })
		line.Fields = append(line.Fields, out)
	}
	return line
}

func newField(f codec.Field) field {
	out := field{
		Name: f.Name, Offset: f.Offset, Width: f.Width, Value: new(big.Int).SetUint64(f.Value),
		Meaning: f.Meaning(), Framing: f.Framing(),
	}
	if f.Width > 64 {
		out.Bits = f.Bits().String()
		out.Value.SetString(out.Bits, 2)
	}
	return out
}

// innermost returns the PDU that holds the SS PDUs.
func innermost(p *codec.PDU) *codec.PDU {
	if p.SDU != nil {
		return p.SDU
	}
	return p
}

// FromJSON is the inverse of NewLine. It takes the names of the PDUs and the
// values of the fields; offsets, meanings and framing may be stale or missing.
func FromJSON(text string) (*codec.PDU, error) {
	var line Line
	switch err := json.Unmarshal([]byte(text), &line); {
	case err != nil:
		return nil, fmt.Errorf("not a line of decode --json: %w", err)
	case line.Format > format:
		return nil, fmt.Errorf("format %d is newer than this program's %d", line.Format, format)
	case line.Error != "":
		return nil, fmt.Errorf("this PDU did not decode: %s", line.Error)
	}
	p, err := line.skeleton()
	if err != nil {
		return nil, err
	}
	previous := p
	for _, f := range line.Fields {
		if previous, err = f.owner(p, previous); err != nil {
			return nil, err
		}
		if err := f.addTo(previous); err != nil {
			return nil, fmt.Errorf("%s: %s: %w", previous.Name, f.Name, err)
		}
	}
	return p, nil
}

// skeleton returns the line's PDUs without their fields.
func (l Line) skeleton() (*codec.PDU, error) {
	if l.PDU == "" {
		return nil, errors.New(`"pdu" is missing`)
	}
	p := codec.Make(l.PDU)
	if l.SDU != "" {
		p.Carrying(codec.Make(l.SDU))
	}
	for _, name := range l.SS {
		innermost(p).With(codec.Make(name))
	}
	return p, nil
}

// owner finds the PDU that f belongs to. If f does not say, it is the outermost
// with such an element, and among SS PDUs first that of the field before.
func (f field) owner(p, previous *codec.PDU) (*codec.PDU, error) {
	carried := innermost(p).SS
	switch {
	case f.SS != nil && (*f.SS < 0 || *f.SS >= len(carried)):
		return nil, fmt.Errorf(`%s belongs to SS PDU %d, but "ss" lists %d`, f.Name, *f.SS, len(carried))
	case f.SS != nil:
		return carried[*f.SS], nil
	case f.SDU && p.SDU == nil:
		return nil, fmt.Errorf(`%s belongs to the SDU, but "sdu" is missing`, f.Name)
	case f.SDU:
		return p.SDU, nil
	}
	for _, candidate := range append([]*codec.PDU{p, innermost(p), previous}, carried...) {
		if _, ok := element(candidate, f.Name); ok {
			return candidate, nil
		}
	}
	return previous, nil // the encoder names the mistake
}

func element(p *codec.PDU, name string) (codec.Element, bool) {
	table, _ := codec.Lookup(p.Name)
	return table.Element(name)
}

func (f field) addTo(p *codec.PDU) error {
	e, known := element(p, f.Name)
	switch {
	case f.Bits != "":
		return addBits(p, f.Name, "0b"+f.Bits)
	case f.Value == nil:
		return errors.New(`"value" is missing`)
	case !f.Value.IsUint64():
		return fmt.Errorf(`%v is out of range; give a long value as "bits"`, f.Value)
	case known && e.Width == 0 && f.Width > 0:
		return addBits(p, f.Name, fmt.Sprintf("0b%0*b", min(f.Width, maxLine/2), f.Value))
	}
	p.Add(f.Name, f.Value.Uint64())
	if e.Framing && !f.Forced {
		// Framing with an offset counts as decoded, and is derived again.
		p.Fields[len(p.Fields)-1].Offset = max(f.Offset, 0)
	}
	return nil
}

func addBits(p *codec.PDU, name, text string) error {
	bits, err := codec.ParseBits(text)
	if err == nil {
		p.AddBits(name, bits)
	}
	return err
}
