package run

import (
	"math/bits"
	"slices"
	"strings"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// builtin runs a function that library.h declares without a body. The arguments have the types of its parameters.
func (m *machine) builtin(x *tree.Call, f *tree.Function, arguments []value) value {
	switch f.Name {
	case "assert", "__CPROVER_assert":
		m.assert(x.Pos, arguments[0].lit())
	case "__assume", "__CPROVER_assume":
		m.assume(x.Pos, "this assumption fails", arguments[0].lit())
		if arguments[0].lit() == circuit.False && m.harness != nil {
			m.abandonPath()
		}
	case "abort":
		m.assume(x.Pos, "this call of abort is reached", circuit.False)
		m.abandonPath()
	case "exit":
		m.noteEarlyEnd(x.Pos)
		m.Jump(m.end)
	case "further_arguments":
		if m.frame.further == nil {
			symbolic.Fail(x.Pos, `va_start needs a function whose parameters end in "..."`)
		}
		return m.addressOf(m.frame.further)
	case "malloc":
		return m.malloc(x.Pos, m.size(x.Pos, arguments[0]), blankByte)
	case "calloc":
		return m.malloc(x.Pos, symbolic.Product(m.size(x.Pos, arguments[0]), m.size(x.Pos, arguments[1])), knownByte(0))
	case "free":
		m.free(x.Pos, m.word(arguments[0], tree.PointerType))
	case "memcpy", "memmove":
		size := m.size(x.Pos, arguments[2])
		m.storeThrough(x.Pos, arguments[0], m.loadThrough(x.Pos, arguments[1], size))
		return arguments[0]
	case "memset":
		filler := m.cellOf(m.word(arguments[1], tree.IntType)[:8])
		m.storeThrough(x.Pos, arguments[0], slices.Repeat([]symbolic.Cell{filler}, m.size(x.Pos, arguments[2])))
		return arguments[0]
	case "memcmp":
		return m.memcmp(x.Pos, arguments[0], arguments[1], m.size(x.Pos, arguments[2]))
	default:
		if !prints(f) {
			w := m.word(arguments[0], f.Parameters[0].Element)
			return m.countBits(x.Pos, f, w)
		}
		if !x.IsDiscarded && x.T.Kind != tree.Void {
			m.refuse(x.Pos, "%s prints nothing here, so its result cannot be used", f.Name)
		}
	}
	return value{}
}

func prints(f *tree.Function) bool {
	printers := []string{"printf", "fprintf", "puts", "fputs", "fflush", "putchar", "putc", "fputc", "perror"}
	return f.Builtin && slices.Contains(printers, f.Name)
}

// assume excludes the inputs for which l is false on the current path.
func (m *machine) assume(pos source.Pos, failure string, l circuit.Lit) {
	if l == circuit.False && m.Here() == circuit.True && m.Exempt == circuit.False {
		m.Warn(pos, "%s for every input, so the formula is unsatisfiable", failure)
	}
	m.Constrain(pos, failure, l)
}

// size returns a number of bytes, which must be constant.
func (m *machine) size(pos source.Pos, v value) int {
	size := int(min(m.constant(pos, v, "a size"), symbolic.TooLarge))
	m.CheckBits(pos, size)
	m.Spend(size)
	return size
}

func (m *machine) malloc(pos source.Pos, size int, first symbolic.Cell) value {
	o := m.reserve(pos, size, first)
	o.isAllocated = true
	m.Reserve(pos, 1, knownByte(0))
	return m.addressOf(o)
}

func (m *machine) free(pos source.Pos, pointer circuit.Word) {
	m.SpendGates(len(pointer))
	valid := m.Circuit.Any(pointer).Not()
	_, isAtStart := m.offsetIn(pointer, 0)
	for _, r := range m.referents(pos, pointer) {
		if r.object.isAllocated {
			valid = m.Circuit.Or(valid, m.Circuit.And(r.when, isAtStart))
			frees := r.when
			if m.harness != nil {
				frees = m.Circuit.And(frees, isAtStart)
			}
			freed := m.Circuit.Or(m.isFreed(r.object), frees)
			m.Write(r.object.base+r.object.size, m.cellOf(m.Single(freed)))
		}
	}
	f := fault{pos, "pointer", "not from malloc, or freed already"}
	if valid == circuit.False {
		m.undefined(f, f.String())
	} else {
		m.require(f, valid)
	}
}

// loadThrough and storeThrough do not follow their pointer for no bytes.
func (m *machine) loadThrough(pos source.Pos, pointer value, size int) []symbolic.Cell {
	if size == 0 {
		return nil
	}
	l := m.follow(&tree.Place{Pos: pos, Type: tree.RecordType(size)}, pointer)
	return m.load(&l).bytes
}

func (m *machine) storeThrough(pos source.Pos, pointer value, bytes []symbolic.Cell) {
	if len(bytes) > 0 {
		l := m.follow(&tree.Place{Pos: pos, Type: tree.RecordType(len(bytes))}, pointer)
		m.store(&l, value{bytes: bytes})
	}
}

// memcmp gives -1, 0 or 1.
func (m *machine) memcmp(pos source.Pos, x, y value, size int) value {
	number := func(pointer value) circuit.Word {
		w := make(circuit.Word, 8*size)
		for i, c := range m.loadThrough(pos, pointer, size) {
			m.decode(w[8*(size-1-i):], c, always, pos)
		}
		return w
	}
	m.SpendGates(24 * size)
	left, right := number(x), number(y)
	order := circuit.Word{m.Circuit.Equal(left, right).Not(), m.Circuit.Less(left, right)}
	return scalar(m.resize(order, tree.IntType.Bits, true), tree.IntType)
}

// countBits runs one of gcc's functions on the bits of a word.
func (m *machine) countBits(pos source.Pos, f *tree.Function, w circuit.Word) value {
	c := m.Circuit
	result := func(w circuit.Word) value { return scalar(w.Resize(f.Result.Bits), f.Result) }
	m.SpendGates(8 * len(w))
	switch strings.TrimRight(f.Name, "l0123456789") {
	case "bswap":
		bytes := slices.Collect(slices.Chunk(w, 8))
		slices.Reverse(bytes)
		return result(slices.Concat(bytes...))
	case "popcount":
		return result(c.PopCount(w, bits.Len(uint(len(w)))))
	case "parity":
		return result(c.PopCount(w, 1))
	case "clz":
		w = slices.Clone(w)
		slices.Reverse(w)
	}
	zero := fault{pos, "argument", "zero"}
	var isUndefined circuit.Lit
	if isNonzero := c.Any(w); isNonzero == circuit.False {
		isUndefined = m.undefined(zero, "the zeros of 0 cannot be counted")
	} else {
		isUndefined = m.require(zero, isNonzero)
	}
	return m.orUndefined(pos, isUndefined, result(m.trailingZeros(w)), f.Result)
}

// trailingZeros takes a word that is not zero, of a power of two bits. Each bit of the count says which half has the lowest 1.
func (m *machine) trailingZeros(w circuit.Word) circuit.Word {
	if len(w) == 1 {
		return nil
	}
	low, high := w[:len(w)/2], w[len(w)/2:]
	isInLow := m.Circuit.Any(low)
	return append(m.trailingZeros(m.Circuit.MuxWord(isInLow, low, high)), isInLow.Not())
}
