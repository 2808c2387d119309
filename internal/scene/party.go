package scene

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/proforma"
)

// The parties that are not users or peers. The first two surround a terminal.
const (
	TheUser  = "the user"
	TheSwMI  = "the SwMI"
	TheGroup = "the group"
)

// The names that cases use. When a terminal is tested, it is Alice.
var (
	Users   = []string{"Alice", "Bob", "Carol", "Dave", "Erin", "Frank", "Grace", "Heidi", "Ivan"}
	Peers   = []string{"North", "South"}
	Parties = slices.Concat(Users, Peers, []string{TheUser, TheSwMI, TheGroup})
)

// Party is a user, or the group.
type Party struct {
	Name string
	SSI  uint32
	// MNI is that of the home network.
	MNI uint32
	// At is the peer where the party is registered; "" is the IUT.
	At string
	// Number is set for an external user, whose SSI is then the gateway's.
	Number string
	// Services holds the subscriptions.
	Services map[string]adapters.Params

	roamed bool
}

// Via returns the party that the tester plays in this one's place.
func (p *Party) Via() string {
	if p.At != "" {
		return p.At
	}
	return p.Name
}

// cast is the profile's identities.
type cast struct {
	home, gateway uint32
	areas         [2]int
	parties       []Party
	peers         []adapters.Peer
}

func newCast(profile *proforma.Profile) cast {
	mni := func(prefix string) uint32 { return uint32(profile.Int(prefix+".mcc")<<14 | profile.Int(prefix+".mnc")) }
	ssi := func(name string) uint32 { return uint32(profile.Int("pixit.parties." + strings.ToLower(name))) }
	c := cast{
		home: mni("pixit.network"), gateway: ssi("gateway"),
		areas: [2]int{profile.Int("pixit.network.location_area"), profile.Int("pixit.network.other_location_area")},
	}
	for _, name := range Users {
		c.parties = append(c.parties, Party{Name: name, SSI: ssi(name), MNI: c.home})
	}
	c.parties = append(c.parties, Party{Name: TheGroup, SSI: ssi("group"), MNI: c.home})
	for _, name := range Peers {
		c.peers = append(c.peers, adapters.Peer{Name: peerKey(name), MNI: mni("pixit.peers." + peerKey(name))})
	}
	return c
}

// peerKey is a peer's name on the test port.
func peerKey(name string) string { return strings.ToLower(name) }

func (s *Scene) castParties(service string) {
	var subscriptions map[string]adapters.Params
	if service != "" {
		subscriptions = map[string]adapters.Params{service: s.subscription(service)}
	}
	parties := slices.Clone(s.cast.parties)
	for i := range parties {
		parties[i].Services = subscriptions
		s.parties = append(s.parties, &parties[i])
	}
	s.Setup = adapters.Setup{MNI: s.cast.home, LocationArea: s.cast.areas[0], GatewaySSI: s.cast.gateway}
}

func (s *Scene) subscription(service string) adapters.Params {
	params := adapters.Params{}
	maps.Copy(params, s.services[service].Subscription)
	return params
}

// Party returns a user, or the group.
func (s *Scene) Party(name string) *Party {
	i := slices.IndexFunc(s.parties, func(p *Party) bool { return p.Name == name })
	if i < 0 {
		s.check(fmt.Errorf("%q is not a user", name))
	}
	return s.parties[i]
}

// MNI returns that of a peer, or of a user's home network.
func (s *Scene) MNI(name string) uint32 {
	if i := slices.Index(Peers, name); i >= 0 {
		return s.cast.peers[i].MNI
	}
	return s.Party(name).MNI
}

// Arrange returns a party whose set-up is to be changed, which is possible
// only before the first message.
func (s *Scene) Arrange(name string) *Party {
	if len(s.Events()) > 0 {
		s.Errorf("the case is faulty: the set-up of %s must come before the first message", name)
	}
	p := s.Party(name)
	p.Services = maps.Clone(p.Services)
	return p
}

// Subscribe gives a user a service, with settings beside its usual ones.
func (s *Scene) Subscribe(name, service string, settings adapters.Params) {
	p := s.Arrange(name)
	params := s.subscription(service)
	maps.Copy(params, p.Services[service])
	maps.Copy(params, settings)
	if p.Services == nil {
		p.Services = map[string]adapters.Params{}
	}
	p.Services[service] = params
}

// MakeExternal makes a user one of the external network.
func (s *Scene) MakeExternal(name string) {
	p := s.Arrange(name)
	p.SSI, p.Number = s.cast.gateway, s.Profile.Text("pixit.parties.external_number")
}

// setup completes s.Setup from the parties. The group's members are the
// first three users.
func (s *Scene) setup() *adapters.Setup {
	setup := s.Setup
	group := s.Party(TheGroup)
	if s.Profile.Bool(s.Role + ".group_calls") {
		g := adapters.Group{GSSI: group.SSI, Peer: peerKey(group.At), Services: group.Services}
		for _, p := range s.parties[:3] {
			g.Members = append(g.Members, p.SSI)
		}
		setup.Groups = append(setup.Groups, g)
	}
	if s.Terminal() {
		setup.SSI, setup.Services = s.parties[0].SSI, s.parties[0].Services
		return &setup
	}
	for _, p := range s.parties {
		if p != group && p.Number == "" {
			setup.Subscribers = append(setup.Subscribers,
				adapters.Subscriber{SSI: p.SSI, MNI: p.MNI, Peer: peerKey(p.At), Services: p.Services})
		}
	}
	if s.Profile.Bool("swmi.isi") {
		setup.Peers = s.cast.peers
	}
	return &setup
}

// partyOf names the tester's side of a message.
func (s *Scene) partyOf(m adapters.Message) string {
	switch {
	case m.Op == adapters.OpPrimitive:
		return TheUser
	case m.Op == adapters.OpISI:
		if i := slices.IndexFunc(s.cast.peers, func(p adapters.Peer) bool { return p.Name == m.Peer }); i >= 0 {
			return Peers[i]
		}
		return fmt.Sprintf("the unknown peer %q", m.Peer)
	case s.Terminal() && (m.SSI == s.parties[0].SSI || m.SSI == s.Party(TheGroup).SSI):
		return TheSwMI
	case s.Terminal():
		return fmt.Sprintf("the SwMI under the SSI %d", m.SSI)
	}
	if i := slices.IndexFunc(s.parties, func(p *Party) bool { return p.SSI == m.SSI }); i >= 0 {
		return s.parties[i].Name
	}
	return fmt.Sprintf("the unknown SSI %d", m.SSI)
}
