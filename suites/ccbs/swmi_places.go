package ccbs

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
)

// A request's details are discarded however it ends (21A, 21O, B8), so it then
// counts against neither its caller's limit nor user B's.

func swmiPlaceSpecs() {
	DescribeTable("A caller can make as many requests as declared after one has", needsBusy, spec.Needs("swmi.ccbs.max_requests<=7"),
		func(end ending) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				givenEnded(s, end)
				fillCaller(s, "")
				s.Then("Dave's list has just the new requests")
				expectList(s, "Dave", requests(s)[1:]...)
			})
		},
		Entry("been completed", Label("CCBS-SWMI-14.7"), ending(byCompletion)),
		Entry("met no answer to its recall", Label("CCBS-SWMI-15.10"), ending(byRecallTimer)),
		Entry("lapsed", Label("CCBS-SWMI-06.9", "long"), ending(byDurationTimer)),
	)
	DescribeTable("As many callers as declared can wait for a user after a request has", needsBusy, spec.Needs("swmi.ccbs.max_queue<=7"),
		func(end ending) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				givenEnded(s, end)
				fillQueue(s)
			})
		},
		Entry("been completed", Label("CCBS-SWMI-14.8"), ending(byCompletion)),
		Entry("met no answer to its recall", Label("CCBS-SWMI-15.11"), ending(byRecallTimer)),
		Entry("lapsed", Label("CCBS-SWMI-06.10", "long"), ending(byDurationTimer)),
	)
	It("One caller's requests do not count against another's limit", Label("CCBS-SWMI-04.8"), needsBusy,
		spec.Needs("swmi.ccbs.max_requests<=5"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				spare := fillCaller(s, "")
				s.Then("Ivan can make a request for %s", spare)
				expectList(s, "Ivan", nthRequest(s, "Ivan", spare).register(s))
			})
		})
}

// ending takes a request for a busy user to its end, and leaves everybody free.
type ending func(*scene.Scene, *request)

func byCompletion(s *scene.Scene, r *request) {
	r.recall(s)
	r.complete(s, "B")
	s.Clear(r.Caller.Name, "B")
}

func byRecallTimer(s *scene.Scene, r *request) {
	r.recall(s)
	r.ignore(s)
}

func byDurationTimer(s *scene.Scene, r *request) {
	r.allow(s, r.Caller.Name, flowCancelled, because("duration timer"))
	r.passLapse(s)
	r.open = false
	r.freeB(s)
}

func givenEnded(s *scene.Scene, end ending) {
	s.Given("Dave's request for Bob has ended")
	occupy(s, "Bob")
	end(s, nthRequest(s, "Dave", "Bob").register(s))
}

// fillCaller has Dave make as many requests as declared, for local users or a
// peer's. It returns one more user who is busy, and for whom nobody waits.
func fillCaller(s *scene.Scene, peer string) (spare string) {
	limit := s.Profile.Int("swmi.ccbs.max_requests")
	others := slices.DeleteFunc(slices.Clone(scene.Users), func(user string) bool { return user == "Dave" })
	s.Given("%d other users are busy", limit+1)
	place(s, peer, others...)
	for i := 0; peer == "" && i <= limit; i += 2 {
		s.Connect(s.Between(freshCall(s), others[i], others[i+1]))
	}
	s.Given("Dave has %d requests, as many as declared", limit)
	for _, b := range others[:limit] {
		nthRequest(s, "Dave", b).fill(s)
	}
	return others[limit]
}

func fillQueue(s *scene.Scene) {
	limit := s.Profile.Int("swmi.ccbs.max_queue")
	s.Given("Bob is busy again, and %d callers wait for him, as many as declared", limit)
	occupy(s, "Bob")
	var last *request
	for _, a := range []string{"Alice", "Carol", "Dave", "Erin", "Frank", "Grace", "Heidi"}[:limit] {
		last = nthRequest(s, a, "Bob")
		last.fill(s)
	}
	s.Then("%s's list has the last request", last.Caller.Name)
	expectList(s, last.Caller.Name, last)
}
