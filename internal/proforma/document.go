package proforma

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"
)

// Our limits on a profile, which docs/profiles.md states.
const (
	maxSize     = 256 << 10
	maxDepth    = 8
	maxAliases  = 64
	maxMembers  = 100
	maxText     = 200
	maxDuration = 24 * time.Hour
)

// A lineError is a fault at a line of a profile.
type lineError struct {
	line int
	text string
}

func (e *lineError) Error() string { return e.text }

func errorAt(line int, format string, args ...any) error {
	return &lineError{line, fmt.Sprintf(format, args...)}
}

// parseDocument reads one YAML document within our limits, with its aliases
// unexpanded. An empty document is a null.
func parseDocument(source string) (*yaml.Node, error) {
	if len(source) > maxSize {
		return nil, fmt.Errorf("larger than our limit of %d KiB for a profile", maxSize>>10)
	}
	// Text pasted from a web page or a word processor has no-break spaces.
	source = strings.ReplaceAll(source, "\u00a0", " ")
	root := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!null", Line: 1}
	decoder := yaml.NewDecoder(strings.NewReader(source))
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			aliases := 0
			return root, checkLimits(root, 1, &aliases)
		case err != nil:
			return nil, syntaxError(err, source)
		case isNull(document.Content[0]):
		case !isNull(root):
			return nil, errorAt(document.Line, `a second YAML document starts here; remove the "---"`)
		default:
			root = document.Content[0]
		}
	}
}

func checkLimits(node *yaml.Node, depth int, aliases *int) error {
	if len(node.Content) > 0 && depth > maxDepth {
		return errorAt(node.Line, "nested deeper than our limit of %d levels", maxDepth)
	}
	if node.Kind == yaml.AliasNode {
		if *aliases++; *aliases > maxAliases {
			return errorAt(node.Line, "more aliases than our limit of %d", maxAliases)
		}
	}
	for _, child := range node.Content {
		if err := checkLimits(child, depth+1, aliases); err != nil {
			return err
		}
	}
	return nil
}

// slips are common causes of a syntax error, which the YAML library words
// obscurely. Each matches a line from its start.
var slips = []struct {
	pattern *regexp.Regexp
	advice  string
}{
	{regexp.MustCompile("(?m)^ *```"), "a Markdown fence is not YAML; remove this line"},
	{regexp.MustCompile(`(?m)^ *\t[ \t]*[^#\s]`), "indented with a tab; YAML takes only spaces"},
	{regexp.MustCompile(`(?m)^ *[\w.]+:[^\s]`), "a space must follow the colon"},
	{regexp.MustCompile(`(?m)^ *[\w.]+ *=`), `write "key: value", not "key = value"`},
	{regexp.MustCompile(`(?m)^ *[\w.]+: +[^\s"'#{\[][^#\n]*: `), `a text with ": " in it needs quotes`},
	{regexp.MustCompile(`(?m)^[^#"'\n]*[\[, ]\*[^\s,\]]*[*?]`), `a glob that starts with "*" needs quotes`},
}

var yamlMessage = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)

// syntaxError rewords the YAML library's error, which has its line only as text.
func syntaxError(err error, source string) error {
	for _, slip := range slips {
		if at := slip.pattern.FindStringIndex(source); at != nil {
			return errorAt(strings.Count(source[:at[0]], "\n")+1, "%s", slip.advice)
		}
	}
	parts := yamlMessage.FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(parts[1]) // 0 if it names none
	if strings.Contains(parts[2], "exceeded max depth") {
		return errorAt(line, "nested deeper than our limit of %d levels", maxDepth)
	}
	return errorAt(line, "not valid YAML: %s; check the indentation, quotes and brackets from here on", parts[2])
}

func resolved(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.ShortTag() == "!!null" }
