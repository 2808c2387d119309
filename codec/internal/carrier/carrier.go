// Package carrier declares the header that all layer 3 PDUs share.
package carrier

import (
	"strings"

	"github.com/tetratester/tetratester/codec/internal/layout"
)

// Protocol is a value of the MLE discriminator (EN 300 392-2 table 18.87).
type Protocol struct {
	Name          string
	Discriminator uint64
	TypeWidth     int
}

// Undecoded is the body of a PDU that is known only by its header.
var Undecoded = &layout.Rest{Element: layout.Contents}

// Tables holds the protocols that are not looked into.
var Tables = []*layout.Table{
	Protocol{Name: "SNDCP", Discriminator: 4}.fallback("18.87", Undecoded),
	Protocol{Name: "MANAGEMENT", Discriminator: 6}.fallback("18.87", Undecoded),
	Protocol{Name: "TESTING", Discriminator: 7}.fallback("18.87", Undecoded),
}

// Define declares a PDU. Its name gives its direction: U- up, D- down, else both.
func (p Protocol) Define(pduType uint64, name, table string, body ...layout.Node) *layout.Table {
	header := layout.Header("pdu type", p.TypeWidth, pduType, strings.ToLower(name))
	t := p.table(name, table, append([]layout.Node{header}, body...))
	t.Selector.Type = header
	switch name[:2] {
	case "U-":
		t.Directions = layout.Uplink
	case "D-":
		t.Directions = layout.Downlink
	}
	return layout.Declare(t)
}

// Others declares the PDU types without a table of ours. If the protocol's
// tables are complete, these types are reserved.
func (p Protocol) Others(table string, reserved bool) *layout.Table {
	pduType := layout.Number("pdu type", p.TypeWidth).Frame()
	pduType.Closed = reserved
	return p.fallback(table, pduType, Undecoded)
}

func (p Protocol) fallback(table string, body ...layout.Node) *layout.Table {
	t := p.table(p.Name+" PDU", table, body)
	t.Selector.Fallback = true
	return layout.Declare(t)
}

func (p Protocol) table(name, table string, body []layout.Node) layout.Table {
	header := layout.Header(layout.Discriminator, 3, p.Discriminator, strings.ToLower(p.Name))
	return layout.Table{
		Name:       name,
		Source:     "EN 300 392-2 table " + table,
		Kind:       layout.Carrier,
		Directions: layout.BothWays,
		Selector:   layout.Selector{Protocols: []uint64{p.Discriminator}},
		Body:       append([]layout.Node{header}, body...),
	}
}
