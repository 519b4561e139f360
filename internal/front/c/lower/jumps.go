package lower

import (
	"slices"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// Paths can meet only at the end of something that is around them. So a goto is settled in the innermost block that
// holds both it and its label. Forwards, it leaves for the end of the part before the statement with the label. Backwards,
// it ends the pass of a loop that is put around the statements between. If the label lies deeper in that statement,
// the goto raises the label's flag, and each statement on the way lets through a path that is seeking it.

// An item is a statement, with the labels in it and the gotos that are not settled within it.
type item struct {
	stmt   tree.Stmt
	labels []*tree.Label
	jumps  []*tree.Jump
}

// targets are where the jumps of a function can go.
type targets struct {
	labels            map[cc.Node]*tree.Label
	breaks, continues *exit
	// cases are those of the innermost switch so far.
	cases []*cc.LabeledStatement
	// strays are the gotos that leave the statement expressions of the current statement.
	strays []*tree.Jump
}

func (b *body) label(n cc.Node) *tree.Label {
	if b.labels[n] == nil {
		b.labels[n] = new(tree.Label)
	}
	return b.labels[n]
}

// An exit is the end of a statement, which gets a join only if a jump goes there.
type exit struct{ join *tree.Join }

func (b *body) joinOf(e *exit) *tree.Join {
	if e.join == nil {
		e.join = &tree.Join{Slot: b.function.Joins}
		b.function.Joins++
	}
	return e.join
}

func (b *body) leave(pos source.Pos, e *exit) item {
	if e == nil {
		panic(pos.Errorf("this is outside any loop"))
	}
	return item{stmt: &tree.Jump{At: tree.At{Pos: pos}, To: b.joinOf(e)}}
}

func (e *exit) around(it item) item {
	if e.join != nil {
		it.stmt = &tree.Block{At: tree.At{Pos: it.stmt.Position()}, Parts: []tree.Part{{Body: []tree.Stmt{it.stmt}, End: e.join}}}
	}
	return it
}

func jumpTo(pos source.Pos, label *tree.Label) item {
	jump := &tree.Jump{At: tree.At{Pos: pos}, Label: label}
	return item{stmt: jump, jumps: []*tree.Jump{jump}}
}

func seeking(labels []*tree.Label) tree.Expr {
	return &tree.Seeking{Typed: typed(tree.BoolType), Labels: labels}
}

func orSeeking(labels []*tree.Label, cond tree.Expr) tree.Expr {
	if labels == nil {
		return cond
	}
	return logical(true, seeking(labels), cond)
}

// settle sends a goto to a join that lies just before a statement.
func (b *body) settle(jump *tree.Jump, to *tree.Join, before tree.Stmt) {
	jump.To = to
	if label, ok := before.(*tree.Label); (!ok || label != jump.Label) && jump.Label.Flag == 0 {
		b.function.Flags++
		jump.Label.Flag = b.function.Flags
	}
}

func positionsOfLabels(items []item) map[*tree.Label]int {
	where := map[*tree.Label]int{}
	for i, it := range items {
		for _, label := range it.labels {
			where[label] = i
		}
	}
	return where
}

// A draft is a block whose gotos are not settled yet.
type draft struct {
	pos       source.Pos
	variables []*tree.Variable
	items     []item
	// cases are the labels that nothing outside the block can seek.
	cases map[*tree.Label]bool
}

// arrange settles the gotos within a block.
func (b *body) arrange(d draft) item {
	items := d.items
	// The cells of an array that is sized late must lie under every join in its scope, so its scope is a block.
	for i, it := range slices.Backward(items) {
		if declare, ok := it.stmt.(*tree.Declare); ok && declare.Variable.Size == tree.SizedLate {
			rest := b.withForwardJumps(draft{pos: declare.Pos, items: b.withLoops(items[i+1:])})
			rest.stmt = &tree.Block{At: declare.At, Parts: []tree.Part{{Body: []tree.Stmt{declare, rest.stmt}}}}
			items = append(items[:i], rest)
		}
	}
	if len(d.variables) == 0 && len(items) == 1 && items[0].labels == nil {
		return items[0]
	}
	d.items = b.withLoops(items)
	return b.withForwardJumps(d)
}

// withLoops puts a loop from each label to the last goto that goes back to it. Where two would overlap, the first takes in the second.
func (b *body) withLoops(items []item) []item {
	where := positionsOfLabels(items)
	// back lists the gotos that go back to each item, of which the last is in item ends[i].
	back := map[int][]*tree.Jump{}
	ends := map[int]int{}
	for j, it := range items {
		for _, jump := range it.jumps {
			if i, ok := where[jump.Label]; ok && i <= j {
				back[i] = append(back[i], jump)
				ends[i] = j
			}
		}
	}
	// done is in reverse, and starts has the first of the given items in each.
	var done []item
	var starts []int
	for i, it := range slices.Backward(items) {
		if back[i] != nil {
			pass := []item{it}
			for len(done) > 0 && starts[len(starts)-1] <= ends[i] {
				pass = append(pass, done[len(done)-1])
				done = done[:len(done)-1]
				starts = starts[:len(starts)-1]
			}
			it = b.repeat(pass, back[i])
		}
		done = append(done, it)
		starts = append(starts, i)
	}
	slices.Reverse(done)
	return done
}

// repeat runs some items again after each of the given gotos.
func (b *body) repeat(items []item, back []*tree.Jump) item {
	pos := items[0].stmt.Position()
	again := new(exit)
	for _, jump := range back {
		b.settle(jump, b.joinOf(again), items[0].stmt)
	}
	out := new(exit)
	pass := again.around(b.withForwardJumps(draft{pos: pos, items: append(items, b.leave(pos, out))}))
	pass.stmt = &tree.Loop{At: tree.At{Pos: pos}, Body: pass.stmt}
	return out.around(pass)
}

// withForwardJumps ends a part before each item that has a label, and begins by sending on a path that is seeking one.
func (b *body) withForwardJumps(d draft) item {
	items := d.items
	at := tree.At{Pos: d.pos}
	where := positionsOfLabels(items)
	before := make([]exit, len(items))
	var whole item
	var entries []tree.Stmt
	for i, it := range items {
		for _, jump := range it.jumps {
			switch k, isHere := where[jump.Label]; {
			case jump.To != nil:
			case isHere:
				b.settle(jump, b.joinOf(&before[k]), items[k].stmt)
			default:
				whole.jumps = append(whole.jumps, jump)
			}
		}
		open := slices.DeleteFunc(slices.Clone(it.labels), func(label *tree.Label) bool { return d.cases[label] })
		whole.labels = append(whole.labels, open...)
		if len(open) > 0 && i > 0 {
			entries = append(entries, &tree.If{At: at, Cond: seeking(open), Then: b.leave(d.pos, &before[i]).stmt})
		}
	}
	parts := []tree.Part{{Body: entries}}
	for i, it := range items {
		if before[i].join != nil {
			parts[len(parts)-1].End = before[i].join
			parts = append(parts, tree.Part{})
		}
		last := &parts[len(parts)-1]
		last.Body = append(last.Body, it.stmt)
	}
	whole.stmt = &tree.Block{At: at, Variables: d.variables, Parts: parts}
	return whole
}
