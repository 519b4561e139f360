package lower

import (
	"math"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
)

// An initializer turns a brace list into assignments, in the order in which they are written.
type initializer struct {
	*body
	stores []tree.Expr
	// end is the offset past all that has been stored so far.
	end int
	// members has the member that each union holds.
	members map[recordAt]int
	// copied marks each struct or union that an expression has filled.
	copied map[recordAt]bool
}

type recordAt struct {
	offset int
	record cc.Type
}

// A cursor is an array, struct or union, and the member of it that takes the next item.
type cursor struct {
	object
	next int
}

func (c *cursor) isUnion() bool { return c.declared.Kind() == cc.Union }

// isFull first passes over bit-fields without a name.
func (c *cursor) isFull() bool {
	if a, ok := c.declared.(*cc.ArrayType); ok {
		return a.Len() >= 0 && int64(c.next) >= a.Len()
	}
	record := c.declared.(fields)
	for ; c.next < record.NumFields(); c.next++ {
		if f := record.FieldByIndex(c.next); f.Name() != "" || !f.IsBitfield() {
			return false
		}
	}
	return true
}

func (c *cursor) step() {
	c.next++
	if c.isUnion() {
		c.next = math.MaxInt32
	}
}

func (b *body) initialize(o object, init *cc.Initializer) []tree.Expr {
	if init.Case == cc.InitializerInitList {
		return b.initializeFromList(o, init.InitializerList)
	}
	if text, ok := stringBytes(init.AssignmentExpression); ok && o.declared.Kind() == cc.Array {
		return append([]tree.Expr{b.zeroed(o)}, b.assignText(o, init, text)...)
	}
	if o.declared.Kind() == cc.Array {
		panic(b.pos(init).Errorf("the initialiser of an array needs braces"))
	}
	return []tree.Expr{b.store(o.Place, b.value(init.AssignmentExpression))}
}

func (b *body) initializeFromList(o object, list *cc.InitializerList) []tree.Expr {
	in := initializer{body: b, stores: []tree.Expr{b.zeroed(o)}, members: map[recordAt]int{}, copied: map[recordAt]bool{}}
	in.list(o, list)
	return in.stores
}

func (b *body) zeroed(o object) tree.Expr {
	if o.Type.Kind == tree.Record {
		return b.assign(o.Place, constant(o.Type, 0))
	}
	return b.assign(o.Place, constant(tree.IntType, 0))
}

// assignText drops the closing zero if the array has no room for it.
func (b *body) assignText(array object, init *cc.Initializer, text []byte) []tree.Expr {
	b.count(init, len(text))
	if pointee(array.declared).Size() != pointee(init.AssignmentExpression.Type()).Size() {
		panic(b.pos(init).Errorf("the elements of this array are not the characters of this string"))
	}
	if !array.declared.IsIncomplete() {
		text = text[:min(len(text), array.Type.Size())]
	}
	return b.assignBytes(array.Place, text)
}

func (b *body) assignBytes(p tree.Place, text []byte) (stores []tree.Expr) {
	p.Type = tree.Type{Kind: tree.Integer, Bits: 8}
	for _, character := range text {
		stores = append(stores, b.assign(p, constant(p.Type, uint64(character))))
		p.Offset++
	}
	return stores
}

// clear zeroes an object of which an earlier item may have set a part.
func (in *initializer) clear(o object) {
	if o.Offset < in.end {
		in.stores = append(in.stores, in.zeroed(o))
	}
}

// member returns what a cursor is at. As in gcc, a union forgets the member that it held before,
// and any record forgets a copy that it held.
func (in *initializer) member(c *cursor) object {
	if a, ok := c.declared.(*cc.ArrayType); ok {
		return c.at(int64(c.next)*a.Elem().Size(), a.Elem())
	}
	key := recordAt{c.Offset, c.declared}
	if in.copied[key] {
		delete(in.copied, key)
		in.clear(c.object)
	}
	if c.isUnion() {
		held, ok := in.members[key]
		if ok && held != c.next {
			in.clear(c.object)
		}
		if !ok || held != c.next {
			in.forgetBeyond(c.object, c.field(c.next))
		}
		in.members[key] = c.next
	}
	return c.field(c.next)
}

// forgetBeyond marks the bytes of a local union that its member does not cover. C leaves them open, though gcc zeroes them.
func (in *initializer) forgetBeyond(union, member object) {
	rest := union.Place
	rest.Offset = member.Offset + member.Size()
	rest.Type = tree.RecordType(union.Offset + union.Size() - rest.Offset)
	if !in.inStatic && rest.Variable != nil && rest.Type.Bits > 0 {
		in.stores = append(in.stores, &tree.Forget{Place: rest})
	}
}

// takesWhole reports whether an expression initialises all of an object, and not only its first member.
func takesWhole(o object, x cc.ExpressionNode) bool {
	if o.Type.Kind != tree.Record {
		return true
	}
	if a, ok := o.declared.(*cc.ArrayType); ok {
		_, isText := stringBytes(x)
		return isText && typeOf(a.Elem()).Kind == tree.Integer
	}
	return x.Type().Kind() == o.declared.Kind() && o.declared.IsCompatible(x.Type())
}

// list fills an object from the items between its own braces.
func (in *initializer) list(o object, list *cc.InitializerList) {
	if list == nil {
		return
	}
	first := list.Initializer
	isText := first.Case == cc.InitializerExpr && o.declared.Kind() == cc.Array && takesWhole(o, first.AssignmentExpression)
	if o.Type.Kind != tree.Record || isText && list.Designation == nil {
		in.item(o, first)
		return
	}
	path := []cursor{{object: o}}
	for ; list != nil; list = list.InitializerList {
		if list.Designation != nil {
			path = in.designate([]cursor{{object: o}}, list.Designation.DesignatorList, list.Initializer)
		} else {
			path = in.place(path, list.Initializer)
		}
	}
}

// place gives an item to the next member on a path of cursors, and returns the path after it. Braces may have been left out.
func (in *initializer) place(path []cursor, init *cc.Initializer) []cursor {
	for {
		last := &path[len(path)-1]
		if last.isFull() && len(path) == 1 {
			panic(in.pos(init).Errorf("too many initialisers"))
		}
		if last.isFull() {
			path = path[:len(path)-1]
			path[len(path)-1].step()
			continue
		}
		member := in.member(last)
		if init.Case == cc.InitializerInitList || takesWhole(member, init.AssignmentExpression) {
			in.item(member, init)
			last.step()
			return path
		}
		if member.Type.Bits == 0 && !member.declared.IsIncomplete() {
			panic(in.pos(init).Errorf("too many initialisers: this one falls to a member without any size"))
		}
		path = append(path, cursor{object: member})
	}
}

// designate follows designators from the last cursor of a path, and places an item there.
func (in *initializer) designate(path []cursor, designators *cc.DesignatorList, init *cc.Initializer) []cursor {
	proceed := func(path []cursor) []cursor {
		if designators.DesignatorList == nil {
			return in.place(path, init)
		}
		return in.designate(append(path, cursor{object: in.member(&path[len(path)-1])}), designators.DesignatorList, init)
	}
	d := designators.Designator
	if d.ConstantExpression == nil {
		name := d.Token2
		if d.Case == cc.DesignatorField2 {
			name = d.Token
		}
		indexes := findField(path[len(path)-1].declared, name.SrcStr())
		for i, index := range indexes {
			if i > 0 {
				path = append(path, cursor{object: in.member(&path[len(path)-1])})
			}
			path[len(path)-1].next = index
		}
		return proceed(path)
	}
	first := indexOf(d.ConstantExpression)
	last := first
	if d.ConstantExpression2 != nil {
		last = indexOf(d.ConstantExpression2)
	}
	var after []cursor
	for index := first; index <= last; index++ {
		after = append([]cursor(nil), path...)
		after[len(after)-1].next = index
		after = proceed(after)
	}
	if after == nil || last > first && init.Case == cc.InitializerExpr && !init.AssignmentExpression.Pure() {
		panic(in.pos(d).Errorf("a range of elements must not be empty, and takes a value without side effects"))
	}
	return after
}

func indexOf(n cc.ExpressionNode) int {
	index, _ := numberIn(n.Value())
	return int(index)
}

func (in *initializer) item(o object, init *cc.Initializer) {
	o.Pos = in.pos(init)
	if init.Case == cc.InitializerInitList {
		in.count(init, 1)
		in.clear(o)
		in.list(o, init.InitializerList)
	} else if text, ok := stringBytes(init.AssignmentExpression); ok && o.declared.Kind() == cc.Array {
		in.clear(o)
		in.stores = append(in.stores, in.assignText(o, init, text)...)
	} else {
		in.stores = append(in.stores, in.assign(o.Place, in.value(init.AssignmentExpression)))
		if o.Type.Kind == tree.Record {
			in.copied[recordAt{o.Offset, o.declared}] = true
		}
	}
	in.end = max(in.end, o.Offset+o.Size())
}
