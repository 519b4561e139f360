// Package cluster hands the tasks of a family to workers, and accounts for every one (the scheme of PD-SAT, as
// Zaikin, Otpuschennikov and Semenov describe it). Only the coordinator records which tasks are settled and which
// solution is the best. So a transport may lose, repeat or delay any message as long as it keeps offering
// unanswered orders.
//
// Start reading at message.go for the messages, then coordinator.go. session.go is the worker's side.
package cluster

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"math/big"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/limits"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/search/direct"
	"transalg/internal/source"
)

// A job names the oldest protocol whose workers would not misread its messages. The second has other samples.
const firstProtocol, protocol = 1, 2

// A job travels as a line of JSON and then DIMACS. It is data only: it names no program and no file.
type jobHeader struct {
	Protocol int                 `json:"protocol"`
	Counter  *pb.PortableCounter `json:"counter,omitempty"`
	// Circuit lets a worker solve tasks without a SAT solver. One that passes over it is still right.
	Circuit   *direct.Portable `json:"circuit,omitempty"`
	ManyCubes bool             `json:"many_cubes,omitempty"`
}

// A Job is what all tasks share. Counter is nil for a problem without an objective, and Circuit may be nil.
type Job struct {
	Formula *cnf.Formula
	Counter *pb.Counter
	Circuit *direct.Portable
	// ManyCubes advises a solver that takes many cubes in one run, if the worker has the choice.
	ManyCubes bool
	// HasSamples says that orders may be samples.
	HasSamples bool
}

// Encode packs a job.
func (j Job) Encode() ([]byte, error) {
	header := jobHeader{Protocol: firstProtocol, Circuit: j.Circuit, ManyCubes: j.ManyCubes}
	if j.HasSamples {
		header.Protocol = protocol
	}
	if j.Counter != nil {
		header.Counter = j.Counter.Portable()
	}
	var job bytes.Buffer
	if err := json.NewEncoder(&job).Encode(header); err != nil {
		return nil, err
	}
	// The symbol map goes along, for a solver that is given by path.
	f := j.Formula.Clone()
	f.Comments = nil
	err := f.WriteDIMACS(&job)
	return job.Bytes(), err
}

func decodeJob(job []byte) (Job, error) {
	line, text, _ := bytes.Cut(job, []byte("\n"))
	var header jobHeader
	if err := json.Unmarshal(line, &header); err != nil {
		return Job{}, fmt.Errorf("malformed job: %w", err)
	}
	if header.Protocol < firstProtocol || header.Protocol > protocol {
		return Job{}, fmt.Errorf("the coordinator speaks protocol %d and this worker %d: use one version of transalg",
			header.Protocol, protocol)
	}
	file, err := dimacs.Read(source.NewFile("job", text), limits.Limits{Bits: math.MaxInt64})
	if err != nil {
		return Job{}, err
	}
	decoded := Job{Formula: file.Formula, Circuit: header.Circuit, ManyCubes: header.ManyCubes}
	if header.Counter != nil {
		decoded.Counter, err = header.Counter.In(file.Formula)
	}
	return decoded, err
}

// A Record is the range of costs in which a better solution may still lie: from the proven lower bound to just
// below the cost of the incumbent. It only ever narrows.
type Record struct {
	Floor   *big.Int `json:"floor,omitempty"`
	Ceiling *big.Int `json:"ceiling,omitempty"`
}

// An Order asks for one attempt at a task. Each attempt has a new number.
type Order struct {
	Number uint64 `json:"number"`
	problem.Task
	Record Record `json:"record"`
	// Free, if set, advises solving the task as one cube for each value of these variables.
	Free []cnf.Lit `json:"free,omitempty"`
	// Sample, if set, stands in place of the task, and its result says nothing of the problem but for a model.
	Sample *Sample `json:"sample,omitempty"`
	// Limit, if not 0, is the seconds after which to give up.
	Limit float64 `json:"limit,omitempty"`
}

// An Outcome is how an attempt ended.
type Outcome string

// The outcomes.
const (
	// Found comes with a model.
	Found Outcome = "found"
	// Refuted says that the cube has no solution at any cost up to the result's ceiling.
	Refuted Outcome = "refuted"
	// Dropped says that the record left no cost in the task's range, or that the worker hands the order back.
	Dropped Outcome = "dropped"
	// GaveUp says that the solver stopped by itself or at the order's limit, without an answer.
	GaveUp Outcome = "gave up"
	// Failed comes with an error.
	Failed Outcome = "failed"
	// WorkersDied says that [MostFailures] workers fell silent while they had the order.
	WorkersDied Outcome = "lethal"
)

// A Result answers an order.
type Result struct {
	Order   uint64   `json:"order"`
	Outcome Outcome  `json:"outcome"`
	Ceiling *big.Int `json:"ceiling,omitempty"`
	// Model has the value of variable v in bit v%8 of byte v/8.
	Model []byte `json:"model,omitempty"`
	Error string `json:"error,omitempty"`
	// Machine names the worker's host. Local pools leave it empty.
	Machine string `json:"machine,omitempty"`
	// Seconds is how long the order kept its worker busy.
	Seconds float64 `json:"seconds,omitempty"`
	// Price is that of a sample.
	Price Price `json:"price,omitzero"`
	// BySolver says that the SAT solver gave the answer, which shows that it works. It is for the worker alone.
	BySolver bool `json:"-"`
}

// Failure is the result of an order that met an error.
func Failure(order uint64, err error) Result {
	return Result{Order: order, Outcome: Failed, Error: err.Error()}
}

func unpackModel(packed []byte, variables int) (cnf.Model, error) {
	if len(packed) != variables/8+1 {
		return nil, fmt.Errorf("the model has %d bytes, for %d variables", len(packed), variables)
	}
	model := make(cnf.Model, variables+1)
	for v := 1; v <= variables; v++ {
		model[v] = packed[v/8]>>(v%8)&1 != 0
	}
	return model, nil
}

// A Pool is workers that have been given a job. No method but Close waits for them.
type Pool interface {
	// Submit has the order offered to workers until one has answered it.
	Submit(Order)
	// Announce tells every worker of a new record.
	Announce(Record)
	Results() <-chan Result
	// Window is how many orders should be unanswered at a time, to keep all workers busy.
	Window() int
	// HasNoWorkers reports whether the pool has had no worker for a while.
	HasNoWorkers() bool
	Close() error
}
