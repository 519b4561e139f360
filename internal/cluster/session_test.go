package cluster

import (
	"math/big"
	"testing"
	"time"

	"transalg/cnf"
	"transalg/internal/limits"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/solver"
)

// endlessJob has more pigeons than holes, which no solver here refutes in any time. Its cost is variable 1.
func endlessJob(t *testing.T) []byte {
	const holes = 20
	f := new(cnf.Formula)
	cost := pb.Sum{Constant: new(big.Int), Groups: [][]pb.Term{{{Weight: big.NewInt(10), Lit: f.NewVar()}}}}
	inHole := make([][]cnf.Lit, holes)
	for range holes + 1 {
		var somewhere []cnf.Lit
		for hole := range holes {
			somewhere = append(somewhere, f.NewVar())
			inHole[hole] = append(inHole[hole], somewhere[hole])
		}
		f.Add(somewhere...)
	}
	for _, pigeons := range inHole {
		pb.AtMostOne(f, pigeons)
	}
	counter, err := pb.NewEncoder(f, pb.Auto, limits.Limits{}).NewCounter(cost, big.NewInt(10))
	if err != nil {
		t.Fatal(err)
	}
	job, err := Job{Formula: f, Counter: counter}.Encode()
	if err != nil {
		t.Fatal(err)
	}
	return job
}

func TestARecordCutsShortAPointlessSearch(t *testing.T) {
	pool, err := StartLocal(endlessJob(t), solver.Embedded, 2, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = pool.Close() }()
	record := Record{big.NewInt(0), big.NewInt(10)}
	for number := range uint64(2) {
		pool.Submit(Order{Number: number, Task: problem.Task{Floor: big.NewInt(10), Ceiling: record.Ceiling}, Record: record})
	}
	time.AfterFunc(300*time.Millisecond, func() { pool.Announce(Record{record.Floor, big.NewInt(9)}) })
	for range 2 {
		if result := <-pool.Results(); result.Outcome != Dropped {
			t.Errorf("got %+v", result)
		}
	}
}

func TestOnlyAnAnswerOfTheSolverShowsThatItWorks(t *testing.T) {
	choice, _ := solver.Choose(solver.Embedded)
	s, err := NewSession([]byte(`{"protocol":1}`+"\np cnf 3 4\n1 2 3 0\n1 2 -3 0\n1 -2 3 0\n1 -2 -3 0\n"), choice)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = s.Close() }()
	for _, c := range []struct {
		cube, free []cnf.Lit
		want       bool
	}{
		{cube: []cnf.Lit{1}, want: true},
		{cube: []cnf.Lit{-1, 2}},
		{cube: []cnf.Lit{-1}, free: []cnf.Lit{2}},
		{free: []cnf.Lit{1}, want: true},
	} {
		if result, _ := s.Run(t.Context(), Order{Task: problem.Task{Cube: c.cube}, Free: c.free}); result.BySolver != c.want {
			t.Errorf("%+v gives %+v", c, result)
		}
	}
}

func TestAWorkerRefusesWhatItCannotRead(t *testing.T) {
	choice, _ := solver.Choose(solver.Embedded)
	for _, job := range []string{
		"", `{"protocol":99}` + "\np cnf 1 0\n", `{"protocol":1}` + "\np cnf 1 1\n2 0\n",
		`{"protocol":1,"counter":{"constant":0,"step":1,"digits":[7]}}` + "\np cnf 1 0\n",
	} {
		if _, err := NewSession([]byte(job), choice); err == nil {
			t.Errorf("%q was accepted", job)
		}
	}
	s, err := NewSession([]byte(`{"protocol":1}`+"\np cnf 1 0\n"), choice)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = s.Close() }()
	for _, task := range []problem.Task{{Cube: []cnf.Lit{2}}, {Cube: []cnf.Lit{0}}, {Ceiling: one}} {
		if result, _ := s.Run(t.Context(), Order{Task: task}); result.Outcome != Failed {
			t.Errorf("%+v gives %+v", task, result)
		}
	}
}
