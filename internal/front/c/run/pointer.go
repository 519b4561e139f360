package run

import (
	"math"
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// A pointer is a number of 64 bits like any other, so it can be stored, cast, compared and merged as one. Its top 24 bits
// are the id of an object, and the other 40 an offset that starts from the middle of their range. Null has id 0.
// Arithmetic that would leave the range sets the top bit, and no object has such an id.
const (
	offsetBits = 40
	zeroOffset = 1 << (offsetBits - 1)
	wildBit    = 63
	mostID     = 1<<(wildBit-offsetBits) - 1
)

func (m *machine) addressOf(o *object) value {
	// Ids come round again only after millions of objects, so a dangling pointer finds none.
	for o.id == 0 {
		m.lastID = m.lastID%mostID + 1
		if m.byID[m.lastID] == nil {
			o.id = m.lastID
			m.byID[o.id] = o
		}
		m.Spend(1)
	}
	return known(uint64(o.id)<<offsetBits | zeroOffset)
}

func (m *machine) functionObject(f *tree.Function) *object {
	if m.functions[f.Index] == nil {
		m.functions[f.Index] = &object{function: f, pos: f.Pos}
	}
	return m.functions[f.Index]
}

// advance moves a pointer by a number of steps, which is a long.
func (m *machine) advance(pos source.Pos, pointer, steps value, stride int64) value {
	if pointer.isKnown() && steps.isKnown() {
		return known(advanceKnown(pointer.n, int64(steps.n), stride))
	}
	from := m.word(pointer, tree.PointerType)
	count := symbolic.WithoutSignCopies(m.word(steps, tree.LongType))
	// The sum is wide enough to be exact.
	width := max(len(count)+bits.Len64(uint64(stride)), offsetBits) + 2
	distance := m.resize(count, width, true)
	if shift := bits.TrailingZeros64(uint64(stride)); bits.OnesCount64(uint64(stride)) == 1 {
		distance = slices.Concat(make(circuit.Word, shift), distance[:width-shift])
	} else {
		distance = m.Multiply(pos, distance, circuit.ConstWord(uint64(stride), 64), width)
	}
	sum := m.Add(pos, from[:offsetBits], distance, width)
	to := slices.Concat(sum[:offsetBits], from[offsetBits:])
	to[wildBit] = m.Circuit.Or(to[wildBit], m.Circuit.Any(sum[offsetBits:]))
	return scalar(to, tree.PointerType)
}

func advanceKnown(pointer uint64, steps, stride int64) uint64 {
	moved := pointer + uint64(steps*stride)
	overflows := math.Abs(float64(steps)*float64(stride)) >= 1<<offsetBits
	if id := pointer >> offsetBits; id != 0 && (overflows || moved>>offsetBits != id) {
		return moved | 1<<wildBit
	}
	return moved
}

// A referent is an object that a pointer may point into, and where it does.
type referent struct {
	object *object
	when   circuit.Lit
}

// referents lists the live objects that a pointer may point into.
func (m *machine) referents(pos source.Pos, pointer circuit.Word) (list []referent) {
	const mostSignals = 16
	id := pointer[offsetBits:]
	_, ids, ok := m.Values(id, mostSignals)
	if !ok {
		symbolic.Fail(pos, "this pointer depends on inputs so much that it could point into any object")
	}
	slices.Sort(ids)
	for _, candidate := range slices.Compact(ids) {
		o := m.byID[uint32(candidate)]
		if o == nil {
			continue
		}
		m.SpendGates(2 * len(id))
		when := m.Circuit.And(m.Circuit.Equal(id, circuit.ConstWord(uint64(candidate), len(id))), m.isFreed(o).Not())
		if when == circuit.True || !m.NeverHere(when) {
			list = append(list, referent{o, when})
		}
	}
	return list
}

func (m *machine) isFreed(o *object) circuit.Lit {
	if !o.isAllocated {
		return circuit.False
	}
	return m.unpack(m.Read(o.base + o.size)).bits[0]
}

// offsetIn returns the offset of a pointer, and whether it is from 0 to most.
func (m *machine) offsetIn(pointer circuit.Word, most int) (offset circuit.Word, inRange circuit.Lit) {
	if most < 0 {
		return nil, circuit.False
	}
	const sign = offsetBits - 1
	m.SpendGates(offsetBits)
	return pointer[:bits.Len(uint(most))], m.Circuit.And(pointer[sign], m.Below(pointer[:sign], most+1))
}

// whyInvalid describes a constant pointer that has no live object.
func (m *machine) whyInvalid(pointer uint64) string {
	switch id := uint32(pointer >> offsetBits); {
	case id == 0:
		return "this pointer is null"
	case m.byID[id] != nil:
		return "this pointer is dangling: " + m.byID[id].describe() + " has been freed"
	case id <= m.lastID:
		return "this pointer is dangling: the life of its object has ended"
	}
	return "this pointer is far outside any object"
}
