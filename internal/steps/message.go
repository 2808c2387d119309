package steps

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// deadline may end a step that receives.
const deadline = `(?: within {duration}| when the (.+ timer) expires)?`

var messageSteps = []gherkin.Step{
	{
		Phrase: `{party} sends (.+?)`, Example: "Alice sends U-INFO on call A with HOLD INVOKE",
		Doc: "Sends a message to the IUT. A table gives its elements.", Do: send,
	},
	{
		Phrase: `{party} answers with (.+?)`, Example: "North answers with TX GRANTED on call A",
		Doc: "Sends a message in the middle of an exchange: what the IUT has sent so far still waits for its steps.", Do: answer,
	},
	{
		Phrase:  `{party} (receives|should receive) ([A-Z].*?|notification.*?)` + deadline,
		Example: "Alice receives D-INFO on call A with HOLD INVOKE ACK",
		Doc:     `Expects a message from the IUT. With "should", its absence is a warning.`, Do: receive,
	},
	{
		Phrase:  `{party} may receive (.+?)(?: (any number of times)| when the (.+ timer) expires)?`,
		Example: "the user may receive TNSS-HOLD-INFORM 1 indication on call A",
		Doc:     "Lets the IUT send a message from now on, once unless the step says otherwise. With a timer, waits for it and judges its time.",
		Do:      mayReceive,
	},
	{
		Phrase: `{party} (receives|should receive) no (.+?)(?: within {duration})?`, Example: "Bob receives no notification",
		Doc: "Waits, for the response time by default, and forbids a message.", Do: receiveNo,
	},
	{
		Phrase: `{party} receives nothing(?: within {duration})?`, Example: "Bob receives nothing",
		Doc: "Waits, and forbids every message to that party, even a harmless one.",
		Do:  func(s *scene.Scene, party string, d time.Duration) { s.Forbid(orResponseTime(s, d), scene.M(party)) },
	},
	{
		Phrase: `the tester leaves (.+) unanswered`, Example: "the tester leaves U-RESTORE unanswered",
		Doc: "Turns off the answer that the tester would give by itself.", Do: leaveUnanswered,
	},
}

func send(c gherkin.Context, party, text string, table gherkin.Table) (scene.Action, error) {
	m, err := Parse(c, party, text, table, true)
	return func(s *scene.Scene) { s.Send(m) }, err
}

func answer(c gherkin.Context, party, text string, table gherkin.Table) (scene.Action, error) {
	m, err := Parse(c, party, text, table, true)
	return func(s *scene.Scene) { s.Answer(m) }, err
}

func receive(c gherkin.Context, party, verb, text string, limit time.Duration, timerName string, table gherkin.Table) (scene.Action, error) {
	m, err := Parse(c, party, text, table, false)
	if err != nil || timerName == "" {
		return strength(verb, func(s *scene.Scene) { s.ExpectWithin(orResponseTime(s, limit), m) }), err
	}
	timer, err := c.Services.Timer(timerName)
	return strength(verb, func(s *scene.Scene) { s.ExpectExpiry(timer, m) }), err
}

func mayReceive(c gherkin.Context, party, text, often, timerName string, table gherkin.Table) (scene.Action, error) {
	m, err := Parse(c, party, text, table, false)
	if err == nil && timerName != "" {
		timer, err := c.Services.Timer(timerName)
		return func(s *scene.Scene) { s.AwaitExpiry(timer, m) }, err
	}
	times := 1
	if often != "" {
		times = tester.Unlimited
	}
	return func(s *scene.Scene) { s.Allow(times, m) }, err
}

func receiveNo(c gherkin.Context, party, verb, text string, d time.Duration, table gherkin.Table) (scene.Action, error) {
	m, err := Parse(c, party, text, table, false)
	return strength(verb, func(s *scene.Scene) { s.Forbid(orResponseTime(s, d), m) }), err
}

func leaveUnanswered(_ gherkin.Context, name string) (scene.Action, error) {
	if !slices.Contains(scene.Reflexes, name) {
		return nil, fmt.Errorf("the tester does not answer %q by itself, only %s", name, strings.Join(scene.Reflexes, ", "))
	}
	return func(s *scene.Scene) { s.Manual(name) }, nil
}

// strength makes an action a recommendation if its verb has "should".
func strength(verb string, action scene.Action) scene.Action {
	if !strings.HasPrefix(verb, "should") {
		return action
	}
	return func(s *scene.Scene) { s.Should(func() { action(s) }) }
}

func orResponseTime(s *scene.Scene, d time.Duration) time.Duration {
	if d == 0 {
		return s.ResponseTime()
	}
	return d
}

var (
	messageText = regexp.MustCompile(
		`^(.+?)(?: in ([A-Z][A-Zor ]*?))?(?: (on|under the old identifier of|on the original link of|on any link of) call ([A-Z][0-9]*))?(?: with (.+))?$`)
	choices = map[string]scene.Which{
		"under the old identifier of": scene.OldIdentifier,
		"on the original link of":     scene.OriginalLink,
		"on any link of":              scene.AnyLink,
	}
)

// Parse reads a message as steps write it: names, then perhaps "in" a PSS1
// message, "on call A", and "with" its riders; and the table of its elements.
func Parse(c gherkin.Context, party, text string, table gherkin.Table, sending bool) (scene.Msg, error) {
	parts := messageText.FindStringSubmatch(text)
	if parts == nil {
		return scene.Msg{}, fmt.Errorf("%q is not a message", text)
	}
	m := scene.M(party, strings.Split(parts[1], " or ")...)
	if strings.HasPrefix(parts[1], tester.Notification) {
		m = ride(scene.M(party), parts[1])
	}
	if parts[2] != "" {
		m = m.In(strings.Split(parts[2], " or ")...)
	}
	m = m.Under(choices[parts[3]], parts[4])
	if parts[5] != "" {
		for rider := range strings.SplitSeq(parts[5], " and ") {
			m = ride(m, rider)
		}
	}
	m, err := Apply(m, table)
	if err != nil {
		return m, err
	}
	return m, m.Check(c.Role, sending)
}

func ride(m scene.Msg, rider string) scene.Msg {
	if value, ok := strings.CutPrefix(rider, tester.Notification+" "); ok {
		return m.Notifying(value)
	}
	return m.With(rider)
}

// Apply gives a message the elements in a table.
func Apply(m scene.Msg, table gherkin.Table) (scene.Msg, error) {
	if table != nil && (len(table) == 0 || len(table[0]) != 2) {
		return m, errors.New("a message's table has two columns: an element and its value")
	}
	for _, row := range table {
		m = m.Where(row[0], row[1])
	}
	return m, nil
}
