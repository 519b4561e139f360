package broker

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"transalg/internal/cluster"
)

// A run is what a worker holds of one coordinator's job.
type run struct {
	// session is nil if the job could not be read, and then fault says why.
	session *cluster.Session
	fault   error
	// alive ends when the coordinator has gone.
	alive context.Context
	end   context.CancelFunc
}

var errRunEnded = errors.New("the run has ended")

// join returns the named run, loading its job the first time.
func (s *workerState) join(ctx context.Context, name string) (*run, error) {
	if r := s.runs[name]; r != nil && !r.hasEnded() {
		return r, nil
	}
	s.closeRuns((*run).hasEnded)
	if _, err := s.readRecord(ctx, name); err != nil {
		return nil, err
	}
	job, err := s.download(ctx, name)
	if err != nil {
		return nil, err
	}
	r := new(run)
	r.alive, r.end = context.WithCancel(context.Background())
	r.session, r.fault = cluster.NewSession(job, s.solver)
	if r.fault == nil && s.joined != nil {
		s.joined(r.session.Solver)
	}
	s.runs[name] = r
	go s.follow(r, name)
	return r, nil
}

func (r *run) carryOut(ctx context.Context, order cluster.Order) (cluster.Result, bool) {
	if r.session == nil {
		return cluster.Failure(order.Number, r.fault), true
	}
	return r.session.Run(ctx, order)
}

func (r *run) hasEnded() bool { return r.alive.Err() != nil }

func (r *run) close() {
	r.end()
	if r.session != nil {
		_ = r.session.Close() // it only kills a process
	}
}

func (r *run) tell(value []byte) {
	var record cluster.Record
	if json.Unmarshal(value, &record) == nil && r.session != nil {
		r.session.Tell(record)
	}
}

func (c *connection) readRecord(ctx context.Context, name string) ([]byte, error) {
	ctx, cancel := c.brief(ctx)
	defer cancel()
	records, err := c.js.KeyValue(ctx, recordBucket)
	if errors.Is(err, jetstream.ErrBucketNotFound) {
		return nil, errRunEnded // the server has come back empty
	}
	if err != nil {
		return nil, err
	}
	entry, err := records.Get(ctx, name)
	if errors.Is(err, jetstream.ErrKeyNotFound) || errors.Is(err, jetstream.ErrInvalidKey) {
		return nil, errRunEnded
	}
	if err != nil {
		return nil, err
	}
	return entry.Value(), nil
}

// follow passes on the run's records until it ends. A watch does not report a record that expires, and may not
// survive a restart of the server, so after a silence the record is read directly. The run counts as ended only if
// the record is missing twice in a row, because a coordinator needs a moment to write it again after a restart.
func (c *connection) follow(r *run, name string) {
	defer r.end()
	missed := 0
	for missed < 2 && c.watch(r, name) {
		value, err := c.readRecord(r.alive, name)
		switch {
		case errors.Is(err, errRunEnded):
			missed++
		case err == nil:
			missed = 0
			r.tell(value)
		}
	}
}

// watch returns true after a silence, and false if the run has ended.
func (c *connection) watch(r *run, name string) bool {
	ctx, cancel := context.WithCancel(r.alive)
	defer cancel()
	silence := time.AfterFunc(c.patience/2, cancel)
	defer silence.Stop()
	var updates <-chan jetstream.KeyValueEntry
	if records, err := c.js.KeyValue(ctx, recordBucket); err == nil {
		if watcher, err := records.Watch(ctx, name); err == nil {
			updates = watcher.Updates()
		}
	}
	for {
		select {
		case <-ctx.Done():
			return r.alive.Err() == nil
		case entry, open := <-updates:
			switch {
			case !open:
				updates = nil
			case entry == nil:
			case entry.Operation() != jetstream.KeyValuePut:
				return false
			default:
				silence.Reset(c.patience / 2)
				r.tell(entry.Value())
			}
		}
	}
}
