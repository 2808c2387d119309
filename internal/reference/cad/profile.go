package cad

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// This file is the exchange of 6.1.15, as reading D21 has it.

// ProfileAccepted implements swmi.Service.
func (n *network) ProfileAccepted(u *swmi.User) {
	if u.Subscribes(n) && u.MNI == n.home {
		n.sendProfile(u)
	}
}

// sendProfile gives a user's definition to the SwMI where the user is
// registered. Table 28 cannot tell a dispatcher who is only defined from one
// who serves, so it names those who serve.
func (n *network) sendProfile(u *swmi.User) {
	if !n.offers("profile") {
		return
	}
	k := partyKey(u.Party())
	d := *n.definition(k)
	d.dispatchers = *d.serving()
	for i, page := range d.pages() {
		var params adapters.Params
		if i > 0 {
			params = adapters.Params{"continued": true}
		}
		n.SendElement(u.Peer, n.profileElement("CAD PROFILE", k, page), params)
	}
}

func (n *network) profileElement(name string, k key, r restrictions) *codec.PDU {
	return r.write(users.writeAddresses(codec.Make(name), single(k.tsi())), n.presenter(true))
}

// Element implements swmi.Service. Only a user's home SwMI may replace its definition.
func (n *network) Element(m *adapters.Message, element *codec.PDU) {
	if element.Name != "CAD PROFILE" || !n.offers("profile") {
		return
	}
	user, r := users.read(element).entries[0], readRestrictions(element)
	k := user.key(n.home)
	if !user.identity() || n.Peer(k.mni()) != m.Peer || r.check(n.home) != nil {
		return
	}
	for _, of := range listKinds {
		if r.lists[of].has(shortNumber) {
			delete(r.lists, of) // They are the home SwMI's, and mean nothing here.
		}
	}
	if !m.Params.Bool("continued") {
		delete(n.definitions, k)
	}
	n.definition(k).change(addSome, r, n.home)
	if n.Does(terse) {
		clear(r.lists)
	}
	n.SendElement(m.Peer, n.profileElement("CAD PROFILE ACK", k, r), nil)
}
