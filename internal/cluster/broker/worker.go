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
	"transalg/internal/solve"
)

// A Worker takes orders from whichever runs a server has.
type Worker struct {
	Server Server
	Solver solve.Choice
	// Idle, if not zero, is how long it waits for an order before it leaves.
	Idle time.Duration
	// Warn is told, from any goroutine, of trouble that the worker will outlast.
	Warn func(error)
	// Finished, if set, is told of each result.
	Finished func(cluster.Result)
}

// mostFailures is how many orders in a row may fail before a worker takes itself for broken.
const mostFailures = 3

// Work serves until ctx ends, and then hands back the order that it has.
func (w Worker) Work(ctx context.Context) error {
	c, err := w.Server.connect(w.Warn)
	if err != nil {
		return err
	}
	defer c.Close()
	defer func() { _ = c.FlushTimeout(time.Second) }() // otherwise the order is handed back when it expires
	shift := &shift{connection: c, solver: w.Solver, runs: map[string]*run{}}
	defer shift.closeRuns(func(*run) bool { return true })
	failures := 0
	for busy := time.Now(); ctx.Err() == nil && (w.Idle == 0 || time.Since(busy) < w.Idle); {
		shift.closeRuns((*run).hasEnded)
		message := shift.fetch(ctx)
		if message == nil {
			continue
		}
		result, ok := shift.carryOut(ctx, message)
		if busy = time.Now(); !ok {
			continue
		}
		if w.Finished != nil {
			w.Finished(result)
		}
		if result.Outcome != cluster.Failed {
			failures = 0
		} else if failures++; failures == mostFailures {
			return fmt.Errorf("%d tasks in a row failed: %s", mostFailures, result.Error)
		} else {
			w.Warn(errors.New(result.Error))
		}
	}
	return nil
}

// A shift is a worker's time on one connection.
type shift struct {
	*connection
	solver   solve.Choice
	consumer jetstream.Consumer
	runs     map[string]*run
}

func (s *shift) closeRuns(ended func(*run) bool) {
	for name, r := range s.runs {
		if ended(r) {
			r.close()
			delete(s.runs, name)
		}
	}
}

// fetch waits a little for an order. Until a coordinator has come there is no queue.
func (s *shift) fetch(ctx context.Context) jetstream.Msg {
	waiting, cancel := context.WithTimeout(ctx, s.patience/5)
	defer cancel()
	var err error
	if s.consumer == nil {
		s.consumer, err = s.js.Consumer(waiting, streamName, consumerName)
	}
	if err == nil {
		var message jetstream.Msg
		if message, err = s.consumer.Next(jetstream.FetchContext(waiting)); err == nil {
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
func (s *shift) carryOut(ctx context.Context, message jetstream.Msg) (result cluster.Result, ok bool) {
	// However long the task takes, the server hears that it is in hand.
	ctx, done := context.WithCancel(ctx)
	defer done()
	go func() {
		for s.pause(ctx, 4) {
			_ = message.InProgress()
		}
	}()

	name, _, _ := strings.Cut(strings.TrimPrefix(message.Subject(), orderPrefix), ".")
	var order cluster.Order
	err := json.Unmarshal(message.Data(), &order)
	if err != nil {
		_ = message.Term()
		return result, false
	}
	r, err := s.join(ctx, name)
	switch {
	case errors.Is(err, errRunEnded):
		_ = message.Term()
		return result, false
	case err != nil:
		_ = message.NakWithDelay(s.patience / 10)
		return result, false
	}
	defer context.AfterFunc(r.alive, done)()
	if result, ok = r.carryOut(ctx, order); ok && s.deliver(ctx, name, result) {
		_ = message.Ack()
		return result, true
	}
	_ = message.Nak()
	return result, false
}

// deliver repeats a result until the coordinator confirms it, and reports whether it did.
func (s *shift) deliver(ctx context.Context, run string, result cluster.Result) bool {
	for s.offer(ctx, run, result) != nil {
		if !s.pause(ctx, 20) {
			return false
		}
	}
	return true
}

func (s *shift) offer(ctx context.Context, run string, result cluster.Result) error {
	r := reply{Result: result}
	if int64(len(result.Model)) > s.MaxPayload()/2 {
		ctx, cancel := s.transfer(ctx)
		defer cancel()
		jobs, err := s.js.ObjectStore(ctx, jobBucket)
		if r.Model, r.ModelObject = nil, run+"."+rand.Text(); err == nil {
			_, err = jobs.PutBytes(ctx, r.ModelObject, result.Model)
		}
		if err != nil {
			return err
		}
		defer func() { _ = jobs.Delete(ctx, r.ModelObject) }() // otherwise it goes with its run
	}
	ctx, cancel := s.brief(ctx)
	defer cancel()
	message, _ := json.Marshal(r) // numbers and text always marshal
	_, err := s.RequestWithContext(ctx, resultsPrefix+run, message)
	return err
}
