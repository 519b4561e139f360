package main

import (
	"fmt"
	"math/big"
	"os"
	"sync"
	"time"

	"golang.org/x/term"
)

// A progress prints the "o" lines of an optimisation and, on a terminal, keeps a line of bounds and time below them.
type progress struct {
	mu          sync.Mutex
	start       time.Time
	best, bound string
	onTerminal  bool
	done        chan struct{}
}

func startProgress(start time.Time) *progress {
	p := &progress{start: start, best: "none", bound: "none", onTerminal: term.IsTerminal(int(os.Stderr.Fd())), done: make(chan struct{})}
	if p.onTerminal {
		go p.tick()
	}
	return p
}

const eraseLine = "\r\x1b[K"

func (p *progress) tick() {
	for ticks := time.Tick(200 * time.Millisecond); ; {
		select {
		case <-p.done:
			return
		case <-ticks:
		}
		p.mu.Lock()
		if p.onTerminal {
			fmt.Fprintf(os.Stderr, "%sbest %.24s, bound %.24s, %.1f s", eraseLine, p.best, p.bound, time.Since(p.start).Seconds())
		}
		p.mu.Unlock()
	}
}

// update runs a change, which may print, with the line out of the way.
func (p *progress) update(change func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.onTerminal {
		fmt.Fprint(os.Stderr, eraseLine)
	}
	change()
}

func (p *progress) stop() {
	p.update(func() { p.onTerminal = false })
	close(p.done)
}

// decimal writes an objective exactly; its denominator divides a power of ten.
func decimal(x *big.Rat) string {
	if x == nil {
		return ""
	}
	places, _ := x.FloatPrec()
	return x.FloatString(places)
}
