package pdf

import "github.com/tetratester/tetratester/internal/reports/dossier"

// The space between a cell's text and its edges.
const padX, padY = 1.6, 1.1

type column struct {
	title string
	width float64
	right bool
}

type cell struct {
	text  string
	style style
	// link is a place in the document, or 0.
	link int
}

func plain(text string) cell { return cell{text: text, style: small} }

func faint(text string) cell { return cell{text: text, style: note} }

func bold(text string) cell { return cell{text: text, style: strong} }

// table repeats its heading, if it has one, on each page.
type table struct {
	*sheet
	columns []column
}

func (s *sheet) table(columns ...column) *table {
	t := &table{s, columns}
	s.need(4 * small.lineHeight())
	t.heading()
	return t
}

func (t *table) heading() {
	if t.columns[0].title == "" {
		t.line(left, right, t.y, rule)
		return
	}
	height := strong.lineHeight() + 2*padY
	t.fill(left, t.y, width, height, accent)
	x := left
	for _, c := range t.columns {
		t.set(c, x, t.y+padY, c.title, strong.in(white))
		x += c.width
	}
	t.y += height
}

func (t *table) set(c column, x, y float64, line string, st style) {
	if c.right {
		t.putRight(x+c.width-padX, y, line, st)
	} else {
		t.put(x+padX, y, line, st)
	}
}

// row keeps its cells on one page, unless they would fill much of one.
func (t *table) row(cells ...cell) {
	const keepTogether = 15
	lineHeight := small.lineHeight()
	wrapped, lines := make([][]string, len(cells)), 1
	for i, c := range cells {
		wrapped[i] = t.wrap(c.text, c.style, t.columns[i].width-2*padX)
		lines = max(lines, len(wrapped[i]))
	}
	t.room(float64(min(lines, keepTogether))*lineHeight + 2*padY)
	t.y += padY
	for n := range lines {
		t.room(lineHeight)
		x := left
		for i, c := range cells {
			if n < len(wrapped[i]) {
				t.set(t.columns[i], x, t.y, wrapped[i][n], c.style)
			}
			if n == 0 && c.link != 0 {
				t.Link(x, t.y, t.columns[i].width, lineHeight, c.link)
			}
			x += t.columns[i].width
		}
		t.y += lineHeight
	}
	t.y += padY
	t.line(left, right, t.y, rule)
}

func (t *table) room(height float64) {
	if t.y+height > bottom {
		t.newPage()
		t.heading()
	}
}

func (t *table) end() { t.y += 4 }

// facts sets labels and texts side by side, and leaves out an empty text.
func (s *sheet) facts(facts []dossier.Fact) {
	const labels = 42
	t := s.table(column{width: labels}, column{width: width - labels})
	for _, f := range facts {
		if f.Text != "" {
			t.row(faint(f.Label), plain(f.Text))
		}
	}
	t.end()
}
