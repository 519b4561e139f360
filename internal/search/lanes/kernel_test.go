package lanes

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// edgyNumber favours the numbers at which a kernel could go wrong.
func edgyNumber(random *rand.Rand) uint64 {
	edges := []uint64{0, 1, 63, 64, math.MaxUint32, 1 << 32, math.MaxInt64, 1 << 63, math.MaxUint64}
	if random.IntN(3) == 0 {
		return edges[random.IntN(len(edges))]
	}
	return random.Uint64() >> random.IntN(64)
}

func byBigNumbers(op opcode, a, b uint64) uint64 {
	x, y := new(big.Int).SetUint64(a), new(big.Int).SetUint64(b)
	low := func(n *big.Int, bits uint) *big.Int { return n.Mod(n, new(big.Int).Lsh(big.NewInt(1), bits)) }
	results := map[opcode]func() *big.Int{
		opAdd:            func() *big.Int { return x.Add(x, y) },
		opSubtract:       func() *big.Int { return x.Sub(x, y) },
		opAnd:            func() *big.Int { return x.And(x, y) },
		opOr:             func() *big.Int { return x.Or(x, y) },
		opXor:            func() *big.Int { return x.Xor(x, y) },
		opShiftLeft:      func() *big.Int { return x.Lsh(x, uint(min(b, 64))) },
		opShiftRight:     func() *big.Int { return x.Rsh(x, uint(min(b, 64))) },
		opMultiply:       func() *big.Int { return x.Mul(x, y) },
		opMultiplyHalves: func() *big.Int { return x.Mul(low(x, 32), low(y, 32)) },
		opMultiplyHigh:   func() *big.Int { return x.Rsh(x.Mul(x, y), 64) },
		opXorShift:       func() *big.Int { return x.Xor(x, y.Rsh(x, uint(min(b, 64)))) },
		opReduce:         func() *big.Int { return x.Mod(x, y) },
	}
	return low(results[op](), 64).Uint64()
}

func TestKernelsAgreeWithBigNumbers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for set, k := range available() {
		for op := range opLookup {
			for _, lengths := range [][2]int{{5, 5}, {5, 1}, {1, 5}} {
				x, a, b := make([]Group, 5), make([]Group, lengths[0]), make([]Group, lengths[1])
				for _, operand := range [][]Group{a, b} {
					for i := range len(operand) * GroupLanes {
						operand[i/GroupLanes][i%GroupLanes] = edgyNumber(random)
					}
				}
				k.apply(op, x, a, b)
				for i := range len(x) * GroupLanes {
					group, lane := i/GroupLanes, i%GroupLanes
					first, second := groupOf(a, group)[lane], groupOf(b, group)[lane]
					if op == opReduce && (second > math.MaxInt64 || first >= 2*second) {
						continue
					}
					if got, want := x[group][lane], byBigNumbers(op, first, second); got != want {
						t.Fatalf("kernels %d: opcode %d of %#x and %#x gives %#x, not %#x", set, op, first, second, got, want)
					}
				}
			}
		}
	}
}

func TestKernelsMarkTheLanesThatAreZero(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	want := []uint32{0, math.MaxUint32, random.Uint32(), random.Uint32()}
	groups := make([]Group, len(want))
	for i, mask := range want {
		for lane := range GroupLanes {
			groups[i][lane] = uint64(^mask>>lane&1) << random.IntN(64)
		}
	}
	for set, k := range available() {
		got := make([]uint32, len(want))
		if k.zeros(got, groups); !slices.Equal(got, want) {
			t.Errorf("kernels %d give %x, not %x", set, got, want)
		}
	}
}

// BenchmarkKernels gives the times that predictions rest on.
func BenchmarkKernels(b *testing.B) {
	for set, k := range available() {
		for _, op := range []opcode{opXor, opShiftRight, opMultiply, opMultiplyHigh} {
			b.Run(fmt.Sprintf("kernels %d opcode %d", set, op), func(b *testing.B) {
				memory := make([]Group, 3*blockGroups)
				for b.Loop() {
					k.apply(op, memory[:blockGroups], memory[blockGroups:2*blockGroups], memory[2*blockGroups:])
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N)/(blockGroups*GroupLanes), "ns/lane")
			})
		}
	}
}
