package program

import (
	"slices"

	"transalg/internal/ast"
	"transalg/internal/problem"
	"transalg/internal/source"
	"transalg/interp"
)

// review looks for what TA allows in an expression, but a question is unlikely to mean.
func review(verb problem.Verb, x ast.Expr, unsignedViews []interp.Port) (warnings []*source.Diagnostic, err error) {
	orders := verb != problem.Assert
	var signed *ast.Name
	ast.Walk(x, func(node ast.Stmt) bool {
		switch node := node.(type) {
		case *ast.Assign:
			err = node.Pos.Errorf("this would change a value; to compare, write ==")
		case *ast.Name:
			if slices.ContainsFunc(unsignedViews, func(port interp.Port) bool { return port.Name == node.Name }) {
				signed = node
			}
		case *ast.Chain:
			first := node.Links[0]
			isOrdering := ast.Less <= first.Op && first.Op <= ast.GreaterOrEqual
			orders = orders || isOrdering
			if first.Op.Compares() && len(node.Links) > 1 {
				warnings = append(warnings, node.Links[1].Pos.Warningf("this compares the 0 or 1 of the comparison before it; "+
					"join two comparisons with &&, or write within(x, low, high)"))
			}
		}
		return err == nil
	})
	if orders && signed != nil {
		warnings = append(warnings, signed.Pos.Warningf("%s is signed in C, but unsigned here", source.Quote(signed.Name)))
	}
	return warnings, err
}

// wrappingDifference returns a warning if an objective, which has been resolved, subtracts vectors.
func wrappingDifference(x ast.Expr) (warnings []*source.Diagnostic) {
	ast.Walk(x, func(node ast.Stmt) bool {
		chain, ok := node.(*ast.Chain)
		if !ok || chain.Type != ast.Bit {
			return true
		}
		if i := slices.IndexFunc(chain.Links, func(link ast.Link) bool { return link.Op == ast.Sub }); i >= 0 {
			warnings = append(warnings, chain.Links[i].Pos.Warningf("a difference of bits is never negative, but wraps round; "+
				"if it may, add a constant first, as in 256 + x - y"))
		}
		return true
	})
	return warnings
}
