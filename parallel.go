package transalg

import (
	"context"
	"io"
	"math/big"
	"time"

	"transalg/internal/cluster/broker"
	"transalg/internal/family"
	"transalg/internal/problem"
)

// A Cluster is a NATS server with JetStream, on which "transalg worker" processes wait. It has the field URL,
// and the fields Credentials, Authority, Certificate and Key, which are paths of files and may be empty.
type Cluster = broker.Server

// SplitOptions say how a problem is divided into a family of tasks.
type SplitOptions struct {
	// Split names the bits whose values tell the tasks apart, as reg[0:12]; reg@3 is a watched variable at step 3, and in DIMACS
	// 1-12 is a range of variables. Whole rows of a QAP's permutation give a task for each partial placement. The single
	// name "objective" gives a task for each interval of the objective. The single name "lookahead" gives cubes
	// of uneven depth on any variables. Without names, the split is chosen automatically.
	Split []string
	// Jobs is the number of workers, and Load how many tasks to make for each; zero means 1 and 8. Unless bits or rows are
	// named, the number of tasks is their product, rounded up to a power of two.
	Jobs, Load int
}

// ParallelOptions make Solve divide the problem among workers, if Jobs, Split, Cluster or Checkpoint is set.
// Workers on this machine are copies of the running program. With Jobs alone, built-in solvers that share clauses may take their place.
type ParallelOptions struct {
	SplitOptions
	// With a Cluster its workers solve the tasks, with their own solvers. Jobs then only sizes the family, and zero means 64.
	Cluster Cluster
	// Checkpoint is the path of a file that is kept up to date, and from which the run resumes if it exists.
	Checkpoint string
	// Progress, if set, is told a few times a second how many tasks are settled. The total may be an estimate that changes.
	Progress func(done, total *big.Int)
	// Warn, if set, is told of trouble that the run outlasts, such as a dead worker or a split on fixed bits.
	// Even without workers, it is told of a solver that failed and was replaced. It may be called from any goroutine.
	Warn func(error)
}

func (o ParallelOptions) asFamily() family.Options {
	return family.Options{
		SplitOptions: family.SplitOptions(o.SplitOptions),
		Cluster:      o.Cluster,
		Checkpoint:   o.Checkpoint,
		Progress:     o.Progress,
		Warn:         o.Warn,
	}
}

// A Family is a problem's formula and a cube for each of its tasks.
type Family struct {
	// Split names the bits or rows of the family, or the objective.
	Split []string
	Tasks *big.Int
	// Warning, if not nil, says why the split may not be what was meant.
	Warning error

	inner *family.Export
}

// Split divides the problem for other solvers. The formula has only the constraints, unless the split is by
// the objective: then each cube bounds it by the worse end of an interval, from the best interval to the worst.
func (p *Problem) Split(ctx context.Context, encoding EncodeOptions, options SplitOptions) (*Family, error) {
	e, err := family.NewExport(ctx, p.inner, problem.EncodeOptions(encoding), family.SplitOptions(options))
	if err != nil {
		return nil, err
	}
	return &Family{Split: e.Split, Tasks: e.Tasks, Warning: e.Warning, inner: e}, nil
}

// WriteICNF writes the formula, with the cubes of the tasks from first up to but not including end.
func (f *Family) WriteICNF(w io.Writer, first, end *big.Int) error {
	return f.inner.WriteICNF(w, first, end)
}

// EstimateOptions adjust an estimate.
type EstimateOptions struct {
	SolveOptions
	// Samples is how many tasks to solve; zero means 200. Seed chooses them. Quick tasks are timed in
	// blocks, as Solve would do it, and then more are solved than Sampled counts.
	Samples int
	Seed    uint64
	// Search, if not zero, is how long to look for the decomposition set with the least total time. That needs a program or
	// DIMACS without an objective, and no Split. It resumes from the Checkpoint, if there is one.
	Search time.Duration
	// Searched, if set, is told of the best set so far, with the search's own figure for its seconds.
	Searched func(*Estimate)
}

// An Estimate predicts how long one worker would take over a whole family.
type Estimate struct {
	Solver string
	// Split names the bits or rows of the family.
	Split []string
	Tasks *big.Int
	// Sampled is how many tasks the estimate rests on, and Complete says that it was not stopped short.
	// A stopped estimate is too low, since it lacks the task that was taking long.
	Sampled  int
	Complete bool
	// Seconds lies between Low and High with 95% confidence. All are zero if no task was sampled.
	Seconds, Low, High float64
	// Solution is the best that was met on the way, or nil.
	Solution *Solution
	// After a search, Pattern draws the set in lines such as "reg  ····##·#", and AllInputs is
	// the seconds that trying every input would take, or 0 if that is not known.
	Pattern   []string
	AllInputs float64
}

// Estimate solves a random sample of the tasks that Solve would make.
func (p *Problem) Estimate(ctx context.Context, options EstimateOptions) (*Estimate, error) {
	sampling := family.Sampling{Samples: options.Samples, Seed: options.Seed, Search: options.Search}
	if options.Searched != nil {
		sampling.Searched = func(e *family.Estimate) { options.Searched(publicEstimate(e)) }
	}
	e, err := options.asFamily().Estimate(ctx, p.inner, options.onOneMachine(), sampling)
	if err != nil {
		return nil, err
	}
	return publicEstimate(e), nil
}

func publicEstimate(e *family.Estimate) *Estimate {
	return &Estimate{
		Solver: e.Solver, Split: e.Split, Tasks: e.Tasks, Sampled: e.Sampled, Complete: e.Complete,
		Seconds: e.Seconds, Low: e.Low, High: e.High, Solution: publicSolution(e.Solution),
		Pattern: e.Pattern, AllInputs: e.AllInputs,
	}
}
