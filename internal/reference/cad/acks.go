package cad

import (
	"bytes"
	"slices"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

const (
	// maxMask is the longest mask that leaves room for the rest of an ACK.
	maxMask = 1900
	// maxBundle is the most SS PDUs that one D-FACILITY can count.
	maxBundle = 15
)

// part is some successive users of a request, who share an outcome.
type part struct {
	users   list
	size    int
	outcome string
}

// refuse gives every user of the request one reason, echoing the list or range.
func (r *request) refuse(reason string) { r.send([]*codec.PDU{r.ackFor(r.users, reason)}) }

// acknowledge sends an ACK for each outcome (6.1.4). Where a mask would not
// fit, it splits the range.
func (r *request) acknowledge(parts []part) {
	var outcomes []string
	total := 0
	for _, p := range parts {
		if total += p.size; !slices.Contains(outcomes, p.outcome) {
			outcomes = append(outcomes, p.outcome)
		}
	}
	masked := total <= maxMask && !r.n.Does(splitsAcks) && (len(outcomes) > 1 || r.n.Does(alwaysMasks))
	var acks []*codec.PDU
	for _, outcome := range outcomes {
		switch {
		case masked:
			acks = append(acks, r.ackFor(r.users, outcome).SetBits(userMask, maskOf(parts, outcome)))
		case len(outcomes) == 1:
			acks = append(acks, r.ackFor(r.users, outcome))
		default:
			for _, l := range usersOf(parts, outcome) {
				acks = append(acks, r.ackFor(l, outcome))
			}
		}
	}
	r.send(acks)
}

// maskOf has its rightmost bit for the first user (EN 300 392-9, table 9).
func maskOf(parts []part, outcome string) codec.Bits {
	var digits []byte
	for _, p := range slices.Backward(parts) {
		digits = append(digits, bytes.Repeat([]byte{sim.Either[byte](p.outcome == outcome, '1', '0')}, p.size)...)
	}
	mask, _ := codec.ParseBits(string(digits)) // They are binary digits.
	return mask
}

func usersOf(parts []part, outcome string) []list {
	var lists []list
	for _, p := range parts {
		if p.outcome == outcome {
			lists = append(lists, p.users)
		}
	}
	return join(lists)
}

func (r *request) presenter() func(list) list { return r.n.presenter(r.in.ISI != nil) }

func (r *request) ackFor(l list, outcome string) *codec.PDU {
	ack := users.write(codec.Make(r.ack()), r.presenter()(l)).Set(r.result, sim.Bit(outcome == accepted))
	if outcome != accepted {
		setMeaning(ack, r.reason, outcome)
	}
	return ack
}

// send returns the ACKs to the sender. A ROSE invoke has only one result, so
// any others are invokes of their own.
func (r *request) send(acks []*codec.PDU) {
	if r.in.User != nil && r.n.Does(bundlesAcks) {
		slices.Reverse(acks)
		for bundle := range slices.Chunk(acks, maxBundle) {
			r.n.SendFacility(r.in.User, sim.Carry(bundle...))
		}
		return
	}
	for i, ack := range acks {
		if sender := r.in.From(); i > 0 && r.in.ISI != nil {
			r.n.SendRemote(r.in.ISI.Peer, ack, nil, &sender)
		} else {
			r.in.Reply(ack)
		}
	}
}
