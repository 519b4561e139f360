package interp

import (
	"math/bits"
	"strconv"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
)

// A place is a variable or a part of one, or a part of a computed vector.
type place struct {
	object   *object
	computed circuit.Word // when object is nil

	offset, size int // in cells, with every input-dependent index at 0
	isArray      bool
	length       int   // of an array: its first dimension
	rowShape     []int // of an array: the others

	indexes []dynamicIndex
}

// A dynamicIndex is an index that depends on inputs, cut to the bits that matter in range.
type dynamicIndex struct {
	bits           circuit.Word
	length, stride int
}

func (o *object) whole() place {
	p := place{object: o}
	p.reshape(o.size, o.shape)
	return p
}

func (p *place) reshape(size int, shape []int) {
	p.size = size
	p.isArray = len(shape) > 0
	if p.isArray {
		p.length, p.rowShape = shape[0], shape[1:]
	}
}

func (p *place) stride() int {
	stride := 1
	for _, length := range p.rowShape {
		stride *= length
	}
	return stride
}

// narrow moves p to element i of the array that it is.
func (p *place) narrow(i int) {
	stride := p.stride()
	p.offset += i * stride
	p.reshape(stride, p.rowShape)
}

func (p place) element(i int) place {
	p.narrow(i)
	return p
}

func (p *place) elementType() ast.Type {
	if p.object == nil {
		return ast.Bit
	}
	return p.object.variable.Type
}

// locate evaluates the subscripts of x, and sets p to the place that x names.
func (m *machine) locate(x ast.Expr, p *place) {
	m.Spend(1)
	switch x := x.(type) {
	case *ast.Subscript:
		m.locate(x.X, p)
		m.Spend(len(p.rowShape))
		if x.High == nil {
			m.index(x, p)
		} else {
			m.slice(x, p)
		}
		return
	case *ast.Name:
		if o := m.objectOf(x); !o.variable.Is(ast.Define) {
			p.object = o
			p.reshape(o.size, o.shape)
			return
		}
	}
	p.computed = m.eval(x).bits
	p.isArray = true
	p.size = len(p.computed)
	p.length = len(p.computed)
}

func (m *machine) index(x *ast.Subscript, p *place) {
	index := m.count(x.Low)
	i, constant := index.constant()
	if index.doubt != 0 {
		m.useAsNumber(x.Low.Position(), index, bits.Len(uint(max(p.length-1, 0))))
	}
	switch {
	case p.length == 0:
		symbolic.Fail(x.Low.Position(), "an empty slice has no element to index")
	case !constant:
		m.SpendGates(len(index.bits))
		m.Require(x.Low.Position(), m.Below(index.bits, p.length), "index", "out of range")
		used := min(bits.Len(uint(p.length-1)), len(index.bits))
		p.indexes = append(p.indexes, dynamicIndex{index.bits[:used], p.length, p.stride()})
	case i >= 0 && i < p.length:
	case m.Rehearsing:
		i = 0 // every element is as wide as the first
	default:
		symbolic.Fail(x.Low.Position(), "index %s is out of range: %s has elements 0 to %d", formatSize(i), describe(x), p.length-1)
	}
	p.narrow(i)
}

func (m *machine) slice(x *ast.Subscript, p *place) {
	const what = "a slice's bound"
	low, high := m.constantArgument(x.Low, what), m.constantArgument(x.High, what)
	if m.Rehearsing && low <= high && high-low <= p.length {
		low, high = 0, high-low
	}
	if 0 <= high && high < low && low <= p.length {
		symbolic.Fail(x.Low.Position(), "slice [%d:%d] is out of range: the low bound comes first and the high one is left out, "+
			"so write [%d:%d]", low, high, high, min(low+1, p.length))
	}
	if low < 0 || low > high || high > p.length {
		symbolic.Fail(x.Low.Position(), "slice [%s:%s] is out of range: %s has %d elements",
			formatSize(low), formatSize(high), describe(x), p.length)
	}
	stride := p.stride()
	p.offset += low * stride
	p.size = (high - low) * stride
	p.length = high - low
}

func formatSize(n int) string {
	if n == tooLarge {
		return "2147483647 or more"
	}
	return strconv.Itoa(n)
}

// constantArgument evaluates an expression that must not depend on inputs.
func (m *machine) constantArgument(x ast.Expr, what string) int {
	n, ok := m.eval(x).constant()
	if !ok {
		symbolic.Fail(x.Position(), "%s must be constant, but this depends on inputs", what)
	}
	return n
}

// A candidate is where a place lies for one value of its input-dependent indexes.
type candidate struct {
	offset int
	// inRange is false where the inputs are excluded. The offset is then that of
	// a neighbour in the tree of multiplexers, which makes their multiplexer fold.
	inRange bool
}

// candidates lists where p lies for each value of selector, the distinct bits of its indexes.
func (m *machine) candidates(p *place) (selector circuit.Word, list []candidate) {
	var all circuit.Word
	for _, index := range p.indexes {
		all = append(all, index.bits...)
	}
	selector = all.Support()
	count := 1 << min(len(selector), 30)
	m.CheckBits(m.At, count)
	m.Spend(symbolic.Product(count, symbolic.GateSteps*len(p.indexes)))
	list = make([]candidate, count)
	for r, packed := range all.Values(selector) {
		c := candidate{p.offset, true}
		for _, index := range p.indexes {
			i := packed & (1<<len(index.bits) - 1)
			packed >>= len(index.bits)
			if i >= index.length {
				i -= 1 << (len(index.bits) - 1)
				c.inRange = false
			}
			c.offset += i * index.stride
		}
		list[r] = c
	}
	return selector, list
}
