package main

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sync/errgroup"
)

// suiteTable has a row for each task. Encodings are tuned on one half, and judged on the half that is held out.
// The long tasks belong to neither, and are for measuring many cores. The sharing of clauses was tuned on them,
// but not on the new ones. The cut ones have families that end in about a minute.
//
//go:embed suite.tsv
var suiteTable string

// A suiteTask is a program with its flags. Its outputs are planted, unless drawn is set: then
// that lists the values to be drawn at random, each as NAME:BITS, or is "none".
type suiteTask struct {
	half, name, answer, program string
	flags, drawn                []string
}

func suiteTasks(pattern *regexp.Regexp) (tasks []suiteTask) {
	for _, row := range slices.Collect(strings.Lines(suiteTable))[1:] {
		cells := strings.Split(row, "\t")
		task := suiteTask{half: cells[0], name: cells[1], answer: cells[2], program: cells[3]}
		task.flags = strings.Fields(cells[4])
		task.drawn = strings.Fields(cells[5])
		if pattern.MatchString(task.half + " " + task.name) {
			tasks = append(tasks, task)
		}
	}
	return tasks
}

// arguments returns the flags of the task's instance for a seed.
func (t suiteTask) arguments(seed int) []string {
	arguments := append([]string{t.program}, t.flags...)
	if len(t.drawn) == 0 {
		return append(arguments, "--plant", strconv.Itoa(seed))
	}
	random := rand.New(rand.NewPCG(uint64(seed), 0))
	for _, item := range t.drawn {
		colon := strings.LastIndexByte(item, ':')
		if colon < 0 {
			continue
		}
		width, _ := strconv.Atoi(item[colon+1:])
		value := []byte(item[:colon] + "=bits:")
		for range width {
			value = strconv.AppendInt(value, int64(random.IntN(2)), 10)
		}
		arguments = append(arguments, "--fix", string(value))
	}
	return arguments
}

// allows reports whether an exit status of solve is the right answer, or none.
func (t suiteTask) allows(status int) bool {
	return status == 0 || status == map[string]int{"sat": 10, "unsat": 20}[t.answer]
}

// An effort is what a solver spent. Propagations do not vary with the machine's load.
type effort struct{ seconds, propagations float64 }

// suite prints the geometric means over the seeds, for each task and each variant, which is some flags.
func (s *solving) suite(only string, variants []string) error {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	printHeader(append([]string{"Task"}, variants...)...)
	all := make([][]effort, len(variants))
	for _, task := range suiteTasks(pattern) {
		row := []string{fmt.Sprintf("%s, %s", task.name, task.answer)}
		for i, variant := range variants {
			mean, err := s.effortOf(task, strings.Fields(variant))
			if err != nil {
				return err
			}
			all[i] = append(all[i], mean)
			row = append(row, mean.String())
		}
		printRow(row...)
	}
	row := []string{"Geometric mean"}
	for _, efforts := range all {
		row = append(row, meanEffort(efforts).String())
	}
	printRow(row...)
	return nil
}

func (e effort) String() string { return fmt.Sprintf("%.2f, %.1f", e.seconds, e.propagations/1e6) }

func meanEffort(efforts []effort) effort {
	var seconds, propagations []float64
	for _, e := range efforts {
		seconds = append(seconds, e.seconds)
		propagations = append(propagations, e.propagations)
	}
	return effort{geometricMean(seconds), geometricMean(propagations)}
}

func (s *solving) effortOf(task suiteTask, flags []string) (effort, error) {
	efforts := make([]effort, s.seeds)
	var group errgroup.Group
	group.SetLimit(s.jobs)
	for i := range efforts {
		group.Go(func() (err error) {
			path := filepath.Join(s.dir, fmt.Sprint("task", i, ".cnf"))
			if err := s.writeTask(task, s.first+i, path, flags...); err != nil {
				return err
			}
			efforts[i], err = s.run(path, s.first+i, task.answer == "sat")
			return err
		})
	}
	err := group.Wait()
	return meanEffort(efforts), err
}

// writeTask writes the formula of a task's instance.
func (s *solving) writeTask(task suiteTask, seed int, path string, flags ...string) error {
	translate := exec.Command(s.transalg, slices.Concat(task.arguments(seed), flags, []string{"-o", path})...)
	if output, err := translate.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", translate, err, output)
	}
	return nil
}

var propagationsLine = regexp.MustCompile(`(?m)^(?:c )?propagations *: +(\d+)`)

// run fails if the solver gives the wrong answer. A run that is stopped counts with what it had spent.
func (s *solving) run(path string, seed int, isSatisfiable bool) (effort, error) {
	command := exec.Command("cadical", "-n", fmt.Sprint("--seed=", seed), "-t", fmt.Sprint(s.cap), path)
	if s.solver == "minisat" {
		command = exec.Command("minisat", fmt.Sprint("-rnd-seed=", seed+1), "-rnd-freq=0.001", fmt.Sprint("-cpu-lim=", s.cap), path)
	}
	wrongStatus := 10
	if isSatisfiable {
		wrongStatus = 20
	}
	output, err := command.Output()
	if command.ProcessState == nil || command.ProcessState.ExitCode() == wrongStatus {
		return effort{}, fmt.Errorf("%s failed or gave the wrong answer: %w", command, err)
	}
	spent := effort{seconds: max(command.ProcessState.UserTime().Seconds(), 0.01), propagations: 1}
	if match := propagationsLine.FindSubmatch(output); match != nil {
		count, _ := strconv.ParseFloat(string(match[1]), 64)
		spent.propagations = max(count, 1)
	}
	return spent, nil
}
