package cad

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// Failure reasons that are not every procedure's (tables 32 and 38).
const (
	undefined         = "undefined"
	rangeNotSupported = "range not supported"
	areaNotValid      = "area not valid"
)

// request is one ACTIVATE, DEACTIVATE, DEFINE or INTERROGATE at FE2.
type request struct {
	*procedure
	restrictions
	n      *network
	in     *swmi.Input
	users  list
	change uint64
	// sender holds the sender's settings in the set-up.
	sender adapters.Params
}

// manage is 6.5.3.3 to 6.5.3.5.
func (n *network) manage(in *swmi.Input, p *procedure, pdu *codec.PDU) {
	r := &request{
		procedure: p, n: n, in: in, users: users.read(pdu),
		restrictions: readRestrictions(pdu), change: pdu.Value("type of restriction change"),
	}
	r.sender, _, _ = n.subscription(partyKey(in.From()))
	unsound := r.users.check(n.home) != nil
	switch {
	case unsound || len(r.users.entries) == 0 || len(pdu.Violations()) > 0 || r.check(n.home) != nil:
		// The bounds of an unsound range go back as a list.
		r.users.isRange = r.users.isRange && !unsound
		r.refuse(p.undecodable)
	case !r.authorized():
		r.refuse(p.forbidden)
	case r.users.isRange && !n.offers("ranges"), r.hasRange() && !n.offers("ranges"),
		!r.users.isRange && len(r.users.entries) > 1 && !n.offers("lists"):
		r.refuse(rangeNotSupported)
	case p == interrogation:
		r.interrogate()
	default:
		r.acknowledge(r.outcomes())
	}
}

func (r *request) authorized() bool {
	return r.sender.Bool("authorized_user") ||
		r.sender.Bool("dispatcher") && (r.procedure != defining || r.n.offers("dispatcher_defines"))
}

func (r *request) responsibleFor(k key) bool {
	limit := r.sender.List("responsible_for")
	return len(limit) == 0 || slices.ContainsFunc(limit, func(member any) bool {
		ssi, _ := adapters.AsInt(member)
		return uint32(ssi) == k.ssi()
	})
}

// outcomes acts for each user of the request, in its order. In a range it
// visits only the identities that the SwMI knows, and takes the rest by the gap.
func (r *request) outcomes() (parts []part) {
	if !r.users.isRange {
		for _, a := range r.users.entries {
			outcome := r.unknown
			if a.identity() {
				outcome = r.actFor(a.key(r.n.home))
			}
			parts = append(parts, part{single(a), 1, outcome})
		}
		return parts
	}
	rest := r.users.spans(r.n.home)[0]
	if r.users.has(shortNumber) {
		return []part{{r.users, rest.size(), r.unknown}}
	}
	note := func(s span, outcome string) {
		if s.size() > 0 {
			parts = append(parts, part{s.list(users), s.size(), outcome})
		}
	}
	for _, k := range r.n.known(rest) {
		note(span{rest.low, k - 1}, r.unknown)
		note(span{k, k}, r.actFor(k))
		rest.low = k + 1
	}
	note(rest, r.unknown)
	return parts
}

// actFor changes one user's definition, or returns why not. Only the home SwMI may.
func (r *request) actFor(k key) (outcome string) {
	switch _, known, subscribed := r.n.subscription(k); {
	case !known || k.mni() != r.n.home:
		return r.unknown
	case !subscribed || !r.responsibleFor(k):
		return r.forbidden
	}
	switch d := r.n.definition(k); r.procedure {
	case activation:
		outcome = r.activate(d)
	case deactivation:
		d.active, outcome = false, accepted
	default:
		if outcome = r.judgeDefinition(); outcome == accepted {
			d.change(r.change, r.restrictions, r.n.home)
		}
	}
	if u := r.n.UserOf(k.party()); outcome == accepted && u != nil && !u.Local() {
		r.n.sendProfile(u)
	}
	return outcome
}

// activate is against the dispatchers named, or else all those defined (table 16, D18).
func (r *request) activate(d *definition) string {
	named := r.lists[dispatchers]
	spans := named.spans(r.n.home)
	switch {
	case named.has(shortNumber) || slices.ContainsFunc(spans, r.n.hasStranger):
		return "dispatcher not valid"
	case slices.ContainsFunc(spans, func(s span) bool { return !d.dispatchers.covers(s) }):
		return "dispatcher not authorized"
	case d.dispatchers.empty():
		return "no dispatcher available"
	}
	d.active, d.chosen = true, set{}
	d.chosen.add(named, r.n.home)
	return accepted
}

func (n *network) hasStranger(s span) bool { return len(n.known(s)) < s.size() }

// judgeDefinition returns the outcome of DEFINE for a user whom the sender may
// restrict. Only what it adds must be valid.
func (r *request) judgeDefinition() string {
	added := r.restrictions
	if r.change != addSome && r.change != addToAll {
		added = restrictions{settings: settings{immediate: r.immediate}}
	}
	allowed := sim.Either(r.sender.Has("authorized_basic_service"), basicService(r.sender.Text("authorized_basic_service")), speech|data)
	invalidArea := key(r.n.Profile.Int("pixit.cad.invalid_area"))
	named := added.lists[dispatchers].spans(r.n.home)
	switch lacking := r.n.lacks(added); {
	case slices.ContainsFunc(listKinds, func(k kind) bool { return r.lists[k].has(shortNumber) }),
		slices.ContainsFunc(named, r.n.hasStranger):
		return r.unknown
	case lacking != nil:
		return lacking.reason
	case slices.ContainsFunc(named, r.n.hasOtherThanDispatchers):
		return r.forbidden
	case invalidArea != 0 && slices.ContainsFunc(added.lists[areas].spans(0), func(s span) bool { return s.has(invalidArea) }):
		return areaNotValid
	case (added.incoming|added.outgoing)&^allowed != 0:
		return "basic service not authorized"
	}
	return accepted
}

func (n *network) hasOtherThanDispatchers(s span) bool {
	return slices.ContainsFunc(n.known(s), func(k key) bool {
		settings, _, _ := n.subscription(k)
		return !settings.Bool("dispatcher")
	})
}

func (r *request) interrogate() {
	user := r.users.entries[0]
	k := user.key(r.n.home)
	switch _, known, subscribed := r.n.subscription(k); {
	case !known || !user.identity():
		r.refuse(r.unknown)
	case !r.responsibleFor(k):
		r.refuse(r.forbidden)
	case !subscribed:
		r.refuse("not subscribed")
	default:
		var acks []*codec.PDU
		for _, page := range r.n.definition(k).pages() {
			acks = append(acks, page.write(r.ackFor(r.users, accepted), r.presenter()))
		}
		r.send(acks)
	}
}
