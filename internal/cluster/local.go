package cluster

import (
	"context"
	"fmt"
	"os"
	"sync"
	"sync/atomic"

	"transalg/internal/solver"
)

// A Local pool is worker processes on this machine. One that dies is replaced.
type Local struct {
	job      []byte
	solver   string
	failures *solver.Failures
	// dir takes the workers' temporary files, so that none outlasts a worker that was killed.
	dir     string
	orders  chan Order
	results chan Result
	record  atomic.Pointer[Record]
	// news has a channel for each worker, which says that the record has changed.
	news    []chan struct{}
	stop    context.CancelFunc
	running sync.WaitGroup
}

// StartLocal gives a job to so many workers, which run the named solver. Each starts with its first order.
// The failures that they outlast are added to those given.
func StartLocal(job []byte, solverName string, workers int, failures *solver.Failures) (*Local, error) {
	dir, err := os.MkdirTemp("", "transalg-")
	if err != nil {
		return nil, err
	}
	ctx, stop := context.WithCancel(context.Background())
	l := &Local{
		job:      job,
		solver:   solverName,
		failures: failures,
		dir:      dir,
		stop:     stop,
		orders:   make(chan Order, 2*workers),
		results:  make(chan Result, 2*workers),
	}
	for range workers {
		news := make(chan struct{}, 1)
		l.news = append(l.news, news)
		l.running.Go(func() { l.supervise(ctx, news) })
	}
	return l, nil
}

// Submit implements [Pool].
func (l *Local) Submit(order Order) { l.orders <- order }

// Announce implements [Pool].
func (l *Local) Announce(record Record) {
	l.record.Store(&record)
	for _, news := range l.news {
		select {
		case news <- struct{}{}:
		default:
		}
	}
}

// Results implements [Pool].
func (l *Local) Results() <-chan Result { return l.results }

// Window implements [Pool]. The channels have room for as many, so sending never blocks.
func (l *Local) Window() int { return cap(l.orders) }

// HasNoWorkers implements [Pool].
func (*Local) HasNoWorkers() bool { return false }

// Close ends the workers and waits for them.
func (l *Local) Close() error {
	l.stop()
	l.running.Wait()
	return os.RemoveAll(l.dir)
}

// supervise keeps one worker busy.
func (l *Local) supervise(ctx context.Context, news <-chan struct{}) {
	var worker *process
	defer func() { worker.end() }()
	for {
		var order Order
		select {
		case <-ctx.Done():
			return
		case order = <-l.orders:
		}
		var err error
		if worker == nil {
			worker, err = startProcess(ctx, l.job, l.solver, l.dir, l.failures)
		}
		if err != nil {
			l.results <- Failure(order.Number, fmt.Errorf("a worker was not started: %w", err))
			continue
		}
		result, alive := l.await(ctx, worker, order, news)
		if !alive {
			result = Failure(order.Number, fmt.Errorf("its worker died (%s)", worker.end()))
			worker = nil
		}
		l.results <- result
	}
}

func (l *Local) await(ctx context.Context, worker *process, order Order, news <-chan struct{}) (result Result, alive bool) {
	worker.send(instruction{Order: &order})
	for {
		select {
		case <-ctx.Done():
			return Result{}, false
		case <-news:
			worker.send(instruction{Record: l.record.Load()})
		case result, alive = <-worker.results:
			return result, alive
		}
	}
}
