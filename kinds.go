package transalg

import (
	"transalg/internal/front/c"
	"transalg/internal/front/ilp"
	"transalg/internal/front/qap"
	"transalg/internal/front/sat"
	"transalg/internal/front/sugar"
	"transalg/internal/front/ta"
	"transalg/internal/problem"
)

// kinds is the one place that names the front ends.
var kinds = problem.Kinds{
	{Name: "ta", Extensions: []string{".ta", ".alg"}, Read: ta.Read, IsProgram: true},
	{Name: "c", Extensions: []string{".c"}, Read: c.Read, IsProgram: true},
	{Name: "cnf", Extensions: []string{".cnf", ".xcnf", ".dimacs"}, Read: sat.Read},
	{Name: "opb", Extensions: []string{".opb", ".pb"}, Read: ilp.ReadOPB},
	{Name: "wbo", Extensions: []string{".wbo"}, Read: ilp.ReadOPB},
	{Name: "wcnf", Extensions: []string{".wcnf"}, Read: ilp.ReadWCNF},
	{Name: "mps", Extensions: []string{".mps"}, Read: ilp.ReadMPS},
	{Name: "lp", Extensions: []string{".lp"}, Read: ilp.ReadLP},
	{Name: "qap", Extensions: []string{".dat", ".qap"}, Read: qap.ReadProblem},
	{Name: "csp", Extensions: []string{".csp"}, Read: sugar.Read},
}

// Kinds lists the kinds of input.
func Kinds() []string { return kinds.Names() }
