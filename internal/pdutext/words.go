package pdutext

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/suggest"
)

// FromWords reads the short form. A word is the name of a PDU, which goes in
// the carrier before it, or "element=value,..." for the PDU last named.
func FromWords(words []string) (*codec.PDU, error) {
	var outer, current *codec.PDU
	for _, word := range words {
		name, values, isElement := strings.Cut(word, "=")
		if isElement && current == nil {
			return nil, fmt.Errorf("%q must follow the name of a PDU", word)
		}
		if isElement {
			if err := addValues(current, strings.ToLower(strings.TrimSpace(name)), values); err != nil {
				return nil, err
			}
			continue
		}
		table, err := lookup(name)
		if err != nil {
			return nil, err
		}
		current = codec.Make(table.Name)
		switch {
		case outer == nil:
			outer = current
		case table.SS:
			innermost(outer).With(current)
		default:
			innermost(outer).Carrying(current)
		}
	}
	return outer, nil
}

func lookup(name string) (codec.Table, error) {
	table, ok := codec.Lookup(strings.ToUpper(strings.TrimSpace(name)))
	if !ok {
		return table, fmt.Errorf("unknown PDU %q%s", name, suggest.Hint(name, codec.Names()))
	}
	return table, nil
}

func addValues(p *codec.PDU, name, values string) error {
	e, known := element(p, name)
	if !known {
		p.Add(name, 0) // the encoder names the mistake
		return nil
	}
	for text := range strings.SplitSeq(values, ",") {
		if err := addValue(p, e, strings.ToLower(strings.TrimSpace(text))); err != nil {
			return fmt.Errorf("%s: %s: %w", p.Name, name, err)
		}
	}
	return nil
}

func addValue(p *codec.PDU, e codec.Element, text string) error {
	if e.Width == 0 {
		return addBits(p, e.Name, text)
	}
	v, ok := e.Value(text)
	if !ok {
		v, ok = number(text)
	}
	if !ok {
		return fmt.Errorf("%q is neither a number nor a meaning%s", text, suggest.Hint(text, e.Meanings()))
	}
	p.Add(e.Name, v)
	return nil
}

// number reads decimal, 0x or 0b. A leading zero does not make it octal.
func number(text string) (uint64, bool) {
	v, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		v, err = strconv.ParseUint(text, 0, 64)
	}
	return v, err == nil
}

// Describe lists the elements of the named PDUs with their widths and named
// values or, given no name, all the PDUs.
func Describe(names []string) (string, error) {
	var out strings.Builder
	detailed := len(names) > 0
	if !detailed {
		names = codec.Names()
	}
	for _, name := range names {
		table, err := lookup(name)
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&out, "%-30s %s\n", table.Name, table.Source)
		for _, e := range table.Elements() {
			if detailed {
				describeElement(&out, e)
			}
		}
	}
	return out.String(), nil
}

// mostMeanings keeps the hundreds of basic services from flooding a listing.
const mostMeanings = 32

func describeElement(out *strings.Builder, e codec.Element) {
	width := "variable"
	if e.Width > 0 {
		width = strconv.Itoa(e.Width)
	}
	fmt.Fprintf(out, "  %s: %s\n", e.Name, width)
	meanings := e.Meanings()
	for _, meaning := range meanings[:min(len(meanings), mostMeanings)] {
		v, _ := e.Value(meaning)
		fmt.Fprintf(out, "    %3d %s\n", v, meaning)
	}
	if more := len(meanings) - mostMeanings; more > 0 {
		fmt.Fprintf(out, "    and %d more\n", more)
	}
}
