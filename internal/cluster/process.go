package cluster

import (
	"bufio"
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"time"

	"transalg/internal/solver"
)

// A local worker is this same program, started again with workerVariable naming its solver. It reads the
// job and then instructions from standard input, and writes a result for the job and for each order.
const workerVariable = "TRANSALG_WORKER_SOLVER"

// An instruction has one of its fields set.
type instruction struct {
	Order  *Order  `json:"order,omitempty"`
	Record *Record `json:"record,omitempty"`
}

// A report is a result, unless it tells of a failure that the worker has outlasted.
type report struct {
	Result
	Outlasted *solver.Failure `json:"outlasted,omitempty"`
}

// Taking over here, before main, lets any program that imports the library serve as its own worker.
func init() {
	solverName := os.Getenv(workerVariable)
	if solverName == "" {
		return
	}
	// Ctrl-C is for the coordinator. A worker stops when its input ends.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt, syscall.SIGHUP, syscall.SIGPIPE)
	replies := json.NewEncoder(os.Stdout)
	if err := errors.Join(os.Unsetenv(workerVariable), serve(solverName, bufio.NewReader(os.Stdin), replies)); err != nil {
		_ = replies.Encode(Failure(0, err)) // the coordinator may have gone
		os.Exit(1)
	}
	_ = os.Remove(os.TempDir()) // the last worker to leave does this for a coordinator that was killed
	os.Exit(0)
}

func serve(solverName string, in io.Reader, replies *json.Encoder) error {
	var size uint64
	if err := binary.Read(in, binary.NativeEndian, &size); err != nil {
		return err
	}
	job := make([]byte, size)
	if _, err := io.ReadFull(in, job); err != nil {
		return err
	}
	choice, err := solver.Choose(solverName)
	if err != nil {
		return err
	}
	choice.Failed = func(f solver.Failure) { _ = replies.Encode(report{Outlasted: &f}) } // the next result meets the same error
	session, err := NewSession(job, choice)
	if err != nil {
		return err
	}
	defer func() { _ = session.Close() }()
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	orders := make(chan Order, 1)
	go func() {
		defer close(orders)
		defer cancel()
		instructions := json.NewDecoder(in)
		for {
			var next instruction
			if instructions.Decode(&next) != nil {
				return
			}
			if next.Order != nil {
				orders <- *next.Order
			} else {
				session.Tell(*next.Record)
			}
		}
	}()
	err = replies.Encode(Result{})
	for order := range orders {
		if result, ok := session.Run(ctx, order); ok && err == nil {
			err = replies.Encode(result)
		}
	}
	return err
}

// A process is the coordinator's end of a local worker.
type process struct {
	command *exec.Cmd
	input   io.WriteCloser
	// results is closed when the worker has gone.
	results chan Result
}

// startProcess returns once the worker has loaded the job.
func startProcess(ctx context.Context, job []byte, solverName, dir string, failures *solver.Failures) (*process, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	p := &process{command: exec.Command(self), results: make(chan Result)}
	p.command.Env = append(os.Environ(), workerVariable+"="+solverName, "TMPDIR="+dir, "TMP="+dir)
	p.command.Stderr = os.Stderr
	output, err := p.command.StdoutPipe()
	if err == nil {
		p.input, err = p.command.StdinPipe()
	}
	if err == nil {
		err = p.command.Start()
	}
	if err != nil {
		return nil, err
	}
	go func() {
		defer close(p.results)
		replies := json.NewDecoder(output)
		for {
			var next report
			if replies.Decode(&next) != nil {
				return
			}
			if next.Outlasted != nil {
				failures.Add(*next.Outlasted)
			} else {
				p.results <- next.Result
			}
		}
	}()
	// Until it has its job, a worker has nothing to clean up.
	defer context.AfterFunc(ctx, p.kill)()
	if binary.Write(p.input, binary.NativeEndian, uint64(len(job))) == nil {
		_, _ = p.input.Write(job) // a dead worker shows in its results
	}
	if ready, alive := <-p.results; !alive || ready.Outcome == Failed {
		return nil, fmt.Errorf("%s (%s)", ready.Error, p.end())
	}
	return p, nil
}

func (p *process) kill() { _ = p.command.Process.Kill() } // it may have ended already

func (p *process) send(i instruction) { _ = json.NewEncoder(p.input).Encode(i) } // a dead worker shows in its results

// end gives the worker, which may be nil, a moment to stop its solver, and says how it ended.
func (p *process) end() *os.ProcessState {
	if p == nil {
		return nil
	}
	_ = p.input.Close()
	defer time.AfterFunc(2*time.Second, p.kill).Stop()
	for range p.results {
		continue
	}
	_ = p.command.Wait() // the state says it all
	return p.command.ProcessState
}
