package parse

import (
	"regexp"
	"strconv"
	"strings"

	"transalg/internal/limits"
	"transalg/internal/source"
)

const notUnderstood = "this is not valid C, or is beyond the C parser"

// diagnose rewords the first of cc's errors that has a place. cc gives them only as lines of text.
func (f *fileSystem) diagnose(err error) error {
	if f.failure != nil {
		return f.failure
	}
	placed := regexp.MustCompile(`^(.*?):(\d+):(\d+):? (.*)$`)
	// cc ends many a message with the place in its own source.
	origin := regexp.MustCompile(`\s*\(\w+\.go:\d+:.*$`)
	for line := range strings.SplitSeq(err.Error(), "\n") {
		match := placed.FindStringSubmatch(origin.ReplaceAllString(line, ""))
		if match == nil {
			continue
		}
		if match[1] == endName {
			return f.main.End().Errorf("the file ends in the middle of a declaration or a function")
		}
		row, _ := strconv.Atoi(match[2])
		column, _ := strconv.Atoi(match[3])
		return f.pos(strings.TrimPrefix(match[1], "TODO "), row, column).Errorf("%s", f.reword(match[4]))
	}
	if strings.Contains(err.Error(), "*cc.LabeledStatement") {
		return f.main.At(1, 1).Errorf("a function has two labels of one name; the C parser cannot say which")
	}
	return f.main.At(1, 1).Errorf("this file has an error of types, which the C parser cannot place")
}

func (f *fileSystem) reword(message string) string {
	const longest = 300
	if name, ok := strings.CutPrefix(message, "undefined: "); ok {
		return source.Quote(name) + " is not declared"
	}
	has := func(part string) bool { return strings.Contains(message, part) }
	switch {
	case has("expansion limit"):
		return limits.Tokens.Exceeded(f.bounds)
	case has("include file not found"):
		message = unguarded(message) + "; name its folder with -I"
	case has(strconv.QuoteRune(rune(badQuote[0]))):
		return "this quote is not closed, or is empty"
	case has("strconv.") && has("out of range"), has("invalid integer constant"):
		return "this number is too large for its type"
	case has("strconv."):
		return "this number is malformed"
	case has("invalid character constant"):
		return ManyBytes
	case has("DeclarationSpecifiers"), has("SpecifierQualifierList"):
		return "these words do not make a type"
	case has("TODO"), has("internal error"), has("cc."), has("%!"), has("<invalid type>"), has("<nil>"):
		return notUnderstood
	}
	message = regexp.MustCompile(expansionName+`:1:\d+`).ReplaceAllStringFunc(message, func(place string) string {
		column, _ := strconv.Atoi(strings.TrimPrefix(place, expansionName+":1:"))
		return f.pos(expansionName, 1, column).String()
	})
	message = strings.ReplaceAll(message, headerFolder+"/", "")
	return source.Printable(strings.ToValidUTF8(strings.TrimSuffix(message[:min(len(message), longest)], ":"), ""))
}

// ManyBytes is the message for a constant such as 'ab', whose value each compiler chooses for itself.
const ManyBytes = "a character constant of several bytes is not translated; write its number"
