// Package mm declares the registration PDUs of EN 300 392-2 clause 16.9.
package mm

import (
	"github.com/tetratester/tetratester/codec/internal/carrier"
	"github.com/tetratester/tetratester/codec/internal/cmce"
	"github.com/tetratester/tetratester/codec/internal/layout"
)

var mm = carrier.Protocol{Name: "MM", Discriminator: 1, TypeWidth: 4}

// Tables holds the MM PDUs.
var Tables = []*layout.Table{
	mm.Define(1, "U-ITSI DETACH", "16.75", carrier.Undecoded),
	mm.Define(2, "U-LOCATION UPDATE DEMAND", "16.18",
		updateType, layout.Number("request to append la", 1), ciphering,
		layout.Optional(
			layout.Number("class of ms", 24),
			layout.Number("energy saving mode", 3),
			layout.Number("la information", 15),
			ssi, extension,
		).Then(
			layout.Unparsed(3, "group identity location demand"),
			layout.Unparsed(4, "group report response"),
			layout.Unparsed(9, "authentication uplink"),
			layout.Unparsed(11, "extended capabilities"),
			cmce.Proprietary,
		)),
	mm.Define(5, "D-LOCATION UPDATE ACCEPT", "16.11",
		acceptType,
		layout.Optional(
			ssi, extension,
			layout.Number("subscriber class", 16),
			layout.Number("energy saving information", 14),
			layout.Number("scch information", 6),
		).Then(
			layout.Unparsed(2, "new registered area"),
			layout.Unparsed(3, "security downlink"),
			layout.Unparsed(5, "group identity location accept"),
			layout.Unparsed(1, "default group attachment lifetime"),
			layout.Unparsed(10, "authentication downlink"),
			layout.Unparsed(12, "group identity security related information"),
			cellTypeControl, cmce.Proprietary,
		)),
	mm.Define(6, "D-LOCATION UPDATE COMMAND", "16.12",
		layout.Number("group identity report", 1), ciphering,
		layout.Optional(extension).Then(cellTypeControl, cmce.Proprietary)),
	mm.Define(7, "D-LOCATION UPDATE REJECT", "16.13",
		updateType, layout.Number("reject cause", 5), ciphering,
		layout.Optional(extension).Then(cellTypeControl, cmce.Proprietary)),
	mm.Define(9, "D-LOCATION UPDATE PROCEEDING", "16.14",
		ssi, extension,
		layout.Optional().Then(cmce.Proprietary)),
	mm.Define(15, "MM FUNCTION NOT SUPPORTED", "16.75", carrier.Undecoded),
	mm.Others("16.75", false),
}

var (
	ssi             = layout.Number("ssi", 24)
	extension       = layout.Number("address extension", 24)
	cellTypeControl = layout.Unparsed(13, "cell type control")
	cipherControl   = layout.Enum("cipher control", 1, layout.Values{0: "off", 1: "on"})
	ciphering       = layout.Group{cipherControl, layout.If(cipherControl.Is(1), layout.Number("ciphering parameters", 10))}

	// Tables 16.67 and 16.68.
	updateType = layout.Enum("location update type", 3, layout.Values{
		0: "roaming", 1: "migrating", 2: "periodic", 3: "itsi attach",
		4: "service restoration roaming", 5: "service restoration migrating", 6: "demand", 7: "disabled ms",
	})
	acceptType = layout.Enum("location update accept type", 3, layout.Values{
		0: "roaming", 1: "temporary registration", 2: "periodic", 3: "itsi attach",
		4: "service restoration roaming", 5: "migrating", 6: "demand", 7: "disabled ms",
	})
)
