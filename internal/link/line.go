package link

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	quick "github.com/segmentio/encoding/json"

	"github.com/tetratester/tetratester/adapters"
)

// maxDepth bounds the parser, whose time grows with the square of the nesting.
const maxDepth = 32

// ParseLine reads one message of the test port.
func ParseLine(line []byte) (adapters.Message, error) {
	var m adapters.Message
	if tooDeep(line) {
		return m, fmt.Errorf("a line nests deeper than the limit of %d levels: %.120q", maxDepth, line)
	}
	// The standard library takes three times as long, and "HEX" for "hex".
	rest, err := quick.Parse(bytes.TrimPrefix(line, []byte("\ufeff")), &m, quick.DontMatchCaseInsensitiveStructFields)
	switch {
	case err != nil || len(rest) > 0:
		return m, explain(line)
	case m.Op == "":
		return m, fmt.Errorf(`a line has no "op": %.120q`, line)
	}
	return m, nil
}

func tooDeep(line []byte) bool {
	depth, quoted := 0, false
	for i := 0; i < len(line) && depth <= maxDepth; i++ {
		switch c := line[i]; {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			i++
		case quoted:
		case c == '[' || c == '{':
			depth++
		case c == ']' || c == '}':
			depth--
		}
	}
	return depth > maxDepth
}

// explain says what is wrong with a line that does not parse.
func explain(line []byte) error {
	var mistyped *json.UnmarshalTypeError
	if err := json.Unmarshal(line, &adapters.Message{}); errors.As(err, &mistyped) && mistyped.Field != "" {
		return fmt.Errorf("the key %q cannot hold a JSON %s, in the line %.120q", mistyped.Field, mistyped.Value, line)
	}
	return fmt.Errorf("a line is not a JSON object: %.120q", line)
}

func appendLine(out []byte, m *adapters.Message) ([]byte, error) {
	out, err := quick.Append(out, m, quick.EscapeHTML|quick.SortMapKeys)
	return append(out, '\n'), err
}
