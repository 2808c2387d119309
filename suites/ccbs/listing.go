package ccbs

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// listing describes a LIST-ACK, or its primitive, that has just those requests,
// in any order. No request may be told either way (B18).
func listing(s *scene.Scene, party, name string, all []*request) scene.Msg {
	m := scene.M(party, name)
	if len(all) == 0 {
		return m.Where(rejectCause, orAbsent("no requests")).Where(ccbsi, absent)
	}
	described := make([]string, len(all))
	for i, r := range all {
		if described[i] = fmt.Sprintf("%d for %s", r.id, r.Called.Name); r.foreign(s) {
			described[i] += fmt.Sprint(" of the MNI ", r.Called.MNI)
		}
	}
	return m.Where(rejectCause, absent).Where(ccbsi, scene.Satisfying(strings.Join(described, ", ")+", in any order",
		func(e *tester.Event, _ []tester.Field) bool {
			list := e.Head
			if flow := e.Rider(name); flow != nil {
				list = flow
			}
			entries := list.Params.Objects("requests")
			return len(entries) == len(all) && !slices.ContainsFunc(all, func(r *request) bool {
				return !slices.ContainsFunc(entries, func(entry adapters.Params) bool { return r.isEntry(s, entry) })
			})
		}))
}

// isEntry reports whether an entry of a list is the request (B23).
func (r *request) isEntry(s *scene.Scene, entry adapters.Params) bool {
	network := int(s.Setup.MNI)
	if entry.Has("user_b_extension") {
		network = entry.Int("user_b_extension")
	}
	return entry.Int(ccbsi) == r.id && entry.Int("user_b_ssi") == int(r.Called.SSI) && entry.Text("external_number") == r.Called.Number &&
		network == int(r.Called.MNI)
}

// expectList has a user ask the SwMI for the list of its requests.
func expectList(s *scene.Scene, user string, all ...*request) {
	s.Send(scene.M(user, flowList))
	s.Expect(listing(s, user, flowListAck, all))
}

// relayList has the SwMI give a terminal a list, which must reach the user.
func relayList(s *scene.Scene, all ...*request) {
	var ids []int
	var users []string
	for _, r := range all {
		ids, users = append(ids, r.id), append(users, r.Called.Name)
	}
	list := scene.M(scene.TheSwMI, flowListAck)
	if len(all) > 0 {
		list = list.Where(ccbsi, ids).Where("user b ssi", users)
	}
	s.Send(list)
	s.Expect(listing(s, scene.TheUser, "TNSS-CCBS-LIST confirm", all))
}
