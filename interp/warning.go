package interp

import (
	"strconv"

	"transalg/internal/source"
)

// tentativeWarnings are warnings that stand only if they hold each time that their place runs.
type tentativeWarnings struct {
	list []tentativeWarning
	// stands has an entry for each place whose warning was proposed or withdrawn.
	stands map[source.Pos]bool
	// withdrawn is a cache that saves look-ups in that map.
	withdrawn [recentPlaces]source.Pos
}

type tentativeWarning struct {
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

// proposeWarning records a warning for the end of the run. It is dropped if withdrawWarning is ever called for the same place.
func (m *machine) proposeWarning(pos source.Pos, format string, args ...any) {
	w := &m.tentativeWarnings
	if _, isKnown := w.stands[pos]; !isKnown && !m.Rehearsing {
		w.stands[pos] = true
		w.list = append(w.list, tentativeWarning{pos, format, args})
	}
}

func (m *machine) withdrawWarning(pos source.Pos) {
	recent := &m.tentativeWarnings.withdrawn[placeHash(pos, 0)]
	if *recent != pos && !m.Rehearsing {
		*recent = pos
		m.tentativeWarnings.stands[pos] = false
	}
}

func (m *machine) reportTentative() {
	for _, s := range m.tentativeWarnings.list {
		if m.tentativeWarnings.stands[s.pos] {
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
