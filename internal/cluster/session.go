package cluster

import (
	"context"
	"errors"
	"iter"
	"math/big"
	"slices"
	"sync"
	"time"

	"transalg/cnf"
	"transalg/internal/base/human"
	"transalg/internal/core/assign"
	"transalg/internal/core/unit"
	"transalg/internal/dimacs"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/search/direct"
	"transalg/internal/solver"
)

// A Session is one worker's solver on one job. A task reaches the solver only as assumptions, and the record
// as clauses that stay true for the rest of the job, so what the solver learns holds in every later task.
type Session struct {
	// Solver names the one that it starts with.
	Solver string

	choice solver.Choice
	solver solver.Solver
	// trials serves the samples that have a budget. price is that of this attempt's sample.
	trials func() *solver.Trials
	price  Price
	// bySolver says that the solver has answered in this attempt.
	bySolver  bool
	formula   *cnf.Formula
	variables int
	units     *unit.Propagator
	stack     *unit.Stack
	// direct is nil unless the job has a circuit.
	direct  *direct.TaskSolver
	counter *pb.Counter
	// The formula says that the cost is at most tightened, and at most selected if selector is true.
	tightened, selected *big.Int
	selector            cnf.Lit

	mu     sync.Mutex
	record Record
	// running is the task in the solver's hands, and interrupt takes it back.
	running   problem.Task
	interrupt context.CancelFunc
}

// NewSession loads a job for the worker's own choice of solver. The session must be closed.
func NewSession(packed []byte, choice solver.Choice) (*Session, error) {
	job, err := decodeJob(packed)
	if err != nil {
		return nil, err
	}
	f := job.Formula
	if job.ManyCubes {
		choice = choice.ForCubes()
	}
	s := &Session{Solver: choice.Name, formula: f, variables: f.NumVariables(), counter: job.Counter}
	choice.Carry = true
	s.choice = choice
	s.solver = choice.Start(f)
	s.trials = sync.OnceValue(func() *solver.Trials { return solver.NewTrials(f) })
	s.units = unit.New(f)
	s.stack = s.units.NewStack()
	if job.Circuit != nil {
		s.direct, err = job.Circuit.NewTaskSolver(s.variables)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	if s.direct != nil && choice.Failed != nil {
		s.direct.Failed = func(err error, next string) { choice.Failed(solver.Failure{Cause: err.Error(), Next: next}) }
	}
	return s, nil
}

// Close ends the solver.
func (s *Session) Close() error { return s.solver.Close() }

// Tell passes on a record, and interrupts the search if the record lowers its ceiling or empties its range.
// It may be called during Run.
func (s *Session) Tell(r Record) {
	s.mu.Lock()
	defer s.mu.Unlock()
	both := problem.Task{Floor: s.record.Floor, Ceiling: s.record.Ceiling}.Within(r.Floor, r.Ceiling)
	s.record = Record{both.Floor, both.Ceiling}
	now := s.running.Within(both.Floor, both.Ceiling)
	if s.interrupt != nil && (now.Empty() || now.Ceiling != s.running.Ceiling) {
		s.interrupt()
	}
}

// Run carries out an order, starting again at each new record. If ctx ends first, there is no result.
func (s *Session) Run(ctx context.Context, order Order) (result Result, ok bool) {
	isForeign := func(l cnf.Lit) bool { return l == 0 || int(l) > s.variables || int(l) < -s.variables }
	literals := slices.Concat(order.Cube, order.Free)
	if order.Sample != nil {
		literals = append(literals, order.Sample.Variables...)
	}
	hasCost := s.counter != nil
	taskFits := hasCost == (order.Ceiling != nil)
	recordFits := hasCost == (order.Record.Ceiling != nil)
	if slices.ContainsFunc(literals, isForeign) || !taskFits || !recordFits || len(order.Free) > MostBlockBits {
		return Failure(order.Number, errors.New("the task does not belong to the formula")), true
	}
	s.Tell(order.Record)
	start := time.Now()
	for ctx.Err() == nil {
		result, ok = s.attempt(ctx, order)
		if ok {
			result.Seconds = time.Since(start).Seconds()
			return result, true
		}
	}
	return Result{}, false
}

func (s *Session) attempt(ctx context.Context, order Order) (result Result, ok bool) {
	ctx, interrupt := context.WithCancel(ctx)
	defer interrupt()
	s.mu.Lock()
	task := order.Within(s.record.Floor, s.record.Ceiling)
	record := s.record
	s.running = task
	s.interrupt = interrupt
	s.mu.Unlock()

	if task.Empty() {
		return Result{Order: order.Number, Outcome: Dropped}, true
	}
	result = Result{Order: order.Number, Outcome: Refuted, Ceiling: task.Ceiling}
	limited := ctx
	if order.Limit > 0 {
		var cancel context.CancelFunc
		limited, cancel = context.WithTimeout(ctx, human.Duration(order.Limit))
		defer cancel()
	}
	s.bySolver = false
	s.price = Price{}
	verdict, err := s.decide(limited, order, s.bound(task.Ceiling, record.Ceiling))
	result.BySolver = s.bySolver
	result.Price = s.price
	if verdict.Inputs != nil {
		verdict.Model, err = s.modelOf(verdict.Inputs)
	}
	switch {
	case err != nil:
		return Failure(order.Number, err), true
	case verdict.Status == dimacs.Satisfiable:
		result.Outcome = Found
		result.Model = assign.Pack(verdict.Model[:s.variables+1])
	case verdict.Status != dimacs.Unsatisfiable:
		result.Outcome = GaveUp
		return result, ctx.Err() == nil
	}
	return result, true
}

// decide solves an order's cube, under further assumptions that bound the cost.
func (s *Session) decide(ctx context.Context, order Order, bound []cnf.Lit) (direct.Verdict, error) {
	common := slices.Concat(bound, order.Cube)
	var sat direct.Attempt = func(ctx context.Context) (dimacs.Status, cnf.Model, error) {
		return s.ask(ctx, order, common)
	}
	// Many cubes contradict the formula at once, and are not worth the start of a solver.
	defer s.stack.Undo(s.stack.Mark())
	for _, l := range order.Cube {
		s.stack.Push(l)
	}
	switch {
	case s.stack.Conflicts > 0:
		return direct.Verdict{Status: dimacs.Unsatisfiable}, nil
	case s.direct == nil || order.Sample != nil:
		return sat.Run(ctx)
	}
	return s.direct.Decide(ctx, order.Cube, sat)
}

// ask gives an order to the SAT solver.
func (s *Session) ask(ctx context.Context, order Order, common []cnf.Lit) (status dimacs.Status, model cnf.Model, err error) {
	// Propagation may leave no cube of a block, and then no solver runs.
	wasAsked := false
	switch {
	case order.Sample != nil:
		return s.measure(ctx, order.Sample)
	case order.Free != nil:
		status, model, err = solver.SolveCubes(ctx, s.solver, common, noting(&wasAsked, s.stack.Survivors(order.Free)))
	default:
		wasAsked = true
		status, model, err = s.solver.Solve(ctx, common...)
	}
	s.bySolver = wasAsked && err == nil && status != dimacs.Unknown
	return status, model, err
}

// noting yields the cubes, and sets a flag if there is one.
func noting(flag *bool, cubes iter.Seq[[]cnf.Lit]) iter.Seq[[]cnf.Lit] {
	return func(yield func([]cnf.Lit) bool) {
		for cube := range cubes {
			*flag = true
			if !yield(cube) {
				return
			}
		}
	}
}

// modelOf relies on the guarantee that a program's inputs set every variable by unit propagation.
func (s *Session) modelOf(inputs []bool) (cnf.Model, error) {
	given := make([]cnf.Lit, len(inputs))
	for i, value := range inputs {
		given[i] = problem.Having(cnf.Lit(i+1), value)
	}
	assignment, ok := s.units.Propagate(given)
	if !ok {
		return nil, errors.New("internal error: a solution of the circuit is not one of its formula")
	}
	return assignment.Model, nil
}

// bound returns the assumptions under which the cost is at most ceiling.
func (s *Session) bound(ceiling, record *big.Int) []cnf.Lit {
	if s.counter == nil {
		return nil
	}
	if s.tightened == nil || record.Cmp(s.tightened) < 0 {
		s.counter.Tighten(record)
		s.tightened = record
	}
	if s.counter.Exact() && ceiling.Cmp(record) == 0 {
		return nil
	}
	if s.selected == nil || ceiling.Cmp(s.selected) != 0 {
		if s.selector != 0 {
			s.formula.Add(-s.selector)
		}
		s.selector = s.formula.NewVar()
		s.selected = ceiling
		s.counter.AtMost(ceiling, -s.selector)
	}
	return []cnf.Lit{s.selector}
}
