package tree_test

import (
	"testing"

	"transalg/internal/front/c/tree"
)

func TestAnEffectIsFoundInAnyOperand(t *testing.T) {
	pure := &tree.Constant{}
	for _, x := range []tree.Expr{nil, pure, &tree.Load{}, &tree.Assign{}, &tree.Call{}, &tree.Sequence{}} {
		_, isLoad := x.(*tree.Load)
		want := x != nil && x != pure && !isLoad
		for i, around := range []tree.Expr{
			x,
			&tree.Load{Place: tree.Place{Pointer: x}},
			&tree.Convert{X: x},
			&tree.Advance{Pointer: x, Steps: pure}, &tree.Advance{Pointer: pure, Steps: x},
			&tree.Logical{X: x, Y: pure}, &tree.Logical{X: pure, Y: x},
			&tree.Binary{X: x, Y: pure}, &tree.Binary{X: pure, Y: x},
			&tree.Conditional{Cond: x}, &tree.Conditional{Then: x}, &tree.Conditional{Else: x},
		} {
			if tree.HasEffect(around) != want {
				t.Errorf("case %d: a %T around a %T should say %t", i, around, x, want)
			}
		}
	}
}
