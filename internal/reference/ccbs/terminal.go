package ccbs

import (
	"errors"
	"maps"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// terminal is FE1 (4.4.1).
type terminal struct {
	identity
	ms.Base
	*ms.Terminal
	failed   map[int]*failedCall // by call identifier, until REQUEST is answered
	requests map[int]*failedCall // by CCBSI
}

// failedCall is what the terminal keeps of a call that met busy.
type failedCall struct {
	call      *ms.Call
	retained  params // the elements of CALL-INFORMATION-RETENTION
	requested bool
}

// AddToTerminal gives a terminal CCBS, if its profile says so.
func AddToTerminal(basic *ms.Terminal) {
	if basic.Profile.Bool("ms.ccbs.supported") {
		basic.Add(&terminal{Terminal: basic, failed: map[int]*failedCall{}, requests: map[int]*failedCall{}})
	}
}

// Primitive implements ms.Service.
func (t *terminal) Primitive(name string, p params) error {
	switch name {
	case "TNSS-CCBS-REQUEST request":
		return t.request(p)
	case "TNSS-CCBS-CANCEL request": // 104
		t.send(vocabulary.FlowCancel, p)
	case "TNSS-CCBS-LIST request": // 107
		t.send(vocabulary.FlowList, p)
	case "TNSS-CCBS-RECALL-ACCEPTED request":
		return t.acceptRecall(p)
	}
	return nil
}

func (t *terminal) send(name string, p params) { t.SendFlow(t.Setup.SSI, newFlow(name, p)) }

// tell gives the user a primitive, as in "LIST confirm".
func (t *terminal) tell(primitive string, sources ...params) {
	signal := vocabulary.Lookup(adapters.OpPrimitive, "TNSS-CCBS-"+primitive)
	t.Indicate(signal.Name, gather(signal.Params, sources...))
}

// request is action 102.
func (t *terminal) request(p params) error {
	var wanted *failedCall
	open := len(t.requests)
	for _, f := range t.failed {
		if f.call.Handle == p.Int("call") {
			wanted = f
		}
		open += int(sim.Bit(f.requested))
	}
	switch {
	case wanted == nil:
		t.tell("REQUEST confirm", p, rejected(other), params{"ccbsi": nil})
	case wanted.requested:
		return errors.New("that call's request still awaits its answer")
	case open >= t.Profile.Int("ms.ccbs.max_requests"):
		t.tell("REQUEST confirm", p, rejected("local limit reached"), params{"ccbsi": nil})
	default:
		wanted.requested = true
		t.send(vocabulary.FlowRequest, wanted.retained)
	}
	return nil
}

// acceptRecall is action 10A. The hook method and the mode are not among the
// retained elements, so they are those of the call that met busy.
func (t *terminal) acceptRecall(p params) error {
	f := t.requests[p.Int("ccbsi")]
	if f == nil {
		t.Indicate("TNCC-RELEASE indication", params{"call": p.Int("call")})
		return nil
	}
	setup := maps.Clone(f.retained)
	maps.Copy(setup, params{
		"call": p.Int("call"), "called_party_ssi": setup["user_b_ssi"], "called_party_extension": setup["user_b_extension"],
		"hook_method":    sim.Either(f.call.Hook, "hook", "direct"),
		"simplex_duplex": sim.Either(f.call.Duplex, "duplex", "simplex"),
	})
	rider := sim.Rider{Flows: []adapters.Flow{newFlow(vocabulary.FlowRecallAccepted, p)}}
	_, err := t.DialService(uint64(setup.Int("basic_service_information")), setup, rider)
	return err
}

// Flow implements ms.Service.
func (t *terminal) Flow(in *ms.Input, f adapters.Flow) {
	if !sound(f) {
		return
	}
	switch p := f.Params; f.Name {
	case vocabulary.FlowRetention:
		t.retain(in, p)
	case vocabulary.FlowRelease:
		t.release(p.Int("call_identifier"))
	case vocabulary.FlowRequestAck:
		t.answered(p)
	case vocabulary.FlowCancelAck: // 105
		if t.tell("CANCEL confirm", p); !p.Has("reject_cause") {
			delete(t.requests, p.Int("ccbsi"))
		}
	case vocabulary.FlowListAck: // 108
		t.tell("LIST confirm", p)
	case vocabulary.FlowRecall, vocabulary.FlowUserBFree: // 10G
		t.report(f)
	case vocabulary.FlowCancelled: // 106, 10B
		t.report(f)
		delete(t.requests, p.Int("ccbsi"))
	case vocabulary.FlowFailed: // 106, 10E
		if t.report(f); !p.Bool("request_maintained") || t.Does(forgetsFailed) {
			delete(t.requests, p.Int("ccbsi"))
		}
	}
}

// report gives the user the indication that is named after a flow.
func (t *terminal) report(f adapters.Flow) {
	if t.requests[f.Params.Int("ccbsi")] != nil || !t.Does(checksCCBSI) {
		t.tell(strings.TrimPrefix(f.Name, "CCBS-")+" indication", f.Params)
	}
}

// retain is action 101.
func (t *terminal) retain(in *ms.Input, p params) {
	if !in.Clears() || in.Call.Group && !t.Profile.Bool("ms.ccbs.group_calls") {
		return
	}
	// A handle that the user has used again names the newer call.
	maps.DeleteFunc(t.failed, func(_ int, f *failedCall) bool { return f.call.Handle == in.Call.Handle })
	t.failed[p.Int("call_identifier")] = &failedCall{call: in.Call, retained: p}
	t.tell("CALL-INFORMATION-RETENTION indication", params{"call": in.Call.Handle})
}

// release drops a call's details, unless a REQUEST has crossed the flow: that
// still gets its answer.
func (t *terminal) release(id int) {
	f := t.failed[id]
	if f == nil {
		return
	}
	t.tell("CALL-INFORMATION-RELEASE indication", params{"call": f.call.Handle})
	if !f.requested {
		delete(t.failed, id)
	}
}

// answered is action 103.
func (t *terminal) answered(ack params) {
	id := ack.Int("call_identifier")
	f := t.failed[id]
	if f == nil || !f.requested {
		return
	}
	delete(t.failed, id)
	if ack.Text("result") == "accepted" {
		t.requests[ack.Int("ccbsi")] = f
	}
	t.tell("REQUEST confirm", ack, params{"call": f.call.Handle})
}
