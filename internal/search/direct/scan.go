package direct

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// A stretch is the parts from first up to but not including end. It takes a few milliseconds.
type stretch struct{ first, end uint64 }

// A scanned is the result of a stretch.
type scanned[R any] struct {
	stretch
	value R
}

// scan has the crew do some work on every stretch that is left, and hands the results to take in order, until it
// returns false. So the outcome does not depend on the number of cores. It reports whether all results were taken.
func scan[S, R any](ctx context.Context, p *Plan, crew schedule.Crew, newWorker func() S, work func(S, stretch) R, take func(R) bool) bool {
	ctx, stop := context.WithCancel(ctx)
	results := make(chan scanned[R], 16*crew.Cores)
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	stretches, next := p.stretchesLeft()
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
	return takeInOrder(ctx, p, crew, results, take)
}

// stretchesLeft counts them, and returns a function that deals them out to any goroutine.
func (p *Plan) stretchesLeft() (count uint64, next func() (stretch, bool)) {
	const stretchSeconds = 0.003
	start, end := p.searched, p.Parts()
	if start == end {
		return 0, nil
	}
	length := uint64(max(stretchSeconds/p.PartSeconds(), 1))
	count = (end-start-1)/length + 1
	var dealt atomic.Uint64
	return count, func() (stretch, bool) {
		number := dealt.Add(1) - 1
		first := start + number*length
		return stretch{first, first + min(length, end-first)}, number < count
	}
}

func takeInOrder[R any](ctx context.Context, p *Plan, crew schedule.Crew, results <-chan scanned[R], take func(R) bool) bool {
	early := map[uint64]scanned[R]{}
	var reported time.Time
	for p.searched < p.Parts() {
		next, isHere := early[p.searched]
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
		delete(early, p.searched)
		p.searched = next.end
		if crew.Advanced != nil && time.Since(reported) > 100*time.Millisecond {
			reported = time.Now()
			crew.Advanced(p.fractionDone())
		}
	}
	return true
}

// fractionDone is of the parts in which a solution is likely, until those are over.
func (p *Plan) fractionDone() float64 {
	done := float64(p.searched)
	if done < p.LikelyParts || p.Parts() == search.Endless {
		return min(done/p.LikelyParts, 1)
	}
	return done / float64(p.Parts())
}
