package transalg_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"transalg"
)

func Example() {
	const program = `
		__in bit key[2];
		__out bit both;
		void main() { both = key[0] & key[1]; }`
	problem, err := transalg.Compile("and.ta", []byte(program), transalg.Options{})
	if err != nil {
		log.Fatal(err)
	}
	formula, err := problem.Encode(transalg.EncodeOptions{})
	if err != nil {
		log.Fatal(err)
	}
	if err := formula.WriteDIMACS(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// p cnf 3 3
	// c input variables 2
	// c output variables 1
	// c literals 7
	// c symbol-map version 1
	// c bit-order element 0 is first and least significant; rows follow one another; - is a bit without a variable
	// c symbol input key [2] 1 2
	// c symbol output both [] 3
	// 1 -3 0
	// 2 -3 0
	// -1 -2 3 0
}

func ExampleLoad() {
	problem, err := transalg.Load("programs/lfsr.ta", transalg.Options{Defines: map[string]string{"LENGTH": "22"}})
	if err != nil {
		log.Fatal(err)
	}
	formula, err := problem.Encode(transalg.EncodeOptions{Encoding: transalg.Stepwise})
	if err != nil {
		log.Fatal(err)
	}
	for _, symbol := range formula.Symbols {
		fmt.Println(symbol.Role, symbol.Name, symbol.Lits[0], "to", symbol.Lits[len(symbol.Lits)-1])
	}
	// Output:
	// input reg 1 to 19
	// output output 20 to 41
}

func ExampleDiagnostic() {
	_, err := transalg.Compile("typo.ta", []byte("bit state[4];\nvoid main() { state[4] = 1; }"), transalg.Options{})
	if d, ok := errors.AsType[*transalg.Diagnostic](err); ok {
		fmt.Println("line", d.Line)
		fmt.Println(d)
	}
	// Output:
	// line 2
	// typo.ta:2:21: index 4 is out of range: "state" has elements 0 to 3
	//   void main() { state[4] = 1; }
	//                       ^
}

func ExampleProblem_Solve() {
	problem, err := transalg.Load("programs/factor.ta", transalg.Options{Defines: map[string]string{"WIDTH": "8"}})
	if err != nil {
		log.Fatal(err)
	}
	problem, err = problem.Fix("n=10609")
	if err != nil {
		log.Fatal(err)
	}
	answer, err := problem.Solve(context.Background(), transalg.SolveOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer.Status, answer.Solution.Values)
	// Output: SATISFIABLE [p = 0x67 q = 0x67 n = 0x2971]
}
