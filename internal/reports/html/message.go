package html

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/pdutext"
	"github.com/tetratester/tetratester/internal/trace"
)

// message is one message, explained. Its rows are indexes into book.rows.
type message struct {
	Summary string `json:"summary"`
	Op      string `json:"op"`
	PDUs    []pdu  `json:"pdus,omitempty"`
	// Named holds all that the message says outside its PDUs.
	Named []int `json:"named,omitempty"`
}

type pdu struct {
	Bits   string   `json:"bits"`
	Hex    string   `json:"hex"`
	Rows   []int    `json:"rows,omitempty"`
	Faults []string `json:"faults,omitempty"`
}

// row is a line of a tree: a field, or the heading of a PDU or a group.
type row struct {
	Name    string `json:"name"`
	Value   string `json:"value,omitempty"`
	Depth   int    `json:"depth,omitempty"`
	Offset  int    `json:"offset"`
	Width   int    `json:"width,omitempty"`
	Heading bool   `json:"heading,omitempty"`
	Framing bool   `json:"framing,omitempty"`
}

// book gathers the distinct messages and rows of a campaign.
type book struct {
	codec     *codec.Codec
	messages  []message
	rows      []row
	messageAt map[messageKey]int
	rowAt     map[row]int
}

type messageKey struct {
	direction     codec.Direction
	summary, json string
}

func newBook(c *codec.Codec) *book {
	return &book{codec: c, messageAt: map[messageKey]int{}, rowAt: map[row]int{}}
}

func (b *book) row(r row) int {
	i, known := b.rowAt[r]
	if !known {
		i = len(b.rows)
		b.rowAt[r], b.rows = i, append(b.rows, r)
	}
	return i
}

func (b *book) message(e *trace.Event, direction codec.Direction) int {
	text, _ := json.Marshal(&e.Message) // It came from JSON.
	key := messageKey{direction, e.Summary, string(text)}
	i, known := b.messageAt[key]
	if !known {
		i = len(b.messages)
		b.messageAt[key] = i
		b.messages = append(b.messages, message{e.Summary, e.Message.Op, b.pdus(e.Message, direction), b.named(text)})
	}
	return i
}

func (b *book) pdus(m adapters.Message, direction codec.Direction) (pdus []pdu) {
	if m.Op == adapters.OpAir {
		pdus = append(pdus, b.pdu(m.Hex, m.Bits, direction, b.codec.Decode))
	}
	for _, apdu := range m.ROSE {
		if apdu.Hex != "" {
			// The tester reads an SS PDU on the ISI as going up.
			pdus = append(pdus, b.pdu(apdu.Hex, apdu.Bits, codec.Up, b.codec.DecodeSS))
		}
	}
	return pdus
}

func (b *book) pdu(hex string, length int, direction codec.Direction, decode func(codec.Direction, codec.Bits) (*codec.PDU, error)) pdu {
	bits, err := codec.FromHex(hex, length)
	p := pdu{Bits: bits.String(), Hex: hex}
	var decoded *codec.PDU
	if err == nil {
		decoded, err = decode(direction, bits)
	}
	if err != nil {
		p.Faults = append(p.Faults, err.Error())
	}
	for _, v := range decoded.Violations() {
		p.Faults = append(p.Faults, v.String())
	}
	for _, r := range tree(decoded, 0) {
		p.Rows = append(p.Rows, b.row(r))
	}
	return p
}

// tree returns a PDU's heading, then its fields and inner PDUs in the order of their bits.
func tree(p *codec.PDU, depth int) []row {
	if p == nil {
		return nil
	}
	rows := fields(p, depth+1)
	for _, inner := range append(slices.Clone(p.SS), p.SDU) {
		rows = append(rows, tree(inner, depth+1)...)
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.Offset, b.Offset) })
	heading := row{Name: p.Name, Depth: depth, Heading: true}
	if table, ok := codec.Lookup(p.Name); ok {
		heading.Value = table.Source
	}
	if len(rows) > 0 {
		last := rows[len(rows)-1]
		heading.Offset, heading.Width = rows[0].Offset, last.Offset+last.Width-rows[0].Offset
	}
	return append([]row{heading}, rows...)
}

// fields returns a PDU's own fields. The P-bits of absent elements share a row.
func fields(p *codec.PDU, depth int) (rows []row) {
	absent := func(f codec.Field) bool { return f.Name == "p-bit" && f.Value == 0 }
	for i, f := range p.Fields {
		if i > 0 && absent(f) && absent(p.Fields[i-1]) {
			run := &rows[len(rows)-1]
			run.Width++
			run.Name = fmt.Sprint(run.Width, " p-bits")
		} else if f.Width > 0 {
			rows = append(rows, row{Name: f.Name, Value: pdutext.Value(f), Depth: depth, Offset: f.Offset, Width: f.Width, Framing: f.Framing()})
		}
	}
	return rows
}

// named lists a message's JSON, so that a key new to the test port shows too.
func (b *book) named(text []byte) (rows []int) {
	var keys map[string]any
	_ = json.Unmarshal(text, &keys) // It has just been marshalled.
	for _, shownAbove := range []string{"op", "bits", "hex"} {
		delete(keys, shownAbove)
	}
	for _, r := range members(keys, 0) {
		rows = append(rows, b.row(r))
	}
	return rows
}

func members(object map[string]any, depth int) (rows []row) {
	for _, key := range slices.Sorted(maps.Keys(object)) {
		rows = append(rows, member(key, object[key], depth)...)
	}
	return rows
}

func member(name string, value any, depth int) []row {
	rows := []row{{Name: name, Depth: depth, Heading: true}}
	switch v := value.(type) {
	case map[string]any:
		return append(rows, members(v, depth+1)...)
	case []any:
		for i, item := range v {
			rows = append(rows, member(strconv.Itoa(i+1), item, depth+1)...)
		}
		return rows
	case float64:
		value = strconv.FormatFloat(v, 'f', -1, 64)
	}
	return []row{{Name: name, Value: fmt.Sprint(value), Depth: depth}}
}
