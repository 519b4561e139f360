package interp

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
	"transalg/internal/source"
)

// An object is the storage of a program variable: its cells hold the literals of its current value.
// Zaikin, Otpuschennikov and Semenov call this a var_object. For a global or __mem variable, the
// literals of all its values are kept in Result.Stored, and for a watched one they are kept step by step.
type object struct {
	variable   *ast.Variable // nil until it is declared
	base, size int
	shape      []int
	written    circuit.Word       // of an output: True at the bits stored to, on any path
	constant   value              // of a define
	timeline   *symbolic.Timeline // of a watched variable
}

func (m *machine) slotOf(v *ast.Variable) *object {
	if v.Global {
		return &m.globals[v.Slot]
	}
	return &m.frame.objects[v.Slot]
}

func (m *machine) objectOf(name *ast.Name) *object {
	o := m.slotOf(name.Variable)
	if o.variable == nil {
		symbolic.Fail(name.Pos, "%s is used before its declaration, at %s, has taken effect", source.Quote(name.Name), name.Variable.Pos)
	}
	return o
}

// declare gives a variable its storage and its first value.
func (m *machine) declare(v *ast.Variable) {
	m.At = v.Pos
	if v.Is(ast.Define) {
		constant := m.eval(v.Init)
		if _, ok := constant.constant(); !ok {
			symbolic.Fail(v.Init.Position(), "define %s must be constant, but its value depends on inputs", source.Quote(v.Name))
		}
		constant.traits |= literal
		*m.slotOf(v) = object{variable: v, constant: constant}
		return
	}
	o := m.allocate(v)
	if list, ok := v.Init.(*ast.List); ok {
		for i := range o.written {
			o.written[i] = circuit.True
		}
		m.initialize(o.whole(), list)
	} else if v.Init != nil {
		whole := o.whole()
		first := m.eval(v.Init)
		m.reviewStore(v.Init.Position(), &whole, v.Init, first)
		m.store(&whole, first)
	}
	if v.Is(ast.In) {
		m.makeInput(o)
	}
}

func (m *machine) allocate(v *ast.Variable) *object {
	var shape []int
	size := 1
	for _, x := range v.Dimensions {
		length := m.constantArgument(x, "an array's size")
		if length < 1 {
			symbolic.Fail(x.Position(), "the size of %s must be at least 1, not %d", source.Quote(v.Name), length)
		}
		m.CheckBits(x.Position(), symbolic.Product(size, length))
		shape = append(shape, length)
		size *= length
	}
	o := m.slotOf(v)
	var zero symbolic.Cell
	if v.Type == ast.Int {
		zero.Kind = knownIntCell
	}
	isStepped := v.Type == ast.Bit && (v.Global || v.Is(ast.Mem))
	*o = object{variable: v, base: m.Push(v.Pos, size, zero, isStepped), size: size, shape: shape}
	if v.Is(ast.Out) {
		o.written = make(circuit.Word, size)
	}
	if len(m.watched) > 0 && m.watched[v] != nil && !m.Rehearsing {
		m.startTimeline(o, m.watched[v])
	}
	return o
}

// initialize stores a brace list in an array.
func (m *machine) initialize(array place, list *ast.List) {
	row := array.element(0)
	isList := func(x ast.Expr) bool {
		_, ok := x.(*ast.List)
		return ok
	}
	isInt := array.elementType() == ast.Int
	if !slices.ContainsFunc(list.Items, isList) && (isInt || len(list.Items) > array.length) {
		// A flat list names every element of an int array, or exactly fills some level of a bit array.
		for row.isArray && (isInt || array.size/row.size < len(list.Items)) {
			row = row.element(0)
		}
		if !isInt && array.size/row.size != len(list.Items) {
			row = array.element(0)
		}
	}
	if room := array.size / row.size; len(list.Items) > room {
		symbolic.Fail(list.Items[room].Position(), "too many initialisers: %d for %d elements", len(list.Items), room)
	}
	for _, item := range list.Items {
		if nested, ok := item.(*ast.List); ok {
			m.initialize(row, nested)
		} else if isInt && row.isArray {
			symbolic.Fail(item.Position(), "a row of an int array needs a brace list, as the other rows have")
		} else {
			// A table that is too narrow gets one warning, at its name.
			v := m.eval(item)
			m.reviewStore(row.object.variable.Pos, &row, item, v)
			m.store(&row, v)
		}
		row.offset += row.size
	}
}

// makeInput fills a variable with new inputs. As in Transalg 1.1.6, an initialiser fixes them.
func (m *machine) makeInput(o *object) {
	m.CheckGates(o.size)
	if o.variable.Init != nil {
		m.reviewInput(o)
	}
	bits := make(circuit.Word, o.size)
	for i := range bits {
		bits[i] = m.Circuit.NewInput()
		if o.variable.Init != nil {
			differs := m.Circuit.Xor(bits[i], m.Read(o.base+i).Lit())
			m.Constrain(o.variable.Pos, "this input differs from its initialiser", differs.Not())
		}
		m.Write(o.base+i, symbolic.LitCell(bits[i]))
	}
	if o.timeline != nil {
		m.Amend(o.timeline, bits)
	}
	m.result.Inputs = append(m.result.Inputs, Port{Name: o.variable.Name, Shape: o.shape, Bits: bits})
}
