package attable

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

var (
	// dialString is all that a text may be outside quotes, where even a
	// letter could start another command.
	dialString = regexp.MustCompile(`^\+?[0-9*#]*$`)
	printable  = regexp.MustCompile(`^[ -~]*$`)

	// These are V.250's escapes in a string.
	escape   = strings.NewReplacer(`\`, `\5C`, `"`, `\22`, `;`, `\3B`)
	unescape = strings.NewReplacer(`\5C`, `\`, `\22`, `"`, `\3B`, `;`)
)

func (s slot) structured() bool { return s.Repeated || s.Type == vocabulary.Object }

// write gives a value's field. No value can end the line, the field or the command.
func (s slot) write(value any) (string, error) {
	if value == nil {
		return "", nil
	}
	text, err := s.text(value)
	switch {
	case err != nil:
		return "", err
	case !printable.MatchString(text):
		return "", fmt.Errorf("is %q, and an AT line takes only printable ASCII", text)
	case s.quoted:
		return `"` + escape.Replace(text) + `"`, nil
	case s.codes == nil && !dialString.MatchString(text) && !s.isWord(text):
		return "", fmt.Errorf("is %q, which may stand only in quotes", text)
	}
	return text, nil
}

func (s slot) isWord(text string) bool {
	_, err := s.Parse(text)
	return s.Type == vocabulary.Word && err == nil
}

func (s slot) text(value any) (string, error) {
	if s.structured() {
		encoded, err := json.Marshal(value)
		return string(encoded), err
	}
	text := plain(value)
	if s.codes != nil {
		if code, ok := s.codes[text]; ok {
			return code, nil
		}
		return "", fmt.Errorf("is %q, for which the table has no code", text)
	}
	if flag, ok := value.(bool); ok {
		return map[bool]string{false: "0", true: "1"}[flag], nil
	}
	return text, nil
}

// plain writes a number alike whatever its Go type.
func plain(value any) string {
	if n, ok := adapters.AsInt(value); ok {
		return strconv.Itoa(n)
	}
	return fmt.Sprint(value)
}

// read is the inverse of write. A field with no code does not fit; any other
// that is amiss stays a string, for the tester to report.
func (s slot) read(field string) (value any, fits bool) {
	text := unescape.Replace(at.Unquote(field))
	switch {
	case strings.TrimSpace(field) == "":
		return nil, true
	case s.structured():
		if json.Unmarshal([]byte(text), &value) != nil {
			return text, true
		}
		return value, true
	case s.codes != nil:
		return s.decode(text)
	case s.Type == vocabulary.Flag && (text == "0" || text == "1"):
		return text == "1", true
	}
	if value, err := s.Parse(text); err == nil && value != nil {
		return value, true
	}
	return text, true
}

// decode takes the first value in alphabetical order, if several share a code.
func (s slot) decode(code string) (any, bool) {
	first := ""
	for text, known := range s.codes {
		if strings.EqualFold(known, code) && (first == "" || text < first) {
			first = text
		}
	}
	value, _ := s.Parse(first) // parseSlot has checked it.
	return value, first != ""
}
