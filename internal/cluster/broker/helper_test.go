package broker_test

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"log"
	"math/big"
	"math/rand/v2"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"

	"transalg"
	"transalg/internal/cluster"
	"transalg/internal/cluster/broker"
	"transalg/internal/core/cnftest"
	"transalg/internal/solver"
)

const roleVariable = "BROKER_TEST_ROLE"

// TestMain lets the test program also be a server, a worker or a coordinator that can be killed. Each prints what it does.
func TestMain(m *testing.M) {
	role := os.Getenv(roleVariable)
	if role == "" {
		os.Exit(m.Run())
	}
	ctx, stop := context.WithCancel(context.Background())
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin)
		stop()
	}()
	switch args := os.Args[1:]; role {
	case "server":
		fmt.Println(serve(&server.Options{Port: cnftest.Must(strconv.Atoi(args[0])), StoreDir: args[1]}).ClientURL())
		<-ctx.Done()
	case "worker":
		w := broker.Worker{Server: broker.Impatient(args[0]), Solver: cnftest.Must(solver.Choose(args[1])), Warn: func(error) {}}
		w.Machine = "helper"
		// The pause keeps a run going for long enough to be disturbed.
		w.Finished = func(r cluster.Result) {
			fmt.Println(r.Outcome)
			time.Sleep(20 * time.Millisecond)
		}
		fmt.Println("stopped:", w.Work(ctx))
	case "coordinator":
		options := onCluster(broker.Impatient(args[0]))
		options.Checkpoint = args[1]
		options.Progress = func(done, _ *big.Int) { fmt.Println(done) }
		problem, _ := knapsack()
		cnftest.Must(problem.Solve(ctx, options))
	}
}

// serve starts a server on loopback. Port -1 is any free one.
func serve(options *server.Options) *server.Server {
	options.Host = "127.0.0.1"
	options.JetStream = true
	options.NoSigs = true
	s := cnftest.Must(server.NewServer(options))
	s.Start()
	if !s.ReadyForConnections(time.Minute) {
		log.Panic("the server did not start")
	}
	return s
}

type helper struct {
	*exec.Cmd
	lines *bufio.Scanner
	input io.Closer
}

func start(t *testing.T, role string, args ...string) *helper {
	t.Helper()
	h := &helper{Cmd: exec.Command(cnftest.Must(os.Executable()), args...)}
	h.Env = append(os.Environ(), roleVariable+"="+role, "TMPDIR="+t.TempDir())
	h.Stderr = os.Stderr
	h.input = cnftest.Must(h.StdinPipe())
	h.lines = bufio.NewScanner(cnftest.Must(h.StdoutPipe()))
	if err := h.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(h.kill)
	return h
}

func (h *helper) kill() {
	_ = h.Process.Kill() // it may be dead already
	_ = h.Wait()
}

func (h *helper) line() string {
	if !h.lines.Scan() {
		log.Panicf("%s has ended", h.Args)
	}
	return h.lines.Text()
}

func startServer(t *testing.T, port, store string) (h *helper, url string) {
	h = start(t, "server", port, store)
	return h, h.line()
}

const items, splitItems = 14, 8

// knapsack returns a problem, and its optimum by brute force.
func knapsack() (*transalg.Problem, int) {
	const capacity = 300
	random := rand.New(rand.NewPCG(1, 1))
	var values, weights [items]int
	var objective, constraint strings.Builder
	for i := range items {
		values[i] = 1 + random.IntN(99)
		weights[i] = 1 + random.IntN(99)
		fmt.Fprintf(&objective, "+%d x%d ", values[i], i+1)
		fmt.Fprintf(&constraint, "+%d x%d ", weights[i], i+1)
	}
	best := 0
	for chosen := range 1 << items {
		value, weight := 0, 0
		for i := range items {
			value += values[i] * (chosen >> i & 1)
			weight += weights[i] * (chosen >> i & 1)
		}
		if weight <= capacity {
			best = max(best, value)
		}
	}
	text := fmt.Appendf(nil, "max: %s;\n%s<= %d;\n", &objective, &constraint, capacity)
	return cnftest.Must(transalg.Compile("knapsack.opb", text, transalg.Options{})), best
}

// onCluster leaves all the finding to the workers.
func onCluster(s broker.Server) (options transalg.SolveOptions) {
	options.Cluster = s
	options.Strategy = transalg.Linear
	options.PBEncoding = transalg.PBAdder
	for i := range splitItems {
		options.Split = append(options.Split, fmt.Sprint("x", i+1))
	}
	return options
}

func checkOptimum(t *testing.T, options transalg.SolveOptions) {
	t.Helper()
	problem, want := knapsack()
	answer, err := problem.Solve(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	if answer.Status != transalg.Optimal || answer.Solution.Objective.Cmp(big.NewRat(int64(want), 1)) != 0 {
		t.Errorf("got %s %v, want %d", answer.Status, answer.Solution, want)
	}
}
