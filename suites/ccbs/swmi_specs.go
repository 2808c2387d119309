package ccbs

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/results"
)

var (
	needsISI       = spec.Needs("swmi.isi")
	needsGroups    = spec.Needs("swmi.ccbs.group_calls")
	needsISIGroups = spec.Needs("swmi.ccbs.isi_group_calls")
	needsData      = spec.Needs("swmi.ccbs.data_calls")
	needsCLIR      = spec.Needs("swmi.clir")
	// needsBusy is for a case in which the SwMI must find its own user busy (B11).
	needsBusy = spec.Needs("!swmi.offers_to_busy")
)

func swmiSpecs() {
	swmiCallerLimitSpecs()
	swmiQueueLimitSpecs()
	swmiPlaceSpecs()
	swmiParameterSpecs()
	swmiOrderSpecs()
	swmiSecondRecallSpecs()
}

// place makes parties a peer's own; with no peer, it leaves them in the IUT.
func place(s *scene.Scene, peer string, parties ...string) {
	for _, name := range parties {
		if peer != "" {
			p := s.Arrange(name)
			p.MNI, p.At = s.MNI(peer), peer
		}
	}
}

func swmiCallerLimitSpecs() {
	DescribeTable("A caller's request beyond the declared limit is rejected until another ends:", spec.Needs("swmi.ccbs.max_requests<=7"),
		func(peer string) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				spare := fillCaller(s, peer)
				open, extra := requests(s), nthRequest(s, "Dave", spare)
				extra.meetBusy(s)

				s.When("he asks for one more")
				extra.send(s, "Dave", flowRequest, nil)

				s.Then("the last is rejected, as the local limit is reached, and the others stand")
				extra.expect(s, "Dave", flowRequestAck, rejected("local limit reached"))
				expectList(s, "Dave", open...)

				s.Then("once Dave has cancelled the first, he can make another")
				open[0].withdraw(s)
				another := nthRequest(s, "Dave", spare).register(s)
				expectList(s, "Dave", append(slices.Clone(open[1:]), another)...)
			})
		},
		Entry("local users", Label("CCBS-SWMI-04.6"), needsBusy, ""),
		Entry("users of another SwMI", Label("CCBS-SWMI-04.7"), needsISI, "North"),
	)
}

func swmiQueueLimitSpecs() {
	DescribeTable("A request beyond the declared queue is rejected until another ends:",
		func(peer, b string) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				limit := s.Profile.Int("swmi.ccbs.max_queue")
				callers := []string{"Dave", "Erin", "Frank", "Grace", "Heidi", "Ivan"}
				if b != scene.TheGroup {
					callers = []string{"Alice", "Carol", "Dave", "Erin", "Frank", "Grace", "Heidi"}
				}
				s.Given("%s is busy", b)
				place(s, peer, callers...)
				occupy(s, b)
				s.Given("%d callers wait for %s, as many as declared", limit, b)
				for _, a := range callers[:limit] {
					nthRequest(s, a, b).fill(s)
				}
				extra := nthRequest(s, callers[limit], b)
				extra.meetBusy(s)
				ask, answer := extra.invocation()
				cause := "limit reached"
				if peer == "" {
					cause = "remote limit reached"
				}

				s.When("one more asks to")
				extra.send(s, extra.Caller.Via(), ask, nil)

				s.Then("the last is rejected with %q", cause)
				extra.expect(s, extra.Caller.Via(), answer, rejected(cause))

				s.Then("once the first has cancelled, the last can wait too")
				requests(s)[0].withdraw(s)
				nthRequest(s, callers[limit], b).register(s)
				for _, r := range requests(s) {
					if r.open && peer == "" {
						expectList(s, r.Caller.Name, r)
					}
				}
			})
		},
		Entry("local callers of a user", Label("CCBS-SWMI-21.3"), needsBusy, spec.Needs("swmi.ccbs.max_queue<=6"), "", "Bob"),
		Entry("local callers of a group", Label("CCBS-SWMI-21.4"), spec.Needs("swmi.ccbs.max_queue<=5"), needsGroups, "", scene.TheGroup),
		Entry("another SwMI's callers of a user", Label("CCBS-SWMI-21.5"), needsBusy, spec.Needs("swmi.ccbs.max_queue<=6"), needsISI, "North", "Bob"),
		Entry("another SwMI's callers of a group", Label("CCBS-SWMI-21.6"), spec.Needs("swmi.ccbs.max_queue<=5"), needsISI, needsISIGroups,
			"North", scene.TheGroup),
	)
}

func swmiParameterSpecs() {
	lowest := func(r *request) { r.priority, r.area = 0, 0 }
	highest := func(r *request) { r.priority, r.area = 11, 15 }
	data := func(r *request) { r.service = circuitData }
	withheld := func(r *request) { r.clir = true }
	DescribeTable("Every flow from the busy call to completion has its elements, with",
		func(remote []string, arrange func(*request)) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				s.Given("Bob is busy")
				place(s, "North", remote...)
				if s.Party("Bob").At == "" {
					occupy(s, "Bob")
				}

				s.When("Dave's call finds Bob busy, and he asks for CCBS")
				r := newRequest(s, "A", "Dave", "Bob")
				arrange(r)
				r.register(s)

				s.Then("the request can be recalled and completed")
				r.recall(s)
				r.complete(s, "B")
			})
		},
		Entry("no priority and no area", Label("CCBS-SWMI-27.4"), needsBusy, nil, lowest),
		Entry("the highest ordinary priority, and all areas", Label("CCBS-SWMI-27.5"), needsBusy, nil, highest),
		Entry("a withheld identity", Label("CCBS-SWMI-27.6"), needsBusy, needsCLIR, nil, withheld),
		Entry("no priority and no area, towards another SwMI", Label("CCBS-SWMI-27.7"), needsISI, []string{"Bob"}, lowest),
		Entry("the highest ordinary priority, and all areas, towards another SwMI", Label("CCBS-SWMI-27.8"), needsISI, []string{"Bob"}, highest),
		Entry("a withheld identity, towards another SwMI", Label("CCBS-SWMI-27.9"), needsCLIR, needsISI, []string{"Bob"}, withheld),
		Entry("the CCBSI 0, from another SwMI", Label("CCBS-SWMI-27.10"), needsBusy, needsISI, []string{"Dave"}, func(r *request) { r.id = 0 }),
		Entry("a data call", Label("CCBS-SWMI-27.11"), needsBusy, needsData, nil, data),
		Entry("a data call, towards another SwMI", Label("CCBS-SWMI-27.12"), needsData, needsISI, []string{"Bob"}, data),
		Entry("a data call, from another SwMI", Label("CCBS-SWMI-27.13"), needsBusy, needsData, needsISI, []string{"Dave"}, data),
	)
}

func swmiSecondRecallSpecs() {
	It("A request that outlives a failed completing call has a recall timer again", Label("CCBS-SWMI-15.13"), needsBusy,
		spec.Needs("swmi.ccbs.duration_timer>=2min"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				s.Given("Dave's completing call has found Bob busy again")
				occupy(s, "Bob")
				r := newRequest(s, "A", "Dave", "Bob").register(s)
				r.recall(s)
				occupy(s, "Bob")
				r.accept(s, "B")
				r.noted(s, s.Expect(r.incoming(s, s.Clearing("Dave", "B").With(flowFailed), flowFailed, elements{"failure cause": "user busy"})))
				r.settle(s)

				s.Then("if the request stands, Dave is recalled, and it is cancelled when the recall timer expires")
				if r.recallIfOpen(s); r.open {
					r.ignore(s)
				}
			})
		})
}

func swmiOrderSpecs() {
	DescribeTable("If B is already free, the acceptance comes first:",
		func(peer, b string) {
			spec.Play(func(s *scene.Scene, g Gomega) {
				s.Given("Dave's call has found %s busy, who has since become free", b)
				place(s, peer, "Dave")
				occupy(s, b)
				r := newRequest(s, "A", "Dave", b)
				r.meetBusy(s)
				vacate(s, b)
				ask, answer := r.invocation()

				s.When("%s sends %s", r.Caller.Via(), ask)
				r.send(s, r.Caller.Via(), ask, nil)

				s.Then("%s receives %s, and then the news that B is free", r.Caller.Via(), answer)
				ack, news := r.expect(s, r.Caller.Via(), answer, accepted), s.Expect(r.summons(s))
				if news.Number < ack.Number {
					s.Breach(results.Finding{Expected: []string{answer + " first"}, Received: news.Describe() + ", before it", Event: news.Number})
				}
				if news.Event == ack.Event {
					g.Expect(ack.Riders[0].Name).To(Equal(answer), "the first flow of the message")
				}
			})
		},
		Entry("REQUEST-ACK before RECALL", Label("CCBS-SWMI-10.17"), needsBusy, "", "Bob"),
		Entry("MONITOR-ACK before FREE-NOTIFICATION for a user", Label("CCBS-SWMI-20.3"), needsISI, needsBusy, "North", "Bob"),
		Entry("MONITOR-ACK before FREE-NOTIFICATION for a group", Label("CCBS-SWMI-20.4"), needsISI, needsISIGroups, "North", scene.TheGroup),
	)
}
