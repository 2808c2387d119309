// Package at is the line discipline of the Peripheral Equipment Interface
// (EN 300 392-5, 6.4): lines, their fields, and commands with their answers.
package at

import (
	"bufio"
	"bytes"
	"io"
	"regexp"
	"strconv"
	"strings"
)

// maxLine is the longest line that is kept whole, in bytes.
const maxLine = 4096

// Lines returns a scanner of the lines in r. A line ends in CR or LF, wherever
// the reads end; one that never ends, as at a wrong baud rate, comes in pieces.
func Lines(r io.Reader) *bufio.Scanner {
	scanner := bufio.NewScanner(r)
	scanner.Split(func(data []byte, _ bool) (int, []byte, error) {
		if end := bytes.IndexAny(data, "\r\n"); end >= 0 && end <= maxLine {
			return end + 1, data[:end], nil
		}
		if len(data) > maxLine {
			return maxLine, data[:maxLine], nil
		}
		return 0, nil, nil
	})
	return scanner
}

// Line is one line from a terminal.
type Line struct {
	Text string
	// Name is what stands before the colon, in upper case, as "+CTCR". A
	// continuation line has none.
	Name string
	// Value is the rest, and Fields its parts, with no quotes or spaces.
	Value  string
	Fields []string
}

var named = regexp.MustCompile(`^([+^$%#*!]?[A-Za-z][A-Za-z0-9_ ]*?) *:`)

// Parse splits a line. Any text is a line.
func Parse(text string) Line {
	text = strings.Trim(text, " \t\x00")
	l := Line{Text: text, Value: text}
	if m := named.FindStringSubmatch(text); m != nil {
		l.Name, l.Value = strings.ToUpper(m[1]), strings.TrimSpace(text[len(m[0]):])
	}
	l.Fields = Fields(l.Value)
	return l
}

// Fields splits text at the commas outside quotes.
func Fields(text string) (fields []string) {
	start, quoted := 0, false
	for i := range len(text) {
		switch {
		case text[i] == '"':
			quoted = !quoted
		case text[i] == ',' && !quoted:
			fields, start = append(fields, Unquote(text[start:i])), i+1
		}
	}
	return append(fields, Unquote(text[start:]))
}

// Unquote trims a field, and takes off its quotes if it has any.
func Unquote(field string) string {
	field = strings.TrimSpace(field)
	if len(field) < 2 || field[0] != '"' || field[len(field)-1] != '"' {
		return field
	}
	return strings.ReplaceAll(field[1:len(field)-1], `""`, `"`)
}

// Field returns a field, counted from 0; one that was dropped is empty.
func (l Line) Field(i int) string {
	if i < len(l.Fields) {
		return l.Fields[i]
	}
	return ""
}

// Int returns a numeric field, and whether there is one.
func (l Line) Int(i int) (int, bool) {
	n, err := strconv.ParseUint(l.Field(i), 10, 31)
	return int(n), err == nil
}
