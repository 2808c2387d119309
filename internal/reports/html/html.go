// Package html writes the report for an engineer: one file that works offline.
//
// The summary is plain markup. The cases are JSON within the page, from which
// the scripts draw only what is on show, so that a large campaign stays quick.
package html

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"strings"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/reports/dossier"
)

//go:embed assets
var assets embed.FS

// scripts are joined into one, in this order.
var scripts = []string{"dom.js", "fields.js", "timers.js", "chart.js", "cases.js", "coverage.js", "main.js"}

type page struct {
	*dossier.Dossier
	Style template.CSS
	// ScriptHash lets the page's policy run our script and no other.
	ScriptHash string
}

// Write writes the report.
func Write(w io.Writer, d *dossier.Dossier) error {
	layout, err := template.New("page.html").Funcs(template.FuncMap{
		"safe": console.Safe, "count": console.Count, "date": dossier.Date, "service": dossier.ServiceName, "shown": dossier.Shown,
		"scope":    func() string { return dossier.Scope },
		"verdicts": func() any { return dossier.Verdicts },
	}).ParseFS(assets, "assets/page.html")
	if err != nil {
		return err
	}
	style, err := join("report.css")
	if err != nil {
		return err
	}
	script, err := join(scripts...)
	if err != nil {
		return err
	}
	hash := sha256.Sum256([]byte(script))
	if err := layout.Execute(w, page{d, template.CSS(style), base64.StdEncoding.EncodeToString(hash[:])}); err != nil {
		return err
	}
	// The page ends outside the template, which could not stream the data.
	if _, err := io.WriteString(w, `<script id="data" type="application/json">`); err != nil {
		return err
	}
	if err := writeData(w, d); err != nil {
		return err
	}
	_, err = io.WriteString(w, "</script>\n<script>"+script+"</script>\n</body>\n</html>\n")
	return err
}

// join ends lines as a browser does before it hashes them, however Git checked them out.
func join(names ...string) (string, error) {
	var all strings.Builder
	for _, name := range names {
		text, err := assets.ReadFile("assets/" + name)
		if err != nil {
			return "", err
		}
		all.WriteString("\n" + strings.ReplaceAll(string(text), "\r\n", "\n"))
	}
	return all.String(), nil
}
