package run

import (
	"sort"

	"transalg/internal/source"
)

// C leaves open the order in which the operands of most operators, and the arguments of a call, are evaluated.
// That matters when one of them writes a byte that another reads or writes, as in s ^ next(). To find this, time is
// counted in operands, and each byte keeps the times of its last read and write. Only expressions with a call or an
// assignment among their operands pay for it.

// An unordered is an expression whose operands are being evaluated. Those that are done took the time from start to current.
type unordered struct {
	pos            source.Pos
	start, current int
}

// accessTimes are those of one byte.
type accessTimes struct{ read, write int }

// ordering has the expressions in progress, the outermost first.
type ordering struct {
	open  []unordered
	clock int
}

// beginOperands starts the first operand of an expression, if their order can matter. Each later one is announced by nextOperand.
func (o *ordering) beginOperands(canMatter bool, pos source.Pos) {
	if canMatter {
		o.clock++
		o.open = append(o.open, unordered{pos, o.clock, o.clock})
	}
}

func (o *ordering) nextOperand(canMatter bool) {
	if canMatter {
		o.clock++
		o.open[len(o.open)-1].current = o.clock
	}
}

func (o *ordering) endOperands(canMatter bool) {
	if canMatter {
		o.open = o.open[:len(o.open)-1]
	}
}

// earlierOperandAt returns the open expression that was at one of its finished operands at a time, or nil.
func (o *ordering) earlierOperandAt(time int) *unordered {
	after := sort.Search(len(o.open), func(i int) bool { return o.open[i].start > time })
	if after > 0 && time < o.open[after-1].current {
		return &o.open[after-1]
	}
	return nil
}

// noteRead is called for each load.
func (m *machine) noteRead(l *location) {
	if len(m.open) == 0 {
		return
	}
	if l.object != nil {
		m.noteAccess(l.object, l.offset, l.place.Size(), false)
	}
	for _, s := range l.scattered {
		for _, offset := range s.offsets {
			if offset != excluded {
				m.noteAccess(s.object, offset, l.place.Size(), false)
			}
		}
	}
}

// noteAccess passes over an object that was made within the current operands, since no other can know it.
func (m *machine) noteAccess(o *object, offset, size int, isWrite bool) {
	if len(m.open) == 0 || o.madeAt >= m.open[len(m.open)-1].start || o.variable != nil && o.variable.IsConst {
		return
	}
	if o.accesses == nil {
		m.Spend(o.size)
		o.accesses = make([]accessTimes, o.size)
	}
	for i := range size {
		times := &o.accesses[offset+i]
		writer, reader := m.earlierOperandAt(times.write), m.earlierOperandAt(times.read)
		switch {
		case writer != nil:
			m.warnOfOrder(writer.pos, o)
		case isWrite && reader != nil:
			m.warnOfOrder(reader.pos, o)
		case isWrite:
			times.write = m.clock
		case reader == nil:
			times.read = m.clock
		}
	}
}

func (m *machine) warnOfOrder(pos source.Pos, o *object) {
	m.Warn(pos, "one part of this expression changes %s and another uses it, in an order that C leaves open; "+
		"a compiler may choose another, so put them in separate statements", o.describe())
}
