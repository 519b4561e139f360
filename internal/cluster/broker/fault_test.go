package broker_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
	"golang.org/x/sync/errgroup"

	"transalg"
	"transalg/internal/cluster"
	"transalg/internal/cluster/broker"
	"transalg/internal/core/cnftest"
	"transalg/internal/solver"
)

const brokenSolver = `echo "error while loading shared libraries" >&2; exit 127`

func newServer(t *testing.T) (url string) {
	s := serve(&server.Options{Port: -1, StoreDir: t.TempDir()})
	t.Cleanup(s.Shutdown)
	return s.ClientURL()
}

func newWorker(url, machine, solverName string) broker.Worker {
	return broker.Worker{
		Server: broker.Impatient(url), Solver: cnftest.Must(solver.Choose(solverName)), Machine: machine, Warn: func(error) {},
	}
}

// launch runs a worker as the command does with --jobs. The function that it returns waits for the worker to leave.
func launch(ctx context.Context, t *testing.T, w broker.Worker, jobs int) (wait func() error) {
	workers, ctx := errgroup.WithContext(ctx)
	for range jobs {
		workers.Go(func() error { return w.Work(ctx) })
	}
	t.Cleanup(func() { _ = workers.Wait() })
	return workers.Wait
}

// refute starts a run on the contradiction. The function that it returns waits for its end, and fails for any other answer.
func refute(ctx context.Context, t *testing.T, url string) (wait func() error) {
	problem, options := contradiction(url)
	var run errgroup.Group
	run.Go(func() error {
		answer, err := problem.Solve(ctx, options)
		if err == nil && answer.Status != transalg.Unsatisfiable {
			return fmt.Errorf("the answer is %s", answer.Status)
		}
		return err
	})
	t.Cleanup(func() { _ = run.Wait() })
	return run.Wait
}

func countCalls(path string) int {
	text, _ := os.ReadFile(path) // there may be none yet
	return strings.Count(string(text), "\n")
}

func awaitCalls(path string, count int) {
	for countCalls(path) < count {
		time.Sleep(10 * time.Millisecond)
	}
}

func wantError(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) {
		t.Errorf("got the error %v, want %q", err, phrase)
	}
}

func TestOneBrokenMachineCannotEndARun(t *testing.T) {
	t.Parallel()
	url := newServer(t)
	broken, calls := script(t, brokenSolver)
	run := refute(t.Context(), t, url)
	// The machine is started again until each of the two tasks could have failed five times.
	for countCalls(calls) < 4*cluster.MostFailures {
		wantError(t, launch(t.Context(), t, newWorker(url, "broken", broken), 16)(), "shared libraries")
	}
	launch(t.Context(), t, newWorker(url, "healthy", solver.Embedded), 1)
	if err := run(); err != nil {
		t.Error(err)
	}
}

func TestTasksThatNeedNoSolverDoNotExcuseABrokenOne(t *testing.T) {
	t.Parallel()
	url := newServer(t)
	broken, calls := script(t, brokenSolver)
	// Propagation refutes three tasks in four, which lie between the others.
	const text = "p cnf 10 8\n1 0\n2 0\n7 0\n8 0\n9 10 0\n9 -10 0\n-9 10 0\n-9 -10 0\n"
	problem := cnftest.Must(transalg.Compile("f.cnf", []byte(text), transalg.Options{}))
	_, options := contradiction(url)
	options.Split = []string{"1-8"}
	ctx, stop := context.WithCancel(t.Context())
	var run sync.WaitGroup
	run.Go(func() { _, _ = problem.Solve(ctx, options) }) // it is stopped below
	wantError(t, newWorker(url, "broken", broken).Work(ctx), "shared libraries")
	stop()
	run.Wait()
	if count := countCalls(calls); count != 3 {
		t.Errorf("the solver crashed %d times", count)
	}
}

func TestAWorkerOnAutoChoosesAsALocalOneDoes(t *testing.T) {
	mock, _ := script(t, "echo s UNSATISFIABLE")
	dir := t.TempDir()
	for _, name := range []string{"kissat", "cadical"} {
		if err := os.Symlink(mock, filepath.Join(dir, name)); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", dir)
	url := newServer(t)
	joined := make(chan string, 16)
	w := newWorker(url, "node", solver.Auto)
	w.Joined = func(name string) { joined <- name }
	launch(t.Context(), t, w, 1)
	for _, split := range [][]string{{"3"}, nil} {
		problem, options := contradiction(url)
		options.Split = split
		options.Jobs = 1
		cnftest.Must(problem.Solve(t.Context(), options))
		options.Cluster = transalg.Cluster{}
		local := cnftest.Must(problem.Solve(t.Context(), options)).Solver
		if got := <-joined; got != local || split != nil && got != "cadical" {
			t.Errorf("with the split %q it takes %s, and a local worker %s", split, got, local)
		}
	}
}

func TestATaskThatSeveralMachinesFailEndsTheRun(t *testing.T) {
	for _, c := range []struct {
		machines int
		patience time.Duration // a patient coordinator is slow to find that its cluster has no workers
		want     string
	}{
		{2, time.Second, "failed on 2 machines, and no worker is left"},
		{5, time.Minute, "failed 5 times"},
	} {
		t.Run(c.want, func(t *testing.T) {
			t.Parallel()
			url := newServer(t)
			// Only the task in which variable 3 is true fails.
			fussy, _ := script(t, `grep -q '^3 0' "$1" && exit 1; echo s UNSATISFIABLE`)
			for i := range c.machines {
				launch(t.Context(), t, newWorker(url, fmt.Sprint("node", i), fussy), 1)
			}
			problem, options := contradiction(url)
			options.Cluster = broker.Patient(url, c.patience)
			_, err := problem.Solve(t.Context(), options)
			wantError(t, err, c.want)
		})
	}
}

func TestATaskThatKillsItsWorkersEndsTheRun(t *testing.T) {
	cnftest.OnlyLong(t)
	t.Parallel()
	url := newServer(t)
	lethal, _ := script(t, `grep -q '^3 0' "$1" && kill -KILL $PPID; echo s UNSATISFIABLE`)
	for range cluster.MostFailures + 1 {
		start(t, "worker", url, lethal)
	}
	wantError(t, refute(t.Context(), t, url)(), "task 1 failed 5 times: each time its worker died")
}

func TestHandingATaskBackIsNoFailure(t *testing.T) {
	t.Parallel()
	url := newServer(t)
	hangs, calls := script(t, "exec sleep 600")
	run := refute(t.Context(), t, url)
	for i := range cluster.MostFailures + 1 {
		ctx, interrupt := context.WithCancel(t.Context())
		before := countCalls(calls)
		worker := launch(ctx, t, newWorker(url, fmt.Sprint("node", i), hangs), 2)
		awaitCalls(calls, before+2)
		interrupt()
		if err := worker(); err != nil {
			t.Fatal(err)
		}
	}
	launch(t.Context(), t, newWorker(url, "last", solver.Embedded), 1)
	if err := run(); err != nil {
		t.Error(err)
	}
}

// awaitOrders returns once a coordinator has filled the queue.
func awaitOrders(t *testing.T, url string) {
	conn := cnftest.Must(nats.Connect(url))
	defer conn.Close()
	js := cnftest.Must(jetstream.New(conn))
	for ; ; time.Sleep(10 * time.Millisecond) {
		if stream, err := js.Stream(t.Context(), "transalg"); err == nil && stream.CachedInfo().State.Msgs > 0 {
			return
		}
	}
}

func port(url string) string { return url[strings.LastIndexByte(url, ':')+1:] }

func TestAnIdleLimitHoldsOnceTheServerHasGone(t *testing.T) {
	cnftest.OnlyLong(t)
	for name, comesBack := range map[string]bool{"for good": false, "and come back empty": true} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			victim, url := startServer(t, "-1", t.TempDir())
			hangs, calls := script(t, "exec sleep 600")
			ctx, stop := context.WithCancel(t.Context())
			defer stop()
			run := refute(ctx, t, url)
			awaitOrders(t, url)
			w := newWorker(url, "node", hangs)
			w.Idle = 3 * time.Second
			worker := launch(t.Context(), t, w, 3) // two with a task, and one without
			awaitCalls(calls, 2)
			victim.kill()
			stop()
			wantError(t, run(), "UNKNOWN")
			if comesBack {
				startServer(t, port(url), t.TempDir())
			}
			if err := worker(); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestAWorkerWaitsForItsServer(t *testing.T) {
	t.Parallel()
	early, url := startServer(t, "-1", t.TempDir())
	early.kill()
	w := newWorker(url, "node", solver.Embedded)
	w.Idle = time.Millisecond
	wantError(t, w.Work(t.Context()), "cannot connect")

	waiting := make(chan struct{})
	announce := sync.OnceFunc(func() { close(waiting) })
	w.Idle = 0
	w.Warn = func(error) { announce() }
	launch(t.Context(), t, w, 1)
	<-waiting
	startServer(t, port(url), t.TempDir())
	if err := refute(t.Context(), t, url)(); err != nil {
		t.Error(err)
	}
}
