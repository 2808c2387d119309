// Package mle declares the call restoration PDUs of EN 300 392-2 clause 18.4.
package mle

import (
	"github.com/tetratester/tetratester/codec/internal/carrier"
	"github.com/tetratester/tetratester/codec/internal/layout"
)

var mle = carrier.Protocol{Name: "MLE", Discriminator: 5, TypeWidth: 3}

// Tables holds the MLE PDUs. They never have an M-bit (annex E.2.1).
var Tables = []*layout.Table{
	mle.Define(4, "U-RESTORE", "18.13",
		layout.Optional(layout.Number("mcc", 10), layout.Number("mnc", 14), layout.Number("la", 14)).WithoutMBit(),
		layout.SDU{}),
	mle.Define(4, "D-RESTORE-ACK", "18.8",
		layout.Optional().WithoutMBit(),
		layout.SDU{}),
	mle.Define(5, "D-RESTORE-FAIL", "18.9",
		failCause,
		layout.Optional().WithoutMBit()),
	mle.Others("18.85", false),
}

// Table 18.49.
var failCause = layout.Enum("fail cause", 2, layout.Values{
	0: "temporary break", 1: "reselection type not supported", 2: "ms not allowed", 3: "restoration impossible",
})
