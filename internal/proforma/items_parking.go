package proforma

import "time"

// This file has the items of a SwMI that are the same for held and for waiting
// calls. A group is "swmi.hold" or "swmi.cw".

func locationChangeTimer(group, clause, question string) item {
	return item{
		id: group + ".location_change_timer", question: question,
		clause: clause, mandatory: true, when: group + ".location_change",
		kind: duration, fallback: "10s", bounds: []bound{should("<15s"), ours(">0s", "")},
		draw: lasting(5*time.Second, 14900*time.Millisecond),
	}
}

// preparedDelay counts from the PDU that gives the user the new identifiers.
func preparedDelay(group, clause, pdu string) item {
	return item{
		id:       group + ".prepared_delay",
		question: "As new SwMI, how long after " + pdu + " does it send CALL RESTORE PREPARED? 0s is no delay.",
		clause:   clause, when: group + ".migration",
		kind: duration, zeroOff: true,
		bounds: []bound{
			ours(">pixit.response_time", "a shorter delay cannot be told from none"),
			ours("<"+group+".location_change_timer", "the call would be lost first"),
		},
		draw: sometimes(lasting(time.Second, 6*time.Second)),
	}
}
