package search

import (
	"context"
	"math/big"
	"sync"
	"sync/atomic"
	"time"

	"transalg/internal/search/schedule"
)

// A Scanner spreads the parts of a space over the cores, and takes their results in order. So the outcome does not
// depend on the number of cores. It serves one search, which goes on from where it was stopped.
type Scanner struct {
	Space
	// LikelyParts, unless it is 0, is what progress is measured against until so many are done.
	LikelyParts float64
	// searched counts the parts that are done.
	searched uint64
}

// A stretch is the parts from first up to but not including end. It takes a few milliseconds.
type stretch struct{ first, end uint64 }

// A scanned is the result of a stretch.
type scanned[R any] struct {
	stretch
	value R
}

// A hit is a part that has solutions, and the first of them.
type hit struct {
	part  uint64
	first []bool
}

// Search is a [Search] for the values of the inputs that the space covers.
func (s *Scanner) Search(ctx context.Context, crew schedule.Crew, sink Sink) (isExhausted bool) {
	if sink.Found == nil {
		return s.count(ctx, crew, sink)
	}
	// A part may have more solutions than memory holds, so the crew only finds the first of each.
	work := func(searcher Searcher, parts stretch) (hits []hit) {
		for part := parts.first; part < parts.end; part++ {
			for solution := range searcher.Solutions(part) {
				hits = append(hits, hit{part, solution})
				break
			}
		}
		return hits
	}
	lister := sync.OnceValue(s.NewSearcher)
	return scan(ctx, s, crew, s.NewSearcher, work, func(hits []hit) bool {
		for _, h := range hits {
			if !sink.Found(h.first) || !listRest(lister(), h.part, sink) {
				return false
			}
		}
		return true
	})
}

func listRest(searcher Searcher, part uint64, sink Sink) (wantsMore bool) {
	isFirst := true
	for solution := range searcher.Solutions(part) {
		if !isFirst && !sink.Found(solution) {
			return false
		}
		isFirst = false
	}
	return true
}

func (s *Scanner) count(ctx context.Context, crew schedule.Crew, sink Sink) (isExhausted bool) {
	work := func(searcher Searcher, parts stretch) *big.Int {
		total := new(big.Int)
		for part := parts.first; part < parts.end; part++ {
			searcher.Count(part, total)
		}
		return total
	}
	return scan(ctx, s, crew, s.NewSearcher, work, func(some *big.Int) bool {
		sink.Counted(some)
		return true
	})
}

// Minimizing returns the search for solutions whose kept signals form ever smaller numbers.
func (s *Scanner) Minimizing(newOptimizer func() Optimizer, complete func(inputs []bool)) Search {
	work := func(o Optimizer, parts stretch) (best *Candidate) {
		for part := parts.first; part < parts.end; part++ {
			best = o.Cheapest(part, best)
		}
		return best
	}
	var best *Candidate
	return func(ctx context.Context, crew schedule.Crew, sink Sink) bool {
		return scan(ctx, s, crew, newOptimizer, work, func(candidate *Candidate) bool {
			if candidate == nil || !candidate.Beats(best) {
				return true
			}
			best = candidate
			complete(best.Inputs)
			return sink.Found(best.Inputs)
		})
	}
}

// scan has the crew do some work on every stretch that is left, and hands the results to take in order, until it
// returns false. It reports whether all results were taken.
func scan[W, R any](ctx context.Context, s *Scanner, crew schedule.Crew, newWorker func() W, work func(W, stretch) R, take func(R) bool) bool {
	ctx, stop := context.WithCancel(ctx)
	results := make(chan scanned[R], 16*crew.Cores)
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	stretches, next := s.stretchesLeft()
	for core := range int(min(uint64(crew.Cores), stretches)) {
		running.Go(func() {
			if !crew.Await(ctx, core) {
				return
			}
			worker := newWorker()
			for parts, more := next(); more && ctx.Err() == nil; parts, more = next() {
				select {
				case results <- scanned[R]{parts, work(worker, parts)}:
				case <-ctx.Done():
				}
			}
		})
	}
	return takeInOrder(ctx, s, crew, results, take)
}

// stretchesLeft counts them, and returns a function that deals them out to any goroutine.
func (s *Scanner) stretchesLeft() (count uint64, next func() (stretch, bool)) {
	const stretchSeconds = 0.003
	start, end := s.searched, s.Parts()
	if start == end {
		return 0, nil
	}
	length := uint64(max(stretchSeconds/s.PartSeconds(), 1))
	count = (end-start-1)/length + 1
	var dealt atomic.Uint64
	return count, func() (stretch, bool) {
		number := dealt.Add(1) - 1
		first := start + number*length
		return stretch{first, first + min(length, end-first)}, number < count
	}
}

func takeInOrder[R any](ctx context.Context, s *Scanner, crew schedule.Crew, results <-chan scanned[R], take func(R) bool) bool {
	early := map[uint64]scanned[R]{}
	var reported time.Time
	for s.searched < s.Parts() {
		next, isHere := early[s.searched]
		if !isHere {
			select {
			case r := <-results:
				early[r.first] = r
				continue
			case <-ctx.Done():
				return false
			}
		}
		// A stretch that was cut short may have missed something.
		if ctx.Err() != nil || !take(next.value) {
			return false
		}
		delete(early, s.searched)
		s.searched = next.end
		if time.Since(reported) > 100*time.Millisecond {
			reported = time.Now()
			crew.Advance(s.fractionDone())
		}
	}
	return true
}

// fractionDone is of the parts in which a solution is likely, until those are over.
func (s *Scanner) fractionDone() float64 {
	done := float64(s.searched)
	if done < s.LikelyParts || s.Parts() == Endless {
		return min(done/s.LikelyParts, 1)
	}
	return done / float64(s.Parts())
}
