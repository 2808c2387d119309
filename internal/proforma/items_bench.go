package proforma

import "github.com/tetratester/tetratester/internal/attable"

const (
	peiCommands = "pixit.pei.commands"
	peiResults  = "pixit.pei.results"
)

// The items of a terminal on a bench, which docs/bench.md describes. They come
// last, for the tables are long.
func init() {
	commands, results := attable.Simulator()
	simulator := map[string]string{
		peiCommands: "{" + joinRows(commands, ", ") + "}",
		peiResults:  "{" + joinRows(results, ", ") + "}",
	}
	sections = append(sections, section{
		rank: 100,
		items: []item{
			{
				id: "pixit.air_round_trip", question: "With --air, how long may a PDU and its answer spend between that port and the terminal?",
				pixit: true, kind: duration, when: "roles=ms", bounds: []bound{ours("<=500ms", "more would leave every breach in doubt")},
			},
			{
				id: "pixit.operator_timeout", question: "How long may the operator take over one step?",
				pixit: true, kind: duration, when: "roles=ms", fallback: "2min", bounds: []bound{ours(">=1s", "")},
			},
			{
				id: peiCommands, pixit: true, kind: table, when: "roles=ms", row: checked(attable.ParseCommand),
				question: `Which vendor command or keys give each request or control? As "TNSS-HOLD-INVOKE request: AT+XHOLD={call}".`,
			},
			{
				id: peiResults, pixit: true, kind: table, when: "roles=ms", row: checked(attable.ParseResult),
				question: `Which indication does each vendor result stand for? As "'+XHELD: {call}': TNSS-HOLD-INFORM 1 indication".`,
			},
		},
		builtins: []builtin{{name: "reference", set: simulator}, {name: "minimal", set: simulator}},
	})
}

func checked(parse func(key, value string) (*attable.Rule, error)) func(key, value string) error {
	return func(key, value string) error {
		_, err := parse(key, value)
		return err
	}
}

// VendorTable returns the profile's table of vendor commands and results.
func (p *Profile) VendorTable() attable.Table {
	return must(attable.New(p.Table(peiCommands), p.Table(peiResults))) // Each row was checked as it was read.
}
