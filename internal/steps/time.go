package steps

import (
	"time"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

var timeSteps = []gherkin.Step{
	{
		Phrase: `{duration} pass(?:es)?`, Example: "3 s pass",
		Doc: "Lets time pass. What the IUT sends meanwhile waits for the steps that follow.",
		Do:  func(s *scene.Scene, d time.Duration) { s.Quiet(d) },
	},
	{
		Phrase: `the (.+ timer) starts`, Example: "the HOLD invocation timer starts",
		Doc: "Notes that the IUT's timer started with the last message that a step sent or expected.",
		Do:  withTimer(func(s *scene.Scene, timer scene.Timer) { s.Start(timer, nil) }),
	},
	{
		Phrase: `the (.+ timer) is about to expire`, Example: "the HOLD invocation timer is about to expire",
		Doc: "Waits until just inside the timer's minimum or, if it has none, its declared value.",
		Do:  withTimer((*scene.Scene).BeforeExpiry),
	},
	{
		Phrase: `half of the (.+ timer) passes`, Example: "half of the HOLD location change timer passes",
		Doc: "Waits for half of the timer's declared value.",
		Do:  withTimer(func(s *scene.Scene, timer scene.Timer) { s.Quiet(s.Declared(timer) / 2) }),
	},
	{
		Phrase: `the (.+ timer) has run out`, Example: "the HOLD roaming timer has run out",
		Doc: "Waits for the timer's declared value, and the response time.",
		Do:  withTimer((*scene.Scene).AfterExpiry),
	},
}

func withTimer(do func(*scene.Scene, scene.Timer)) func(gherkin.Context, string) (scene.Action, error) {
	return func(c gherkin.Context, name string) (scene.Action, error) {
		timer, err := c.Services.Timer(name)
		return func(s *scene.Scene) { do(s, timer) }, err
	}
}
