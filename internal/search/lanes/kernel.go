package lanes

import "math/bits"

// An opcode is an operation on two unsigned numbers a and b, modulo 2^64.
type opcode uint64

// kernel_amd64.s has the same numbers.
const (
	opAdd opcode = iota
	opSubtract
	opAnd
	opOr
	opXor
	// The shifts give 0 for a count beyond 63.
	opShiftLeft
	opShiftRight
	opMultiply
	// opMultiplyHalves multiplies the low 32 bits of each, and opMultiplyHigh gives the high 64 bits of the whole product.
	opMultiplyHalves
	opMultiplyHigh
	// opReduce gives a % b, where a < 2b < 2^64.
	opReduce
	// opXorShift gives a ^ a >> b.
	opXorShift

	// The next two go lane by lane on any processor. opLookup gives row a of a table.
	opLookup
	// opRemainder gives (a + 2^64 b) % constant.
	opRemainder

	opConstant
	opInput
)

func (op opcode) of(a, b uint64) uint64 {
	var x, as, bs [1]Group
	as[0][0], bs[0][0] = a, b
	applyPortably(op, x[:], as[:], bs[:])
	return x[0][0]
}

// Kernels work on whole groups. An operand of one group stands for as many copies of it as are needed.
type kernels struct {
	apply func(op opcode, x, a, b []Group)
	// zeros sets the bit of each lane that is 0.
	zeros func(masks []uint32, a []Group)
	// plain is the time in seconds of most operations in one lane, and product that of opMultiply.
	plain, product float64
}

var portable = &kernels{applyPortably, zerosPortably, 0.7e-9, 0.7e-9}

func (k *kernels) seconds(op opcode) float64 {
	switch op {
	case opMultiply:
		return k.product
	case opMultiplyHigh:
		return max(k.product, 3*k.plain)
	case opLookup:
		return 0.7e-9
	case opRemainder:
		return 4e-9
	}
	return k.plain
}

func groupOf(operand []Group, i int) *Group { return &operand[min(i, len(operand)-1)] }

func applyPortably(op opcode, xs, as, bs []Group) {
	for group := range xs {
		x, a, b := &xs[group], groupOf(as, group), groupOf(bs, group)
		if op <= opXor {
			applySimple(op, x, a, b)
		} else {
			applyOther(op, x, a, b)
		}
	}
}

func applySimple(op opcode, x, a, b *Group) {
	switch op {
	case opAdd:
		for i := range x {
			x[i] = a[i] + b[i]
		}
	case opSubtract:
		for i := range x {
			x[i] = a[i] - b[i]
		}
	case opAnd:
		for i := range x {
			x[i] = a[i] & b[i]
		}
	case opOr:
		for i := range x {
			x[i] = a[i] | b[i]
		}
	case opXor:
		for i := range x {
			x[i] = a[i] ^ b[i]
		}
	}
}

func applyOther(op opcode, x, a, b *Group) {
	switch op {
	case opShiftLeft:
		for i := range x {
			x[i] = a[i] << b[i]
		}
	case opShiftRight:
		for i := range x {
			x[i] = a[i] >> b[i]
		}
	case opMultiply:
		for i := range x {
			x[i] = a[i] * b[i]
		}
	case opMultiplyHalves:
		for i := range x {
			x[i] = uint64(uint32(a[i])) * uint64(uint32(b[i]))
		}
	case opMultiplyHigh:
		for i := range x {
			x[i], _ = bits.Mul64(a[i], b[i])
		}
	case opReduce:
		for i := range x {
			x[i] = min(a[i], a[i]-b[i])
		}
	case opXorShift:
		for i := range x {
			x[i] = a[i] ^ a[i]>>b[i]
		}
	}
}

func (n *node) applyByLane(xs, as, bs []Group) {
	for group := range xs {
		x, a, b := &xs[group], groupOf(as, group), groupOf(bs, group)
		if n.op == opLookup {
			for i := range x {
				x[i] = n.table[a[i]]
			}
			continue
		}
		for i := range x {
			x[i] = bits.Rem64(b[i], a[i], n.constant)
		}
	}
}

func zerosPortably(masks []uint32, a []Group) {
	for group := range masks {
		mask := uint32(0)
		for lane, value := range groupOf(a, group) {
			if value == 0 {
				mask |= 1 << lane
			}
		}
		masks[group] = mask
	}
}

func fastest() *kernels { return available()[0] }
