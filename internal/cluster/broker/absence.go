package broker

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

// A worker waits for a server that is absent, but no longer than it would wait for an order.

// awaitServer connects to a server that may not be up yet. A refusal, as of a password, is an error at once.
func (w Worker) awaitServer(ctx context.Context) (*connection, error) {
	start := time.Now()
	for warned := false; ; warned = true {
		c, err := w.Server.connect(ctx, w.Warn)
		if !isNotUp(err) || w.hasIdledOut(start) {
			return c, err
		}
		if !warned {
			w.Warn(fmt.Errorf("%w; waiting for it", err))
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(w.Server.patienceOrDefault() / 10):
		}
	}
}

// errNoLeader is what a cluster of servers says while it forms.
var errNoLeader = &jetstream.APIError{ErrorCode: 10008}

func isNotUp(err error) bool {
	if _, malformed := errors.AsType[*net.AddrError](err); malformed {
		return false
	}
	if failed, ok := errors.AsType[*net.OpError](err); ok && failed.Op == "dial" {
		return true
	}
	// A proxy accepts a connection, and closes it if there is no server behind.
	return errors.Is(err, nats.ErrNoServers) || errors.Is(err, io.EOF) || errors.Is(err, errNoLeader) ||
		errors.Is(err, os.ErrDeadlineExceeded) || errors.Is(err, context.DeadlineExceeded)
}

// hasIdledOut reports whether a wait that began at start is too long.
func (w Worker) hasIdledOut(start time.Time) bool { return w.Idle > 0 && time.Since(start) >= w.Idle }

// leaveWithoutServer calls leave once the server has been away for too long, even in the middle of a task.
func (w Worker) leaveWithoutServer(ctx context.Context, c *connection, leave context.CancelFunc) {
	seen := time.Now()
	for c.pause(ctx, 20) {
		if c.IsConnected() {
			seen = time.Now()
		} else if w.hasIdledOut(seen) {
			leave()
		}
	}
}
