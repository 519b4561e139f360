package lower

import (
	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// largestSize is beyond every limit, and keeps sizes in bits from overflowing.
const largestSize = 1 << 30

func typeOf(t cc.Type) tree.Type {
	size := int(min(max(t.Size(), 0), largestSize))
	switch kind := t.Kind(); {
	case t.VectorSize() > 0:
	case kind == cc.Void:
		return tree.Type{}
	case kind == cc.Bool:
		return tree.BoolType
	case kind == cc.Ptr || kind == cc.Function:
		return tree.PointerType
	case kind == cc.Struct || kind == cc.Union || kind == cc.Array:
		return tree.RecordType(size)
	case kind == cc.Enum:
		return enumType(t.(*cc.EnumType))
	case cc.IsIntegerType(t):
		return tree.Type{Kind: tree.Integer, Bits: 8 * size, Signed: cc.IsSignedInteger(t)}
	}
	return tree.Type{Kind: tree.Floating, Bits: 8 * size}
}

// enumType is unsigned unless a value is negative, as in gcc.
func enumType(t *cc.EnumType) tree.Type {
	underlying := typeOf(t.UnderlyingType())
	underlying.Signed = t.Min() < 0
	return underlying
}

func hasAttribute(t cc.Type, name string) bool {
	a := t.Attributes()
	return a != nil && (a.IsAttrSet(name) || a.IsAttrSet("__"+name+"__"))
}

// promoted applies the integer promotions. As in gcc, a bit-field wider than an int keeps its width.
func promoted(t tree.Type) tree.Type {
	if t.IsScalar() && t.Bits < tree.IntType.Bits {
		return tree.IntType
	}
	return t
}

// commonType applies the usual arithmetic conversions.
func commonType(x, y tree.Type) tree.Type {
	x = promoted(x)
	y = promoted(y)
	if x.Bits > y.Bits || x.Bits == y.Bits && !x.Signed {
		return x
	}
	return y
}

// pointee returns nil unless a value of the type is a pointer.
func pointee(t cc.Type) cc.Type {
	if pointer, ok := t.Decay().(*cc.PointerType); ok {
		return pointer.Elem()
	}
	return nil
}

func hasLateLength(a *cc.ArrayType) bool { return a.Len() < 0 && a.SizeExpression() != nil }

func isSizedLate(t cc.Type) bool {
	a, ok := t.(*cc.ArrayType)
	return ok && (hasLateLength(a) || isSizedLate(a.Elem()))
}

func (b *body) length(a *cc.ArrayType) tree.Expr {
	if !hasLateLength(a) {
		return constant(tree.LongType, uint64(max(a.Len(), 0)))
	}
	size := a.SizeExpression()
	if kept := b.lengths[size]; kept != nil {
		return b.load(whole(kept))
	}
	return b.valueAs(size, tree.LongType)
}

// sizeOf gives a long. As in gcc, void and functions have one byte.
func (b *body) sizeOf(pos source.Pos, t cc.Type) tree.Expr {
	switch {
	case isSizedLate(t):
		a := t.(*cc.ArrayType)
		return b.arithmetic(pos, tree.Mul, b.length(a), b.sizeOf(pos, a.Elem()))
	case t.Kind() == cc.Void || t.Kind() == cc.Function:
		return constant(tree.LongType, 1)
	case t.Size() < 0:
		return refuse(pos, "the size of %s is not known", t)
	}
	return constant(tree.LongType, uint64(t.Size()))
}

// captureLengths keeps the lengths in a type that are not constant, since what they are computed from may change.
func (b *body) captureLengths(pos source.Pos, t cc.Type) (items []item) {
	for t != nil {
		a, isArray := t.(*cc.ArrayType)
		if !isArray && t.Kind() != cc.Ptr {
			break
		}
		if isArray && hasLateLength(a) && b.lengths[a.SizeExpression()] == nil {
			kept := b.temporary(pos, tree.LongType)
			items = append(items, evaluate(pos, b.assign(whole(kept), b.length(a))))
			b.lengths[a.SizeExpression()] = kept
		}
		t = pointee(t)
	}
	return items
}

// fields are those of a struct or a union.
type fields interface {
	NumFields() int
	FieldByIndex(int) *cc.Field
}

// findField returns the indexes that lead to a member, through unnamed structs and unions, or nil.
func findField(t cc.Type, name string) []int {
	record, ok := t.(fields)
	if !ok {
		return nil
	}
	for i := range record.NumFields() {
		switch f := record.FieldByIndex(i); f.Name() {
		case name:
			return []int{i}
		case "":
			if rest := findField(f.Type(), name); rest != nil {
				return append([]int{i}, rest...)
			}
		}
	}
	return nil
}

// An object is a place, with its full type.
type object struct {
	tree.Place
	declared cc.Type
}

func (o object) at(offset int64, t cc.Type) object {
	o.Offset += int(offset)
	o.Type = typeOf(t)
	o.declared = t
	return o
}

func (o object) field(index int) object {
	f := o.declared.(fields).FieldByIndex(index)
	if hasAttribute(o.declared, "scalar_storage_order") {
		o.Variable = nil
		o.Pointer = refuse(o.Pos, "the attribute scalar_storage_order is not translated")
	}
	o = o.at(f.Offset(), f.Type())
	if f.IsBitfield() {
		o.IsField = true
		o.Offset += f.OffsetBits() / 8
		o.Shift = f.OffsetBits() % 8
		o.Type.Bits = int(f.ValueBits())
	}
	return o
}
