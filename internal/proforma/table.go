package proforma

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

// Our limits on a table, which docs/profiles.md states. YAML itself ends a
// key at 1024 characters.
const (
	maxRows = 500
	maxCell = 800
)

// Table returns a copy of a table's rows.
func (p *Profile) Table(id string) map[string]string { return maps.Clone(p.get(id, table).rows) }

// parseTable reads "key: value" rows. Its error has the line of the row.
func (it *item) parseTable(node *yaml.Node) (value, error) {
	if node.Kind != yaml.MappingNode && !isNull(node) {
		return value{}, errors.New(`takes a table, with one "key: value" a line`)
	}
	if len(node.Content) > 2*maxRows {
		return value{}, fmt.Errorf("has more than our limit of %d rows", maxRows)
	}
	rows := map[string]string{}
	for pair := range slices.Chunk(node.Content, 2) {
		key, errKey := cell(pair[0])
		text, errText := cell(pair[1])
		if err := cmp.Or(errKey, errText); err != nil {
			return value{}, errorAt(pair[0].Line, "%v", err)
		}
		if _, twice := rows[key]; twice {
			return value{}, errorAt(pair[0].Line, "the row %q is there twice", key)
		}
		if err := it.row(key, text); err != nil {
			return value{}, errorAt(pair[0].Line, "%q: %v", key, err)
		}
		rows[key] = text
	}
	return value{text: joinRows(rows, ", "), rows: rows}, nil
}

func cell(node *yaml.Node) (string, error) {
	node = resolved(node)
	text := strings.TrimSpace(node.Value)
	switch {
	case node.Kind != yaml.ScalarNode:
		return "", errors.New(`a row is two texts; put one that has ": " or starts with a brace in single quotes`)
	case utf8.RuneCountInString(text) > maxCell:
		return "", fmt.Errorf("a row has a text longer than our limit of %d characters", maxCell)
	case strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }):
		return "", fmt.Errorf("%q has a control character", text)
	}
	return text, nil
}

// joinRows writes the rows as YAML, sorted, so that their order cannot change
// the digest.
func joinRows(rows map[string]string, separator string) string {
	quote := func(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }
	var lines []string
	for _, key := range slices.Sorted(maps.Keys(rows)) {
		lines = append(lines, quote(key)+": "+quote(rows[key]))
	}
	return strings.Join(lines, separator)
}

// formatTable writes what follows the item's colon, a row a line.
func (it *item) formatTable(v value) string {
	if len(v.rows) == 0 {
		return " {}"
	}
	newline := "\n" + strings.Repeat("  ", len(groupsOf(it.id))+1)
	return newline + joinRows(v.rows, newline)
}
