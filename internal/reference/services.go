package reference

import (
	"github.com/tetratester/tetratester/internal/reference/cad"
	"github.com/tetratester/tetratester/internal/reference/ccbs"
	"github.com/tetratester/tetratester/internal/reference/cw"
	"github.com/tetratester/tetratester/internal/reference/hold"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// service is how a supplementary service joins the reference.
type service struct {
	addToTerminal func(*ms.Terminal)
	addToNetwork  func(*swmi.Network)
	variants      []Variant
}

// services are asked in this order. For a call, that must be the order of
// invocation in EN 300 392-9, table 1: CAD, then CW, then CCBS.
var services = []service{
	{cad.AddToTerminal, cad.AddToNetwork, cad.Variants},
	{hold.AddToTerminal, hold.AddToNetwork, hold.Variants},
	{cw.AddToTerminal, cw.AddToNetwork, cw.Variants},
	{ccbs.AddToTerminal, ccbs.AddToNetwork, ccbs.Variants},
}
