package solver

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// longestQuote is how many characters of a solver's words an error holds.
const longestQuote = 300

// A complaint finds, in one stream of a solver's output, why the solver failed. It keeps only a few lines.
type complaint struct {
	// dirs are temporary folders, which mean nothing to the user and are left out of paths.
	dirs []string

	unfinished []byte
	// opening holds the first lines, alarm the first that names an error, and last the latest.
	opening, alarm, last string
}

func (c *complaint) Write(p []byte) (int, error) {
	const longestLine = 1 << 14
	for piece := range bytes.Lines(p) {
		room := longestLine - len(c.unfinished)
		c.unfinished = append(c.unfinished, piece[:min(len(piece), room)]...)
		if piece[len(piece)-1] == '\n' {
			c.endLine()
		}
	}
	return len(p), nil
}

func (c *complaint) endLine() {
	line := strings.TrimSpace(string(c.unfinished))
	c.unfinished = c.unfinished[:0]
	word, _, _ := strings.Cut(line, " ")
	isRoutine := word == "" || word == "c" || word == "s" || word == "v"
	if isRoutine && !strings.HasPrefix(line, "c ERROR") {
		return
	}
	for _, dir := range c.dirs {
		line = strings.ReplaceAll(line, dir+string(filepath.Separator), "")
	}
	c.last = line
	if len(c.opening) <= longestQuote {
		c.opening = strings.TrimPrefix(c.opening+"\n"+line, "\n")
	}
	if c.alarm == "" && namesAnError(line) {
		c.alarm = line
	}
}

func namesAnError(line string) bool {
	line = strings.ToLower(line)
	has := func(word string) bool { return strings.Contains(line, word) }
	return slices.ContainsFunc([]string{"error:", "error!", "error while", "fatal", "panic:"}, has)
}

// String is a phrase to end an error with, or empty if the solver said nothing. The stream must have ended.
func (c *complaint) String() string {
	c.endLine()
	text := c.last
	switch {
	case text == "":
		return ""
	case len(c.opening) <= longestQuote:
		text = c.opening
	case c.alarm != "":
		text = c.alarm
	}
	// The cause may stand at either end of a long line.
	if runes := []rune(text); len(runes) > longestQuote {
		text = string(runes[:longestQuote/2]) + "..." + string(runes[len(runes)-longestQuote/2:])
	}
	return fmt.Sprintf("; it said %q", text)
}

// complaints listens to both streams, since some solvers report errors on standard output.
type complaints struct{ stdout, stderr complaint }

func newComplaints(dirs ...string) *complaints {
	return &complaints{stdout: complaint{dirs: dirs}, stderr: complaint{dirs: dirs}}
}

func (c *complaints) String() string {
	if phrase := c.stderr.String(); phrase != "" {
		return phrase
	}
	return c.stdout.String()
}
