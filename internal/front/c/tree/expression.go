package tree

import "transalg/internal/source"

// An Expr is an expression.
type Expr interface {
	Type() Type
}

// Typed gives an expression its type.
type Typed struct{ T Type }

// Type implements [Expr].
func (t Typed) Type() Type { return t.T }

// A Place is a part of a variable, or of what a pointer points to.
type Place struct {
	Pos      source.Pos
	Variable *Variable
	Pointer  Expr
	Offset   int
	Type     Type
	// A bit-field begins at bit Shift of the byte at its offset.
	IsField bool
	Shift   int
}

// Size returns the number of bytes that the place touches.
func (p *Place) Size() int { return (p.Shift + p.Type.Bits + 7) / 8 }

type (
	// A Constant has at most 64 bits that matter. That of a record is all zeros.
	Constant struct {
		Typed
		N uint64
	}
	// A Load reads a place.
	Load struct {
		Typed
		Place Place
	}
	// An Address points to the start of a variable, or to a function.
	Address struct {
		Typed
		Pos      source.Pos
		Variable *Variable
		Function *Function
	}
	// A Convert changes the type of a scalar, or discards any value.
	Convert struct {
		Typed
		X Expr
	}
	// A Binary has operands of one type, unless it shifts. A comparison is a Bool.
	Binary struct {
		Typed
		Pos  source.Pos
		Op   Op
		X, Y Expr
		// RightFirst has Y evaluated before X.
		RightFirst bool
		effect     effect
	}
	// A Logical is && or || of Bools.
	Logical struct {
		Typed
		IsOr bool
		X, Y Expr
	}
	// A Conditional is ?: with a Bool condition.
	Conditional struct {
		Typed
		Cond, Then, Else Expr
	}
	// An Advance moves a pointer by a signed number of steps, each of a constant number of bytes.
	Advance struct {
		Typed
		Pos                    source.Pos
		Pointer, Steps, Stride Expr
	}
	// An Assign stores a value, which has the type of the place. It gives that value, or the old one if it is Postfix.
	Assign struct {
		Typed
		Place   Place
		Value   Expr
		Postfix bool
		// ValueFirst has the value evaluated before the place is found. It then holds no Previous of this place.
		ValueFirst bool
		// First, if not nil, is evaluated before all else, though C leaves its order with the place open.
		First Expr
	}
	// A Forget makes some bytes of a local indeterminate. A harness may then find anything there; otherwise they stay as they are.
	Forget struct {
		Typed
		Place Place
	}
	// A Previous reads the place of the innermost Assign around it.
	Previous struct{ Typed }
	// A Call has arguments of the types that its caller believes in.
	Call struct {
		Typed
		Pos       source.Pos
		Callee    Expr
		Arguments []Expr
		// Target is the variable that the result goes straight into, if there is one.
		Target *Variable
		// IsDiscarded says that the result is not used.
		IsDiscarded bool
	}
	// A Sequence runs a statement, and then gives a value.
	Sequence struct {
		Typed
		First Stmt
		Then  Expr
	}
	// A Seeking is true on a path that is on its way to one of some labels.
	Seeking struct {
		Typed
		Labels []*Label
	}
	// A Refusal stands for what cannot be translated. It is an error if a run reaches it.
	Refusal struct {
		Typed
		Pos     source.Pos
		Message string
	}
)
