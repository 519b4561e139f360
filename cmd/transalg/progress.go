package main

import (
	"fmt"
	"io"
	"math/big"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"transalg"
	"transalg/internal/base/human"
	"transalg/internal/search/direct"
	"transalg/internal/solver"
)

// A progress keeps one line on a terminal, below whatever else is printed: the methods that run, the tasks done,
// the bounds, and the time.
type progress struct {
	mu    sync.Mutex
	start time.Time
	// best and bound are values of the objective, or nil.
	best, bound *big.Rat
	running     []string
	// hasRunSAT says that a method other than CBC or GLPK was started.
	hasRunSAT bool
	// done counts settled tasks. Both numbers are nil for a run without tasks.
	done, total *big.Int
	// pace follows the tasks, or else the direct method that is named by measured.
	pace       pace
	measured   string
	onTerminal bool
	stopped    chan struct{}
	// drawn is how many columns there are to erase.
	drawn int
}

// startProgress sets the callbacks of options. improved, which may be nil, can print.
func startProgress(options *transalg.SolveOptions, improved func(*transalg.Solution)) *progress {
	p := &progress{start: time.Now(), onTerminal: term.IsTerminal(int(os.Stderr.Fd())), stopped: make(chan struct{})}
	options.Warn = func(err error) { p.print(func() { printTrouble(err) }) }
	options.Improved = func(solution *transalg.Solution) {
		p.print(func() {
			p.best = solution.Objective
			if improved != nil {
				improved(solution)
			}
		})
	}
	options.Bounded = func(bound *big.Rat) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.bound = bound
	}
	options.Progress = func(done, total *big.Int) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.done, p.total = done, total
		p.pace.note(ratio(done, total), time.Now())
	}
	options.Advanced = func(fraction float64) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.pace.note(fraction, time.Now())
	}
	options.Started = func(method string) { p.print(func() { p.begin(method) }) }
	options.Ended = func(method string) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.running = slices.DeleteFunc(p.running, func(name string) bool { return name == method })
	}
	options.Planned = func(plan string) { p.print(func() { printPlan(plan) }) }
	if p.onTerminal {
		go p.tick()
	}
	return p
}

func (p *progress) begin(method string) {
	printSolver(method)
	p.hasRunSAT = p.hasRunSAT || !solver.IsMILP(method)
	if !slices.Contains(p.running, method) {
		p.running = append(p.running, method)
	}
	if direct.IsMethod(method) {
		p.measured = method
		p.pace = pace{}
	}
}

func (p *progress) tick() {
	ticks := time.Tick(200 * time.Millisecond)
	for {
		select {
		case <-p.stopped:
			return
		case <-ticks:
		}
		width, _, _ := term.GetSize(int(os.Stderr.Fd()))
		p.print(func() {
			if !p.onTerminal {
				return // stop came first
			}
			p.draw(os.Stderr, p.line(time.Now()), width)
		})
	}
}

// draw keeps the line from wrapping on a terminal of the given width, which is 0 if unknown.
func (p *progress) draw(terminal io.Writer, text string, width int) {
	line := []rune(text)
	p.drawn = len(line) + len("^C") // which the terminal may echo after it
	if width > 0 {
		p.drawn = min(p.drawn, width-1)
	}
	fmt.Fprint(terminal, string(line[:min(len(line), p.drawn)]))
}

// erase writes spaces over the line, since a classic Windows console would print an escape code as text.
func (p *progress) erase(terminal io.Writer) {
	if p.drawn > 0 {
		fmt.Fprintf(terminal, "\r%s\r", strings.Repeat(" ", p.drawn))
	}
	p.drawn = 0
}

func (p *progress) line(now time.Time) string {
	var parts []string
	for _, method := range p.running {
		if method == p.measured && p.total == nil && p.pace.done > 0 {
			method += " " + bar(p.pace.done) + p.pace.timeLeft(" ")
		}
		parts = append(parts, method)
	}
	if p.total != nil {
		parts = append(parts, fmt.Sprintf("%s %d of %d tasks%s", bar(p.pace.done), p.done, p.total, p.pace.timeLeft(", ")))
	}
	if p.best != nil {
		parts = append(parts, fmt.Sprintf("best %.24s", decimal(p.best)))
	}
	if p.bound != nil {
		parts = append(parts, fmt.Sprintf("bound %.24s", decimal(p.bound)))
	}
	return strings.Join(append(parts, human.Seconds(now.Sub(p.start).Seconds())), ", ")
}

// A pace measures how fast a fraction grows, from the first that it is told. A resumed run does not start at 0.
type pace struct {
	first, done   float64
	began, latest time.Time
}

func (p *pace) note(done float64, now time.Time) {
	if p.began.IsZero() || done < p.done {
		p.first = done
		p.began = now
	}
	p.done = done
	p.latest = now
}

// timeLeft follows a separator, or is empty if nothing can be told.
func (p *pace) timeLeft(separator string) string {
	if p.done == p.first || p.done >= 1 {
		return ""
	}
	return separator + human.Seconds(p.latest.Sub(p.began).Seconds()*(1-p.done)/(p.done-p.first)) + " left"
}

func bar(fraction float64) string {
	const width = 16
	percent := min(max(int(fraction*100), 0), 100)
	filled := strings.Repeat("█", percent*width/100)
	return fmt.Sprintf("%d%% |%-*s|", percent, width, filled)
}

func ratio(x, y *big.Int) float64 {
	r, _ := new(big.Rat).SetFrac(x, y).Float64()
	return r
}

// print runs a function that may print, with the line out of the way.
func (p *progress) print(write func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase(os.Stderr)
	write()
}

// around lets a function, which may be nil, print solutions.
func (p *progress) around(found func(*transalg.Solution) bool) func(*transalg.Solution) bool {
	if found == nil {
		return nil
	}
	return func(solution *transalg.Solution) (more bool) {
		p.print(func() { more = found(solution) })
		return more
	}
}

// stop returns a sentence on how far the run has come, if that was measured.
func (p *progress) stop() (prospect string) {
	p.print(func() { p.onTerminal = false })
	close(p.stopped)
	left := p.pace.timeLeft("")
	switch {
	case left == "":
		return ""
	case p.total != nil:
		return "at the measured rate, the tasks had " + left
	}
	percent := min(100*p.pace.done, 99) // two digits would round more to 1e+02
	return fmt.Sprintf("%s had done %.2g%%, with %s at the measured rate", p.measured, percent, left)
}
