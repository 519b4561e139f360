package parse

import (
	"iter"
	"strings"

	"transalg/internal/source"
)

// A word is a token of a file that has not been preprocessed. It is rough: most operators come a character at a time.
type word struct {
	text   string
	offset int
	// directive is "#" at the start of a directive, and then its name.
	directive string
}

// words yields all of a text but its comments, white space and line splices.
func words(text string) iter.Seq[word] {
	return func(yield func(word) bool) {
		directive := ""
		startsLine := true
		for offset := 0; offset < len(text); {
			length, isBlank := nextWord(text[offset:])
			w := text[offset : offset+length]
			switch {
			case w == "\n":
				directive = ""
				startsLine = true
			case isBlank:
			case startsLine && w == "#" || directive == "#":
				directive = w
			}
			if !isBlank && !yield(word{w, offset, directive}) {
				return
			}
			startsLine = startsLine && isBlank
			offset += length
		}
	}
}

func nextWord(text string) (length int, isBlank bool) {
	switch c := text[0]; {
	case c <= ' ':
		return 1, true
	case spliceLength(text) > 0:
		return spliceLength(text), true
	case strings.HasPrefix(text, "//"):
		return restOfLine(text), true
	case strings.HasPrefix(text, "/*"):
		comment, _, _ := strings.Cut(text[2:], "*/")
		return min(len(comment)+4, len(text)), true
	case c == '"' || c == '\'':
		length, _ = quoted(text)
		return length, false
	case strings.HasPrefix(text, "##"):
		return 2, false
	}
	for length < len(text) && isOfName(text[length]) {
		length++
	}
	return max(length, 1), false
}

func isOfName(c byte) bool {
	return c == '_' || c == '$' || c >= 0x80 || c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z'
}

// spliceLength is 0 unless a text begins with a backslash that ends its line.
func spliceLength(text string) int {
	for _, splice := range []string{"\\\n", "\\\r\n"} {
		if strings.HasPrefix(text, splice) {
			return len(splice)
		}
	}
	return 0
}

func restOfLine(text string) (length int) {
	for length < len(text) && text[length] != '\n' {
		length += max(spliceLength(text[length:]), 1)
	}
	return length
}

// quoted measures a string or a character constant. One that is not closed takes the rest of its line.
func quoted(text string) (length int, isClosed bool) {
	isEscaped := false
	for length = 1; length < len(text) && text[length] != '\n'; {
		if splice := spliceLength(text[length:]); splice > 0 {
			length += splice
			continue
		}
		if text[length] == text[0] && !isEscaped {
			return length + 1, true
		}
		isEscaped = text[length] == '\\' && !isEscaped
		length++
	}
	return length, false
}

func posAt(file *source.File, offset int) source.Pos {
	return file.At(1, 1).After(file.Text[:offset])
}
