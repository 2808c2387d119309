package ccbs

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
)

// This file makes the parties of a SwMI under test busy, and free again.

// occupations says what keeps each party busy: a call, or an external network.
type occupations struct {
	calls    map[string]*scene.Call
	networks map[string]string
}

func occupied(s *scene.Scene) *occupations {
	o := scene.State[occupations](s)
	if o.calls == nil {
		o.calls, o.networks = map[string]*scene.Call{}, map[string]string{}
	}
	return o
}

// freshCall names a call that the case itself does not.
func freshCall(s *scene.Scene) string { return fmt.Sprint("X", len(s.Calls())+1) }

// occupy has a local user make a call, or Carol call the group (B11).
func occupy(s *scene.Scene, party string) {
	caller, called := "Carol", party
	if party != scene.TheGroup {
		caller, called = party, bystander(s)
	}
	c := s.Between(freshCall(s), caller, called)
	occupied(s).calls[party] = c
	s.Connect(c)
}

// bystander returns the last user who is in no call. Cases cast from the first.
func bystander(s *scene.Scene) string {
	for _, user := range slices.Backward(scene.Users) {
		taken := false
		for _, c := range occupied(s).calls {
			taken = taken || c.Caller.Name == user || c.Called.Name == user
		}
		if !taken {
			return user
		}
	}
	s.Errorf("the case is faulty: no user is left to be called")
	return ""
}

// occupyExternal makes an external user busy, in that kind of network.
func occupyExternal(s *scene.Scene, user, network string) {
	occupied(s).networks[user] = network
	controlExternal(s, user, true)
}

func controlExternal(s *scene.Scene, user string, busy bool) {
	s.Control("ccbs-external", adapters.Params{"number": s.Party(user).Number, "network": occupied(s).networks[user], "busy": busy})
}

// vacate ends what has kept a party busy.
func vacate(s *scene.Scene, party string) {
	switch c := occupied(s).calls[party]; {
	case s.Party(party).Number != "":
		controlExternal(s, party, false)
	case c == nil:
		s.Errorf("the case is faulty: no step has made %s busy", party)
	default:
		delete(occupied(s).calls, party)
		s.Clear(c.Caller.Name, c.Name)
	}
}
