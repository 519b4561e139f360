package affine

import (
	"encoding/binary"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/gf2"
	"transalg/internal/search"
	"transalg/internal/search/sweep"
)

// A unit is the unknown bits of a narrow element, or of one byte of a wide one.
type unit struct {
	// inputs has their positions, and places what power of two each is worth.
	inputs, places []int
	// values are those that the goals on the unit alone admit. In each, input i has bit i.
	values []uint16
	// features are the functions of it in which the equations are affine.
	features []*feature
}

// unitsOf also returns the goals that are not about one unit.
func unitsOf(p *search.Plain) (units []*unit, goals []circuit.Lit) {
	const widestWhole, byteBits = 12, 8
	domains, goals := sweep.Domains(p.System, p.Inputs)
	domainAt := map[int]sweep.Domain{}
	for _, d := range domains {
		domainAt[d.Inputs[0]] = d
	}
	for _, element := range p.Elements {
		width := len(element)
		if width > widestWhole {
			width = byteBits
		}
		for positions := range slices.Chunk(element, width) {
			u := new(unit)
			for place, input := range positions {
				if _, isRead := slices.BinarySearch(p.Inputs, input); isRead {
					u.inputs = append(u.inputs, input)
					u.places = append(u.places, place)
				}
			}
			if len(u.inputs) > 0 {
				u.admit(domainAt)
				units = append(units, u)
			}
		}
	}
	return units, goals
}

// admit finds the values, given the domain that begins at each input.
func (u *unit) admit(domainAt map[int]sweep.Domain) {
	for value := range 1 << len(u.inputs) {
		u.values = append(u.values, uint16(value))
	}
	for _, input := range u.inputs {
		d, isFirst := domainAt[input]
		if !isFirst || slices.Max(d.Inputs) > slices.Max(u.inputs) {
			continue
		}
		u.values = slices.DeleteFunc(u.values, func(value uint16) bool {
			var part uint16
			for i, member := range d.Inputs {
				part |= value >> slices.Index(u.inputs, member) & 1 << i
			}
			_, isAdmitted := slices.BinarySearch(d.Values, part)
			return !isAdmitted
		})
	}
}

// A bench runs a circuit on chosen values of its units.
type bench struct {
	*search.Plain
	units  []*unit
	random *rand.Rand
	// owners has the owner of each node: none, several, or 1 plus the one unit that it depends on.
	owners []int
}

const none, several = 0, -1

// A setting has a value for each unit.
type setting []uint16

func newBench(p *search.Plain, units []*unit) *bench {
	// The differences of compared words are added to a circuit of its own.
	own := *p
	own.Circuit = p.Circuit.Clone()
	own.Known = maps.Clone(p.Known)
	b := &bench{Plain: &own, units: units, random: rand.New(rand.NewPCG(1, 1)), owners: make([]int, p.Circuit.Len())}
	for i, u := range units {
		for _, input := range u.inputs {
			b.owners[p.Circuit.Inputs()[input].Node()] = i + 1
		}
	}
	for node := range b.owners {
		if operands := p.Circuit.Operands(node); len(operands) > 0 {
			b.owners[node] = b.ownerOf(operands)
		}
	}
	return b
}

func (b *bench) ownerOf(w circuit.Word) (owner int) {
	for _, l := range w {
		if other := b.owners[l.Node()]; owner == none {
			owner = other
		} else if other != none && other != owner {
			return several
		}
	}
	return owner
}

func (b *bench) randomSetting() (s setting) {
	for _, u := range b.units {
		s = append(s, u.values[b.random.IntN(len(u.values))])
	}
	return s
}

// A trial is the runs on some settings, 64 in each simulation.
type trial []circuit.Simulation

func (b *bench) try(settings []setting) (t trial) {
	for batch := range slices.Chunk(settings, 64) {
		inputs := make([]uint64, len(b.Circuit.Inputs()))
		for lane, s := range batch {
			for i, u := range b.units {
				for bit, input := range u.inputs {
					inputs[input] |= uint64(s[i]>>bit&1) << lane
				}
			}
		}
		t = append(t, b.Circuit.Simulate(inputs))
	}
	return t
}

// numbers returns the value of a word in each run. If it is signed, its top bit counts negatively.
func (t trial) numbers(w circuit.Word, isSigned bool) []big.Int {
	limbs := gf2.Words(len(w))
	numbers := make([]big.Int, 64*len(t))
	squares := make([][64]uint64, limbs)
	modulus := powerOfTwo(len(w))
	var bytes []byte
	for i, run := range t {
		clear(squares)
		for bit, l := range w {
			squares[bit/64][bit%64] = run.Of(l)
		}
		for limb := range squares {
			gf2.Transpose(&squares[limb])
		}
		for lane := range 64 {
			bytes = bytes[:0]
			for limb := range slices.Backward(squares) {
				bytes = binary.BigEndian.AppendUint64(bytes, squares[limb][lane])
			}
			number := numbers[64*i+lane].SetBytes(bytes)
			if isSigned && number.BitLen() == len(w) {
				number.Sub(number, modulus)
			}
		}
	}
	return numbers
}
