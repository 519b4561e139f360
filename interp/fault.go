package interp

import (
	"fmt"
	"slices"

	"transalg/internal/source"
)

// A fault is an error in the program. It travels as a panic, which Run recovers.
type fault struct {
	pos     source.Pos
	message string
}

func fail(pos source.Pos, format string, args ...any) {
	panic(&fault{pos, fmt.Sprintf(format, args...)})
}

// asFault takes the result of recover, and lets any other panic go on.
func asFault(recovered any) *fault {
	f, ok := recovered.(*fault)
	if !ok && recovered != nil {
		panic(recovered)
	}
	return f
}

// diagnose adds the chain of calls to a fault, leaving out the middle of a long one.
func (m *machine) diagnose(f *fault) *source.Diagnostic {
	const shownAtEachEnd = 5
	d := f.pos.Errorf("%s", f.message)
	for _, call := range slices.Backward(m.calls) {
		d.Calls = append(d.Calls, fmt.Sprintf("in %s, called at %s", call.Name, call.Pos))
	}
	if hidden := len(d.Calls) - 2*shownAtEachEnd; hidden > 1 {
		d.Calls = slices.Replace(d.Calls, shownAtEachEnd, shownAtEachEnd+hidden, fmt.Sprintf("... %d more calls", hidden))
	}
	return d
}

// warnings keeps the first warning of each kind at each place.
type warnings struct {
	list []*source.Diagnostic
	seen map[warningKey]bool
}

type warningKey struct {
	pos    source.Pos
	format string
}

func (w *warnings) has(pos source.Pos, format string) bool { return w.seen[warningKey{pos, format}] }

func (w *warnings) add(pos source.Pos, format string, args ...any) {
	const most = 100
	if w.has(pos, format) {
		return
	}
	if w.seen == nil {
		w.seen = map[warningKey]bool{}
	}
	w.seen[warningKey{pos, format}] = true
	if len(w.list) < most {
		w.list = append(w.list, pos.Warningf(format, args...))
	} else if len(w.list) == most {
		w.list = append(w.list, pos.Warningf("further warnings, from here on, are not shown"))
	}
}
