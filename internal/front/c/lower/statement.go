package lower

import (
	"slices"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

func evaluate(pos source.Pos, x tree.Expr) item {
	discard(x)
	return item{stmt: &tree.Evaluate{At: tree.At{Pos: pos}, X: x}}
}

func blockItems(s *cc.CompoundStatement) (list []*cc.BlockItem) {
	for rest := s.BlockItemList; rest != nil; rest = rest.BlockItemList {
		list = append(list, rest.BlockItem)
	}
	return list
}

// block lowers some items in a scope of their own.
func (b *body) block(pos source.Pos, lower func() []item) item { return b.arrange(b.draft(pos, lower)) }

func (b *body) draft(pos source.Pos, lower func() []item) draft {
	outer := b.scope
	b.scope = nil
	b.depth++
	items := lower()
	b.depth--
	d := draft{pos: pos, variables: b.scope, items: items}
	b.scope = outer
	return d
}

// catchStrays gives to the last of some items the jumps that leave the statement expressions in them.
func (b *body) catchStrays(lower func() []item) []item {
	outer := b.strays
	b.strays = nil
	items := lower()
	if len(b.strays) > 0 {
		last := &items[len(items)-1]
		last.jumps = append(last.jumps, b.strays...)
	}
	b.strays = outer
	return items
}

func (b *body) sequence(list []*cc.BlockItem) (items []item) {
	for _, next := range list {
		switch next.Case {
		case cc.BlockItemStmt:
			items = append(items, b.statement(next.Statement)...)
		case cc.BlockItemFuncDef:
			items = append(items, evaluate(b.pos(next), refuse(b.pos(next), "a function inside a function is not translated")))
		case cc.BlockItemDecl:
			items = append(items, b.declaration(next.Declaration)...)
		}
	}
	return items
}

func (b *body) declaration(declaration *cc.Declaration) (items []item) {
	for _, d := range b.declaredIn(declaration) {
		items = append(items, b.catchStrays(func() []item { return b.declareLocal(d) })...)
	}
	return items
}

func (b *body) statement(s *cc.Statement) []item {
	if s.Case == cc.StatementLabeled {
		return b.labeled(s.LabeledStatement)
	}
	return b.catchStrays(func() []item { return []item{b.unlabeled(s)} })
}

func (b *body) substatement(s *cc.Statement) item {
	return b.block(b.pos(s), func() []item { return b.contentsOf(s) })
}

// contentsOf saves a block for the braces of a statement that gets one anyway.
func (b *body) contentsOf(s *cc.Statement) []item {
	if s.Case == cc.StatementCompound {
		return b.sequence(blockItems(s.CompoundStatement))
	}
	return b.statement(s)
}

func (b *body) unlabeled(s *cc.Statement) item {
	pos := b.pos(s)
	switch s.Case {
	case cc.StatementCompound:
		return b.substatement(s)
	case cc.StatementExpr:
		return b.expressionStatement(pos, s.ExpressionStatement.ExpressionList)
	case cc.StatementSelection:
		if s.SelectionStatement.Case == cc.SelectionStatementSwitch {
			return b.switchStatement(pos, s.SelectionStatement)
		}
		return b.ifStatement(pos, s.SelectionStatement)
	case cc.StatementIteration:
		return b.block(pos, func() []item { return b.loop(pos, s.IterationStatement) })
	case cc.StatementJump:
		return b.jump(pos, s.JumpStatement)
	}
	return evaluate(pos, refuse(pos, "inline assembly is not translated"))
}

func (b *body) expressionStatement(pos source.Pos, x cc.ExpressionNode) item {
	if x == nil {
		return item{stmt: &tree.Block{At: tree.At{Pos: pos}}}
	}
	if result, ok := b.results[x]; ok {
		return evaluate(pos, b.assign(result, b.value(x)))
	}
	return evaluate(pos, b.value(x))
}

func (b *body) ifStatement(pos source.Pos, s *cc.SelectionStatement) item {
	cond := b.truth(s.ExpressionList)
	then := b.substatement(s.Statement)
	var otherwise item
	if s.Statement2 != nil {
		otherwise = b.substatement(s.Statement2)
	}
	if otherwise.labels != nil {
		cond = logical(false, not(seeking(otherwise.labels)), cond)
	}
	return item{
		stmt:   &tree.If{At: tree.At{Pos: pos}, Cond: orSeeking(then.labels, cond), Then: then.stmt, Else: otherwise.stmt},
		labels: slices.Concat(then.labels, otherwise.labels),
		jumps:  slices.Concat(then.jumps, otherwise.jumps),
	}
}

func (b *body) loop(pos source.Pos, s *cc.IterationStatement) (items []item) {
	cond, next := s.ExpressionList, s.ExpressionList2
	switch s.Case {
	case cc.IterationStatementFor:
		cond, next = s.ExpressionList2, s.ExpressionList3
		items = b.catchStrays(func() []item { return []item{b.expressionStatement(pos, s.ExpressionList)} })
	case cc.IterationStatementForDecl:
		items = b.declaration(s.Declaration)
	}
	loop := &tree.Loop{At: tree.At{Pos: pos}, BodyFirst: s.Case == cc.IterationStatementDo}
	outerBreak, outerContinue := b.breaks, b.continues
	end, endOfPass := new(exit), new(exit)
	b.breaks, b.continues = end, endOfPass
	pass := endOfPass.around(b.substatement(s.Statement))
	b.breaks, b.continues = outerBreak, outerContinue

	loop.Body = pass.stmt
	// A path that has entered by one label is not seeking another, and must be seen not to, or the loop would never end.
	for _, label := range pass.labels {
		loop.Next = append(loop.Next, label)
	}
	if next != nil {
		loop.Next = append(loop.Next, b.expressionStatement(pos, next).stmt)
	}
	if cond != nil {
		loop.Cond = b.truth(cond)
	}
	if always, ok := loop.Cond.(*tree.Constant); ok && always.N != 0 {
		loop.Cond = nil
	}
	if loop.Cond != nil {
		loop.Cond = orSeeking(pass.labels, loop.Cond)
	}
	pass.stmt = loop
	return append(items, end.around(pass))
}

func (b *body) jump(pos source.Pos, s *cc.JumpStatement) item {
	switch s.Case {
	case cc.JumpStatementGoto:
		return jumpTo(pos, b.label(s.Label()))
	case cc.JumpStatementBreak:
		return b.leave(pos, b.breaks)
	case cc.JumpStatementContinue:
		return b.leave(pos, b.continues)
	case cc.JumpStatementReturn:
		b.returns++
		stmt := &tree.Return{At: tree.At{Pos: pos}}
		if s.ExpressionList != nil {
			stmt.X = b.valueAs(s.ExpressionList, b.function.Result)
		}
		return item{stmt: stmt}
	}
	return evaluate(pos, refuse(pos, "a computed goto is not translated"))
}

func (b *body) labeled(s *cc.LabeledStatement) (items []item) {
	for {
		label := b.label(s)
		label.Pos = b.pos(s)
		items = append(items, item{stmt: label, labels: []*tree.Label{label}})
		if s.Case != cc.LabeledStatementLabel {
			b.cases = append(b.cases, s)
		}
		if s.Statement == nil {
			return items
		}
		if s.Statement.Case != cc.StatementLabeled {
			return append(items, b.statement(s.Statement)...)
		}
		s = s.Statement.LabeledStatement
	}
}

// switchStatement puts a test and a goto for each case before the body.
func (b *body) switchStatement(pos source.Pos, s *cc.SelectionStatement) item {
	x := b.value(s.ExpressionList)
	outerBreak, outerCases := b.breaks, b.cases
	b.breaks, b.cases = new(exit), nil
	end := b.breaks
	cases := map[*tree.Label]bool{}
	d := b.draft(pos, func() []item {
		chosen := whole(b.temporary(pos, promoted(x.Type())))
		statements := b.contentsOf(s.Statement)
		items := []item{evaluate(pos, b.assign(chosen, x))}
		b.checkCases(chosen.Type)
		var otherwise item
		for _, c := range b.cases {
			jump := jumpTo(b.pos(c), b.label(c))
			cases[b.label(c)] = true
			if c.Case == cc.LabeledStatementDefault {
				otherwise = jump
				continue
			}
			jump.stmt = &tree.If{At: tree.At{Pos: pos}, Cond: b.matches(c, chosen), Then: jump.stmt}
			items = append(items, jump)
		}
		if otherwise.stmt == nil {
			otherwise = b.leave(pos, end)
		}
		return slices.Concat(items, []item{otherwise}, statements)
	})
	b.breaks, b.cases = outerBreak, outerCases
	d.cases = cases
	return end.around(b.arrange(d))
}

// checkCases finds a label that the current switch has twice.
func (b *body) checkCases(t tree.Type) {
	type key struct {
		kind   cc.LabeledStatementCase
		number uint64
	}
	seen := map[key]bool{}
	for _, c := range b.cases {
		k := key{kind: c.Case}
		isKnown := true
		if c.ConstantExpression != nil {
			k.number, isKnown = fold(b.valueAs(c.ConstantExpression, t))
		}
		if isKnown && seen[k] {
			panic(b.pos(c).Errorf("the switch has this case already"))
		}
		seen[k] = isKnown
	}
}

func (b *body) matches(c *cc.LabeledStatement, chosen tree.Place) tree.Expr {
	compare := func(op tree.Op, n cc.ExpressionNode) tree.Expr {
		return b.arithmetic(b.pos(c), op, b.load(chosen), b.valueAs(n, chosen.Type))
	}
	if c.Case == cc.LabeledStatementRange {
		return logical(false, compare(tree.GreaterOrEqual, c.ConstantExpression), compare(tree.LessOrEqual, c.ConstantExpression2))
	}
	return compare(tree.Equal, c.ConstantExpression)
}
