package parse

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	cc "modernc.org/cc/v4"

	"transalg/internal/source"
)

// To cc a type that was never declared is a variable, and it stumbles a few tokens later. This file finds the name.

const (
	qualifiers = "const volatile restrict static extern typedef inline register auto signed unsigned _Noreturn _Thread_local _Atomic" +
		" __const __volatile __volatile__ __inline __inline__ __signed __signed__ __thread"
	otherKeywords = "break case char continue default do double else enum float for goto if int long return short sizeof struct switch" +
		" union void while asm typeof _Alignas _Alignof _Bool _Complex _Generic _Static_assert __alignof __alignof__ __asm __asm__" +
		" __attribute __attribute__ __auto_type __complex__ __declspec __float128 __int128 __int128_t __uint128_t __label__" +
		" __restrict __restrict__ __typeof __typeof__"
)

func isAmong(word, words string) bool { return slices.Contains(strings.Fields(words), word) }

func isName(word string) bool {
	return word != "" && isOfName(word[0]) && (word[0] < '0' || word[0] > '9') && !strings.ContainsAny(word, `"'`)
}

// blameUnknownType returns an error that names an unknown type, if that is the cause of the given one.
func (f *fileSystem) blameUnknownType(config *cc.Config, sources []cc.Source, failure *source.Diagnostic) *source.Diagnostic {
	e, err := f.expand(config, sources)
	if err != nil {
		return failure
	}
	// The same error in the expansion tells which token it is at.
	f.expansion = nil
	texts := e.sources()
	if _, err = f.precheck(config, texts); err == nil {
		_, err = f.translate(config, texts)
	}
	again, ok := errors.AsType[*source.Diagnostic](err)
	if !ok || again.File != expansionName {
		return failure
	}
	at := e.unknownTypeNear(e.indexAt(again.Column), strings.HasPrefix(again.Message, "unexpected"))
	if at < 0 {
		return failure
	}
	name := e.text(at)
	message := "unknown type name " + source.Quote(name) + "; " + e.adviceOn(name)
	if pos, ok := f.mentionBefore(name, failure); ok {
		return pos.Errorf("%s", message)
	}
	failure.Message = message
	return failure
}

func (e *expansion) text(i int) string {
	if i < 0 || i >= len(e.tokens) {
		return ""
	}
	return e.tokens[i].text
}

// unknownTypeNear returns the index of a new name that stands for a type, at an error or shortly before it, or -1.
func (e *expansion) unknownTypeNear(failure int, isOfSyntax bool) int {
	const farthest = 12
	for i := failure; i >= max(failure-farthest, 0); i-- {
		startsStatement := isAmong(e.text(i-1), "; { } :") || e.text(i-2) == "for"
		mayStart := startsStatement || isOfSyntax && e.mayStartType(i)
		if mayStart && e.precedesDeclarator(i) && e.isNew(i) {
			return i
		}
		if e.text(i-1) == ";" {
			break
		}
	}
	// In a cast or a prototype, nothing need follow.
	for i := failure; isOfSyntax && i >= failure-2; i-- {
		if isAmong(e.text(i-1), "( , const") && isAmong(e.text(i+1), ") , [") && e.isNew(i) {
			return i
		}
	}
	return -1
}

func (e *expansion) mayStartType(i int) bool {
	// Other compilers have words such as __int64 and __cdecl.
	return isAmong(e.text(i-1), "( , ) "+qualifiers) || strings.HasPrefix(e.text(i), "__")
}

func (e *expansion) precedesDeclarator(i int) bool {
	switch next := e.text(i + 1); next {
	case "*":
		return isName(e.text(i+2)) || isAmong(e.text(i+2), "* ( ) ,")
	case "(":
		return e.text(i+2) == "*" && (e.text(i+3) == ")" || e.text(i+4) == ")" && isAmong(e.text(i+5), "( ["))
	default:
		return isName(next)
	}
}

// isNew reports whether a token is a name that nothing before it can have declared as a type or a variable.
func (e *expansion) isNew(i int) bool {
	name := e.text(i)
	if !isName(name) || isAmong(name, qualifiers) || isAmong(name, otherKeywords) {
		return false
	}
	for k := range i {
		if e.text(k) == name && !isAmong(e.text(k-1), "struct union enum . -> (") {
			return false
		}
	}
	return true
}

func (e *expansion) adviceOn(name string) string {
	for i := range e.tokens {
		if e.text(i) == name && isAmong(e.text(i-1), "struct union enum") {
			return "write " + e.text(i-1) + " before it"
		}
	}
	switch {
	case regexp.MustCompile(`^u?int(8|16|32|64|ptr|max)_t$`).MatchString(name):
		return "include <stdint.h>"
	case name == "size_t":
		return "include <stddef.h>"
	case name == "bool":
		return "include <stdbool.h>"
	}
	return "declare it with typedef, or include its header"
}

// mentionBefore finds a name in the statement of an error, unless a macro has put it there.
func (f *fileSystem) mentionBefore(name string, failure *source.Diagnostic) (pos source.Pos, ok bool) {
	end := f.placeOf(failure)
	file := end.File
	next, read := file.At(1, 1), 0
	for w := range words(file.Text) {
		next = next.After(file.Text[read:w.offset])
		read = w.offset
		order := cmp.Or(cmp.Compare(next.Line, end.Line), cmp.Compare(next.Column, end.Column))
		switch {
		case order > 0:
			return pos, ok
		case w.text == name && w.directive == "":
			pos, ok = next, true
		case w.text == ";" && order < 0:
			ok = false
		}
	}
	return pos, ok
}
