package swmi_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// screener halts calls to Bob. Carol's U-INFO then lets the call through; until
// then it is diverted to her.
type screener struct {
	swmi.Base
	*swmi.Network
	freed []uint32
}

func (*screener) Name() string { return "cad" }
func (*screener) SSType() int  { return 6 }

func (s *screener) Intercept(c *swmi.Call) bool {
	if c.Request.Called.SSI != rt.Bob {
		return false
	}
	c.Offer(s.User(rt.Carol).Party(), sim.Rider{Notification: 6})
	return true
}

func (*screener) Receive(in *swmi.Input, _ *codec.PDU) bool {
	in.Leg.Call.Withdraw(sim.CauseSwMIRequested)
	in.Leg.Call.Resume()
	return true
}

func (*screener) Sending(_ *swmi.Leg, s swmi.Signal, r *swmi.Rider) {
	if s == swmi.Alert {
		r.Notification = 18
	}
}

func (s *screener) Freed(u *swmi.User) { s.freed = append(s.freed, u.SSI) }

func plug(t *testing.T, service func(*swmi.Network) swmi.Service) *rt.Bench {
	return rt.Plug(t, "swmi", func(env *sim.Env) reference.Role {
		n := swmi.New(env)
		n.Add(service(n))
		return n
	})
}

func TestServiceDivertsAndResumesACall(t *testing.T) {
	s := &screener{}
	b := plug(t, func(n *swmi.Network) swmi.Service { s.Network = n; return s })
	b.Air(rt.Alice, rt.Dial(rt.Bob)).Expect("1 D-CALL PROCEEDING id=700", "3 D-SETUP id=701 grant=1 ni=6 from=1")
	b.Air(rt.Carol, rt.PDU("U-CONNECT", 701)).Air(rt.Alice, rt.PDU("U-TX DEMAND", 700))
	b.Air(rt.Carol, rt.PDU("U-INFO", 701, codec.Make("SS PDU").Set("ss type", 6).Set("ss pdu type", 31))).
		Expect("3 D-RELEASE id=701 cause=14", "2 D-SETUP id=702 grant=3 from=1")
	if len(s.freed) != 1 || s.freed[0] != rt.Carol {
		t.Errorf("the users freed are %v, not Carol", s.freed)
	}
	// The caller is connected already.
	b.Air(rt.Bob, rt.PDU("U-ALERT", 702)).Expect("1 D-INFO id=700 ni=18")
	b.Air(rt.Bob, rt.PDU("U-CONNECT", 702)).Expect("2 D-CONNECT ACKNOWLEDGE id=702 grant=3")
}

// waiter offers calls to busy users, and parks them unanswered.
type waiter struct {
	swmi.Base
	lot *swmi.Lot
}

func (*waiter) Name() string { return "cw" }
func (*waiter) SSType() int  { return 11 }

func (*waiter) Busy(c *swmi.Call) bool {
	c.Offer(c.Request.Called, sim.Rider{})
	return true
}

func (w *waiter) Receive(in *swmi.Input, pdu *codec.PDU) bool {
	switch pdu.Name {
	case "CW INVOKE":
		w.lot.Park(in.Leg)
		in.Onward.Notification = 10
	case "CW MIGRATION":
		return w.lot.Admit(in, 1)
	default:
		w.lot.Request(in.User, 1)
	}
	return true
}

func counting(name string) *codec.PDU { return codec.Make(name).Set("number of waiting calls", 1) }

func newWaiter(n *swmi.Network) swmi.Service {
	return &waiter{lot: n.NewLot(swmi.Rules{
		State: swmi.Alerting, LocationChange: true, Migration: true, OnRequest: true, Timer: 5 * time.Second,
		MigrationAck: func() *codec.PDU { return codec.Make("CW MIGRATION ACK") },
		Report: func(u *swmi.User, changes sim.Changes) {
			n.SendFacility(u, sim.Carry(changes.Write(codec.Make("CW LOCATION CHANGE ACK"), "waiting call change")))
		},
	})}
}

func TestLotReportsOnRequest(t *testing.T) {
	ask := rt.PDU("U-FACILITY", 0, counting("CW LOCATION CHANGE"))
	b := plug(t, newWaiter).Connect(rt.Alice, rt.Bob, 701).Air(rt.Carol, rt.Dial(rt.Alice))
	b.Air(rt.Alice, rt.PDU("U-ALERT", 703, codec.Make("CW INVOKE"))).Expect("3 D-ALERT id=702 ni=10")
	b.Register(rt.Alice, 4).Expect("1 D-LOCATION UPDATE ACCEPT")
	b.Air(rt.Alice, ask).Expect("1 D-FACILITY [CW LOCATION CHANGE ACK 1 1 703 704]")
	b.Air(rt.Alice, rt.PDU("U-CONNECT", 704)).Expect("3 D-CONNECT id=702 grant=1", "1 D-CONNECT ACKNOWLEDGE id=704 grant=1")

	// In a new SwMI the request may come before the call.
	b.Register(rt.Nina, 5).Air(rt.Nina, ask).Expect()
	b.ISI("north t1 SETUP/CALL RESTORE PREPARE",
		rt.Params("ssi", rt.Nina, "extension", rt.North, "call_identifier", 9, "calling", false, "simplex_duplex", "simplex"),
		b.APDU(adapters.Invoke, 1, counting("CW MIGRATION"))).
		Expect("north t1 CONNECT/CALL RESTORE PREPARED [return result 1 CW MIGRATION ACK]", "4 D-FACILITY [CW LOCATION CHANGE ACK 1 1 9 705]")
	b.Air(rt.Nina, rt.PDU("U-CONNECT", 705)).Expect("north t1 FACILITY/CONNECT", "4 D-CONNECT ACKNOWLEDGE id=705 grant=1")
}

// listener notes what reaches it, and answers each SS PDU with ISI PROBLEM.
type listener struct {
	swmi.Base
	heard []string
}

func (*listener) Name() string { return "hold" }
func (*listener) SSType() int  { return 12 }

func (l *listener) Receive(in *swmi.Input, pdu *codec.PDU) bool {
	in.Reply(sim.Reject(sim.ISIProblem, pdu))
	return true
}

func (l *listener) Flow(in *swmi.Input, f adapters.Flow) {
	l.heard = append(l.heard, fmt.Sprint(f.Name, " from ", in.From().SSI))
}

func (l *listener) ProfileAccepted(u *swmi.User) {
	l.heard = append(l.heard, fmt.Sprint("profile of ", u.SSI))
}

func TestServiceIsReachedOverTheISI(t *testing.T) {
	l := &listener{}
	b := plug(t, func(*swmi.Network) swmi.Service { return l })
	b.ISI("north - FACILITY/", nil, b.APDU(adapters.Invoke, 3, codec.Make("HOLD INTERROGATE"), "source_ssi", rt.Nina)).
		Expect("north - FACILITY/ [return result 3 HOLD ISI PROBLEM destination_extension=200 destination_ssi=4]")
	b.Send(adapters.Message{Op: adapters.OpFlow, SSI: rt.Bob, Name: "LIST"})
	b.ISI("south - /PROFILE RESPONSE",
		rt.Params("ssi", rt.Tom, "extension", rt.Home, "basic_migration_profile_info", 0, "services", []string{"hold"}))
	if want := []string{"LIST from 2", "profile of 6"}; !slices.Equal(l.heard, want) {
		t.Errorf("the service heard %q, not %q", l.heard, want)
	}
}
