package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestDecodeReadsEachWayOfSaving(t *testing.T) {
	const want = "aé€\nb\n"
	for name, data := range map[string]string{
		"UTF-8":             want,
		"UTF-8 with mark":   "\xef\xbb\xbf" + want,
		"two marks":         "\xef\xbb\xbf\xef\xbb\xbf" + want,
		"CRLF":              "aé€\r\nb\r\n",
		"CR":                "aé€\rb\r",
		"CRLF made twice":   "aé€\r\r\nb\r\r\n",
		"Windows-1252":      "a\xe9\x80\r\nb\r\n",
		"UTF-16LE":          "\xff\xfea\x00\xe9\x00\xac\x20\r\x00\n\x00b\x00\n\x00",
		"UTF-16BE":          "\xfe\xff\x00a\x00\xe9\x20\xac\x00\n\x00b\x00\n",
		"UTF-16LE unmarked": "a\x00\xe9\x00\xac\x20\n\x00b\x00\n\x00",
		"UTF-16BE unmarked": "\x00a\x00\xe9\x20\xac\x00\n\x00b\x00\n",
		"UTF-32LE":          "\xff\xfe\x00\x00a\x00\x00\x00\xe9\x00\x00\x00\xac\x20\x00\x00\n\x00\x00\x00b\x00\x00\x00\n\x00\x00\x00",
	} {
		if got, err := Decode([]byte(data)); got != want || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestDecodeRefusesWhatItWouldGarble(t *testing.T) {
	for data, want := range map[string]string{
		"é\nstray \xe9\n":               "line 2 is not valid UTF-8",
		"\xef\xbb\xbfa\n\n\xe9":         "line 3 is not valid UTF-8",
		"\xff\xfea\x00b":                "line 1 is not valid UTF-16",
		"a\x81":                         "line 1 is not valid UTF-8 or Windows-1252",
		"PK\x03\x04\x00\x00 an archive": "not a text file",
		strings.Repeat("a", MaxSize+1):  "limit of 4 MiB",
	} {
		if _, err := Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", data, err, want)
		}
	}
}

func TestReadNamesThePathOnce(t *testing.T) {
	dir := t.TempDir()
	good, large, absent := filepath.Join(dir, "good"), filepath.Join(dir, "large"), filepath.Join(dir, "absent")
	if err := errors.Join(os.WriteFile(good, []byte("a\r\n"), 0o600), os.WriteFile(large, make([]byte, 2*MaxSize), 0o600)); err != nil {
		t.Fatal(err)
	}
	if text, err := Read(good); text != "a\n" || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
	for _, path := range []string{dir, large, absent} {
		if _, err := Read(path); err == nil || strings.Count(err.Error(), path) != 1 {
			t.Errorf("%s: got %v", path, err)
		}
	}
	if _, err := Read(absent); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v, want fs.ErrNotExist", err)
	}
}
