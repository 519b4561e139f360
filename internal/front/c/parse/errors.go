package parse

import (
	"regexp"
	"strconv"
	"strings"

	"transalg/internal/limits"
	"transalg/internal/source"
)

// diagnose rewords the first of cc's errors that has a place. cc gives them only as lines of text.
func (f *fileSystem) diagnose(err error) error {
	if f.failure != nil {
		return f.failure
	}
	placed := regexp.MustCompile(`^(.*?):(\d+):(\d+):? (.*)$`)
	// cc ends many a message with the place in its own source.
	origin := regexp.MustCompile(`\s*\(\w+\.go:\d+:.*$`)
	lines := strings.Split(err.Error(), "\n")
	for _, line := range lines {
		match := placed.FindStringSubmatch(origin.ReplaceAllString(line, ""))
		if match == nil {
			continue
		}
		row, _ := strconv.Atoi(match[2])
		column, _ := strconv.Atoi(match[3])
		return f.pos(match[1], row, column).Errorf("%s", f.reword(match[4]))
	}
	return f.main.At(1, 1).Errorf("this file has an error of types that the C parser cannot place: %s",
		f.reword(origin.ReplaceAllString(lines[0], "")))
}

func (f *fileSystem) reword(message string) string {
	const longest = 300
	if name, ok := strings.CutPrefix(message, "undefined: "); ok {
		return source.Quote(name) + " is not declared"
	}
	switch {
	case strings.Contains(message, "expansion limit"):
		return limits.Tokens.Exceeded(f.bounds)
	case strings.HasPrefix(message, "include file not found"):
		message += "; name its folder with -I"
	}
	return source.Printable(strings.ToValidUTF8(message[:min(len(message), longest)], ""))
}
