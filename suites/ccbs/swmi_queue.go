package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/internal/scene"
)

// Requests that fall due together may be served in any order, one at a time or
// all at once (B16). None may be forgotten.

func summonses(s *scene.Scene, due []*request) (all []scene.Msg) {
	for _, r := range due {
		all = append(all, r.summons(s))
	}
	return all
}

// nextServed expects the summons of any request, and returns it and the rest.
func nextServed(s *scene.Scene, due []*request) (*request, []*request) {
	m := s.Expect(summonses(s, due)...)
	r := due[m.Alternative]
	r.noted(s, m)
	return r, slices.Delete(slices.Clone(due), m.Alternative, m.Alternative+1)
}

// withdrawInTurn withdraws each request as it is served.
func withdrawInTurn(s *scene.Scene, due []*request) {
	for _, r := range due {
		// A caller who is being recalled for one request may count as busy for another.
		if slices.ContainsFunc(due, func(other *request) bool { return other != r && other.Caller == r.Caller }) {
			r.allow(s, r.Caller.Via(), flowUserBFree, nil)
		}
	}
	for len(due) > 0 {
		var r *request
		r, due = nextServed(s, due)
		r.withdraw(s)
	}
}

// ignoreInTurn lets the recall of each local caller's request time out.
func ignoreInTurn(s *scene.Scene, due []*request) {
	for len(due) > 0 {
		var r *request
		r, due = nextServed(s, due)
		r.ignore(s)
	}
}

// completeInTurn completes each request as it is served, and clears its call.
// One that is served meanwhile is withdrawn, as its recall timer would expire.
func completeInTurn(s *scene.Scene, due []*request) {
	for len(due) > 0 {
		var r *request
		r, due = nextServed(s, due)
		for len(due) > 0 {
			m := s.Await(s.ResponseTime(), summonses(s, due)...)
			if m == nil {
				break
			}
			due[m.Alternative].withdraw(s)
			due = slices.Delete(due, m.Alternative, m.Alternative+1)
		}
		call := freshCall(s)
		r.complete(s, call)
		s.Clear(r.Caller.Name, call)
	}
}
