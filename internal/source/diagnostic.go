package source

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Pos is a place in a file. Columns count characters.
type Pos struct {
	File         *File
	Line, Column int32
}

func (p Pos) String() string {
	return fmt.Sprintf("%s:%d:%d", p.File.Name, p.Line, p.Column)
}

// After returns the place that follows a text which begins at p.
func (p Pos) After(text string) Pos {
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		p.Line += int32(strings.Count(text, "\n"))
		p.Column = 1
		text = text[last+1:]
	}
	p.Column += int32(utf8.RuneCountInString(text))
	return p
}

// Errorf describes a fault at p.
func (p Pos) Errorf(format string, args ...any) *Diagnostic {
	return &Diagnostic{
		File:    p.File.Name,
		Line:    int(p.Line),
		Column:  int(p.Column),
		Message: fmt.Sprintf(format, args...),
		excerpt: excerpt(p.File.line(int(p.Line)), int(p.Column)),
	}
}

// Warningf describes something at p that is allowed but may not be meant.
func (p Pos) Warningf(format string, args ...any) *Diagnostic {
	d := p.Errorf(format, args...)
	d.label = warningLabel
	return d
}

// Notef describes a choice that was made in reading p.
func (p Pos) Notef(format string, args ...any) *Diagnostic {
	d := p.Errorf(format, args...)
	d.label = "note: "
	return d
}

// IsWarning tells a warning from an error and from a note.
func IsWarning(d *Diagnostic) bool { return d.label == warningLabel }

const warningLabel = "warning: "

// A Diagnostic is an error, a warning or a note about a place in a file.
type Diagnostic struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
	// Calls describes the calls that led to the place, innermost first.
	Calls []string `json:"calls,omitempty"`

	label   string
	excerpt string
}

// Error gives "file:line:column: message", the source line with a caret, and the calls.
func (d *Diagnostic) Error() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s:%d:%d: %s%s\n%s", d.File, d.Line, d.Column, d.label, d.Message, d.excerpt)
	for _, call := range d.Calls {
		b.WriteString("\n  " + call)
	}
	return b.String()
}

// excerpt shows the part of a line around a column, above a caret.
func excerpt(line string, column int) string {
	const reach = 80
	text := []rune(line[:min(len(line), utf8.UTFMax*(column+reach+1))])
	at := min(max(column-1, 0), len(text))
	before := Printable(string(text[max(at-reach, 0):at]))
	after := Printable(string(text[at:min(at+reach, len(text))]))
	if at > reach {
		before = "..." + before
	}
	if at+reach < len(text) {
		after += "..."
	}
	indent := strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, before)
	return "  " + before + after + "\n  " + indent + "^"
}

// Printable keeps the control characters of foreign text away from the terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' || unicode.IsGraphic(r) {
			return r
		}
		return '?'
	}, text)
}

// Quote quotes a word from a file for a message, cutting a long one short.
func Quote(word string) string {
	const longest = 60
	if runes := []rune(word[:min(len(word), utf8.UTFMax*(longest+1))]); len(runes) > longest {
		word = string(runes[:longest]) + "..."
	}
	return fmt.Sprintf("%q", word)
}

// Catch turns a panic with a *Diagnostic into an error. A package that reports faults by such panics defers it
// in its exported functions.
func Catch(err *error) {
	if r := recover(); r != nil {
		fault, ok := r.(*Diagnostic)
		if !ok {
			panic(r)
		}
		*err = fault
	}
}
