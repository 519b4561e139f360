package broker

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"strings"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

// The coordinator keeps the server's contents in step with its own, so the server may lose any of them.

// provide creates what all runs share, and the run's record.
func (p *Pool) provide(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, 5*p.patience)
	defer cancel()
	if err := p.createStreams(ctx); err != nil {
		return err
	}
	return p.writeRecord(ctx)
}

func (p *Pool) writeRecord(ctx context.Context) error {
	p.mu.Lock()
	value, _ := json.Marshal(p.record) // numbers always marshal
	p.mu.Unlock()
	records, err := p.js.KeyValue(ctx, recordBucket)
	if err == nil {
		_, err = records.Put(ctx, p.run, value)
	}
	return err
}

// renew writes the record when it changes, and long before it expires.
func (p *Pool) renew(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-p.news:
		case <-time.After(p.patience / 4):
		}
		attempt, cancel := p.brief(ctx)
		_ = p.writeRecord(attempt) // the audit repairs and reports
		cancel()
	}
}

// upload stores the job, unless it is there, and clears away what dead coordinators have left.
func (p *Pool) upload(ctx context.Context) error {
	ctx, cancel := p.transfer(ctx)
	defer cancel()
	jobs, err := p.js.ObjectStore(ctx, jobBucket)
	if err != nil {
		return err
	}
	_, err = jobs.GetInfo(ctx, p.run)
	if errors.Is(err, jetstream.ErrObjectNotFound) {
		p.removeRuns(ctx, "")
		err = p.store(ctx, p.run, p.job)
	}
	return err
}

// audit checks again and again that every unanswered order is in the queue.
func (p *Pool) audit(ctx context.Context) {
	var missing map[uint64][]byte
	const timesWorthAWarning = 5
	failures := 0
	idle := 0
	for p.pause(ctx, 10) {
		if !p.IsConnected() {
			idle = 0
			p.hasNoWorkers.Store(false)
			continue
		}
		now, err := p.missingOrders(ctx)
		if err == nil {
			err = p.upload(ctx)
		}
		if err != nil {
			err = p.provide(ctx)
			if err != nil && ctx.Err() == nil {
				failures++
				if failures == timesWorthAWarning {
					p.warn(fmt.Errorf("the server keeps refusing the job: %w", err))
				}
			}
			continue
		}
		if p.Window() > leastWindow {
			idle = 0
		} else {
			idle++
			if idle == timesWorthAWarning {
				p.warn(errors.New(`no worker is connected; start some with "transalg worker"`))
			}
		}
		p.hasNoWorkers.Store(idle >= timesWorthAWarning)
		// An order that is missing only once may just have been on its way.
		for order, message := range now {
			if missing[order] != nil {
				p.resend(ctx, order, message)
				delete(now, order)
			}
		}
		missing = now
		failures = 0
	}
}

// resend publishes an order, by way of an object if it is large. The next audit sees whether that worked.
func (p *Pool) resend(ctx context.Context, order uint64, message []byte) {
	if len(message) > p.messageRoom() {
		name := p.orderObject(order)
		if p.store(ctx, name, message) != nil {
			return
		}
		message, _ = json.Marshal(envelope{OrderObject: name}) // text always marshals
	}
	_ = p.Publish(p.subject(order), message)
}

// missingOrders also sizes the window, to twice the workers that are busy or waiting.
func (p *Pool) missingOrders(ctx context.Context) (map[uint64][]byte, error) {
	ctx, cancel := p.brief(ctx)
	defer cancel()
	p.mu.Lock()
	missing := maps.Clone(p.unanswered)
	p.mu.Unlock()
	if _, err := p.js.KeyValue(ctx, recordBucket); err != nil {
		return nil, err
	}
	stream, err := p.js.Stream(ctx, streamName)
	if err != nil {
		return nil, err
	}
	consumer, err := stream.Consumer(ctx, consumerName)
	if err != nil {
		return nil, err
	}
	p.window.Store(int64(leastWindow + 2*(consumer.CachedInfo().NumAckPending+consumer.CachedInfo().NumWaiting)))
	info, err := stream.Info(ctx, jetstream.WithSubjectFilter(orderPrefix+p.run+".*"))
	if err != nil {
		return nil, err
	}
	maps.DeleteFunc(missing, func(order uint64, _ []byte) bool { return info.State.Subjects[p.subject(order)] > 0 })
	return missing, nil
}

// removeRuns deletes the named run, if any, and every run whose record has expired. What it cannot delete, a later run will.
func (c *connection) removeRuns(ctx context.Context, named string) {
	records, noRecords := c.js.KeyValue(ctx, recordBucket)
	jobs, noJobs := c.js.ObjectStore(ctx, jobBucket)
	stream, noStream := c.js.Stream(ctx, streamName)
	if errors.Join(noRecords, noJobs, noStream) != nil {
		return
	}
	if named != "" {
		_ = records.Delete(ctx, named)
	}
	objects, _ := jobs.List(ctx)
	for _, object := range objects {
		run, _, _ := strings.Cut(object.Name, ".")
		if _, err := records.Get(ctx, run); errors.Is(err, jetstream.ErrKeyNotFound) {
			_ = stream.Purge(ctx, jetstream.WithPurgeSubject(orderPrefix+run+".*"))
			_ = jobs.Delete(ctx, object.Name)
		}
	}
}
