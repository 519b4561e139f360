// Package ast defines the syntax tree of a TA program.
// Fields marked "resolved" are filled in by the interpreter before it runs the program.
// Start reading at ast.go, which has the declarations and statements; expression.go has the rest.
package ast

import (
	"transalg/internal/core/words"
	"transalg/internal/source"
)

// Node gives each part of the tree its place in the source.
type Node struct{ Pos source.Pos }

// Position returns the place to which a message about the node should point.
func (n *Node) Position() source.Pos { return n.Pos }

// A Program is a file with everything it includes.
type Program struct {
	Node
	Files     []*source.File
	Globals   []*Variable // defines too, in source order
	Functions []*Function
	// Words, if not nil, takes the operations on words when the program is run.
	Words *words.Record
}

// A Type is the type of a variable's elements or of a function's result.
type Type uint8

// The types. As the type of an expression, Bit stands for a vector of any width.
const (
	Void Type = iota
	Bit
	Int
	Bool
	IntArray // only as the type of an expression
)

// An Attribute is a set of marks on a variable.
type Attribute uint8

// The attributes.
const (
	In Attribute = 1 << iota
	Out
	Mem
	Define
	// Signed marks a port of a C program whose words are two's complements. TA has no spelling for it.
	Signed
)

// A Variable declares a variable, a parameter or a define.
type Variable struct {
	Node
	Name       string
	Type       Type // resolved, for a define
	Attributes Attribute
	Dimensions []Expr
	Init       Expr // nil, an expression or a *List

	Global bool // resolved
	Slot   int  // resolved: its number among the globals or in its function
}

// Is reports whether the variable has any of the attributes.
func (v *Variable) Is(a Attribute) bool { return v.Attributes&a != 0 }

// A Function defines a function.
type Function struct {
	Node
	Name       string
	Result     Type
	Parameters []*Variable
	Body       *Block

	Index        int         // resolved: its number among the functions
	Locals       []*Variable // resolved: its parameters and locals, by slot
	ReturnsEarly bool        // resolved: it has a return other than its last statement
}

// A Stmt is one of the statement types below.
type Stmt interface{ Position() source.Pos }

type (
	// A Block is a list of statements with a scope of its own.
	Block struct {
		Node
		Stmts []Stmt
	}

	// A Declaration declares local variables.
	Declaration struct {
		Node
		Variables []*Variable
	}

	// An Evaluation evaluates expressions for their effects.
	Evaluation struct {
		Node
		Exprs []Expr
	}

	// An If is a branch. Else may be nil.
	If struct {
		Node
		Cond       Expr
		Then, Else Stmt
	}

	// A Loop is a for, while or do loop. Init, Cond and Next may be nil.
	Loop struct {
		Node
		Init, Next Stmt
		Cond       Expr
		Body       Stmt
		BodyFirst  bool

		Breaks, Continues bool // resolved
	}

	// A Break leaves the innermost loop.
	Break struct{ Node }

	// A Continue ends the current pass of the innermost loop.
	Continue struct{ Node }

	// A Return leaves a function. Value may be nil.
	Return struct {
		Node
		Value Expr
	}
)
