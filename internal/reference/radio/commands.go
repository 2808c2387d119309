package radio

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/version"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// What the radio calls itself. Together they are the reference's name.
const (
	maker = "tetratester"
	model = "reference"
)

// execute carries out one command.
func (r *Radio) execute(text string) (reply []string, err error) {
	var m adapters.Message
	r.locked(func() {
		name, arguments, _ := strings.Cut(strings.ToUpper(text), "=")
		known := false
		if reply, known = r.query(name); !known && !r.set(name, at.Line{Fields: at.Fields(arguments)}) {
			m, err = r.primitive(text, name, at.Line{Fields: at.Fields(arguments)})
		}
	})
	if err == nil && m.Op == adapters.OpPrimitive {
		_, err = r.terminal.Call(m)
		r.locked(func() { r.calls.settle(m, r.modem.refused) })
	}
	return reply, err
}

func (r *Radio) query(name string) (reply []string, known bool) {
	own := at.Identity{SSI: int(r.setup.SSI), MNI: int(r.setup.MNI), Full: true}
	mcc, mnc := own.Network()
	itsi, _ := r.digits(own)
	mark, status := "", 1
	if r.has(oldFirmware) {
		mark = "?"
	}
	if r.has(unregistered) {
		status = 2
	}
	switch name {
	case "AT+GMI" + mark:
		return []string{"+GMI: " + maker}, true
	case "AT+GMM" + mark:
		return []string{model}, true
	case "AT+GMR" + mark:
		return []string{"+GMR: " + version.String()}, true
	case "ATI":
		return []string{"Manufacturer: " + maker, "ITSI: " + itsi}, true
	case "AT+CNUMF?":
		if !r.has(oldFirmware) {
			return []string{"+CNUMF: 0," + itsi, fmt.Sprint("2,", r.setup.GatewaySSI)}, true
		}
	case "AT+CREG?":
		return []string{fmt.Sprintf("+CREG: %d,%d,%03d%05d", status, r.setup.LocationArea, mcc, mnc)}, true
	case "AT+CTOM?":
		return []string{"+CTOM: 0"}, true
	}
	return nil, false
}

func (r *Radio) digits(id at.Identity) (string, int) {
	switch mcc, mnc := id.Network(); {
	case !r.has(longNumbers):
		return id.Digits()
	case id.Full:
		return fmt.Sprintf("%04d%05d%08d", mcc, mnc, id.SSI), at.TypeExtendedTSI
	}
	return strconv.Itoa(id.SSI), at.TypeExtendedTSI
}

// set takes a setting, and reports whether the command is one.
func (r *Radio) set(name string, arguments at.Line) bool {
	switch m := &r.modem; name {
	case "AT", "ATV1":
	case "ATZ":
		m.echo, m.numberedErrors, m.reportsCalls = r.has(echoes), false, false
	case "ATE0", "ATE1":
		m.echo = name == "ATE1"
	case "AT+CMEE":
		m.numberedErrors = arguments.Field(0) != "0"
	case "AT+CTSP":
		if arguments.Field(1) == "0" {
			m.reportsCalls = arguments.Field(0) != "0"
		}
	case "AT+CTSDC":
		m.next = arguments
	default:
		return false
	}
	return true
}

// primitive returns the request that a command stands for.
func (r *Radio) primitive(text, name string, arguments at.Line) (adapters.Message, error) {
	instance, _ := arguments.Int(0)
	switch {
	case strings.HasPrefix(name, "ATD"):
		return r.dial(name[len("ATD"):])
	case name == "ATA":
		return request("TNCC-COMPLETE request", r.calls.newest(func(c *call) bool { return c.ringing }), adapters.Params{})
	case name == "ATH":
		return request("TNCC-RELEASE request", r.calls.newest(func(c *call) bool { return !c.ended }), adapters.Params{})
	case name == "AT+CTXD":
		return request("TNCC-TX request", r.calls.withInstance(instance), adapters.Params{"transmission": "demand"})
	case name == "AT+CUTXC":
		return request("TNCC-TX request", r.calls.withInstance(instance), adapters.Params{"transmission": "cease"})
	case name == "AT"+attable.Extension:
		return r.extension(text)
	}
	return adapters.Message{}, failure(at.Unsupported)
}

func request(name string, c *call, params adapters.Params) (adapters.Message, error) {
	if c == nil {
		return adapters.Message{}, failure(at.NotAllowed)
	}
	params[attable.Call] = c.handle
	return adapters.Message{Op: adapters.OpPrimitive, Name: name, Params: params}, nil
}

// dial reads the number as the last +CTSDC says (6.14.5).
func (r *Radio) dial(digits string) (adapters.Message, error) {
	field := func(i int) int {
		n, _ := r.modem.next.Int(i)
		return n
	}
	word := func(i int, zero, other string) string { return []string{zero, other}[min(field(i), 1)] }
	params := adapters.Params{
		"circuit_mode": field(0), "area_selection": field(2), "call_priority": field(9),
		"hook_method": word(3, "hook", "direct"), "simplex_duplex": word(4, "duplex", "simplex"),
		"communication_type": word(6, "individual", "group"),
	}
	switch id, valid := at.ParseIdentity(digits, field(1)); {
	case field(1) == at.TypePSTN:
		params["called_party_ssi"], params["external_number"] = r.setup.GatewaySSI, digits
	case !valid:
		return adapters.Message{}, failure(at.BadDialString)
	case id.Full:
		params["called_party_ssi"], params["called_party_extension"] = id.SSI, id.MNI
	default:
		params["called_party_ssi"] = id.SSI
	}
	return request("TNCC-SETUP request", r.newCall(), params)
}

// extension reads the simulator's own command. An empty call instance is the
// outgoing call that no result has named yet, or else a new one.
func (r *Radio) extension(text string) (adapters.Message, error) {
	m, rule := r.table.Commands.Read(text)
	if rule == nil {
		return m, failure(at.Syntax)
	}
	takesCall := slices.ContainsFunc(rule.Signal.Params, func(p vocabulary.Param) bool { return p.Name == attable.Call && !p.Optional })
	switch unnamed := r.calls.newest(func(c *call) bool { return !c.named && !c.ended }); {
	case m.Params.Has(attable.Call):
		return request(m.Name, r.calls.withInstance(m.Params.Int(attable.Call)), m.Params)
	case !takesCall:
		return m, nil
	case unnamed != nil && m.Name != "TNCC-SETUP request":
		return request(m.Name, unnamed, m.Params)
	}
	return request(m.Name, r.newCall(), m.Params)
}
