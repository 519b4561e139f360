// Package tree is a C program in the small form that is executed. Names are resolved, every conversion is spelled out,
// sizes and offsets are in bytes, and each jump leaves for the end of something around it.
// Start reading at tree.go, then expression.go and statement.go.
package tree

import "transalg/internal/source"

// A Program is one translated file.
type Program struct {
	Main      *Function
	Functions []*Function
	// Statics are the globals, static locals and string literals, in the order of their definitions.
	Statics []*Variable
}

// A Kind is a class of types.
type Kind uint8

// The kinds.
const (
	Void Kind = iota
	Bool
	Integer
	Pointer
	// Record is a struct, a union or an array, as so many bytes.
	Record
	// Floating stands for floating point, and for gcc's vectors. Nothing of it is ever evaluated.
	Floating
)

// A Type is what is left of a C type once its layout is known. A bit-field has its own width.
type Type struct {
	Bits   int
	Kind   Kind
	Signed bool
}

// The types that the language itself calls for.
var (
	BoolType    = Type{Kind: Bool, Bits: 1}
	IntType     = Type{Kind: Integer, Bits: 32, Signed: true}
	LongType    = Type{Kind: Integer, Bits: 64, Signed: true}
	SizeType    = Type{Kind: Integer, Bits: 64}
	PointerType = Type{Kind: Pointer, Bits: 64}
)

// RecordType returns the type of so many bytes.
func RecordType(size int) Type { return Type{Kind: Record, Bits: 8 * size} }

// Size returns the number of bytes that a value takes.
func (t Type) Size() int { return (t.Bits + 7) / 8 }

// IsInteger reports whether t is a number.
func (t Type) IsInteger() bool { return t.Kind == Bool || t.Kind == Integer }

// IsScalar reports whether t is a number or a pointer.
func (t Type) IsScalar() bool { return t.Kind == Bool || t.Kind == Integer || t.Kind == Pointer }

// Wrap converts a number to a scalar type of at most 64 bits. The result is extended to 64 as the type's sign says.
func (t Type) Wrap(n uint64) uint64 {
	spare := 64 - t.Bits
	switch {
	case t.Kind == Bool:
		return min(n, 1)
	case t.Signed:
		return uint64(int64(n<<spare) >> spare)
	}
	return n << spare >> spare
}

// A Role is what a variable is to the formula.
type Role uint8

// The roles.
const (
	Inner Role = iota
	Input
	Output
	// OfMain is that of a variable in the outermost block of main.
	OfMain
)

// A Variable is named storage, a temporary or a string literal.
type Variable struct {
	// Name is empty if the program gives it none.
	Name string
	Pos  source.Pos
	Role Role
	// Size is in bytes, or else SizedLate.
	Size int
	// Lengths are those of an array, outermost first.
	Lengths []Expr
	// Element is the type of the variable, or of what an array of any rank holds.
	Element Type
	// Slot is its place in Program.Statics, or else among the locals of its function.
	Slot   int
	Static bool
	// Function names the function that it is declared in, if any.
	Function string
	// Init holds the assignments that give a static variable its first value.
	Init []Expr
	// IsConst says that a static initialiser may read it, and IsLiteral that nothing may change it.
	IsConst, IsLiteral bool
	// IsUndefined marks a static variable that is only declared.
	IsUndefined bool
	// IsOfLibrary marks a local of the built-in library.
	IsOfLibrary bool
}

// SizedLate is the size of an array whose lengths are evaluated at its declaration. No block lists it.
const SizedLate = -1

// A Function has a body, is built in, or is only declared.
type Function struct {
	Name  string
	Pos   source.Pos
	Index int

	Parameters []*Variable
	IsVariadic bool
	Result     Type

	Body    Stmt
	Builtin bool
	Locals  []*Variable
	// Joins and Flags count those of its statements.
	Joins, Flags int
	// ReturnsEarly is set if a return is not the last statement.
	ReturnsEarly bool
}
