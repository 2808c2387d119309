// Package pdutext is the codec's face in text: pasted bits, the field tree,
// JSON lines, and the short form of the encode command.
package pdutext

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/tetratester/tetratester/codec"
)

// maxLine bounds a line of input, in bytes.
const maxLine = 1 << 20

// Lines calls each with every line that is neither blank nor a # comment.
func Lines(in io.Reader, each func(number int, line string) error) error {
	lines := bufio.NewScanner(transform.NewReader(in, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, maxLine)
	number := 1
	for ; lines.Scan(); number++ {
		if line := strings.TrimSpace(lines.Text()); line != "" && line[0] != '#' {
			if err := each(number, line); err != nil {
				return err
			}
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than the limit of %d bytes", number, maxLine)
	}
	return lines.Err()
}

// Decoder is one of the codec's ways to decode.
type Decoder func(codec.Bits) (*codec.PDU, error)

// Decode reads a pasted PDU. Hex may end in up to 7 zero bits of padding.
func Decode(text string, decode Decoder) (*codec.PDU, error) {
	bits, err := codec.ParseBits(text)
	if err != nil {
		return nil, err
	}
	p, err := decode(bits)
	if endsRight(p) || isBinary(text, bits) {
		return p, err
	}
	binary := bits.String()
	for n := len(binary) - 1; n > 0 && n >= len(binary)-7 && binary[n] == '0'; n-- {
		if shorter, err := decode(bits.Slice(0, n)); endsRight(shorter) {
			return shorter, err
		}
	}
	return p, err
}

// endsRight reports whether the outermost PDU took exactly its bits.
func endsRight(p *codec.PDU) bool { return p != nil && !p.Broken }

// isBinary reports whether the text has a digit for every bit.
func isBinary(text string, bits codec.Bits) bool {
	return strings.Count(text, "0")+strings.Count(text, "1") >= bits.Len()
}

var octet = regexp.MustCompile(`^(?i:0x)?[[:xdigit:]]{2},?$`)

// JoinOctets puts together a PDU that was pasted without quotes, and that the
// shell has split. No PDU fits in one octet.
func JoinOctets(args []string) []string {
	if len(args) == 0 || slices.ContainsFunc(args, func(arg string) bool { return !octet.MatchString(arg) }) {
		return args
	}
	return []string{strings.Join(args, " ")}
}
