package fraig

// A diagram is a function, as a vertex of a reduced ordered binary decision diagram. Its low bit negates it.
// Equal functions have equal diagrams.
type diagram uint32

const (
	never  diagram = 0
	always diagram = 1
)

func (d diagram) not() diagram { return d ^ 1 }

// A vertex is high where its variable holds, and otherwise low, which is not negated. Later variables are nearer the top.
type vertex struct {
	variable  int32
	low, high diagram
}

// diagrams share their vertices. They give up after a fixed amount of work, and are then wrong until the next reset.
type diagrams struct {
	vertices  []vertex
	unique    map[vertex]diagram
	chosen    map[[3]diagram]diagram
	variables int32
	work      int
}

func newDiagrams() *diagrams {
	d := new(diagrams)
	d.reset()
	return d
}

func (d *diagrams) reset() {
	*d = diagrams{vertices: append(d.vertices[:0], vertex{}), unique: map[vertex]diagram{}, chosen: map[[3]diagram]diagram{}}
}

func (d *diagrams) isFull() bool {
	const mostWork = 1 << 18
	return d.work > mostWork
}

func (d *diagrams) newVariable() diagram {
	d.variables++
	return d.intern(vertex{d.variables, never, always})
}

func (d *diagrams) intern(v vertex) diagram {
	if v.low == v.high {
		return v.low
	}
	negated := v.low & 1
	v.low ^= negated
	v.high ^= negated
	found, ok := d.unique[v]
	if !ok {
		found = diagram(len(d.vertices)) << 1
		d.vertices = append(d.vertices, v)
		d.unique[v] = found
	}
	return found ^ negated
}

// split returns f where a variable, which no variable of f is above, is false and where it is true.
func (d *diagrams) split(f diagram, variable int32) (low, high diagram) {
	v := d.vertices[f>>1]
	if v.variable != variable {
		return f, f
	}
	return v.low ^ f&1, v.high ^ f&1
}

// choose returns then where cond holds, and otherwise elsewhere.
func (d *diagrams) choose(cond, then, otherwise diagram) diagram {
	switch {
	case cond == always || then == otherwise:
		return then
	case cond == never || d.isFull():
		return otherwise
	case then == always && otherwise == never:
		return cond
	case cond&1 != 0:
		return d.choose(cond.not(), otherwise, then)
	case otherwise&1 != 0:
		return d.choose(cond, then.not(), otherwise.not()).not()
	}
	key := [3]diagram{cond, then, otherwise}
	if found, ok := d.chosen[key]; ok {
		return found
	}
	d.work++
	top := max(d.vertices[cond>>1].variable, d.vertices[then>>1].variable, d.vertices[otherwise>>1].variable)
	condLow, condHigh := d.split(cond, top)
	thenLow, thenHigh := d.split(then, top)
	otherwiseLow, otherwiseHigh := d.split(otherwise, top)
	result := d.intern(vertex{top, d.choose(condLow, thenLow, otherwiseLow), d.choose(condHigh, thenHigh, otherwiseHigh)})
	d.chosen[key] = result
	return result
}
