// Package ss declares what supplementary services share: the header, generic
// rejects and elements of EN 300 392-9, and the changes of call identifiers
// that HOLD and CW both report.
package ss

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/codec/internal/carrier"
	"github.com/tetratester/tetratester/codec/internal/layout"
)

// Service is a supplementary service that we have tables for.
type Service struct {
	Name     string
	Type     uint64
	Standard string
}

// The services.
var (
	CAD  = Service{"CAD", 6, "ETS 300 392-12-6"}
	CW   = Service{"CW", 11, "ETS 300 392-12-11"}
	Hold = Service{"HOLD", 12, "EN 300 392-12-12"}
)

const (
	part9       = "EN 300 392-9"
	typeName    = "ss type"
	pduTypeName = "ss pdu type"
)

// Define declares a PDU of the service. It ends with an O-bit even if the body
// declares no optional element (reading G1).
func (s Service) Define(pduType uint64, name, table string, way []layout.Direction, body ...layout.Node) *layout.Table {
	t := define(s.header(), s.Name, pduType, name, body)
	t.Source, t.Directions = s.Standard+" table "+table, way
	t.Selector.Protocols = []uint64{s.Type}
	return layout.Declare(t)
}

// Element declares a headerless element of the service.
func (s Service) Element(name, table string, body ...layout.Node) *layout.Table {
	return layout.Declare(layout.Table{Name: name, Source: s.Standard + " table " + table, Kind: layout.Headerless, Body: body})
}

func (s Service) header() layout.Node {
	return layout.Header(typeName, 6, s.Type, strings.ToLower(s.Name))
}

func define(ssType layout.Node, prefix string, pduType uint64, name string, body []layout.Node) layout.Table {
	header := layout.Header(pduTypeName, 5, pduType, strings.ToLower(name))
	body = append([]layout.Node{ssType, header}, body...)
	switch body[len(body)-1].(type) {
	case *layout.Options, *layout.Rest:
	default:
		body = append(body, layout.Optional())
	}
	return layout.Table{Name: prefix + " " + name, Kind: layout.SS, Selector: layout.Selector{Type: header}, Body: body}
}

// rejects declares the generic rejects of clause 8.2 for some SS types.
func rejects(ssType layout.Node, prefix string, types ...uint64) []*layout.Table {
	reject := func(pduType uint64, name string, body ...layout.Node) *layout.Table {
		t := define(ssType, prefix, pduType, name, body)
		t.Source, t.Directions, t.Generic = part9+" clause 8.2", layout.BothWays, true
		t.Selector.Protocols = types
		return layout.Declare(t)
	}
	return []*layout.Table{
		reject(0, "NOT SUPPORTED"),
		reject(1, "ACTION NOT SUPPORTED", layout.Number("requested ss pdu type", 5)),
		reject(2, "ISI PROBLEM"),
	}
}

// Tables holds the generic PDUs. They yield to a service's own, so they must
// come after them (reading D1).
var Tables = slices.Concat(
	rejects(Hold.header(), Hold.Name, Hold.Type),
	rejects(CW.header(), CW.Name, CW.Type),
	rejects(CAD.header(), CAD.Name, CAD.Type),
	[]*layout.Table{proprietary},
	// A reject echoes the SS type that it got, even a reserved one.
	rejects(layout.Number(typeName, 6).Naming(ssType.Values).Frame(), "SS"),
	[]*layout.Table{other},
)

var (
	proprietaryTypes = []uint64{48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63}
	manufacturer     = layout.Number("manufacturer identifier", 8)

	proprietary = layout.Declare(layout.Table{
		Name: "PROPRIETARY SS PDU", Source: part9 + " table 5", Kind: layout.SS, Directions: layout.BothWays,
		Selector: layout.Selector{Protocols: proprietaryTypes, MinLength: manufacturer.Width},
		Body:     []layout.Node{ssType, manufacturer, carrier.Undecoded},
	})

	other = layout.Declare(layout.Table{
		Name: "SS PDU", Source: part9 + " tables 5 and 6", Kind: layout.SS, Directions: layout.BothWays,
		Selector: layout.Selector{Fallback: true},
		Body:     []layout.Node{ssType, layout.Number(pduTypeName, 5).Frame(), carrier.Undecoded},
	}).Checking(pduTypeAssigned)

	// Table 5.
	ssType = layout.Enum(typeName, 6, append(layout.Values{
		1: "ci", 2: "cr", 3: "tpi", 4: "cf", 5: "lsc", 6: "cad", 7: "sna", 8: "as", 9: "ap", 10: "pc",
		11: "cw", 12: "hold", 13: "ccbs", 14: "le", 16: "ppc", 17: "ic", 18: "boc", 19: "bic", 20: "dl",
		21: "al", 22: "dgna", 23: "ccnr", 24: "crt", 25: "dotam", 47: "",
	}, proprietaryNames()...)).Frame()
)

func proprietaryNames() (names layout.Values) {
	for _, t := range proprietaryTypes {
		names = append(names, "proprietary "+strconv.FormatUint(t, 10))
	}
	return names
}

// pduTypeAssigned checks a PDU that has no table: each assigned type of our
// services has one, and table 6 reserves 3 and 4 in all the others.
func pduTypeAssigned(p *layout.PDU) []layout.Violation {
	service := p.Value(typeName)
	f, _ := p.Field(pduTypeName)
	ours := service == Hold.Type || service == CW.Type || service == CAD.Type
	if ours || (f.Value == 3 || f.Value == 4) && service < proprietaryTypes[0] {
		return layout.Violated(p, f, "%s = %d is a reserved value in ss type %d (%s)", f.Name, f.Value, service, ssType.Meaning(service))
	}
	return nil
}
