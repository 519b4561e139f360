package parse

import "strings"

// badQuote stands for a quote that is not closed. It is no token of C, so it is an error only where it is not skipped.
const badQuote = "\x01"

// respelled returns a text with the same meaning and lines, in which cc misreads less.
// A #pragma once, which cc would pass over, becomes a #define of the guard.
func respelled(text string, guard func() string) (result string, isOnce bool) {
	digraphs := map[string]string{"<:": "[ ", ":>": "] ", "<%": "{ ", "%>": "} "}
	var out strings.Builder
	copied := 0
	replace := func(offset, length int, with string) {
		out.WriteString(text[copied:offset])
		out.WriteString(with)
		copied = offset + length
	}
	previous := ""
	for w := range words(text) {
		pair := text[w.offset:min(w.offset+2, len(text))]
		isName := previous == "#"
		previous = w.directive
		switch {
		case isName && w.directive == "pragma" && isPragmaOnce(text[w.offset:]):
			replace(w.offset, len(w.text), "define "+guard())
			isOnce = true
		case isName && w.directive != "" && isOfName(w.text[0]):
			replace(w.offset, len(w.text), directiveFor(w.text, text[w.offset+len(w.text):]))
		case w.offset < copied:
		case w.directive == "include":
			if w.text[0] == '"' || w.text == "<" {
				rest := text[w.offset:]
				name := rest[:restOfLine(rest)]
				replace(w.offset, len(name), guardedName(name))
			}
		case w.text[0] == '"' || w.text[0] == '\'':
			if _, isClosed := quoted(w.text); !isClosed || w.text == "''" {
				replace(w.offset, len(w.text), badQuote+strings.Repeat("\\\n", strings.Count(w.text, "\n")))
			}
		case w.text == "##" && strings.HasSuffix(text[:w.offset], ","):
			// Without a space, cc pastes the comma to the first of the further arguments.
			replace(w.offset, 0, " ")
		case digraphs[pair] != "":
			replace(w.offset, len(pair), digraphs[pair])
		}
	}
	replace(len(text), 0, "\n")
	return out.String(), isOnce
}

func isPragmaOnce(text string) bool {
	rest := strings.TrimLeft(strings.TrimPrefix(text, "pragma"), " \t")
	after, ok := strings.CutPrefix(rest, "once")
	return ok && (after == "" || !isOfName(after[0]))
}

// directiveFor returns the name of a directive, or what must stand in place of one that cc would pass over.
func directiveFor(name, rest string) string {
	switch name {
	case "elifdef":
		return "elif defined"
	case "elifndef":
		return "elif !defined"
	case "pragma":
		if strings.HasPrefix(strings.TrimLeft(rest, " \t"), "scalar_storage_order") {
			return "error this is not translated: #pragma"
		}
		return name
	case "define", "undef", "include", "include_next", "if", "ifdef", "ifndef", "elif", "else", "endif",
		"line", "error", "warning", "ident", "sccs":
		return name
	}
	if name[0] >= '0' && name[0] <= '9' {
		return name // a preprocessor's mark of a line
	}
	return "error there is no such directive: #" + name
}
