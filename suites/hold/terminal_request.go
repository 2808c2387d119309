package hold

import (
	"slices"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// userRequest is an invocation or a retrieval at the served user's terminal.
// The two run alike: a request, a PDU, a timer, an ACK and a confirm.
type userRequest struct {
	// name is the PDU's and the primitives', and result their result element.
	name, result string
	carriers     []string
	timer        scene.Timer
}

var (
	userInvocation = userRequest{"INVOKE", "invocation result", []string{"U-INFO"}, invocationTimer}
	userRetrieval  = userRequest{"RETRIEVE", "retrieval result", []string{"U-INFO", "U-TX DEMAND"}, retrievalTimer}

	userRequests = map[string]userRequest{"invocation": userInvocation, "retrieval": userRetrieval}
)

func (r userRequest) primitive(call string) scene.Msg {
	return scene.M(scene.TheUser, "TNSS-HOLD-"+r.name+" request").On(call)
}

func (r userRequest) pdu(call string) scene.Msg {
	return scene.M(scene.TheSwMI, r.carriers...).On(call).With("HOLD " + r.name)
}

func (r userRequest) ack(carrier, call, result string) scene.Msg {
	return scene.M(scene.TheSwMI, carrier).On(call).With("HOLD "+r.name+" ACK").Where(r.result, result)
}

func (r userRequest) confirm(call, result string) scene.Msg {
	return scene.M(scene.TheUser, "TNSS-HOLD-"+r.name+" confirm").On(call).Where(r.result, result)
}

func (r userRequest) failure(call string) scene.Msg { return r.confirm(call, "unsuccessful") }

// ask has the user make the request, and expects its PDU.
func (r userRequest) ask(s *scene.Scene, call string) *tester.Match {
	s.Send(r.primitive(call))
	sent := s.Expect(r.pdu(call))
	s.Start(r.timer, sent.Event)
	return sent
}

// acceptance is the positive ACK, in the carrier that answers the last
// request's own (H1).
func (r userRequest) acceptance(s *scene.Scene, call string) scene.Msg {
	for _, e := range slices.Backward(s.Events()) {
		if !e.FromIUT || e.Rider("HOLD "+r.name) == nil {
			continue
		}
		if e.Head.Is("U-TX DEMAND") && s.Profile.Text("pixit.hold.tx_demand_answer") == "tx_granted" {
			const granted = 0
			return r.ack("D-TX GRANTED", call, "successful").Where("transmission grant", granted)
		}
		break
	}
	return r.ack("D-INFO", call, "successful")
}

// grant accepts the request, and expects the user to be told.
func (r userRequest) grant(s *scene.Scene, call string) {
	s.Send(r.acceptance(s, call))
	s.Stop(r.timer)
	s.Expect(r.confirm(call, "successful"))
}

// complete takes the request from the user's primitive to its confirm.
func (r userRequest) complete(s *scene.Scene, call string) {
	r.ask(s, call)
	r.grant(s, call)
}

// holdNewCalls has the user call Bob, Carol and so on, and hold each call.
func holdNewCalls(s *scene.Scene, calls ...string) {
	for i, call := range calls {
		s.Connect(s.Between(call, scene.Users[0], scene.Users[1+i%(len(scene.Users)-1)]))
		userInvocation.complete(s, call)
	}
}

// retrieveInTurn retrieves each call and clears it, as only one can be active.
func retrieveInTurn(s *scene.Scene, calls ...string) {
	for _, call := range calls {
		userRetrieval.complete(s, call)
		s.Clear(scene.TheSwMI, call)
	}
}
