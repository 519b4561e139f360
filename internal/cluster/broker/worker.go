package broker

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"transalg/internal/cluster"
	"transalg/internal/solver"
)

// A Worker takes orders from whichever runs a server has.
type Worker struct {
	Server Server
	// Solver is tried afresh for each run, since it may have failed only on the formula of the last.
	Solver solver.Choice
	// Machine tells this host from others, so that its failures are counted together.
	Machine string
	// Idle, if not zero, is how long it waits for an order, or for the server, before it leaves.
	Idle time.Duration
	// Warn is told, from any goroutine, of trouble that the worker will outlast.
	Warn func(error)
	// Joined, if set, is told which solver it starts a run with.
	Joined func(solver string)
	// Finished, if set, is told of each result.
	Finished func(cluster.Result)
}

// mostFailures is how many orders may fail, with no answer from the solver in between, before a worker takes itself for broken.
const mostFailures = 3

// Work serves until ctx ends, and then hands back the order that it has.
func (w Worker) Work(ctx context.Context) error {
	c, err := w.awaitServer(ctx)
	if err != nil && ctx.Err() != nil {
		return nil //nolint:nilerr // it was stopped on purpose
	}
	if err != nil {
		return err
	}
	defer c.Close()
	defer func() { _ = c.FlushTimeout(time.Second) }() // otherwise the order is handed back when it expires
	ctx, leave := context.WithCancel(ctx)
	defer leave()
	go w.leaveWithoutServer(ctx, c, leave)
	state := &workerState{connection: c, solver: w.Solver, joined: w.Joined, machine: w.Machine, runs: map[string]*run{}}
	defer state.closeRuns(func(*run) bool { return true })
	failures := 0
	busy := time.Now()
	for ctx.Err() == nil && !w.hasIdledOut(busy) {
		state.closeRuns((*run).hasEnded)
		message := state.fetch(ctx)
		if message == nil {
			continue
		}
		result, ok := state.carryOut(ctx, message)
		busy = time.Now()
		if !ok {
			continue
		}
		if w.Finished != nil {
			w.Finished(result)
		}
		if result.BySolver {
			failures = 0
		}
		if result.Outcome != cluster.Failed {
			continue
		}
		failures++
		if failures == mostFailures {
			return fmt.Errorf("%d tasks in a row failed: %s", mostFailures, result.Error)
		}
		w.Warn(errors.New(result.Error))
	}
	return nil
}

// A workerState is that of one call of Work: its connection, and the runs that it has joined.
type workerState struct {
	*connection
	solver   solver.Choice
	joined   func(solver string)
	machine  string
	consumer jetstream.Consumer
	runs     map[string]*run
}

func (s *workerState) closeRuns(ended func(*run) bool) {
	for name, r := range s.runs {
		if ended(r) {
			r.close()
			delete(s.runs, name)
		}
	}
}

// fetch waits a little for an order. Until a coordinator has come there is no queue.
func (s *workerState) fetch(ctx context.Context) jetstream.Msg {
	waiting, cancel := context.WithTimeout(ctx, s.patience/5)
	defer cancel()
	var err error
	if s.consumer == nil {
		s.consumer, err = s.js.Consumer(waiting, streamName, consumerName)
	}
	if err == nil {
		var message jetstream.Msg
		message, err = s.consumer.Next(jetstream.FetchContext(waiting))
		if err == nil {
			return message
		}
	}
	if !errors.Is(err, context.DeadlineExceeded) && !errors.Is(err, nats.ErrTimeout) {
		s.consumer = nil
		s.pause(ctx, 50)
	}
	return nil
}

// carryOut settles a message with the server in every case. ok is false if there was no result.
func (s *workerState) carryOut(ctx context.Context, message jetstream.Msg) (result cluster.Result, ok bool) {
	// However long the task takes, the server hears that it is in hand.
	ctx, done := context.WithCancel(ctx)
	defer done()
	go func() {
		for s.pause(ctx, 4) {
			_ = message.InProgress()
		}
	}()

	name, _, _ := strings.Cut(strings.TrimPrefix(message.Subject(), orderPrefix), ".")
	order, err := s.readOrder(ctx, message)
	if err != nil {
		_ = message.Term() // a coordinator that still wants it sends it again
		return result, false
	}
	if hasKilledWorkers(message) {
		s.decline(ctx, name, message, cluster.Result{Order: order.Number, Outcome: cluster.WorkersDied})
		return result, false
	}
	r, err := s.join(ctx, name)
	switch {
	case errors.Is(err, errRunEnded):
		_ = message.Term()
		return result, false
	case err != nil:
		s.pause(ctx, 10)
	default:
		defer context.AfterFunc(r.alive, done)()
		result, ok = r.carryOut(ctx, order)
	}
	result.Machine = s.machine
	if ok && s.deliver(ctx, name, result) {
		_ = message.Ack()
		return result, true
	}
	s.decline(ctx, name, message, cluster.Result{Order: order.Number, Outcome: cluster.Dropped})
	return result, false
}

func (s *workerState) readOrder(ctx context.Context, message jetstream.Msg) (cluster.Order, error) {
	var r envelope
	if err := json.Unmarshal(message.Data(), &r); err != nil || r.OrderObject == "" {
		return r.Order, err
	}
	data, err := s.download(ctx, r.OrderObject)
	if err == nil {
		err = json.Unmarshal(data, &r.Order)
	}
	return r.Order, err
}

// hasKilledWorkers reports whether too many workers have died with this order. A live worker
// settles its message, so the server delivers one again only after a silence.
func hasKilledWorkers(message jetstream.Msg) bool {
	metadata, err := message.Metadata()
	return err == nil && metadata.NumDelivered > cluster.MostFailures
}

// decline makes one attempt, even after ctx has ended, to tell the coordinator why an order is not carried out.
// The message leaves the queue in any case: a coordinator that has not heard finds it missing and sends it again.
func (s *workerState) decline(ctx context.Context, run string, message jetstream.Msg, why cluster.Result) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer cancel()
	_ = s.offer(ctx, run, why)
	_ = message.Term()
}

// deliver repeats a result until the coordinator confirms it, and reports whether it did.
func (s *workerState) deliver(ctx context.Context, run string, result cluster.Result) bool {
	for s.offer(ctx, run, result) != nil {
		if !s.pause(ctx, 20) {
			return false
		}
	}
	return true
}

func (s *workerState) offer(ctx context.Context, run string, result cluster.Result) error {
	r := reply{Result: result}
	if len(result.Model) > s.messageRoom() {
		r.Model = nil
		r.ModelObject = run + "." + rand.Text()
		if err := s.store(ctx, r.ModelObject, result.Model); err != nil {
			return err
		}
		defer s.discard(ctx, r.ModelObject)
	}
	ctx, cancel := s.brief(ctx)
	defer cancel()
	message, _ := json.Marshal(r) // numbers and text always marshal
	_, err := s.RequestWithContext(ctx, resultsPrefix+run, message)
	return err
}
