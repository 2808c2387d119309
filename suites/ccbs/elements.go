package ccbs

import (
	"fmt"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// This file gives each element of a flow or a primitive the value that it has
// for a request, so that no case can forget to check one.

// elements are those that a case gives itself, as Msg.Where takes them.
type elements map[string]any

var accepted = elements{result: "accepted"}

func rejected(cause string) elements { return elements{result: "rejected", rejectCause: cause} }

// because gives the cancellation reason to expect; "other" always passes (B19).
func because(why string) elements { return elements{reason: why + " or other"} }

// signal returns the declaration of a flow or a primitive, or nil.
func signal(name string) *vocabulary.Signal {
	if flow := vocabulary.Lookup(adapters.OpFlow, name); flow != nil {
		return flow
	}
	return vocabulary.Lookup(adapters.OpPrimitive, name)
}

// outgoing completes the named flow or primitive in a message to send.
func (r *request) outgoing(s *scene.Scene, m scene.Msg, name string, given elements) scene.Msg {
	return fill(m, name, given, func(p vocabulary.Param) any {
		switch label := p.Label(); {
		case label == ccbsi && given[result] == "rejected" && name == flowRequestAck: // B7
			return nil
		case label == "user b extension" && p.Optional && !r.foreign(s) && r.Caller.At == "":
			return nil
		case label == "user a extension" && p.Optional: // It has not changed (tables 17 and 18).
			return nil
		}
		return r.value(p.Label())
	})
}

// incoming constrains the named flow or primitive in a message to expect.
func (r *request) incoming(s *scene.Scene, m scene.Msg, name string, given elements) scene.Msg {
	return fill(m, name, given, func(p vocabulary.Param) any {
		switch p.Label() {
		case ccbsi:
			return r.wantedCCBSI(s, name, given[result] == "rejected")
		case "call identifier":
			return r.wantedIdentifier(s)
		case "user a ssi", "user a extension", "user b extension":
			needed := p.Label() == "user b extension" && r.foreign(s) && name != flowCancellation // B23
			if p.Optional && !needed {
				return orAbsent(r.value(p.Label()))
			}
		case maintained:
			if name == flowFailed && r.Called.Number == "" {
				return eitherWay // It is optional only in interworking (table 8, note 2).
			}
		case rejectCause:
			return absent
		case "retain capability":
			if name == flowMonitorAck {
				return absent // Unless the MONITOR had it (table 12, note 2).
			}
		case "reservation":
			if r.Called.Number == "" {
				return orAbsent("not supported") // TETRA reserves no path (3.1).
			}
		}
		return r.value(p.Label())
	})
}

// fill gives each element its given value, or else its usual one, if it has one.
func fill(m scene.Msg, name string, given elements, usual func(vocabulary.Param) any) scene.Msg {
	for _, p := range signal(name).Leaves() {
		value, ok := given[p.Label()]
		if !ok {
			value = usual(p)
		}
		if value != nil {
			m = m.Where(name+": "+p.Label(), value)
		}
	}
	return m
}

func orAbsent(value any) string { return fmt.Sprint(value, " or ", absent) }

// foreign reports whether B is of another network than the IUT.
func (r *request) foreign(s *scene.Scene) bool { return r.Called.MNI != s.Setup.MNI }

// value returns an element that the request fixes, or nil.
func (r *request) value(label string) any {
	switch label {
	case ccbsi:
		return r.id
	case "call identifier":
		return "call " + r.Name
	case "user a ssi":
		return r.Caller.Name
	case "user a extension":
		return r.Caller.MNI
	case "user b ssi":
		return r.Called.Name
	case "user b extension":
		return r.Called.MNI
	case "external number":
		if r.Called.Number == "" {
			return absent
		}
		return r.Called.Number
	case basicService:
		return r.service
	case callPriority:
		return r.priority
	case areaSelection:
		return r.area
	case "clir":
		return r.clir
	}
	return nil
}

// wantedCCBSI is the request's or, if FE21 has yet to choose, any that is free.
func (r *request) wantedCCBSI(s *scene.Scene, name string, rejection bool) any {
	switch optional := rejection && name != flowMonitorAck; { // B7
	case optional && r.numbered:
		return orAbsent(r.id)
	case optional:
		return nil
	case r.numbered:
		return r.id
	}
	return scene.Satisfying("one that is not in use", func(_ *tester.Event, fields []tester.Field) bool {
		if len(fields) != 1 {
			return false
		}
		id, err := strconv.Atoi(fields[0].Value)
		return err == nil && !r.inUse(s, id)
	})
}

// wantedIdentifier is A's for the call that met busy. The SwMI may first give
// it in the very PDU that ends the call, so it is looked up as that arrives.
func (r *request) wantedIdentifier(s *scene.Scene) tester.Want {
	leg := r.Leg(r.Caller.Name)
	if s.Terminal() {
		leg = r.Leg(scene.TheSwMI)
	}
	description := "that of call " + r.Name
	if leg.Known() {
		description = fmt.Sprintf("%d (call %s)", leg.ID(), r.Name)
	}
	return scene.Satisfying(description, func(_ *tester.Event, fields []tester.Field) bool {
		return leg.Known() && len(fields) == 1 && fields[0].Value == strconv.Itoa(leg.ID())
	})
}
