package mutation

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/tamper"
)

// The many ways in which a CAD message can name the same restricted users.

func init() {
	allow("cad-same-users", cad+"6.1.4, 6.2.16; "+part9+"8.4.1",
		"A message may name its users by SSI or by TSI, and by any list, range and mask that come to the same users.",
		scope{kinds: changed | omitted, element: "restricted user * or range type for restricted user", when: sameUsers})
}

func sameUsers(m *Mutant) bool {
	c, err := codec.New(m.profile.Dialect())
	if err != nil {
		return false
	}
	role := adapters.RoleSwMI
	if m.ofTerminal() {
		role = adapters.RoleMS
	}
	mutated := tamper.Open(c, role, m.instead[0], true)
	i, network := slices.Index(m.message.Parts(), m.part), addressedNetwork(m)
	return slices.Equal(usersMeant(m.part, network), usersMeant(mutated.Parts()[i], network))
}

// span is the SSIs from low to high of one network.
type span struct {
	network   string
	low, high int
}

// usersMeant returns the users that a list or a range, and its mask, come to.
func usersMeant(p *tamper.Part, network string) (meant []span) {
	listed := usersListed(p, network)
	isRange := p.Get("range type for restricted user") == "15" || p.Get("restricted user range") == "true"
	if isRange && (len(listed) != 2 || listed[0].network != listed[1].network) {
		return nil
	}
	if isRange {
		listed = []span{{listed[0].network, listed[0].low, listed[1].high}}
	}
	mask, masked := new(big.Int).SetString(p.Get("multiple user mask"), 0)
	if !masked {
		return slices.Compact(listed)
	}
	bit := 0
	for _, s := range listed {
		for ssi := s.low; ssi <= s.high; ssi, bit = ssi+1, bit+1 {
			if mask.Bit(bit) == 1 {
				meant = append(meant, span{s.network, ssi, ssi})
			}
		}
	}
	return meant
}

// usersListed returns each entry of a PDU's or a primitive's list.
func usersListed(p *tamper.Part, network string) (listed []span) {
	for _, f := range p.Fields() {
		switch last := len(listed) - 1; f.Name {
		case "restricted user address type", "restricted users":
			listed = append(listed, span{})
		case "restricted user ssi":
			ssi, _ := strconv.Atoi(f.Value)
			listed[last] = span{network, ssi, ssi}
		case "restricted user extension":
			listed[last].network = f.Value
		}
	}
	return listed
}

// addressedNetwork returns the MNI that a bare SSI in the message stands for.
func addressedNetwork(m *Mutant) string {
	setup := m.past[0].Setup
	for _, peer := range setup.Peers {
		if peer.Name == m.message.Get(tamper.Party) {
			return strconv.Itoa(int(peer.MNI))
		}
	}
	return strconv.Itoa(int(setup.MNI))
}
