package symbolic

import "transalg/internal/source"

// Warnings keeps the first warning of each kind at each place. The zero value is empty.
type Warnings struct {
	List   []*source.Diagnostic
	seen   map[warningKey]bool
	places map[source.Pos]bool
}

type warningKey struct {
	pos    source.Pos
	format string
}

// Has reports whether a place has a warning of the kind that a format gives.
func (w *Warnings) Has(pos source.Pos, format string) bool { return w.seen[warningKey{pos, format}] }

// HasAny reports whether a place has a warning of any kind.
func (w *Warnings) HasAny(pos source.Pos) bool { return w.places[pos] }

// Add lists a warning, unless the list has its like or is very long.
func (w *Warnings) Add(pos source.Pos, format string, args ...any) {
	const most = 100
	if w.Has(pos, format) {
		return
	}
	if w.seen == nil {
		w.seen = map[warningKey]bool{}
		w.places = map[source.Pos]bool{}
	}
	w.seen[warningKey{pos, format}] = true
	w.places[pos] = true
	if len(w.List) < most {
		w.List = append(w.List, pos.Warningf(format, args...))
	} else if len(w.List) == most {
		w.List = append(w.List, pos.Warningf("further warnings, from here on, are not shown"))
	}
}

// Warn adds a warning, except in a rehearsal.
func (m *Machine) Warn(pos source.Pos, format string, args ...any) {
	if !m.Rehearsing {
		m.Warnings.Add(pos, format, args...)
	}
}
