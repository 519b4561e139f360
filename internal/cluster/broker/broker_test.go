package broker_test

import (
	"context"
	"errors"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"transalg"
	"transalg/internal/cluster/broker"
	"transalg/internal/core/cnftest"
	"transalg/internal/solver"
)

// script writes a mock solver, which first adds a line to the file at calls.
func script(t *testing.T, body string) (path, calls string) {
	cnftest.NeedTool(t, "sh")
	for _, tool := range regexp.MustCompile(`\b(sleep|grep|seq|sed)\b`).FindAllString(body, -1) {
		cnftest.NeedTool(t, tool)
	}
	path = filepath.Join(t.TempDir(), "solver")
	calls = filepath.Join(t.TempDir(), "calls")
	if err := os.WriteFile(path, []byte("#!/bin/sh\necho call >> '"+calls+"'\n"+body+"\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	return path, calls
}

func awaitFile(path string) {
	for _, err := os.Stat(path); errors.Is(err, os.ErrNotExist); _, err = os.Stat(path) {
		time.Sleep(10 * time.Millisecond)
	}
}

func TestTheTaskOfAKilledWorkerIsGivenOutAgain(t *testing.T) {
	cnftest.OnlyLong(t)
	t.Parallel()
	_, url := startServer(t, "-1", t.TempDir())
	hangs, calls := script(t, "exec sleep 600")
	victim := start(t, "worker", url, hangs)
	options := onCluster(broker.Impatient(url))
	once := new(sync.Once)
	options.Progress = func(*big.Int, *big.Int) {
		once.Do(func() {
			awaitFile(calls)
			victim.kill()
			start(t, "worker", url, solver.Embedded)
		})
	}
	checkOptimum(t, options)

	conn := cnftest.Must(nats.Connect(url))
	defer conn.Close()
	js := cnftest.Must(jetstream.New(conn))
	_, noObjects := cnftest.Must(js.ObjectStore(t.Context(), "transalg-jobs")).List(t.Context())
	orders := cnftest.Must(js.Stream(t.Context(), "transalg")).CachedInfo().State.Msgs
	if orders > 0 || !errors.Is(noObjects, jetstream.ErrNoObjectsFound) {
		t.Errorf("the run left %d orders, and its objects: %v", orders, noObjects)
	}
}

func TestARunOutlastsItsServer(t *testing.T) {
	cnftest.OnlyLong(t)
	for name, keepsStore := range map[string]bool{"with its store": true, "with nothing": false} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			store := t.TempDir()
			victim, url := startServer(t, "-1", store)
			start(t, "worker", url, solver.Embedded)
			options := onCluster(broker.Impatient(url))
			options.Progress = func(done, total *big.Int) {
				if victim == nil || done.Int64() < 20 || done.Cmp(total) == 0 {
					return
				}
				victim.kill()
				if !keepsStore {
					store = t.TempDir()
				}
				startServer(t, port(url), store)
				victim = nil
			}
			checkOptimum(t, options)
			if victim != nil {
				t.Error("the server was never killed")
			}
		})
	}
}

func TestAKilledCoordinatorResumes(t *testing.T) {
	cnftest.OnlyLong(t)
	t.Parallel()
	_, url := startServer(t, "-1", t.TempDir())
	start(t, "worker", url, solver.Embedded)
	options := onCluster(broker.Impatient(url))
	options.Checkpoint = filepath.Join(t.TempDir(), "run.json")
	victim := start(t, "coordinator", url, options.Checkpoint)
	// A checkpoint lags by at most a second, which is five reports.
	reports := 0
	for reports < 7 {
		if cnftest.Must(strconv.Atoi(victim.line())) > 0 {
			reports++
		}
	}
	victim.kill()
	var first *big.Int
	options.Progress = func(done, _ *big.Int) {
		if first == nil {
			first = done
		}
	}
	saved := string(cnftest.Must(os.ReadFile(options.Checkpoint)))
	checkOptimum(t, options)
	if first.Sign() == 0 || first.Int64() == 1<<splitItems || strings.Contains(saved, `"best": null`) {
		t.Errorf("it resumed at task %d, from %s", first, saved)
	}
}

// contradiction is unsatisfiable, but not by unit propagation. Variable 3 makes two tasks of it.
func contradiction(url string) (*transalg.Problem, transalg.SolveOptions) {
	var options transalg.SolveOptions
	options.Cluster = broker.Impatient(url)
	options.Split = []string{"3"}
	const text = "p cnf 3 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n"
	return cnftest.Must(transalg.Compile("f.cnf", []byte(text), transalg.Options{})), options
}

func TestALongTaskIsGivenOutOnce(t *testing.T) {
	cnftest.OnlyLong(t)
	t.Parallel()
	_, url := startServer(t, "-1", t.TempDir())
	slow, calls := script(t, "sleep 8; echo s UNSATISFIABLE")
	for range 3 {
		start(t, "worker", url, slow)
	}
	problem, options := contradiction(url)
	options.Cluster = broker.Patient(url, 4*time.Second)
	answer := cnftest.Must(problem.Solve(t.Context(), options))
	count := strings.Count(string(cnftest.Must(os.ReadFile(calls))), "\n")
	if answer.Status != transalg.Unsatisfiable || count != 2 {
		t.Errorf("%s, after %d calls for two tasks", answer.Status, count)
	}
}

func TestABrokenWorkerLeavesAndTheRunGoesOn(t *testing.T) {
	t.Parallel()
	_, url := startServer(t, "-1", t.TempDir())
	lies, _ := script(t, "echo s SATISFIABLE; echo v 1 2 3 0")
	broken := start(t, "worker", url, lies)
	replaced := make(chan string, 1)
	go func() {
		for !strings.HasPrefix(broken.line(), "stopped") {
			continue
		}
		replaced <- broken.lines.Text()
		start(t, "worker", url, solver.Embedded)
	}()
	problem, options := contradiction(url)
	status := cnftest.Must(problem.Solve(t.Context(), options)).Status
	said := <-replaced
	if status != transalg.Unsatisfiable || !strings.Contains(said, "false model") {
		t.Errorf("%s; the worker said %q", status, said)
	}
}

// work runs a worker in this process until the test ends.
func work(t *testing.T, s broker.Server) {
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan error)
	go func() {
		stopped <- broker.Worker{Server: s, Solver: cnftest.Must(solver.Choose(solver.Embedded)), Warn: func(error) {}}.Work(ctx)
	}()
	t.Cleanup(func() {
		stop()
		if err := <-stopped; err != nil {
			t.Error(err)
		}
	})
}

func TestTwoRunsShareAServerAndAModelMayExceedAMessage(t *testing.T) {
	t.Parallel()
	s := serve(&server.Options{Port: -1, StoreDir: t.TempDir(), MaxPayload: 64 << 10})
	t.Cleanup(s.Shutdown)
	work(t, broker.Impatient(s.ClientURL()))
	var other sync.WaitGroup
	defer other.Wait()
	options := onCluster(broker.Impatient(s.ClientURL()))
	options.Split = []string{"objective"}
	other.Go(func() { checkOptimum(t, options) })

	_, wide := contradiction(s.ClientURL())
	problem := cnftest.Must(transalg.Compile("f.cnf", []byte("p cnf 900000 1\n900000 0\n"), transalg.Options{}))
	answer := cnftest.Must(problem.Solve(t.Context(), wide))
	if answer.Status != transalg.Satisfiable || !answer.Solution.Model[900000] {
		t.Errorf("got %s", answer.Status)
	}
}
