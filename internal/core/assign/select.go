// Package assign reads the names and values with which users refer to bits, as in key[0:40]=0x1f.
// Start reading at select.go for the names, and at value.go for the values.
package assign

import (
	"iter"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"transalg/internal/base/suggest"
	"transalg/internal/source"
)

// A Port is a named array of bits.
type Port struct {
	Name  string
	Shape []int
	// Offset is set for an integer, whose bits hold how far it lies above this.
	Offset *big.Int
	// Real marks a number that has no bits.
	Real bool
	// HasRuns says that the first dimension counts the runs of a program.
	HasRuns bool
}

// Size returns the number of bits.
func (p Port) Size() int {
	size := 1
	for _, length := range p.Shape {
		size *= length
	}
	return size
}

// BitName names one bit, as in M[2][31].
func (p Port) BitName(bit int) string {
	subscripts := ""
	for _, length := range slices.Backward(p.Shape) {
		subscripts = "[" + strconv.Itoa(bit%length) + "]" + subscripts
		bit /= length
	}
	return p.Name + subscripts
}

// A Span is a run of bits of one port.
type Span struct {
	Port, First, Size int
	// WordSize is how many of its bits lie side by side in the last dimension.
	WordSize int
	// Warning is set if the name may have been meant for other bits.
	Warning *source.Diagnostic
}

var subscript = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\s*\[\s*(\d{1,9})\s*(?::\s*(\d{1,9})\s*)?\]`)
})

func names(ports []Port) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, p := range ports {
			if !yield(p.Name) {
				return
			}
		}
	}
}

// Select finds the bits that a name with optional subscripts stands for. Errors point to at.
func Select(text string, ports []Port, at source.Pos) (Span, error) {
	text = strings.TrimSpace(text)
	// A port's own name may hold brackets, so the longest that fits wins.
	port := -1
	for i, p := range ports {
		rest, ok := strings.CutPrefix(text, p.Name)
		fits := ok && (rest == "" || strings.HasPrefix(strings.TrimSpace(rest), "["))
		if fits && (port < 0 || len(p.Name) > len(ports[port].Name)) {
			port = i
		}
	}
	if port < 0 {
		name, _, _ := strings.Cut(text, "[")
		return Span{}, at.Errorf("there is no input or output %s%s", source.Quote(name), suggest.Nearest(name, names(ports)))
	}
	span := Span{Port: port, Size: ports[port].Size()}
	shape := ports[port].Shape
	if ports[port].Offset != nil {
		shape = nil
	}
	afterSlice := false
	rest := text[len(ports[port].Name):]
	for rest != "" {
		done := source.Quote(text[:len(text)-len(rest)])
		match := subscript().FindStringSubmatch(rest)
		if match == nil {
			return Span{}, at.Errorf("expected a subscript such as [3] or [0:40] after %s", done)
		}
		if len(shape) == 0 {
			return Span{}, at.Errorf("too many subscripts: %s is a single value", done)
		}
		if afterSlice && len(shape) > 1 {
			span.Warning = at.Warningf("%s is a slice of rows, so %s picks whole rows from it, not bits of each row; "+
				"name each row on its own",
				done, strings.TrimSpace(match[0]))
		}
		afterSlice = match[2] != ""
		low, _ := strconv.Atoi(match[1])
		high := low + 1
		stride := span.Size / shape[0]
		length := shape[0]
		shape = shape[1:]
		if match[2] != "" {
			high, _ = strconv.Atoi(match[2])
			shape = append([]int{high - low}, shape...)
		}
		if low >= high || high > length {
			return Span{}, at.Errorf("%s is empty or out of range: %s has %d elements",
				strings.TrimSpace(match[0]), done, length)
		}
		span.First += low * stride
		span.Size = (high - low) * stride
		rest = rest[len(match[0]):]
	}
	span.WordSize = WordSize(shape)
	return span, nil
}
