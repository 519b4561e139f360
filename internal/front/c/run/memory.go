package run

import (
	"slices"
	"sort"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// A cell of memory holds one byte. That of symbolic.LitKind is 0 or 1.
const (
	knownKind = symbolic.LitKind + 1 + iota // the payload is the byte
	blankKind                               // it has never been written
	mixedKind                               // the payload indexes memory.mixed
)

var blankByte = symbolic.Cell{Kind: blankKind}

func knownByte(b byte) symbolic.Cell { return symbolic.Cell{Payload: uint32(b), Kind: knownKind} }

// A mixedByte depends on inputs, or is a blank that has been copied or merged.
type mixedByte struct {
	// bits are zero where the byte is blank.
	bits [8]circuit.Lit
	// blank holds where it is what byte offset of memory.origins[origin] was before any write.
	blank          circuit.Lit
	origin, offset int32
}

// An object is the storage of a variable, a literal or an allocation, or else stands for a function.
type object struct {
	// variable is nil for an allocation.
	variable *tree.Variable
	function *tree.Function
	// pos is where it was made.
	pos        source.Pos
	base, size int
	// lengths are those of an array.
	lengths []int
	// id is 0 until a pointer to it is made.
	id uint32
	// origin is 0 until one of its blank bytes is used, and then indexes memory.origins.
	origin int32

	// isAllocated says that the cell after its last byte holds whether it has been freed.
	isAllocated bool
	isDeclared  bool
	// isUsedUp says that it has been read since it was last written, other than to be printed.
	isUsedUp bool
	// isBeingPreset is set while a static variable gets its first value.
	isBeingPreset bool
	// isOfCommandLine marks argc and the list that argv points to.
	isOfCommandLine bool
	timeline        *symbolic.Timeline
	output          *outputWatch

	// madeAt and accesses are times of the machine's ordering.
	madeAt   int
	accesses []accessTimes
}

// isOfBools reports whether only one bit of each byte counts.
func (o *object) isOfBools() bool { return o.variable != nil && o.variable.Element.Kind == tree.Bool }

func (o *object) bitsEach() int {
	if o.isOfBools() {
		return 1
	}
	return 8
}

// shape is that of the object as a port. Anything but integers and pointers counts as bytes.
func (o *object) shape() []int {
	if o.variable == nil || !o.variable.Element.IsScalar() {
		return []int{o.size, 8}
	}
	return append(slices.Clone(o.lengths), o.variable.Element.Bits)
}

func (o *object) describe() string {
	switch {
	case o.isAllocated:
		return "the memory allocated at " + o.pos.String()
	case o.function != nil:
		return "the function " + source.Quote(o.function.Name)
	case o.variable != nil && o.variable.IsLiteral:
		return "a string literal"
	case o.variable == nil || o.variable.Name == "":
		return "an unnamed object"
	}
	return source.Quote(o.variable.Name)
}

// memory is what C adds to the cells of a symbolic.Machine.
type memory struct {
	mixed   []mixedByte
	origins []*origin
	// stack and lasting hold the live objects, in the order of their addresses.
	stack, lasting []*object
	// statics and functions have an object for each that has been used.
	statics, functions []*object
	byID               map[uint32]*object
	lastID             uint32
}

func newMemory(program *tree.Program) memory {
	return memory{
		origins:   make([]*origin, 1),
		statics:   make([]*object, len(program.Statics)),
		functions: make([]*object, len(program.Functions)),
		byID:      map[uint32]*object{},
	}
}

// objectSteps is the cost of keeping an object, and byteSteps that of a mixed byte.
const objectSteps, byteSteps = 24, 16

func (m *machine) push(pos source.Pos, size int) *object {
	m.Spend(objectSteps)
	o := &object{pos: pos, base: m.Push(pos, size, blankByte, false), size: size, madeAt: m.clock}
	m.stack = append(m.stack, o)
	return o
}

func (m *machine) reserve(pos source.Pos, size int, first symbolic.Cell) *object {
	m.Spend(4 * objectSteps)
	o := &object{pos: pos, base: m.Reserve(pos, size, first), size: size}
	m.lasting = append(m.lasting, o)
	return o
}

// pop ends the lives of all but so many objects on the stack.
func (m *machine) pop(count int) {
	if count == len(m.stack) {
		return
	}
	for _, o := range m.stack[count:] {
		if o.id != 0 {
			delete(m.byID, o.id)
		}
	}
	m.Release(m.stack[count].base)
	m.stack = m.stack[:count]
}

func (m *machine) objectAt(address int) *object {
	objects := m.stack
	if address < 0 {
		objects = m.lasting
	}
	return objects[sort.Search(len(objects), func(i int) bool { return objects[i].base > address })-1]
}

// cellOf takes at most eight bits.
func (m *machine) cellOf(bits circuit.Word) symbolic.Cell {
	var b mixedByte
	copy(b.bits[:], bits)
	return m.intern(&b)
}

func (m *machine) intern(b *mixedByte) symbolic.Cell {
	if b.blank == circuit.False {
		used := circuit.Word(b.bits[:]).Trim()
		if n, ok := used.Uint64(); ok {
			return knownByte(byte(n))
		}
		if len(used) == 1 {
			return symbolic.LitCell(used[0])
		}
	}
	m.Spend(byteSteps)
	m.mixed = append(m.mixed, *b)
	return symbolic.Cell{Payload: uint32(len(m.mixed) - 1), Kind: mixedKind}
}

// unpack gives no origin to a cell of blankKind.
func (m *machine) unpack(c symbolic.Cell) (b mixedByte) {
	switch c.Kind {
	case mixedKind:
		return m.mixed[c.Payload]
	case blankKind:
		b.blank = circuit.True
	case knownKind:
		for i := range b.bits {
			b.bits[i] = circuit.Lit(c.Payload >> i & 1)
		}
	default:
		b.bits[0] = c.Lit()
	}
	return b
}

// movable returns the cell of an object's byte in a form that means the same anywhere else.
func (m *machine) movable(c symbolic.Cell, o *object, offset int) symbolic.Cell {
	if c != blankByte {
		return c
	}
	return m.intern(&mixedByte{blank: circuit.True, origin: m.originOf(o), offset: int32(offset)})
}

// merge is the language's [symbolic.Merge].
func (m *machine) merge(address int, cond circuit.Lit, then, otherwise symbolic.Cell) symbolic.Cell {
	if then != otherwise && (then == blankByte || otherwise == blankByte) {
		o := m.objectAt(address)
		then = m.movable(then, o, address-o.base)
		otherwise = m.movable(otherwise, o, address-o.base)
	}
	return m.mergeBytes(cond, then, otherwise)
}

// mergeBytes takes cells that are movable or equal.
func (m *machine) mergeBytes(cond circuit.Lit, then, otherwise symbolic.Cell) symbolic.Cell {
	if then == otherwise {
		return then
	}
	m.SpendGates(8)
	x, y := m.unpack(then), m.unpack(otherwise)
	if x.blank == circuit.False {
		x.origin, x.offset = y.origin, y.offset
	} else if y.blank != circuit.False && (x.origin != y.origin || x.offset != y.offset) {
		// A byte can remember only one origin.
		m.fillBlank(&y, func() circuit.Lit { return cond.Not() }, source.Pos{})
	}
	for i := range x.bits {
		x.bits[i] = m.Circuit.Mux(cond, x.bits[i], y.bits[i])
	}
	x.blank = m.Circuit.Mux(cond, x.blank, y.blank)
	return m.intern(&x)
}

// peek returns some bytes of an object as a port has them. It does not count as reading them, and a blank is zero.
func (m *machine) peek(o *object, offset, size int) circuit.Word {
	m.CheckBits(o.pos, symbolic.Product(size, o.bitsEach()))
	m.Spend(size * o.bitsEach())
	bits := make(circuit.Word, 0, size*o.bitsEach())
	for i := offset; i < offset+size; i++ {
		b := m.unpack(m.Read(o.base + i))
		m.fillBlankIfRead(&b, o, i)
		bits = append(bits, b.bits[:o.bitsEach()]...)
	}
	return bits
}
