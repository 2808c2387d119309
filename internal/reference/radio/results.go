package radio

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// call joins the terminal's handle to the call instance on the PEI.
type call struct {
	handle, instance int
	// params are those of its set-up, and nil until that is known.
	params adapters.Params
	// named is set once a result has given its instance.
	named, ringing, ended bool
}

// calls holds the calls since the last reset, oldest first.
type calls []*call

func (cs calls) newest(wanted func(*call) bool) *call {
	for _, c := range slices.Backward(cs) {
		if wanted(c) {
			return c
		}
	}
	return nil
}

func (cs calls) withInstance(instance int) *call {
	return cs.newest(func(c *call) bool { return c.instance == instance })
}

func (cs calls) withHandle(handle int) *call {
	return cs.newest(func(c *call) bool { return c.handle == handle })
}

// settle follows a request. A call that a refused one was to make never was.
func (cs calls) settle(request adapters.Message, refused bool) {
	if c := cs.withHandle(request.Params.Int(attable.Call)); c != nil && c.params == nil {
		c.params, c.ended = request.Params, refused && !c.named
	}
}

// newCall gives a handle that the terminal will not choose for an incoming call.
func (r *Radio) newCall() *call {
	const firstHandle, instances = 1 << 20, 899
	c := &call{handle: firstHandle + len(r.calls), instance: 1 + len(r.calls)%instances}
	if r.has(longNumbers) {
		c.instance += 100
	}
	r.calls = append(r.calls, c)
	return c
}

// dropCalls follows a reset, which the user sees as the loss of every call.
func (r *Radio) dropCalls() {
	for _, c := range r.calls {
		if c.named && !c.ended {
			r.report(fmt.Sprintf("+CTCR: %d,0", c.instance))
		}
	}
	r.calls = nil
}

// indicate gives a primitive in a standard result if one can hold it, and
// otherwise in the simulator's own.
func (r *Radio) indicate(m adapters.Message) {
	if m.Params = maps.Clone(m.Params); m.Params.Has(attable.Call) {
		c := r.follow(m)
		m.Params[attable.Call] = c.instance
		if line, standard := r.standardResult(m, c); standard {
			if line != "" {
				r.report(line)
			}
			return
		}
	}
	for _, rule := range r.table.Results {
		if rule.Signal.Name != m.Name {
			continue
		}
		if lines, err := rule.Write(m.Params); err == nil {
			r.report(lines[0])
		}
	}
}

func (r *Radio) follow(m adapters.Message) *call {
	offer := m.Name == "TNCC-SETUP indication"
	c := r.calls.withHandle(m.Params.Int(attable.Call))
	if c == nil || c.ended && offer {
		c = r.newCall()
		c.handle = m.Params.Int(attable.Call)
	}
	switch c.named = true; m.Name {
	case "TNCC-SETUP indication":
		c.params, c.ringing = m.Params, true
	case "TNCC-COMPLETE confirm", "TNCC-COMPLETE indication":
		c.ringing = false
	case "TNCC-RELEASE indication", "TNCC-RELEASE confirm":
		c.ringing, c.ended = false, true
	}
	return c
}

// standardParams lists what the standard results have a field for.
var standardParams = []string{
	attable.Call, "communication_type", "hook_method", "simplex_duplex",
	"calling_party_ssi", "calling_party_extension", "disconnect_cause", "transmission_grant",
}

// standardResult writes the result codes of 6.15. It may give an empty line.
func (r *Radio) standardResult(m adapters.Message, c *call) (line string, standard bool) {
	const lastCause = 22
	p := m.Params
	signal := vocabulary.Lookup(m.Op, m.Name)
	if signal == nil || slices.ContainsFunc(slices.Collect(maps.Keys(p)), func(name string) bool { return !slices.Contains(standardParams, name) }) {
		return "", false
	}
	if _, faults := signal.Read(p); len(faults) > 0 {
		return "", false
	}
	hook, simplex, comms := c.flag("hook_method", "direct"), c.flag("simplex_duplex", "simplex"), c.flag("communication_type", "group")
	switch m.Name {
	case "TNCC-PROCEED indication":
		return fmt.Sprintf("+CTOCP: %d,0,0,%d,%d,0,%d,1", c.instance, hook, simplex, comms), true
	case "TNCC-ALERT indication":
		return fmt.Sprintf("+CTOCP: %d,2,0", c.instance), true
	case "TNCC-SETUP indication":
		return fmt.Sprintf("+CTICN: %d,0,0,%s,%d,%d,0,%d,1", c.instance, r.caller(p), hook, simplex, comms), true
	case "TNCC-COMPLETE confirm":
		return fmt.Sprintf("+CTCC: %d,0,%d,0,0,%d,1", c.instance, simplex, comms), true
	case "TNCC-COMPLETE indication":
		return fmt.Sprintf("+CTCC: %d,1,%d,0,0,%d,1", c.instance, simplex, comms), true
	case "TNCC-SETUP confirm":
		return fmt.Sprintf("+CTCC: %d,%d,%d,0,0,%d,1", c.instance, hook, simplex, comms), true
	case "TNCC-RELEASE indication", "TNCC-RELEASE confirm":
		return fmt.Sprintf("+CTCR: %d,%d", c.instance, p.Int("disconnect_cause")), p.Int("disconnect_cause") <= lastCause
	case "TNCC-TX indication", "TNCC-TX confirm":
		if p.Has("transmission_grant") {
			return fmt.Sprintf("+CTXG: %d,%d,0,0", c.instance, p.Int("transmission_grant")), true
		}
		if !r.has(noCDTXC) {
			line = fmt.Sprintf("+CDTXC: %d,0", c.instance)
		}
		return line, true
	}
	return "", false
}

func (c *call) flag(name, word string) int {
	if c.params.Text(name) == word {
		return 1
	}
	return 0
}

// caller returns the calling party's two fields.
func (r *Radio) caller(p adapters.Params) string {
	if !p.Has("calling_party_ssi") {
		return ","
	}
	digits, identityType := r.digits(at.Identity{
		SSI: p.Int("calling_party_ssi"), MNI: p.Int("calling_party_extension"), Full: p.Has("calling_party_extension"),
	})
	return strconv.Itoa(identityType) + "," + digits
}
