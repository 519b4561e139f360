package lanes

import (
	"math"
	"math/bits"
)

// A Value is a number of 64 bits in each lane.
type Value int32

// The first values are the inputs. The inner word differs from lane to lane, and the outer one does not.
const (
	inner Value = iota
	outer
	zero
)

// A node computes a value from earlier ones.
type node struct {
	key
	table []uint64
	// varies says that it depends on the inner word.
	varies bool
}

type key struct {
	op       opcode
	a, b     Value
	constant uint64
}

// A graph folds constants, and computes nothing twice.
type graph struct {
	nodes  []node
	values map[key]Value
}

func newGraph() *graph {
	g := &graph{nodes: []node{inner: {key: key{op: opInput}, varies: true}, outer: {key: key{op: opInput}}}, values: map[key]Value{}}
	g.number(0)
	return g
}

func (g *graph) add(k key) Value {
	v, isThere := g.values[k]
	if !isThere {
		v = Value(len(g.nodes))
		g.nodes = append(g.nodes, node{key: k, varies: k.op != opConstant && (g.nodes[k.a].varies || g.nodes[k.b].varies)})
		g.values[k] = v
	}
	return v
}

func (g *graph) number(constant uint64) Value { return g.add(key{op: opConstant, constant: constant}) }

// apply takes an opcode that has a kernel.
func (g *graph) apply(op opcode, a, b Value) Value {
	x, y := g.nodes[a], g.nodes[b]
	switch {
	case x.op == opConstant && y.op == opConstant:
		return g.number(op.of(x.constant, y.constant))
	case (op == opAnd || opMultiply <= op && op <= opMultiplyHigh) && (a == zero || b == zero):
		return zero
	case b == zero, op == opAnd && y.op == opConstant && y.constant == math.MaxUint64:
		return a
	case a == zero && (op == opAdd || op == opOr || op == opXor):
		return b
	case op == opXor && y.op == opShiftRight && y.a == a:
		return g.apply(opXorShift, a, y.b)
	case op == opXor && x.op == opShiftRight && x.a == b:
		return g.apply(opXorShift, b, x.b)
	}
	return g.add(key{op: op, a: a, b: b})
}

// with applies an opcode to a value and a constant.
func (g *graph) with(op opcode, a Value, constant uint64) Value {
	return g.apply(op, a, g.number(constant))
}

func (g *graph) not(a Value) Value { return g.with(opXor, a, math.MaxUint64) }

// moved shifts up by so many places, or down if they are negative.
func (g *graph) moved(a Value, places int) Value {
	if places < 0 {
		return g.with(opShiftRight, a, uint64(-places))
	}
	return g.with(opShiftLeft, a, uint64(places))
}

// less is 1 if a < b and otherwise 0, given that both have at most so many bits.
func (g *graph) less(a, b Value, width int) Value {
	borrow := g.apply(opSubtract, a, b)
	if width >= 64 {
		borrow = g.majority(g.not(a), b, borrow)
	}
	return g.moved(borrow, -63)
}

func (g *graph) majority(a, b, c Value) Value {
	return g.apply(opOr, g.apply(opAnd, a, b), g.apply(opAnd, c, g.apply(opOr, a, b)))
}

// divide takes a value of at most so many bits, and a divisor from 1 to 2^63 - 1. Its estimate of the quotient is at most 1 too small
// (Barrett, "Implementing the Rivest Shamir and Adleman public key encryption algorithm on a standard digital signal processor").
func (g *graph) divide(a Value, width int, divisor uint64) (quotient, remainder Value) {
	estimate := g.with(opMultiplyHigh, a, math.MaxUint64/divisor)
	if width <= 32 {
		estimate = g.moved(g.with(opMultiplyHalves, a, math.MaxUint32/divisor), -32)
	}
	multiply := opMultiply
	if divisor <= math.MaxUint32 && width-bits.Len64(divisor) < 32 {
		multiply = opMultiplyHalves
	}
	rest := g.apply(opSubtract, a, g.with(multiply, estimate, divisor))
	isShort := g.moved(g.apply(opSubtract, g.number(divisor-1), rest), -63)
	return g.apply(opAdd, estimate, isShort), g.with(opReduce, rest, divisor)
}

func (g *graph) lookup(a Value, table []uint64) Value {
	g.nodes = append(g.nodes, node{key: key{op: opLookup, a: a, b: a}, table: table, varies: g.nodes[a].varies})
	return Value(len(g.nodes) - 1)
}
