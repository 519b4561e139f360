package middle

import (
	"context"
	"iter"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync/atomic"

	"transalg/internal/core/gf2"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
	"transalg/internal/search/sweep"
)

// A table finds inputs by their values at the cut. It is filled from several goroutines, and then read from several.
type table struct {
	// The low half of a bucket is 1 plus the place of its latest entry, and a link the same for the entry before.
	// The high half has the marks of all its entries, so that most misses read nothing else.
	buckets []atomic.Uint64
	links   []uint32
	entries []entry
	used    atomic.Uint32
	shift   int
}

type entry struct{ key, inputs uint64 }

// entryBytes is the most memory that an entry takes, with its link and its share of the buckets.
const entryBytes = 16 + 4 + 16

// mostEntries keeps a place within 32 bits.
const mostEntries = 1 << 31

func newTable(capacity int) *table {
	buckets := bits.Len(uint(capacity))
	return &table{
		buckets: make([]atomic.Uint64, 1<<buckets),
		links:   make([]uint32, capacity),
		entries: make([]entry, capacity),
		shift:   64 - buckets,
	}
}

func (t *table) clear() {
	if t.used.Swap(0) > 0 {
		clear(t.buckets)
	}
}

func hash(key uint64) uint64 {
	const golden = 0x9e3779b97f4a7c15
	return (key ^ key>>32) * golden
}

func (t *table) bucket(key uint64) *atomic.Uint64 { return &t.buckets[hash(key)>>t.shift] }

// markOf is one of the high 32 bits.
func markOf(key uint64) uint64 { return 1 << (32 + hash(key)>>27&31) }

func (t *table) insert(batch []entry) {
	// Reading all buckets first lets their cache misses overlap.
	for _, e := range batch {
		t.bucket(e.key).Load()
	}
	place := t.used.Add(uint32(len(batch))) - uint32(len(batch))
	for _, e := range batch {
		t.entries[place] = e
		bucket := t.bucket(e.key)
		old := bucket.Load()
		for !bucket.CompareAndSwap(old, old&^math.MaxUint32|markOf(e.key)|uint64(place+1)) {
			old = bucket.Load()
		}
		t.links[place] = uint32(old)
		place++
	}
}

// matches takes the key's bucket. It sorts, since the order of insertion varies.
func (t *table) matches(key, bucket uint64, inputs []uint64) []uint64 {
	for link := uint32(bucket); link != 0; link = t.links[link-1] {
		if e := t.entries[link-1]; e.key == key {
			inputs = append(inputs, e.inputs)
		}
	}
	slices.Sort(inputs)
	return inputs
}

// numbers has a number for each lane.
type numbers [bitslice.Words][64]uint64

// gather makes bit i of each lane's number the value of signal i.
func (n *numbers) gather(signals int, signal func(i int) (*bitslice.Vector, uint64)) {
	*n = numbers{}
	for i := range signals {
		vector, mask := signal(i)
		for word := range n {
			n[word][i] = vector[word] ^ mask
		}
	}
	for word := range n {
		gf2.Transpose(&n[word])
	}
}

func (n *numbers) at(lane int) uint64 { return n[lane/64][lane%64] }

// A filling is a [search.Space] without solutions: some parts of the stored side, which go into the table.
type filling struct {
	*meeting
	table        *table
	first, parts uint64
}

func (f *filling) Parts() uint64 { return f.parts }

func (f *filling) PartSeconds() float64 {
	return f.stored.PartSeconds() + insertSeconds*float64(f.stored.PartSize())
}

func (f *filling) NewSearcher() search.Searcher {
	return &filler{filling: f, runner: f.stored.NewRunner()}
}

type filler struct {
	*filling
	runner       *sweep.Runner
	keys, inputs numbers
	batch        []entry
}

func (f *filler) Solutions(part uint64) iter.Seq[[]bool] {
	return func(func([]bool) bool) { f.Count(part, nil) }
}

func (f *filler) Count(part uint64, _ *big.Int) {
	machine := f.runner.Machine()
	for alive := range f.runner.Survivors(f.first + part) {
		f.keys.gather(f.signals, machine.Output)
		f.inputs.gather(len(f.tabled), func(i int) (*bitslice.Vector, uint64) { return machine.Input(f.tabled[i]), 0 })
		f.batch = f.batch[:0]
		for lane := range gf2.Row(alive[:]).Columns() {
			f.batch = append(f.batch, entry{f.keys.at(lane), f.inputs.at(lane)})
		}
		f.table.insert(f.batch)
	}
}

// A lookup is the [search.Space] of the other side, against what the table holds.
type lookup struct {
	*meeting
	table *table
	// ctx ends a part that has very many matches.
	ctx context.Context
}

func (p *lookup) Parts() uint64 { return p.probing.Parts() }

func (p *lookup) PartSeconds() float64 {
	return p.probing.PartSeconds() + lookUpSeconds*float64(p.probing.PartSize())
}

func (p *lookup) NewSearcher() search.Searcher {
	return &prober{lookup: p, runner: p.probing.NewRunner()}
}

type prober struct {
	*lookup
	runner  *sweep.Runner
	keys    numbers
	buckets [bitslice.Lanes]uint64
}

func (p *prober) Solutions(part uint64) iter.Seq[[]bool] {
	return search.Solutions(p.plain.System, func(yield func([]bool) bool) {
		for alive := range p.runner.Survivors(part) {
			if !p.lookUp(alive, yield) {
				return
			}
		}
	})
}

// lookUp yields the whole inputs of each match.
func (p *prober) lookUp(alive *bitslice.Vector, yield func([]bool) bool) bool {
	p.keys.gather(p.signals, p.runner.Machine().Output)
	for lane := range p.buckets {
		p.buckets[lane] = p.table.bucket(p.keys.at(lane)).Load()
	}
	var matches []uint64
	for lane := range gf2.Row(alive[:]).Columns() {
		if p.buckets[lane]&markOf(p.keys.at(lane)) == 0 {
			continue
		}
		matches = p.table.matches(p.keys.at(lane), p.buckets[lane], matches[:0])
		for _, stored := range matches {
			inputs := p.runner.InputsIn(lane)
			for i, input := range p.tabled {
				inputs[input] = stored>>i&1 != 0
			}
			if p.ctx.Err() != nil || !yield(inputs) {
				return false
			}
		}
	}
	return true
}

func (p *prober) Count(part uint64, total *big.Int) { search.CountInto(total, p.Solutions(part)) }
