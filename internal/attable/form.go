package attable

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// A form is the text of a command or of a result, with a slot for each value.
// It both writes lines and reads them.
type form struct {
	// literals has one member more than slots, which stand between them.
	literals []string
	slots    []slot
	// pattern is compiled on first use: most runs never read a line.
	pattern func() *regexp.Regexp
}

// A slot is {name}, "{name}", {name|word=code|…} or, for any field, {*}.
type slot struct {
	vocabulary.Param
	quoted bool
	// codes holds the vendor's code for each value, if the slot gives any.
	codes map[string]string
}

var (
	slotSyntax = regexp.MustCompile(`"\{([^{}]*)\}"|\{([^{}]*)\}`)
	plainCode  = regexp.MustCompile(`^[\w.+-]+$`)
	separator  = regexp.MustCompile(` *([,:]) *`)
)

func parseForm(text string, signal *vocabulary.Signal) (*form, error) {
	if !utf8.ValidString(text) {
		return nil, errors.New("it is not UTF-8")
	}
	f := &form{literals: slotSyntax.Split(text, -1)}
	if strings.ContainsAny(strings.Join(f.literals, ""), "{}") {
		return nil, errors.New("a brace has no partner")
	}
	for _, found := range slotSyntax.FindAllStringSubmatch(text, -1) {
		s, err := parseSlot(found[1]+found[2], found[0][0] == '"', signal)
		if err != nil {
			return nil, err
		}
		f.slots = append(f.slots, s)
	}
	f.pattern = sync.OnceValue(f.compile)
	return f, nil
}

func (f *form) compile() *regexp.Regexp {
	pattern := "(?i)^"
	for i, literal := range f.literals {
		pattern += separator.ReplaceAllString(regexp.QuoteMeta(literal), " *$1 *")
		if i < len(f.slots) {
			pattern += `("(?:[^"]|"")*"|[^,"]*)`
		}
	}
	return regexp.MustCompile(pattern + " *,") // read adds the comma.
}

func parseSlot(text string, quoted bool, signal *vocabulary.Signal) (s slot, err error) {
	if text == "*" {
		return s, nil
	}
	parts := strings.Split(text, "|")
	if s.Param, err = parameter(signal, parts[0]); err != nil {
		return s, err
	}
	if s.quoted = quoted; s.structured() && !quoted {
		return s, fmt.Errorf(`%s is written as JSON, and so needs quotes: "{%[1]s}"`, s.Name)
	}
	for _, part := range parts[1:] {
		value, code, _ := strings.Cut(part, "=")
		value, code = strings.TrimSpace(value), strings.TrimSpace(code)
		if _, err := s.Parse(value); err != nil {
			return s, err
		}
		if !plainCode.MatchString(code) {
			return s, fmt.Errorf("%q is not VALUE=CODE, with a code of letters and digits", part)
		}
		if s.codes == nil {
			s.codes = map[string]string{}
		}
		s.codes[value] = code
	}
	return s, nil
}

func parameter(signal *vocabulary.Signal, name string) (vocabulary.Param, error) {
	var names []string
	for _, p := range signal.Params {
		if p.Name == strings.TrimSpace(name) {
			return p, nil
		}
		names = append(names, p.Name)
	}
	return vocabulary.Param{}, fmt.Errorf("%s has no parameter %q%s", signal.Name, name, suggest.Hint(name, names))
}

func (f *form) has(name string) bool {
	return slices.ContainsFunc(f.slots, func(s slot) bool { return s.Name == name })
}

func (f *form) write(params adapters.Params) (string, error) {
	line := f.literals[0]
	for i, s := range f.slots {
		field, err := s.write(params[s.Name])
		if err != nil {
			return "", fmt.Errorf("%s %w", s.Name, err)
		}
		line += field + f.literals[i+1]
	}
	return line, nil
}

// read takes a line that has dropped fields at its end, or has more (6.4).
func (f *form) read(line string) (adapters.Params, bool) {
	found := f.pattern().FindStringSubmatch(line + strings.Repeat(",", len(f.slots)+1))
	if found == nil {
		return nil, false
	}
	params := adapters.Params{}
	for i, s := range f.slots {
		value, ok := s.read(found[i+1])
		if !ok {
			return nil, false
		}
		if value != nil && s.Name != "" {
			params[s.Name] = value
		}
	}
	return params, true
}
