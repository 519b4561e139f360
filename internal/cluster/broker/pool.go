package broker

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/nats-io/nats.go"

	"transalg/internal/cluster"
)

// A Pool is whichever workers the server has at the time. It implements [cluster.Pool].
type Pool struct {
	*connection
	run          string
	job          []byte
	warn         func(error)
	results      chan cluster.Result
	window       atomic.Int64
	hasNoWorkers atomic.Bool
	// news says that the record has changed.
	news    chan struct{}
	stop    context.CancelFunc
	running sync.WaitGroup

	mu     sync.Mutex
	record cluster.Record
	// unanswered holds each order's message.
	unanswered map[uint64][]byte
}

// An envelope is an order, or else the name of an object that holds one.
type envelope struct {
	cluster.Order
	OrderObject string `json:"order_object,omitempty"`
}

// A reply is a result. A model may be larger than a message can be, so it travels as an object.
type reply struct {
	cluster.Result
	ModelObject string `json:"model_object,omitempty"`
}

// leastWindow keeps a few workers busy with trivial tasks, and lets many join at once.
const leastWindow = 128

// Open puts a job on the server. warn is told, from any goroutine, of trouble that the pool will outlast.
func Open(ctx context.Context, server Server, job []byte, warn func(error)) (*Pool, error) {
	c, err := server.connect(ctx, warn)
	if err != nil {
		return nil, err
	}
	p := &Pool{
		connection: c, run: rand.Text(), job: job, warn: warn,
		results: make(chan cluster.Result), news: make(chan struct{}, 1), unanswered: map[uint64][]byte{},
	}
	p.window.Store(leastWindow)
	ctx, p.stop = context.WithCancel(ctx)
	_, err = c.Subscribe(resultsPrefix+p.run, func(m *nats.Msg) { p.receive(ctx, m) })
	if err == nil {
		err = p.provide(ctx)
	}
	if err == nil {
		p.running.Go(func() { p.renew(ctx) })
		err = p.upload(ctx)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("cannot put the job on %s: %w", server.name(), err), p.Close())
	}
	p.running.Go(func() { p.audit(ctx) })
	return p, nil
}

func (p *Pool) subject(order uint64) string {
	return orderPrefix + p.run + "." + strconv.FormatUint(order, 10)
}

func (p *Pool) orderObject(order uint64) string { return p.run + "." + strconv.FormatUint(order, 10) }

// Submit implements [cluster.Pool]. It does not wait for the server: the audit sends whatever is lost or too large.
func (p *Pool) Submit(order cluster.Order) {
	message, _ := json.Marshal(order) // numbers always marshal
	p.mu.Lock()
	p.unanswered[order.Number] = message
	p.mu.Unlock()
	_ = p.Publish(p.subject(order.Number), message)
}

// Announce implements [cluster.Pool].
func (p *Pool) Announce(record cluster.Record) {
	p.mu.Lock()
	p.record = record
	p.mu.Unlock()
	select {
	case p.news <- struct{}{}:
	default:
	}
}

// Results implements [cluster.Pool].
func (p *Pool) Results() <-chan cluster.Result { return p.results }

// Window implements [cluster.Pool].
func (p *Pool) Window() int { return int(p.window.Load()) }

// HasNoWorkers implements [cluster.Pool].
func (p *Pool) HasNoWorkers() bool { return p.hasNoWorkers.Load() }

// receive confirms a result once the coordinator has it. A worker repeats one that is not confirmed.
func (p *Pool) receive(ctx context.Context, m *nats.Msg) {
	var r reply
	if json.Unmarshal(m.Data, &r) != nil {
		return
	}
	p.mu.Lock()
	order, wanted := p.unanswered[r.Order]
	p.mu.Unlock()
	if wanted && r.ModelObject != "" {
		var err error
		r.Model, err = p.download(ctx, r.ModelObject)
		if err != nil {
			return
		}
	}
	if wanted {
		p.mu.Lock()
		delete(p.unanswered, r.Order)
		p.mu.Unlock()
		select {
		case p.results <- r.Result:
		case <-ctx.Done():
		}
	}
	_ = m.Respond(nil)
	if wanted && len(order) > p.messageRoom() {
		p.discard(ctx, p.orderObject(r.Order))
	}
}

// Close takes the run off the server, which stops its workers' searches. If the server is away, the run expires instead.
func (p *Pool) Close() error {
	p.stop()
	p.running.Wait()
	if p.IsConnected() {
		ctx, cancel := context.WithTimeout(context.Background(), defaultPatience/2)
		defer cancel()
		p.removeRuns(ctx, p.run)
	}
	p.Conn.Close()
	return nil
}
