// Package tune picks the quickest of some ways to solve a problem, by racing them on the same random tasks. The slower ones
// drop out as time goes on, which leaves time for harder tasks (Jamieson and Talwalkar, "Non-stochastic best arm identification
// and hyperparameter optimization"). The winner then meets the default on fresh tasks, since the best of many noisy runs looks
// better than it is.
package tune

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"
)

// A Race knows its entrants by their numbers. Entrant 0 is the default.
type Race struct {
	// Solvers numbers the solver of each entrant. How solvers rank depends much on how hard the tasks are,
	// so the best entrant of each is the last of its kind to drop out.
	Solvers []int
	Cores   int
	Budget  time.Duration
	// A task's depth is the number of bits that it fixes. It stays between these two.
	Shallowest, Deepest int
	// Time has each of some entrants solve each of so many new tasks, and returns the runs by task and then by entrant.
	// A run is stopped at a limit in seconds. If ctx ends first, there are no runs.
	Time func(ctx context.Context, entrants []int, tasks, depth int, limit float64) ([][]Run, error)
	// Narrowed is told of the entrants that are left, the best first.
	Narrowed func(entrants []int)

	depth float64
	// tasks counts those of the selection, and hasSolutions says that they often have one.
	tasks        int
	hasSolutions bool
	// spent is the seconds of all runs so far, and typical the middle one's on the latest tasks.
	spent, typical float64
}

// A Run is one entrant's attempt at one task.
type Run struct {
	Seconds             float64
	Stopped, IsSolution bool
}

// A Result is that of the fresh tasks.
type Result struct {
	// Winner is 0 unless another has clearly beaten it. Gain is the default's time over the winner's.
	Winner int
	Gain   float64
	// Tasks is 0 if there was no time for any. Seconds is the winner's mean on them, at the Depth.
	Tasks, Depth int
	Seconds      float64
	// HasSolutions says that they often have one, so that the whole problem takes no longer than a task.
	HasSolutions bool
}

const (
	// selectionShare of the budget is gone when one entrant is left.
	selectionShare = 0.8
	// tasksPerHalving is about how many tasks it takes to drop half of the entrants.
	tasksPerHalving = 6
	// A run that is stopped counts for this many times its limit.
	penalty = 1.5
)

// Run ends with the budget or with ctx.
func (r *Race) Run(ctx context.Context) (Result, error) {
	if isSolvable, err := r.findDepth(ctx); !isSolvable {
		return Result{Gain: 1}, err
	}
	winner, err := r.choose(ctx)
	if err != nil {
		return Result{}, err
	}
	return r.confirm(ctx, winner)
}

// seconds is the budget on one core.
func (r *Race) seconds() float64 { return r.Budget.Seconds() * float64(r.Cores) }

// aim is the seconds that a run should take while so many entrants are left. The last few need more tasks, and not harder ones.
func (r *Race) aim(left int) float64 {
	halvings := math.Log2(float64(max(len(r.Solvers), 4)))
	return selectionShare * r.seconds() / (halvings * tasksPerHalving * float64(max(left, 3)))
}

// heat gives the entrants enough tasks to keep all cores busy.
func (r *Race) heat(ctx context.Context, entrants []int, limit float64) ([][]Run, error) {
	tasks := max(2*r.Cores/len(entrants), 1)
	runs, err := r.Time(ctx, entrants, tasks, int(math.Round(r.depth)), limit)
	var seconds []float64
	for _, run := range slices.Concat(runs...) {
		seconds = append(seconds, run.Seconds)
		r.spent += run.Seconds
	}
	if seconds != nil {
		slices.Sort(seconds)
		r.typical = seconds[(len(seconds)-1)/2]
	}
	return runs, err
}

// findDepth fixes more and more bits, until the default's tasks are quick. It reports false if they never end.
// If shallow tasks have solutions, the problem has many, and deep tasks would be harder or not like it at all.
func (r *Race) findDepth(ctx context.Context) (isSolvable bool, err error) {
	const firstDepth, patience, growth = 8, 0.05, 1.25
	r.depth = float64(min(max(firstDepth, r.Shallowest), r.Deepest))
	aim := r.aim(len(r.Solvers))
	for limit := patience * r.Budget.Seconds(); ; limit = 2 * aim {
		isDeepest := int(r.depth) == r.Deepest
		if isDeepest {
			limit = r.Budget.Seconds() / 8
		}
		runs, err := r.heat(ctx, []int{0}, limit)
		if runs == nil {
			return false, err
		}
		if count(runs, func(run Run) bool { return run.IsSolution }) > len(runs)/4 {
			r.hasSolutions = true
			r.Shallowest = int(r.depth)
			r.Deepest = int(r.depth)
			return true, nil
		}
		if r.typical <= aim || isDeepest {
			return r.typical < limit, nil
		}
		r.depth = min(math.Ceil(growth*r.depth+1), float64(r.Deepest))
	}
}

func count(runs [][]Run, holds func(Run) bool) (n int) {
	for _, run := range slices.Concat(runs...) {
		if holds(run) {
			n++
		}
	}
	return n
}

// steer moves the depth towards tasks that take so long.
func (r *Race) steer(aim float64) {
	const mostBits = 2
	change := min(max(math.Log2(r.typical/aim), -mostBits), mostBits)
	r.depth = min(max(r.depth+change, float64(r.Shallowest)), float64(r.Deepest))
}

// counted is the seconds that a run stands for.
func (run Run) counted() float64 {
	if run.Stopped {
		return penalty * run.Seconds
	}
	return run.Seconds
}

// choose returns the entrant that is left at the end.
func (r *Race) choose(ctx context.Context) (winner int, err error) {
	// Later tasks are harder and so say more. A run that is far quicker than the aim shows little but the solver's start.
	const hopeless, start = 2.5, 0.25
	left := make([]int, len(r.Solvers))
	for i := range left {
		left[i] = i
	}
	scores := make([]float64, len(r.Solvers))
	before := r.spent
	for len(left) > 1 {
		aim := r.aim(len(left))
		runs, err := r.heat(ctx, left, hopeless*max(aim, r.typical))
		if runs == nil {
			return left[0], err
		}
		for _, task := range runs {
			for i, run := range task {
				scores[left[i]] += aim * math.Log(run.counted()+start*min(aim, r.typical))
			}
		}
		slices.SortStableFunc(left, func(x, y int) int { return cmp.Compare(scores[x], scores[y]) })
		progress := (r.spent - before) / max(selectionShare*r.seconds()-before, aim)
		progress = max(progress, r.tasksProgress(len(runs)))
		left = r.keep(left, int(math.Ceil(math.Pow(float64(len(r.Solvers)), max(1-progress, 0)))))
		r.Narrowed(left)
		r.steer(r.aim(len(left)))
	}
	return left[0], nil
}

// keep returns at most so many of some entrants, which come best first and stay so.
func (r *Race) keep(ranked []int, count int) []int {
	var champions, others []int
	for _, e := range ranked {
		if slices.ContainsFunc(champions, func(c int) bool { return r.Solvers[c] == r.Solvers[e] }) {
			others = append(others, e)
		} else {
			champions = append(champions, e)
		}
	}
	kept := slices.Concat(champions, others)[:min(count, len(ranked))]
	return slices.DeleteFunc(ranked, func(e int) bool { return !slices.Contains(kept, e) })
}

// tasksProgress counts some more tasks, and lets a race end early whose tasks are all quick.
func (r *Race) tasksProgress(tasks int) float64 {
	const mostTasks = 200
	r.tasks += tasks
	return float64(r.tasks) / mostTasks
}

// confirm keeps the default unless the winner saves enough of its time.
func (r *Race) confirm(ctx context.Context, winner int) (Result, error) {
	const leastTasks, mostTasks, leastGain, hopeless = 4, 64, 1.02, 4
	entrants := slices.Compact([]int{0, winner})
	limit := hopeless * max(r.aim(2), r.typical)
	result := Result{Depth: int(math.Round(r.depth)), Gain: 1, HasSolutions: r.hasSolutions}
	var byDefault, byWinner float64
	for result.Tasks < leastTasks || winner != 0 && result.Tasks < mostTasks && r.spent < r.seconds() {
		runs, err := r.heat(ctx, entrants, limit)
		if err != nil {
			return Result{}, err
		}
		if runs == nil {
			break
		}
		for _, task := range runs {
			byDefault += task[0].Seconds
			byWinner += task[len(task)-1].Seconds
			result.Tasks++
		}
	}
	result.Seconds = byDefault / float64(max(result.Tasks, 1))
	if result.Tasks > 0 && byDefault >= leastGain*byWinner {
		result.Winner = winner
		result.Gain = byDefault / byWinner
		result.Seconds /= result.Gain
	}
	return result, nil
}
