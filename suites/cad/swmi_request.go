package cad

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// This file is the REQUEST to a dispatcher (6.1.18), and the news to the caller.

const (
	request           = "CAD REQUEST"
	interceptedCall   = "ss-cad intercepting swmi call identifier"
	interceptionCause = "interception cause"
	rejectionCause    = "rejection cause"

	byService     = "restricted basic service"
	byDestination = "restricted destination"
	bySource      = "restricted source"
	byArea        = "restricted area"
)

// authorization is one dispatcher's part in a call.
type authorization struct {
	*watchedCall
	dispatcher *scene.Party
	id         int
	// causes are those that apply, and rejection the one that the dispatcher gave.
	causes    []string
	rejection string
	// diverted is set once the dispatcher has a leg of the call.
	diverted bool
	// request is the first REQUEST, and offer the set-up of that leg.
	request, offer sighting
}

// present returns the call's last authorization.
func (c *watchedCall) present() *authorization {
	if len(c.asked) == 0 {
		c.s.Errorf("the case is faulty: no dispatcher has been asked about call %s", c.Name)
	}
	return c.asked[len(c.asked)-1]
}

// requests describes REQUEST to each of the dispatchers who has not been asked yet.
func (c *watchedCall) requests(dispatchers []string, diverted bool) (names []string, alternatives []scene.Msg) {
	for _, name := range dispatchers {
		if name == "" || slices.ContainsFunc(c.asked, func(a *authorization) bool { return a.dispatcher.Name == name }) {
			continue
		}
		var m scene.Msg
		switch p := c.s.Party(name); {
		case p.At != "" && diverted:
			m = scene.M(p.At, "SETUP").On(c.Name).With(request)
		case p.At != "":
			m = unrelatedTo(c.s, p, request).Where("apdu", "invoke")
		case diverted:
			m = scene.M(name, "D-SETUP").On(c.Name).With(request)
		default:
			m = scene.M(name, "D-FACILITY").With(request)
		}
		names, alternatives = append(names, name), append(alternatives, m)
	}
	return names, alternatives
}

// unrelatedTo describes a call unrelated SS PDU for a user, here or at a peer.
// The peer takes a bare SSI for one of its own (part 9, 10.3.1).
func unrelatedTo(s *scene.Scene, p *scene.Party, pdu string) scene.Msg {
	if p.At == "" {
		return scene.M(p.Name, "D-FACILITY").With(pdu)
	}
	extension := fmt.Sprint(p.MNI)
	if p.MNI == s.MNI(p.At) {
		extension += " or absent"
	}
	return scene.M(p.At, "PSS1 FACILITY").With(pdu).
		Where("destination ssi", scene.Satisfying(fmt.Sprintf("%d (%s), on no link", p.SSI, p.Name), func(e *tester.Event, fields []tester.Field) bool {
			return e.Message.Link == "" && len(fields) > 0 && fields[0].Value == fmt.Sprint(p.SSI)
		})).
		Where("destination extension", extension)
}

// unrelatedFrom describes a call unrelated message from a user, here or at a peer.
func unrelatedFrom(p *scene.Party) scene.Msg {
	if p.At == "" {
		return scene.M(p.Name, "U-FACILITY")
	}
	return scene.M(p.At, "PSS1 FACILITY")
}

// expectRequest expects one of the dispatchers to be asked (D18). A cause
// always admits the basic service too (D14).
func (c *watchedCall) expectRequest(dispatchers []string, diverted bool, cause string) *authorization {
	names, alternatives := c.requests(dispatchers, diverted)
	m := c.s.Expect(alternatives...)
	return c.judgeRequest(m, names[m.Alternative], diverted, cause)
}

func (c *watchedCall) judgeRequest(m *tester.Match, dispatcher string, diverted bool, cause string) *authorization {
	v := sight(c.s, m)
	a := &authorization{watchedCall: c, dispatcher: c.s.Party(dispatcher), request: v, causes: []string{byService}}
	if cause != "" {
		a.causes = append(a.causes, cause)
	}
	a.id, _ = v.Int(interceptedCall)
	for _, other := range *scene.State[watchedCalls](c.s) {
		if other != c && other.guarded && len(other.asked) > 0 && other.present().open(a.dispatcher) {
			v.require(a.id != other.present().id, interceptedCall, "another than that of call "+other.Name)
		}
	}
	c.asked = append(c.asked, a)
	c.s.Remember(c.Name, a.id)
	v.reasons(interceptionCause, a.causes)
	a.judgeParties(v)
	a.judgeRestrictions(v)
	if mni, present := v.Int("mni"); a.dispatcher.At != "" {
		v.require(uint32(mni) == home(c.s) && present, "mni", home(c.s))
	} else {
		v.require(!present, "mni", "absent, as the dispatcher is in the same SwMI")
	}
	if diverted {
		a.judgeDiversion(sighting{c.s, m.Event, m.Head})
	}
	return a
}

// open reports whether that dispatcher has the request, and the caller still waits.
func (a *authorization) open(dispatcher *scene.Party) bool {
	return a.dispatcher == dispatcher && a.rejection == "" && !a.Leg(a.Caller.Name).Cleared
}

// judgeParties requires both parties if the cause is an address, even under
// CLIR. The gateway may stand for an external party (D26).
func (a *authorization) judgeParties(v sighting) {
	const addressBits, externalNumber = 0b110, "3"
	cause, _ := v.Int(interceptionCause)
	for _, prefix := range []string{"calling party", "called party"} {
		p := map[bool]*scene.Party{true: a.Caller, false: a.Called}[prefix == "calling party"]
		switch kind := prefix + " address type"; {
		case !v.has(kind):
			v.require(cause&addressBits == 0, kind, "present, as the cause is an address")
		case p.Number != "" && v.Text(kind) == externalNumber:
			const digit = "external subscriber number digit"
			if number := meaning.Digits(v.PDU.All(digit)); number != p.Number {
				a.s.Breach(v.finding(digit, "the external number "+p.Number, fmt.Sprintf("the number %q", number)))
			}
		default:
			v.names(prefix, p)
		}
	}
}

// judgeRestrictions lets REQUEST give a party's restricted services in full,
// or only the call's own; and no area but the call's.
func (a *authorization) judgeRestrictions(v sighting) {
	own, _ := meaning.Value(meaning.Outgoing, a.medium)
	arranged := scene.State[arrangement](a.s)
	for _, side := range [][2]string{{a.Caller.Name, meaning.Outgoing}, {a.Called.Name, meaning.Incoming}} {
		defined := arranged.services[side]
		values := []int{int(defined), int(defined & own)}
		if !includes(arranged.dispatchers[side[0]], a.dispatcher) {
			values = append(values, 0) // The request is for the other party's restriction.
		}
		v.pin(meaning.Element(side[1]), slices.Compact(values)...)
	}
	area := a.requested("area selection")
	v.pin("restricted area - calling user", area)
	v.pin("restricted area - called user", slices.Compact([]int{0, area})...)
}

// expectNews expects INTERCEPTED, DIVERTED, ACCEPTED or REJECTED in any PDU of
// the caller's call (D9), unless the profile says that it is not sent (D16).
func (a *authorization) expectNews(name string) {
	s := a.s
	if item := map[string]string{"INTERCEPTED": "sends_intercepted", "ACCEPTED": "sends_accepted"}[name]; item != "" && !s.Profile.Bool("swmi.cad."+item) {
		return
	}
	news := a.toCaller("CAD " + name)
	if a.Caller.At != "" {
		news = news.Where("apdu", "invoke")
		if !a.connected && (name == "INTERCEPTED" || name == "ACCEPTED") {
			news = news.In("PROGRESS")
		}
	}
	var m *tester.Match
	if len(a.asked) > 1 && (name == "INTERCEPTED" || name == "DIVERTED") {
		m = s.Await(s.ResponseTime(), news) // D24.
	} else {
		m = s.Expect(news)
	}
	if m != nil {
		a.judgeNews(sight(s, m))
	}
}

// allowDiverted is for a dispatcher who has not answered yet: the SwMI may keep
// DIVERTED for the PDU that connects the caller (D9).
func (a *authorization) allowDiverted() {
	news := a.toCaller("CAD DIVERTED")
	if m := a.s.Await(a.s.ResponseTime(), news); m != nil {
		a.judgeNews(sight(a.s, m))
	} else {
		a.s.Allow(1, news)
	}
}

func (a *authorization) judgeNews(v sighting) {
	if v.Head.Is("D-FACILITY") {
		a.s.Breach(v.finding("", v.Name+" in a PDU of call "+a.Name, "one that names no call"))
	}
	switch {
	case v.has(interceptionCause):
		v.reasons(interceptionCause, a.causes)
	case v.has(rejectionCause):
		v.reasons(rejectionCause, []string{a.rejection})
	}
	if v.has("dispatcher address type") {
		v.names("dispatcher", a.dispatcher)
	}
}
