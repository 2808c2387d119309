package cw

import (
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// request sends ACTIVATE or DEACTIVATE (5.4.1.1.2).
func (t *terminal) request(name string) error {
	if err := t.Need("ms.cw.activation"); err != nil {
		return err
	}
	t.requests = append(t.requests, name)
	t.SendFacility(ms.HomeSwMI, sim.Carry(codec.Make(name)))
	return nil
}

// acknowledged takes the ACK of either (5.4.1.2.3).
func (t *terminal) acknowledged(ack *codec.PDU) {
	cause := ""
	if ack.Value("activation/deactivation result") == 0 {
		cause = causeWords[ack.Value("activation/deactivation failure cause")]
	}
	t.conclude(func(request string) bool { return ack.Name == request+" ACK" }, cause)
}

// conclude gives the user the result of the oldest request that an answer
// fits. With no cause it has succeeded.
func (t *terminal) conclude(fits func(request string) bool, cause string) {
	i := slices.IndexFunc(t.requests, fits)
	if i < 0 {
		return
	}
	request := strings.TrimPrefix(t.requests[i], "CW ")
	t.requests = slices.Delete(t.requests, i, i+1)
	procedure := sim.Either(request == "ACTIVATE", "activation", "deactivation")
	params := adapters.Params{procedure + "_result": sim.Either(cause == "", "successful", "unsuccessful")}
	if cause != "" {
		params[procedure+"_failure_cause"] = cause
	}
	t.Indicate("TNSS-CW-"+request+" ACK indication", params)
}
