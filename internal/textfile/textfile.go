// Package textfile reads a user's text file however an editor saved it.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// MaxSize is our limit on a text file, in bytes.
const MaxSize = 4 << 20

// marks are the byte order marks. UTF-32 is first: its mark starts as UTF-16's.
var marks = []struct {
	mark, name string
	encoding   encoding.Encoding
}{
	{"\xff\xfe\x00\x00", "UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", "UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", "UTF-16", utf16LE},
	{"\xfe\xff", "UTF-16", utf16BE},
	{"\xef\xbb\xbf", "UTF-8", unicode.UTF8},
}

var (
	utf16LE  = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE  = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	newlines = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")
)

// Read returns a file's text as Decode does. Its errors start with the path.
func Read(path string) (string, error) {
	data, err := Bytes(os.Open(path))
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	text, err := Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return text, nil
}

// Bytes reads and closes a file that has just been opened, for Decode. It stops
// just past the limit, so that an endless file ends too.
func Bytes(file io.ReadCloser, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, MaxSize+1))
}

// Decode returns data as UTF-8 with LF line ends and no byte order mark. It
// reads UTF-8, UTF-16 and marked UTF-32, and other text as Windows-1252.
func Decode(data []byte) (string, error) {
	if len(data) > MaxSize {
		return "", fmt.Errorf("larger than our limit of %d MiB for a text file", MaxSize>>20)
	}
	name, enc := detect(data)
	decoded, err := enc.NewDecoder().Bytes(data)
	if err != nil {
		return "", fmt.Errorf("not valid %s: %w", name, err)
	}
	text := strings.TrimLeft(string(decoded), "\ufeff")
	if strings.Contains(text, "\r") {
		text = newlines.Replace(text)
	}
	if strings.ContainsRune(text, 0) {
		return "", errors.New("not a text file: it has NUL bytes")
	}
	// The decoders put U+FFFD in the place of what they cannot read.
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 && (enc != unicode.UTF8 || !utf8.Valid(data)) {
		return "", fmt.Errorf("line %d is not valid %s; save the file as UTF-8", strings.Count(text[:at], "\n")+1, name)
	}
	return text, nil
}

func detect(data []byte) (string, encoding.Encoding) {
	for _, m := range marks {
		if bytes.HasPrefix(data, []byte(m.mark)) {
			return m.name, m.encoding
		}
	}
	// Unmarked UTF-16 shows by its ASCII characters, each beside a zero byte.
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(data)/4:
		return "UTF-16", utf16LE
	case zeros[0] > len(data)/4:
		return "UTF-16", utf16BE
	case utf8.Valid(data) || bytes.ContainsFunc(data, isMultibyte):
		// UTF-8 with a stray byte is refused: as Windows-1252 it would be garbled.
		return "UTF-8", unicode.UTF8
	}
	return "UTF-8 or Windows-1252", charmap.Windows1252
}

func isMultibyte(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }
