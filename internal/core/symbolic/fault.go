package symbolic

import (
	"fmt"
	"slices"

	"transalg/internal/source"
)

// A fault is an error in the program. It travels as a panic, which Catch recovers.
type fault struct {
	pos     source.Pos
	message string
}

// Fail ends the run with an error.
func Fail(pos source.Pos, format string, args ...any) {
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

// Catch turns a Fail into a *source.Diagnostic, if deferred. That has the chain of calls, without the middle of a long one.
func (m *Machine) Catch(err *error) {
	const shownAtEachEnd = 5
	f := asFault(recover())
	if f == nil {
		return
	}
	d := f.pos.Errorf("%s", f.message)
	for _, call := range slices.Backward(m.calls.list) {
		d.Calls = append(d.Calls, fmt.Sprintf("in %s, called at %s", call.Name, call.Pos))
	}
	if hidden := len(d.Calls) - 2*shownAtEachEnd; hidden > 1 {
		d.Calls = slices.Replace(d.Calls, shownAtEachEnd, shownAtEachEnd+hidden, fmt.Sprintf("... %d more calls", hidden))
	}
	*err = d
}
