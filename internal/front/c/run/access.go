package run

import (
	"fmt"
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/base/human"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// A location is where a place lies. Most lie at one offset of one object. The others are scattered over
// those that some inputs lead to. With neither, the access is undefined, or no input that counts gets there.
type location struct {
	place     *tree.Place
	object    *object
	offset    int
	scattered []scatter
	// isUndefined holds where a harness goes on although the place lies in no object.
	isUndefined circuit.Lit
}

// A scatter is the offsets in one object, of which a selector picks one.
type scatter struct {
	referent
	selector circuit.Word
	// offsets has excluded for a value of the selector that is out of range.
	offsets []int
}

const excluded = -1

// within returns the start of an object as a place of a type.
func (*machine) within(o *object, t tree.Type) *location {
	return &location{place: &tree.Place{Pos: o.pos, Type: t}, object: o}
}

func (m *machine) locate(p *tree.Place) location {
	if p.Variable == nil {
		return m.follow(p, m.eval(p.Pointer))
	}
	o := m.objectOf(p.Variable, p.Pos)
	return m.locateIn(p, o, p.Offset)
}

func (m *machine) locateIn(p *tree.Place, o *object, offset int) location {
	if offset >= 0 && offset+p.Size() <= o.size {
		return location{place: p, object: o, offset: offset}
	}
	f := outside(p.Pos, o)
	message := f.String()
	if !o.isOfCommandLine {
		message += fmt.Sprintf(": it takes %s at offset %d of %d", human.Count(p.Size(), "byte"), offset, o.size)
	}
	return location{place: p, isUndefined: m.undefined(f, message)}
}

func outside(pos source.Pos, o *object) fault {
	if o.isOfCommandLine && o.variable == nil {
		return fault{pos, "access", "to the arguments of main, which have no model"}
	}
	return fault{pos, "access", "outside " + o.describe()}
}

// follow finds a place through a pointer, which must point into a live object.
func (m *machine) follow(p *tree.Place, pointer value) location {
	if m.Path == circuit.False {
		return location{place: p}
	}
	if p.Offset != 0 {
		pointer = m.advance(p.Pos, pointer, known(uint64(p.Offset)), 1)
	}
	if !pointer.isKnown() {
		return m.followUnknown(p, pointer.bits)
	}
	dangling := fault{p.Pos, "pointer", "null or dangling"}
	o := m.byID[uint32(pointer.n>>offsetBits)]
	if o == nil || m.isFreed(o) == circuit.True {
		return location{place: p, isUndefined: m.undefined(dangling, m.whyInvalid(pointer.n))}
	}
	isDangling := m.require(dangling, m.isFreed(o).Not())
	l := m.locateIn(p, o, int(int64(pointer.n%(1<<offsetBits))-zeroOffset))
	l.isUndefined = m.Circuit.Or(l.isUndefined, isDangling)
	return l
}

func (m *machine) followUnknown(p *tree.Place, pointer circuit.Word) location {
	const mostSignals = 30
	l := location{place: p}
	valid := circuit.False
	referents := m.referents(p.Pos, pointer)
	for _, r := range referents {
		most := r.object.size - p.Size()
		offset, inRange := m.offsetIn(pointer, most)
		valid = m.Circuit.Or(valid, m.Circuit.And(r.when, inRange))
		selector, offsets, _ := m.Values(offset, mostSignals)
		for i := range offsets {
			if offsets[i] > most {
				offsets[i] = excluded
			}
		}
		if inRange != circuit.False && slices.Max(offsets) != excluded {
			l.scattered = append(l.scattered, scatter{r, selector, offsets})
		}
	}
	f := fault{p.Pos, "pointer", "null, dangling or outside its object"}
	if len(referents) == 1 && pointer[offsetBits:wildBit].IsConst() && !referents[0].object.isAllocated {
		f = outside(p.Pos, referents[0].object)
	}
	switch len(l.scattered) {
	case 0:
		l.isUndefined = m.undefined(f, f.String())
		return l
	case 1:
		l.scattered[0].when = circuit.True
	}
	l.isUndefined = m.require(f, valid)
	return l
}

// standIn returns a row that can fill in for an excluded one. That of a neighbour in the tree of multiplexers makes theirs fold.
func standIn(offsets []int, row int) int {
	for offsets[row] == excluded && row > 0 {
		row -= 1 << (bits.Len(uint(row)) - 1)
	}
	if offsets[row] == excluded {
		return slices.IndexFunc(offsets, func(offset int) bool { return offset != excluded })
	}
	return row
}

// selectFrom picks among the bits that read gives for each offset of a scatter. It tells read where that offset is picked.
func (m *machine) selectFrom(s *scatter, read func(offset int, where func() circuit.Lit) circuit.Word) circuit.Word {
	rows := make([]circuit.Word, len(s.offsets))
	for r, offset := range s.offsets {
		where := func() circuit.Lit {
			m.SpendGates(len(s.selector))
			return m.Circuit.And(s.when, m.Circuit.Equal(s.selector, circuit.ConstWord(uint64(r), len(s.selector))))
		}
		if offset != excluded {
			rows[r] = read(offset, where)
		}
	}
	for r := range rows {
		rows[r] = rows[standIn(s.offsets, r)]
	}
	return m.Select(s.selector, rows)
}

// each calls visit for every offset of a location, with the condition of its lying there.
func (m *machine) each(l *location, visit func(o *object, offset int, cond circuit.Lit)) {
	if l.object != nil {
		visit(l.object, l.offset, l.isUndefined.Not())
	}
	for _, s := range l.scattered {
		m.SpendGates(2 * len(s.offsets))
		when := m.Circuit.And(s.when, l.isUndefined.Not())
		for r, chosen := range m.Circuit.Decode(s.selector) {
			if s.offsets[r] != excluded {
				visit(s.object, s.offsets[r], m.Circuit.And(when, chosen))
			}
		}
	}
}
