package attable

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Reset stands in a table for the start of a case. Its one parameter is the
// set-up's settings for the terminal, if there are any.
var Reset = &vocabulary.Signal{
	Kind: adapters.OpReset, Name: adapters.OpReset, From: vocabulary.Tester,
	Params: []vocabulary.Param{{Name: "services", Type: vocabulary.Object, Optional: true}},
}

// Rule is one row of a table.
type Rule struct {
	Signal *vocabulary.Signal
	// Fallback marks a command that is only for where the standard ones fail.
	Fallback bool
	// Operator marks a request that is left to a person.
	Operator bool

	// fixed holds the parameters that the row states, and no slot carries.
	fixed adapters.Params
	forms []*form
}

// ParseCommand reads a row that maps a request or a control to its command.
func ParseCommand(selector, command string) (*Rule, error) {
	r, err := parseSelector(selector, vocabulary.Tester)
	if err != nil {
		return nil, err
	}
	lines := []string{command}
	switch keys, pressed := strings.CutPrefix(command, "keys "); {
	case command == "operator":
		r.Operator, lines = true, nil
	case pressed:
		if lines, err = keyPresses(keys); err != nil {
			return nil, err
		}
	case !strings.HasPrefix(strings.ToUpper(command), "AT") || !printable.MatchString(command):
		return nil, fmt.Errorf(`%q is not a command in ASCII that starts with AT, nor "keys …", nor "operator"`, command)
	}
	return r, r.parseForms(lines...)
}

// ParseResult reads a row that maps a result line to its indication.
func ParseResult(pattern, selector string) (*Rule, error) {
	r, err := parseSelector(selector, vocabulary.MS)
	if err != nil {
		return nil, err
	}
	if err := r.parseForms(pattern); err != nil {
		return nil, err
	}
	if strings.Trim(r.forms[0].literals[0], `" `) == "" {
		return nil, errors.New("a pattern must start with the result's name, or it would match any line")
	}
	for _, p := range r.Signal.Params {
		applies := p.If == "" || plain(r.fixed[p.If]) == p.Is
		if applies && !p.Optional && p.Name != Call && !r.carries(p.Name) {
			return nil, fmt.Errorf("%s needs %s: give it a slot, or state it after a semicolon", r.Signal.Name, p.Name)
		}
	}
	return r, nil
}

func (r *Rule) parseForms(lines ...string) error {
	for _, line := range lines {
		f, err := parseForm(line, r.Signal)
		if err != nil {
			return err
		}
		r.forms = append(r.forms, f)
	}
	return nil
}

// parseSelector reads "NAME; parameter=value; fallback".
func parseSelector(selector string, from vocabulary.Sender) (*Rule, error) {
	parts := strings.Split(selector, ";")
	r := &Rule{fixed: adapters.Params{}}
	var names []string
	for _, s := range Signals(from) {
		if names = append(names, s.Name); s.Name == strings.TrimSpace(parts[0]) {
			r.Signal = s
		}
	}
	if r.Signal == nil {
		what := map[vocabulary.Sender]string{vocabulary.Tester: "request or control", vocabulary.MS: "indication or confirm"}[from]
		return nil, fmt.Errorf("there is no %s %q%s", what, parts[0], suggest.Hint(parts[0], names))
	}
	for _, part := range parts[1:] {
		if strings.TrimSpace(part) == "fallback" && from == vocabulary.Tester {
			r.Fallback = true
			continue
		}
		name, text, _ := strings.Cut(part, "=")
		p, err := parameter(r.Signal, name)
		if err != nil {
			return nil, err
		}
		if (slot{Param: p}).structured() || p.Name == Call {
			return nil, fmt.Errorf("%s cannot be stated; give it a slot", p.Name)
		}
		if r.fixed[p.Name], err = p.Parse(strings.TrimSpace(text)); err != nil {
			return nil, err
		}
	}
	return r, nil
}

var keyPress = regexp.MustCompile(`^(1?\d?\d)(?:/(up|down))?$`)

// keyPresses returns +CTKST (6.15.15) for each key of "101 0/down 0/up".
func keyPresses(keys string) (lines []string, err error) {
	states := map[string]int{"up": 0, "down": 1, "": 2}
	for key := range strings.FieldsSeq(strings.ReplaceAll(keys, ",", " ")) {
		found := keyPress.FindStringSubmatch(key)
		if found == nil {
			return nil, fmt.Errorf("%q is not a key: write a number up to 199, perhaps with /down or /up", key)
		}
		lines = append(lines, fmt.Sprintf("AT+CTKST=%s,%d", found[1], states[found[2]]))
	}
	if len(lines) == 0 {
		return nil, errors.New("no key is named")
	}
	return lines, nil
}

func (r *Rule) carries(name string) bool {
	_, stated := r.fixed[name]
	return stated || len(r.forms) > 0 && r.forms[0].has(name)
}

// NamesCall reports whether the row's line has a slot for the call instance.
func (r *Rule) NamesCall() bool { return r.carries(Call) }

// fits reports whether the row says all that params does, apart from the
// call. One that dropped a parameter would test something else.
func (r *Rule) fits(params adapters.Params) bool {
	for _, p := range r.Signal.Params {
		want, stated := r.fixed[p.Name]
		if stated && plain(want) != plain(params[p.Name]) {
			return false
		}
		if params.Has(p.Name) && p.Name != Call && !r.Operator && !r.carries(p.Name) {
			return false
		}
	}
	return true
}

// Write returns the row's lines, with the values in their slots.
func (r *Rule) Write(params adapters.Params) (lines []string, err error) {
	for _, f := range r.forms {
		line, err := f.write(params)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", r.Signal.Name, err)
		}
		lines = append(lines, line)
	}
	return lines, nil
}

func (r *Rule) read(line string) (adapters.Message, bool) {
	if len(r.forms) != 1 {
		return adapters.Message{}, false
	}
	params, ok := r.forms[0].read(line)
	if ok {
		maps.Copy(params, r.fixed)
	}
	return adapters.Message{Op: r.Signal.Kind, Name: r.Signal.Name, Params: params}, ok
}

// weight ranks the row that says more before the one that says less.
func (r *Rule) weight() int {
	weight := 1000 * len(r.fixed)
	for _, f := range r.forms {
		weight += len(strings.Join(f.literals, ""))
	}
	return weight
}
