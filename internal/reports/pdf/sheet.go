package pdf

import (
	"fmt"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"

	"github.com/tetratester/tetratester/internal/console"
)

// The page is A4, in millimetres.
const (
	left, right = 20.0, 190.0
	top, bottom = 26.0, 275.0
	width       = right - left
	pointInMM   = 25.4 / 72
	leading     = 1.32
	family      = "go"
)

type colour struct{ r, g, b int }

var (
	ink    = colour{27, 36, 48}
	muted  = colour{96, 107, 122}
	accent = colour{23, 62, 110}
	rule   = colour{205, 211, 220}
	shade  = colour{240, 243, 247}
	white  = colour{255, 255, 255}
	green  = colour{22, 115, 62}
	red    = colour{185, 28, 36}
	amber  = colour{154, 94, 0}
	violet = colour{107, 63, 175}
)

type style struct {
	size   float64
	bold   bool
	colour colour
}

var (
	prose  = style{9.5, false, ink}
	small  = style{8, false, ink}
	note   = style{8, false, muted}
	strong = style{8, true, ink}
)

func (s style) lineHeight() float64 { return s.size * pointInMM * leading }

func (s style) in(c colour) style { return style{s.size, s.bold, c} }

// sheet sets text on pages, from top to bottom.
type sheet struct {
	*fpdf.Fpdf
	y float64
	// pen is the style that the current page has last been given.
	pen    style
	glyphs *sfnt.Font
}

func newSheet() (*sheet, error) {
	s := &sheet{Fpdf: fpdf.New("P", "mm", "A4", "")}
	s.SetAutoPageBreak(false, 0)
	s.SetCatalogSort(true)
	s.AddUTF8FontFromBytes(family, "", goregular.TTF)
	s.AddUTF8FontFromBytes(family, "B", gobold.TTF)
	var err error
	s.glyphs, err = sfnt.Parse(goregular.TTF)
	return s, err
}

func (s *sheet) newPage() {
	s.AddPage()
	s.y, s.pen = top, style{}
}

// turnTo goes back to a page, to add what was not yet known.
func (s *sheet) turnTo(page int) {
	s.SetPage(page)
	s.y, s.pen = top, style{}
	s.SetFillColor(0, 0, 0)
}

// need starts a page unless this one has that much room.
func (s *sheet) need(height float64) {
	if s.y+height > bottom {
		s.newPage()
	}
}

func (s *sheet) use(st style) {
	if st.size != s.pen.size || st.bold != s.pen.bold {
		weight := ""
		if st.bold {
			weight = "B"
		}
		s.SetFont(family, weight, st.size)
	}
	s.SetTextColor(st.colour.r, st.colour.g, st.colour.b)
	s.pen = st
}

// printable gives the code point of a character that the font lacks, which
// would otherwise vanish.
func (s *sheet) printable(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	var b strings.Builder
	for _, r := range console.Safe(text) {
		if glyph, err := s.glyphs.GlyphIndex(nil, r); err != nil || glyph == 0 || r > 0xffff {
			fmt.Fprintf(&b, "<%U>", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// wrap breaks text at spaces, and within a word that is too long for a line.
func (s *sheet) wrap(text string, st style, room float64) (lines []string) {
	s.use(st)
	text = s.printable(text)
	start, space, used := 0, -1, 0.0
	for i, r := range text {
		if r == ' ' {
			space = i
		}
		if used += s.GetStringWidth(string(r)); used <= room || i == start {
			continue
		}
		end, next := i, i
		if space > start {
			end, next = space, space+1
		}
		lines, start = append(lines, text[start:end]), next
		used = s.GetStringWidth(text[start:max(start, i+len(string(r)))])
	}
	return append(lines, text[start:])
}

// put sets one line that wrap has made, with its top at y.
func (s *sheet) put(x, y float64, line string, st style) {
	if line != "" {
		s.use(st)
		s.Text(x, y+st.size*pointInMM, line)
	}
}

// putRight is put for a line that ends at x.
func (s *sheet) putRight(x, y float64, line string, st style) {
	s.use(st)
	s.put(x-s.GetStringWidth(line), y, line, st)
}

// clip returns as much of a text as fits on one line.
func (s *sheet) clip(text string, st style, room float64) string {
	lines := s.wrap(text, st, room)
	if len(lines) > 1 {
		return lines[0] + " …"
	}
	return lines[0]
}

func (s *sheet) text(text string, st style) {
	for _, line := range s.wrap(text, st, width) {
		s.need(st.lineHeight())
		s.put(left, s.y, line, st)
		s.y += st.lineHeight()
	}
}

func (s *sheet) paragraph(text string) {
	s.text(text, prose)
	s.y += 2.5
}

func (s *sheet) fill(x, y, w, h float64, c colour) {
	s.SetFillColor(c.r, c.g, c.b)
	s.Rect(x, y, w, h, "F")
	s.SetFillColor(ink.r, ink.g, ink.b)
}

func (s *sheet) line(from, to, y float64, c colour) { s.fill(from, y-0.08, to-from, 0.16, c) }
