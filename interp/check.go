package interp

import (
	"maps"
	"slices"

	"transalg/internal/ast"
	"transalg/internal/base/suggest"
	"transalg/internal/core/symbolic"
	"transalg/internal/source"
)

// This file is the resolver's half for expressions. Types are static; widths are known only in a run.

// typeAtRank returns the type of an array of the given rank, or of an element at rank 0.
func typeAtRank(element ast.Type, rank int) ast.Type {
	switch {
	case rank == 0:
		return element
	case element == ast.Int:
		return ast.IntArray
	}
	return ast.Bit
}

// commonType is the type in which two values meet.
func commonType(x, y ast.Type) ast.Type {
	switch {
	case x == ast.Bit || y == ast.Bit:
		return ast.Bit
	case x == ast.Bool && y == ast.Bool:
		return ast.Bool
	}
	return ast.Int
}

// resultType is the type of x op y.
func resultType(op ast.Op, x, y ast.Type) ast.Type {
	common := commonType(x, y)
	switch {
	case op.Shifts():
		return commonType(x, ast.Int)
	case common == ast.Bit || op.Bitwise():
		return common
	case op.Compares() || op == ast.AndAnd || op == ast.OrOr:
		return ast.Bool
	}
	return ast.Int
}

// number resolves an expression that must be a vector, an int or a bool.
func (r *resolver) number(x ast.Expr) ast.Type { return mustBeNumber(x, r.expression(x)) }

func mustBeNumber(x ast.Expr, t ast.Type) ast.Type {
	switch t {
	case ast.Void:
		symbolic.Fail(x.Position(), "%s returns no value", source.Quote(x.(*ast.Call).Name))
	case ast.IntArray:
		symbolic.Fail(x.Position(), "an array of int is not a number; index it")
	}
	return t
}

// storable resolves an expression whose value is stored in a place of the given type.
func (r *resolver) storable(x ast.Expr, target ast.Type) {
	if target != ast.IntArray {
		r.number(x)
	} else if r.expression(x) != ast.IntArray {
		symbolic.Fail(x.Position(), "only an array of int can be stored in an array of int")
	}
}

// condition resolves an expression in which !, && and || are logical.
func (r *resolver) condition(x ast.Expr) ast.Type {
	r.nesting++
	defer func() { r.nesting-- }()
	switch x := x.(type) {
	case *ast.Unary:
		if x.Op == ast.Not {
			return r.condition(x.X)
		}
	case *ast.Chain:
		if isLogical(x) {
			return r.logicalChain(x)
		}
	}
	return r.number(x)
}

func isLogical(x *ast.Chain) bool { return x.Links[0].Op == ast.AndAnd || x.Links[0].Op == ast.OrOr }

func (r *resolver) logicalChain(x *ast.Chain) ast.Type {
	x.Type = r.condition(x.First)
	for _, link := range x.Links {
		x.Type = resultType(link.Op, x.Type, r.condition(link.X))
	}
	return x.Type
}

func (r *resolver) expression(x ast.Expr) ast.Type {
	r.nesting++
	defer func() { r.nesting-- }()
	switch x := x.(type) {
	case *ast.Decimal:
		return ast.Int
	case *ast.Name, *ast.Subscript:
		return typeAtRank(r.array(x))
	case *ast.Call:
		return r.call(x)
	case *ast.Unary:
		t := r.number(x.X)
		if x.Op == ast.Not {
			return t
		}
		return commonType(t, ast.Int)
	case *ast.Chain:
		return r.chain(x)
	case *ast.Conditional:
		r.condition(x.Cond)
		x.Type = commonType(r.number(x.Then), r.number(x.Else))
		return x.Type
	case *ast.Assign:
		return r.assign(x)
	}
	return ast.Bit
}

// array resolves an expression that may be subscripted, and returns its element type and rank.
func (r *resolver) array(x ast.Expr) (element ast.Type, rank int) {
	switch x := x.(type) {
	case *ast.Name:
		x.Variable = r.lookup(x)
		if x.Variable == nil {
			return ast.Bool, 0
		}
		element = x.Variable.Type
		rank = len(x.Variable.Dimensions)
		if !x.Variable.Is(ast.Define) {
			return element, rank
		}
	case *ast.Subscript:
		r.nesting++
		element, rank = r.array(x.X)
		if rank == 0 {
			symbolic.Fail(x.Low.Position(), "too many subscripts: %s is a single value here, not an array", describe(x.X))
		}
		r.number(x.Low)
		if x.High == nil {
			rank--
		} else {
			r.number(x.High)
		}
		r.nesting--
		return element, rank
	default:
		element = r.number(x)
	}
	if element == ast.Bit {
		return element, 1
	}
	return element, 0
}

// rootName returns the name under any subscripts, or nil.
func rootName(x ast.Expr) *ast.Name {
	for {
		s, ok := x.(*ast.Subscript)
		if !ok {
			name, _ := x.(*ast.Name)
			return name
		}
		x = s.X
	}
}

func describe(x ast.Expr) string {
	if name := rootName(x); name != nil {
		return source.Quote(name.Name)
	}
	return "the expression"
}

func (r *resolver) chain(x *ast.Chain) ast.Type {
	if x.Links[0].Op == ast.AndAnd {
		return r.logicalChain(x)
	}
	x.Type = r.number(x.First)
	joinsInts := x.Type == ast.Int
	for _, link := range x.Links {
		t := r.number(link.X)
		x.Type = resultType(link.Op, x.Type, t)
		joinsInts = joinsInts || t == ast.Int
	}
	if x.Links[0].Op == ast.OrOr && x.Type == ast.Bool && joinsInts {
		r.warnings.Add(x.Links[0].Pos, "|| between ints is C's logical or, where Transalg 1.1.6 concatenates; "+
			"to concatenate, write them in binary")
	}
	return x.Type
}

func (r *resolver) assign(x *ast.Assign) ast.Type {
	target := r.expression(x.Target)
	switch name := rootName(x.Target); {
	case name == nil:
		symbolic.Fail(x.Target.Position(), "only a variable, an element or a slice can be assigned to")
	case name.Variable == nil || name.Variable.Is(ast.Define):
		symbolic.Fail(name.Pos, "%s is a constant and cannot be assigned to", source.Quote(name.Name))
	case x.Op != ast.None:
		mustBeNumber(x.Target, target)
	}
	r.storable(x.Value, target)
	return target
}

func (r *resolver) call(x *ast.Call) ast.Type {
	x.Function = r.functions[x.Name]
	x.Nesting = r.nesting
	if f := x.Function; f != nil {
		checkArity(x, len(f.Parameters))
		for i, p := range f.Parameters {
			r.storable(x.Arguments[i], typeAtRank(p.Type, len(p.Dimensions)))
		}
		return f.Result
	}
	signature, ok := builtins[x.Name]
	if advice := ast.AdviceForCWord(x.Name); advice != "" {
		symbolic.Fail(x.Pos, "there is no function %s; %s", source.Quote(x.Name), advice)
	}
	if !ok {
		known := slices.AppendSeq(slices.Collect(maps.Keys(builtins)), maps.Keys(r.functions))
		symbolic.Fail(x.Pos, "there is no function %s%s", source.Quote(x.Name), suggest.Nearest(x.Name, slices.Values(known)))
	}
	hasMoreRanges := x.Name == "within" && len(x.Arguments) > signature.parameters
	if hasMoreRanges && len(x.Arguments)%2 == 0 {
		symbolic.Fail(x.Pos, "within takes an array, and then a least and a greatest value for each range")
	}
	if !hasMoreRanges {
		checkArity(x, signature.parameters)
	}
	for _, argument := range x.Arguments {
		r.number(argument)
	}
	return signature.result
}

func checkArity(x *ast.Call, wanted int) {
	if len(x.Arguments) != wanted {
		symbolic.Fail(x.Pos, "wrong number of arguments: %s takes %d, not %d", source.Quote(x.Name), wanted, len(x.Arguments))
	}
}
