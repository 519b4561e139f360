package minimize_test

import (
	"fmt"
	"log"
	"os"

	"transalg/minimize"
)

func ExampleTruthTable() {
	const majority = 0b11101000
	for _, term := range minimize.TruthTable(3, []uint64{majority}, nil) {
		fmt.Printf("care %03b, value %03b\n", term.Care, term.Value)
	}
	// Output:
	// care 110, value 110
	// care 101, value 101
	// care 011, value 011
}

func ExamplePLA_Minimize() {
	given, err := minimize.ParsePLA("vote.pla", []byte(`
.i 3
.o 2
.ob most all
011 10
101 10
110 10
111 11
`))
	if err != nil {
		log.Fatal(err)
	}
	small, err := given.Minimize(0)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := small.WriteTo(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// .i 3
	// .o 2
	// .ob most all
	// .p 4
	// 111 01
	// -11 10
	// 1-1 10
	// 11- 10
	// .e
}
