package tree

// An effect remembers what HasEffect has found.
type effect uint8

const (
	notLookedAt effect = iota
	withoutEffect
	withEffect
)

// HasEffect reports whether evaluating an expression, which may be nil, can change memory.
func HasEffect(x Expr) bool {
	switch x := x.(type) {
	case *Assign, *Sequence, *Call:
		return true
	case *Load:
		return HasEffect(x.Place.Pointer)
	case *Convert:
		return HasEffect(x.X)
	case *Advance:
		return HasEffect(x.Pointer) || HasEffect(x.Steps)
	case *Logical:
		return HasEffect(x.X) || HasEffect(x.Y)
	case *Conditional:
		return HasEffect(x.Cond) || HasEffect(x.Then) || HasEffect(x.Else)
	case *Binary:
		if x.effect == notLookedAt {
			x.effect = withoutEffect
			if HasEffect(x.X) || HasEffect(x.Y) {
				x.effect = withEffect
			}
		}
		return x.effect == withEffect
	}
	return false
}
