package proforma

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/tetratester/tetratester/internal/suggest"
)

// kind is the type of an item's values.
type kind string

const (
	boolean  kind = "yes or no"
	integer  kind = "a whole number"
	duration kind = "a duration"
	text     kind = "a text"
	list     kind = "a list"
	table    kind = "a table"
)

// A value is the answer to an item. Equal values have equal texts.
type value struct {
	text    string
	number  int64 // 1 for yes, an integer, or a time.Duration
	members []string
	rows    map[string]string
}

var (
	yes = value{text: "yes", number: 1}
	no  = value{text: "no"}
)

func (it *item) zero() value {
	switch it.kind {
	case boolean:
		return no
	case integer:
		return value{text: "0"}
	case duration:
		return durationValue(0)
	}
	return value{}
}

// parseYAML reads a value as it would stand after the item's key.
func (it *item) parseYAML(source string) (value, error) {
	node, err := parseDocument(source)
	if err == nil {
		var v value
		if v, err = it.parseNode(node); err == nil {
			return v, nil
		}
	}
	return value{}, fmt.Errorf("%s: %w", it.id, err)
}

func (it *item) parseNode(node *yaml.Node) (value, error) {
	node = resolved(node)
	switch {
	case it.kind == table:
		return it.parseTable(node)
	case isNull(node) && (it.kind == list || it.kind == text && it.choices == nil && it.valid == nil):
		return value{}, nil
	case isNull(node):
		return value{}, fmt.Errorf("has no value; write %s", it.expected())
	case it.kind == list && node.Kind != yaml.MappingNode:
		return it.parseList(node)
	case node.Kind != yaml.ScalarNode:
		return value{}, fmt.Errorf("takes %s, not a list or further keys", it.expected())
	}
	return it.parseScalar(node.Value)
}

// expected words what the item takes.
func (it *item) expected() string {
	switch {
	case it.choices == nil:
		return string(it.kind)
	case it.kind == list:
		return "a list of " + strings.Join(it.choices, ", ")
	}
	return "one of " + strings.Join(it.choices, ", ")
}

// parseList takes a YAML list, or its members with only commas between them.
func (it *item) parseList(node *yaml.Node) (value, error) {
	words := strings.FieldsFunc(node.Value, func(r rune) bool { return r == ',' })
	for _, member := range node.Content {
		if member = resolved(member); member.Kind != yaml.ScalarNode {
			return value{}, errors.New("takes a plain list, with no list or keys in it")
		}
		words = append(words, member.Value)
	}
	if len(words) > maxMembers {
		return value{}, fmt.Errorf("has more than our limit of %d members", maxMembers)
	}
	var members []string
	for _, word := range words {
		member, err := it.parseScalar(word)
		if err != nil {
			return value{}, err
		}
		members = append(members, member.text)
	}
	// A list is a set, so its order must not change the digest.
	slices.Sort(members)
	members = slices.Compact(members)
	return value{text: strings.Join(members, ", "), members: members}, nil
}

// parseScalar reads a value, or one member of a list. It works on the text as
// written: to YAML, 0123 is octal and version 1.10 is 1.1.
func (it *item) parseScalar(s string) (value, error) {
	s = strings.Join(strings.Fields(s), " ")
	if utf8.RuneCountInString(s) > maxText {
		return value{}, fmt.Errorf("is longer than our limit of %d characters", maxText)
	}
	switch it.kind {
	case boolean:
		return parseBool(s)
	case integer:
		return parseInt(s)
	case duration:
		return parseDuration(s)
	}
	return it.parseText(s)
}

func parseBool(s string) (value, error) {
	switch strings.ToLower(s) {
	case "yes", "y", "true", "on":
		return yes, nil
	case "no", "n", "false", "off":
		return no, nil
	}
	return value{}, fmt.Errorf("%q is neither yes nor no", s)
}

func parseInt(s string) (value, error) {
	digits, base := s, 10
	if hex, ok := strings.CutPrefix(strings.ToLower(s), "0x"); ok {
		digits, base = hex, 16
	}
	n, err := strconv.ParseInt(digits, base, 32)
	if errors.Is(err, strconv.ErrRange) {
		return value{}, fmt.Errorf("%q is out of range", s)
	}
	if err != nil {
		return value{}, fmt.Errorf("%q is not a whole number; write digits only", s)
	}
	return value{text: strconv.FormatInt(n, 10), number: n}, nil
}

func (it *item) parseText(s string) (value, error) {
	if !utf8.ValidString(s) || strings.ContainsFunc(s, unicode.IsControl) {
		return value{}, fmt.Errorf("%q has a control character", s)
	}
	if it.valid != nil {
		if err := it.valid(s); err != nil {
			return value{}, fmt.Errorf("%q %w", s, err)
		}
	}
	if it.choices == nil {
		return value{text: s}, nil
	}
	for _, choice := range it.choices {
		if strings.EqualFold(s, choice) {
			return value{text: choice}, nil
		}
	}
	return value{}, fmt.Errorf("%q is not one of %s%s", s, strings.Join(it.choices, ", "), suggest.Hint(s, it.choices))
}

// format writes a value as YAML that parseNode reads back.
func (it *item) format(v value) string {
	quote := strconv.Quote
	if it.choices != nil {
		quote = func(choice string) string { return choice }
	}
	switch it.kind {
	case text:
		return quote(v.text)
	case list:
		members := make([]string, len(v.members))
		for i, member := range v.members {
			members[i] = quote(member)
		}
		return "[" + strings.Join(members, ", ") + "]"
	}
	return v.text
}
