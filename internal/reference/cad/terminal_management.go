package cad

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// This file is FE3 (6.5.4), whose procedures FE7 shares (6.5.5.3).

// sentRequest is a request that awaits its first ACK.
type sentRequest struct {
	*procedure
	users list
}

func (t *terminal) request(p *procedure, params adapters.Params) error {
	named, r := users.fromParams(params), restrictionsFromParams(params)
	if p == interrogation {
		named = single(users.addressFromParams(params))
	}
	if err := t.checkRequest(named, r); err != nil {
		return err
	}
	pdu := t.requestPDU(p, named, r)
	if p == defining {
		setMeaning(pdu, "type of restriction change", cmp.Or(params.Text("type_of_restriction_change"), "add"))
	}
	if bits, err := t.Codec.Encode(pdu); err != nil || bits.Len() > maxPDU {
		return fmt.Errorf("%s does not fit the %d bits of an SS PDU", pdu.Name, maxPDU)
	}
	t.sent = append(t.sent, &sentRequest{p, named})
	atHome := t.MNI == t.Setup.MNI && !t.Does(homeRouteing)
	t.SendFacility(sim.Either(atHome, ms.SameSwMI, ms.HomeSwMI), sim.Carry(pdu))
	return nil
}

func (t *terminal) checkRequest(named list, r restrictions) error {
	if len(named.entries) == 0 {
		return errors.New("restricted_users is empty")
	}
	if err := named.check(t.MNI); err != nil {
		return fmt.Errorf("restricted_users: %w", err)
	}
	needs := func(option string, used bool) error { return sim.Either(used, t.Need("ms.cad."+option), nil) }
	return cmp.Or(r.check(t.MNI),
		needs("ranges", named.isRange || r.hasRange()),
		needs("lists", !named.isRange && len(named.entries) > 1),
		needs("concurrent", len(t.sent) > 0))
}

func (t *terminal) requestPDU(p *procedure, named list, r restrictions) *codec.PDU {
	pdu := codec.Make(p.request())
	if p == interrogation {
		return users.writeAddresses(pdu, t.present(named))
	}
	users.write(pdu, t.present(named))
	switch chosen := r.lists[dispatchers]; {
	case p == defining:
		r.write(pdu, t.present)
	case p == activation && len(chosen.entries) > 0:
		dispatchers.write(pdu, t.present(chosen))
	}
	return pdu
}

// present leaves each identity as the user gave it, unless a habit says otherwise.
func (t *terminal) present(l list) list {
	return sim.Either(t.Does(fullIdentities), l.written(t.MNI, true), l)
}

// acknowledged gives the user every ACK: it is for the user to match them with requests.
func (t *terminal) acknowledged(p *procedure, ack *codec.PDU) {
	t.settle(func(r *sentRequest) bool { return r.procedure == p })
	params := users.toParams(adapters.Params{}, maskedUsers(ack))
	result := accepted
	switch succeeded := ack.Value(p.result) == 1; {
	case succeeded && p == interrogation:
		r := readRestrictions(ack)
		r.toParams(params)
		result = sim.Either(r.active, "activated", "not activated")
	case p == interrogation:
		f, _ := ack.Field(p.reason)
		result = element(ack.Name, p.reason).Meaning(sim.Either(f.Reserved(), 0, f.Value))
	case !succeeded:
		result = element(ack.Name, p.reason).Meaning(t.oneBit(ack.Value(p.reason)))
	}
	params[underscored(p.result)] = result
	t.Indicate(indication(p.name), params)
}

// maskedUsers returns those whom an ACK is for. The rightmost bit of its mask
// is for the first user (EN 300 392-9, table 9).
func maskedUsers(ack *codec.PDU) list {
	all := users.read(ack)
	f, masked := ack.Field(userMask)
	if !masked {
		return all
	}
	var named list
	mask := f.Bits().String()
	for i := range len(mask) {
		switch {
		case mask[len(mask)-1-i] == '0':
		case all.isRange && len(all.entries) > 0:
			user := all.entries[0]
			user.value += uint32(i)
			named.entries = append(named.entries, user)
		case i < len(all.entries):
			named.entries = append(named.entries, all.entries[i])
		}
	}
	return named
}

// refused fails the oldest request that a generic reject can be for.
func (t *terminal) refused(reject *codec.PDU) {
	pduType, typed := reject.Get("requested ss pdu type")
	r := t.settle(func(r *sentRequest) bool {
		return !typed || t.Profile.Int(proforma.CADPDUType(r.request())) == int(pduType)
	})
	if r != nil {
		params := adapters.Params{underscored(r.result): element(r.ack(), r.reason).Meaning(0)}
		t.Indicate(indication(r.name), users.toParams(params, r.users))
	}
}

// settle ends the wait of the oldest request that fits, and returns it or nil.
func (t *terminal) settle(fits func(*sentRequest) bool) *sentRequest {
	i := slices.IndexFunc(t.sent, fits)
	if i < 0 {
		return nil
	}
	r := t.sent[i]
	t.sent = slices.Delete(t.sent, i, i+1)
	return r
}
