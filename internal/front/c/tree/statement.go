package tree

import "transalg/internal/source"

// A Stmt is a statement.
type Stmt interface {
	Position() source.Pos
}

// At gives a statement its place.
type At struct{ Pos source.Pos }

// Position implements [Stmt].
func (a At) Position() source.Pos { return a.Pos }

// A Join is a point at which jumps meet. Slot numbers it within its function.
type Join struct{ Slot int }

// A Part is some statements, and the join at their end if any jump goes there.
type Part struct {
	Body []Stmt
	End  *Join
}

type (
	// An Evaluate discards the value of an expression.
	Evaluate struct {
		At
		X Expr
	}
	// A Declare makes a local variable new, and runs the assignments of its initialiser.
	Declare struct {
		At
		Variable *Variable
		Init     []Expr
	}
	// A Block gives storage to its variables, and runs its parts in turn. A jump may go to the end of any part from its own on.
	Block struct {
		At
		Variables []*Variable
		Parts     []Part
	}
	// An If has a Bool condition. Else may be nil.
	If struct {
		At
		Cond       Expr
		Then, Else Stmt
	}
	// A Loop has a Bool condition, or none.
	Loop struct {
		At
		Cond      Expr
		Body      Stmt
		Next      []Stmt
		BodyFirst bool
	}
	// A Return has a value of the function's type, or none.
	Return struct {
		At
		X Expr
	}
	// A Jump goes to a join. If it has a label that lies further on, it raises the label's flag first.
	Jump struct {
		At
		To    *Join
		Label *Label
	}
	// A Label lowers its flag.
	Label struct {
		At
		// Flag counts from 1, and is 0 if every jump reaches the label directly.
		Flag int
	}
)
