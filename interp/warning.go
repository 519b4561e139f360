package interp

import (
	"strconv"

	"transalg/internal/source"
)

// suspicions are warnings that stand only if they hold each time that their place runs.
type suspicions struct {
	list []suspicion
	// guilty has an entry for each place that was suspected or acquitted.
	guilty map[source.Pos]bool
	// acquitted is a cache that saves look-ups in that map.
	acquitted [recentPlaces]source.Pos
}

type suspicion struct {
	pos    source.Pos
	format string
	args   []any
}

const recentPlaces = 256

// placeHash picks an entry in a table of recentPlaces.
func placeHash(pos source.Pos, salt int) uint8 {
	return uint8(int(pos.Line)*37 + int(pos.Column) + salt*11)
}

func (m *machine) mayWarn(pos source.Pos) bool { return !m.Rehearsing && !m.Warnings.HasAny(pos) }

// warnOnce warns unless the place has a warning of any kind.
func (m *machine) warnOnce(pos source.Pos, format string, args ...any) {
	if m.mayWarn(pos) {
		m.Warnings.Add(pos, format, args...)
	}
}

// suspect records a warning for the end of the run. It is dropped if acquit is ever called for the same place.
func (m *machine) suspect(pos source.Pos, format string, args ...any) {
	w := &m.suspicions
	if _, judged := w.guilty[pos]; !judged && !m.Rehearsing {
		w.guilty[pos] = true
		w.list = append(w.list, suspicion{pos, format, args})
	}
}

func (m *machine) acquit(pos source.Pos) {
	recent := &m.suspicions.acquitted[placeHash(pos, 0)]
	if *recent != pos && !m.Rehearsing {
		*recent = pos
		m.suspicions.guilty[pos] = false
	}
}

func (m *machine) reportSuspicions() {
	for _, s := range m.suspicions.list {
		if m.suspicions.guilty[s.pos] {
			m.warnOnce(s.pos, s.format, s.args...)
		}
	}
}

// countBits prints as "1 bit" or "8 bits".
type countBits int

func (n countBits) String() string {
	if n == 1 {
		return "1 bit"
	}
	return strconv.Itoa(int(n)) + " bits"
}
