package programs_test

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/programs"
)

// reduced gives, for each program, the defines and the revealed bits that make inverting it quick.
var reduced = map[string]struct{ defines, revealed string }{
	"lfsr":    {},
	"geffe":   {"", "key[0:17]"},
	"a5_1":    {"ROUNDS=4 LENGTH=64", "frame key[10:64]"},
	"bivium":  {"", "reg[100:177]"},
	"trivium": {"ROUNDS=100 LENGTH=100", "iv key[20:80]"},
	"grain":   {"ROUNDS=4 LENGTH=60", "iv key[20:80]"},
	"rc4":     {"LENGTH=1", "key[0:4] key[4][1:8]"},
	"speck":   {"ROUNDS=3", "plaintext"},
	"present": {"ROUNDS=2", "plaintext"},
	"aes128":  {"ROUNDS=1", "key"},
	"md4":     {"STEPS=18", ""},
	"md5":     {"STEPS=16", ""},
	"sha1":    {"ROUNDS=16", ""},
	"sha256":  {"ROUNDS=10", ""},
	"keccak":  {"ROUNDS=1 LENGTH=4 DIGEST=8", ""},
	"ascon":   {"ROUNDS=1", ""},
	"chacha":  {"ROUNDS=1", "counter nonce key[0:7]"},
	"simon":   {"ROUNDS=5", "plaintext"},
	"des":     {"ROUNDS=3", "plaintext"},
	"sort":    {"COUNT=5", ""},
	"factor":  {"WIDTH=10", ""},
}

// TestPlantedInstancesRoundTrip follows a user: plant, write, run an outside solver, decode, and run the program on its answer.
func TestPlantedInstancesRoundTrip(t *testing.T) {
	cnftest.OnlyLong(t)
	for i, name := range programs.Names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			solver, format := "cadical", transalg.CNF
			if i%3 == 1 {
				solver, format = "cryptominisat5", transalg.XCNF
			}
			cnftest.NeedTool(t, solver)
			problem := load(t, name+" "+reduced[name].defines)
			planted := cnftest.Must(problem.Plant(1, strings.Fields(reduced[name].revealed)...))
			var formula bytes.Buffer
			if err := cnftest.Must(planted.Translate(transalg.TranslateOptions{Format: format})).Write(&formula); err != nil {
				t.Fatal(err)
			}
			command := exec.CommandContext(t.Context(), solver)
			command.Stdin = bytes.NewReader(formula.Bytes())
			output, _ := command.Output() // the status is 10
			answer := cnftest.Must(cnftest.Must(transalg.Compile("task.cnf", formula.Bytes(), transalg.Options{})).Decode(solver, output))
			if answer.Status != transalg.Satisfiable {
				t.Fatalf("%s says %s", solver, answer.Status)
			}
			got := outputs(problem, answer.Solution.Values)
			want := outputs(problem, planted.Planted())
			if !slices.Equal(got, want) {
				t.Errorf("the answer gives %v, and the secret %v", got, want)
			}
		})
	}
}

func outputs(problem *transalg.Problem, values []transalg.Value) (list []string) {
	for _, v := range values {
		if v.Role == cnf.Input {
			problem = cnftest.Must(problem.Fix(v.String()))
		}
	}
	run := cnftest.Must(problem.Run())
	for _, v := range run.Values {
		if v.Role == cnf.Output {
			list = append(list, v.String())
		}
	}
	return cnftest.Must(list, run.Failure)
}
