package program

import (
	"cmp"
	"slices"

	"transalg/internal/ast"
	"transalg/internal/base/suggest"
	"transalg/internal/source"
)

// review looks for what TA allows in an expression, but a question is unlikely to mean.
func review(x ast.Expr, ports []*ast.Variable) (warnings []*source.Diagnostic, err error) {
	ast.Walk(x, func(node ast.Stmt) bool {
		switch node := node.(type) {
		case *ast.Assign:
			err = node.Pos.Errorf("this would change a value; to compare, write ==")
		case *ast.Name:
			err = checkName(node, ports)
		case *ast.Chain:
			if node.Links[0].Op.Compares() && len(node.Links) > 1 {
				warnings = append(warnings, node.Links[1].Pos.Warningf("this compares the 0 or 1 of the comparison before it; "+
					"join two comparisons with &&, or write within(x, low, high)"))
			}
		}
		return err == nil
	})
	return warnings, err
}

// checkName leaves it to the interpreter to advise on a word of C.
func checkName(name *ast.Name, ports []*ast.Variable) error {
	known := []string{"true", "false"}
	for _, port := range ports {
		known = append(known, port.Name)
	}
	if slices.Contains(known, name.Name) || ast.AdviceForCWord(name.Name) != "" {
		return nil
	}
	advice := cmp.Or(suggest.Nearest(name.Name, slices.Values(known)), "; only inputs and outputs can be named here")
	return name.Pos.Errorf("%s is not declared%s", source.Quote(name.Name), advice)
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
