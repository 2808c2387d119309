package hold

import (
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// This file judges a SwMI that refuses a retrieval, or has lost the call.

const (
	// stillHeld and goneForGood are the retrieval failure causes by what they say of the call (table 24).
	stillHeld   = "retrievable or congestion"
	goneForGood = "not retrievable or already cleared or unknown call identifier"
)

func retrievalRefused(user, call, causes string, carriers ...string) scene.Msg {
	return scene.M(user, carriers...).On(call).With("HOLD RETRIEVE ACK").
		Where("retrieval result", "unsuccessful").Where("retrieval failure cause", causes)
}

// expectGone takes a call that was held once, so note 2 of table 24 applies.
func expectGone(s *scene.Scene, user, call string) {
	askToRetrieve(s, user, call)
	s.Expect(retrievalRefused(user, call, goneForGood, "D-DISCONNECT", "D-RELEASE"))
	warnOfCause(s, "unknown call identifier")
}

func discourageCause(c gherkin.Context, meaning string) (scene.Action, error) {
	return func(s *scene.Scene) { warnOfCause(s, meaning) },
		retrievalRefused("Alice", "", meaning).Check(c.Role, false)
}

// warnOfCause looks at the RETRIEVE ACK that was expected last.
func warnOfCause(s *scene.Scene, meaning string) {
	const element = "retrieval failure cause"
	e := s.Last()
	ack := e.Rider("HOLD RETRIEVE ACK")
	if ack == nil {
		s.Errorf("the case is faulty: the step before took no RETRIEVE ACK")
	}
	for _, cause := range ack.Fields(element) {
		if cause.Meaning != meaning && cause.Value != meaning {
			continue
		}
		s.Warn(results.Finding{
			Expected: []string{element + " = anything but " + cause.String()},
			Received: fmt.Sprintf("%s = %s, in %s", element, cause, e.Describe()),
			Event:    e.Number, Offset: cause.Offset, Width: cause.Width,
		})
	}
}

// followCongestedRetrieval accepts both readings of congestion (H4), and a
// SwMI that had kept the call's channel.
func followCongestedRetrieval(s *scene.Scene, user, call string) {
	const granted, deferred, cleared = 0, 1, 2
	answer := s.Expect(
		retrievalGranted(user, call),
		retrievalRefused(user, call, stillHeld, "D-INFO"),
		retrievalRefused(user, call, "congestion or not retrievable", "D-DISCONNECT", "D-RELEASE"),
	).Alternative
	switch answer {
	case granted:
		expectRetrievalNotified(s, user, call)
	case cleared:
		s.Expect(s.Clearing(s.Call(call).Other(user).Name, call))
	}
	s.Control("congestion", adapters.Params{"on": false})
	switch answer {
	case granted:
		s.Clear(user, call)
	case deferred:
		retrieveInSwMI(s, user, call)
	case cleared:
		expectGone(s, user, call)
	}
}

// shouldBeGoneAfterRoaming accepts the generic reject that note 1 of 5.4.1.2.2
// foresees. Only a note has the call cleared, so keeping it is a warning.
func shouldBeGoneAfterRoaming(s *scene.Scene, user, call string) {
	askToRetrieve(s, user, call)
	s.Allow(1, s.Clearing(user, call))
	const refused, granted = 0, 1
	answer := s.Expect(
		retrievalRefused(user, call, goneForGood, "D-DISCONNECT", "D-RELEASE"),
		retrievalGranted(user, call),
		scene.M(user, "HOLD NOT SUPPORTED").On(call),
		scene.M(user, "HOLD ACTION NOT SUPPORTED").On(call).Where("requested ss pdu type", retrieveType),
	)
	switch answer.Alternative {
	case refused:
		warnOfCause(s, "unknown call identifier")
	case granted:
		discourage(s, answer.Event, "a refusal, as the SwMI has no location change procedure")
	}
}

// expectOutdated follows a RETRIEVE under an old identifier. A SwMI that cannot
// identify the call still owes an answer (5.2.1.8, 5.4.2.2.2).
func expectOutdated(s *scene.Scene, user, call string) {
	recommended := retrievalRefused(user, call, "location change", "D-RELEASE").Under(scene.OldIdentifier, call)
	if answer := s.Expect(recommended, scene.M(user, "HOLD RETRIEVE ACK")); answer.Alternative == 1 {
		discourage(s, answer.Event, "D-RELEASE under the old identifier, with retrieval failure cause = 3 (location change)")
	}
}

// discourage ends the case with a warning about a message.
func discourage(s *scene.Scene, e *tester.Event, expected string) {
	s.Should(func() {
		s.Breach(results.Finding{Expected: []string{expected}, Received: e.Describe(), Event: e.Number})
	})
}

func shouldClearLost(s *scene.Scene, call, user string) {
	clearings := []scene.Msg{s.Clearing(user, call)}
	if peer := s.Party(user).At; peer != "" {
		s.Allow(1, scene.M(peer, "CALL RESTORE PREPARED").On(call).With("HOLD MIGRATION ACK"))
		release := scene.M(peer, "PSS1 DISCONNECT", "PSS1 RELEASE", "PSS1 RELEASE COMPLETE").On(call)
		clearings = []scene.Msg{release.With("ROSE return error"), release}
	}
	if s.Recommend(clearings...) == nil {
		s.Allow(1, clearings...) // It may come with the refusal of a RETRIEVE.
	}
}
