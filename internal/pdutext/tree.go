package pdutext

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/codec"
)

// placed is a field and the PDU that it belongs to.
type placed struct {
	codec.Field
	pdu   *codec.PDU
	depth int
}

// flatten returns the fields of a decoded PDU and of all within it, in order.
func flatten(p *codec.PDU, depth int) (all []placed) {
	if p == nil {
		return nil
	}
	for _, ss := range p.SS {
		all = append(all, flatten(ss, depth+1)...)
	}
	all = append(all, flatten(p.SDU, depth+1)...)
	for _, f := range p.Fields {
		all = append(all, placed{f, p, depth})
	}
	slices.SortStableFunc(all, func(a, b placed) int { return cmp.Compare(a.Offset, b.Offset) })
	return all
}

// Tree shows a decoded PDU: a line for each field with its bits, value and
// meaning, and then its violations.
func Tree(p *codec.PDU) string {
	var out strings.Builder
	shown := map[*codec.PDU]bool{}
	for fields := flatten(p, 0); len(fields) > 0; {
		f := fields[0]
		indent := strings.Repeat("  ", f.depth)
		if !shown[f.pdu] {
			shown[f.pdu] = true
			fmt.Fprintf(&out, "%-9s %s%s\n", "", indent, title(f.pdu))
		}
		n := absentRun(fields)
		if n > 1 {
			fmt.Fprintf(&out, "%9s %s  %d p-bits = 0\n", span(f.Offset, n), indent, n)
		} else if f.Width > 0 {
			fmt.Fprintf(&out, "%9s %s  %s = %s\n", span(f.Offset, f.Width), indent, f.Name, Value(f.Field))
		}
		fields = fields[max(n, 1):]
	}
	for _, v := range p.Violations() {
		fmt.Fprintf(&out, "violation: %v\n", v)
	}
	return out.String()
}

// Value writes a field's value with its meaning. A mask reads from the right,
// against the list before it, so the places that it marks are spelt out.
func Value(f codec.Field) string {
	text := strings.TrimPrefix(f.String(), f.Name+" = ")
	if f.Name != "multiple user mask" {
		return text
	}
	var places []string
	for i, bit := range slices.Backward([]byte(f.Bits().String())) {
		if bit == '1' {
			places = append(places, strconv.Itoa(f.Width-i))
		}
	}
	return fmt.Sprintf("%s (users by place: %s)", text, cmp.Or(strings.Join(places, ", "), "none"))
}

func title(p *codec.PDU) string {
	if p.Broken {
		return p.Name + " (broken)"
	}
	return p.Name
}

// absentRun counts the leading P-bits of absent elements, which share a line.
func absentRun(fields []placed) (n int) {
	for n < len(fields) && fields[n].Name == "p-bit" && fields[n].Value == 0 {
		n++
	}
	return n
}

func span(offset, width int) string {
	if width == 1 {
		return strconv.Itoa(offset)
	}
	return fmt.Sprintf("%d-%d", offset, offset+width-1)
}
