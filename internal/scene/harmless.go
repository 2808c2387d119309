package scene

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
)

// incidental lists what an IUT may send at any time, as it neither starts,
// connects nor ends a call. What rides on it is judged apart.
var incidental = setOf(
	"D-ALERT", "D-CALL PROCEEDING", "D-INFO", "D-FACILITY", "D-STATUS", "D-SDS-DATA",
	"D-TX CEASED", "D-TX CONTINUE", "D-TX GRANTED", "D-TX INTERRUPT", "D-TX WAIT", "D-LOCATION UPDATE PROCEEDING",
	"U-ALERT", "U-INFO", "U-FACILITY", "U-STATUS", "U-SDS-DATA", "U-TX CEASED", "U-TX DEMAND", "U-RESTORE",

	"TNCC-PROCEED indication", "TNCC-ALERT indication", "TNCC-COMPLETE confirm", "TNCC-COMPLETE indication",
	"TNCC-TX indication", "TNCC-TX confirm", "TNCC-NOTIFY indication",

	"CALL PROCEEDING", "ALERTING", "CONNECT ACKNOWLEDGE", "INFO DEMAND", "INFO REPLY", "TX DEMAND", "TX GRANTED", "TX CEASED",
	"PROFILE", "PSS1 CALL PROCEEDING", "PSS1 PROGRESS", "PSS1 CONNECT ACKNOWLEDGE", "PSS1 FACILITY",

	tester.FlowAlone, "PROPRIETARY SS PDU",
)

func setOf(names ...string) map[string]bool {
	set := map[string]bool{}
	for _, name := range names {
		set[name] = true
	}
	return set
}

func (s *Scene) harmless(e *tester.Event, p *tester.Part) bool {
	switch {
	case p.Name == tester.Notification:
		return !s.notifies(p)
	case p != e.Head:
		return incidental[p.Name]
	case s.repeats[e], periodic(e):
		return true
	case e.Message.Op == adapters.OpISI:
		status := p.Text("call status")
		return incidental[p.Name] && !slices.ContainsFunc(s.traits, func(t Traits) bool { return slices.Contains(t.CallStatuses, status) })
	}
	return incidental[p.Name]
}

// notifies reports whether a part has a service's notification indicator.
func (s *Scene) notifies(p *tester.Part) bool {
	value, ok := p.Int(tester.NotificationIndicator)
	return ok && slices.ContainsFunc(s.traits, func(t Traits) bool { return slices.Contains(t.Notifications, value) })
}
