// Package tables gathers every declaration.
package tables

import (
	"slices"

	"github.com/tetratester/tetratester/codec/internal/cad"
	"github.com/tetratester/tetratester/codec/internal/carrier"
	"github.com/tetratester/tetratester/codec/internal/cmce"
	"github.com/tetratester/tetratester/codec/internal/cw"
	"github.com/tetratester/tetratester/codec/internal/hold"
	"github.com/tetratester/tetratester/codec/internal/mle"
	"github.com/tetratester/tetratester/codec/internal/mm"
	"github.com/tetratester/tetratester/codec/internal/ss"
)

// All holds every table. Of two for the same header, the first wins.
var All = slices.Concat(
	cmce.Tables, mm.Tables, mle.Tables, carrier.Tables,
	hold.Tables, cw.Tables, cad.Tables, ss.Tables,
)
