package ast_test

import (
	"strings"
	"testing"

	"transalg/internal/ast"
	"transalg/internal/core/cnftest"
	"transalg/internal/limits"
	"transalg/parser"
)

func TestEachOperatorIsInItsOwnClass(t *testing.T) {
	for class, spellings := range map[string]string{
		"bitwise":  "& ^ |",
		"compares": "< <= > >= == !=",
		"shifts":   "<< >> <<< >>>",
		"":         "* / % + - && ||",
	} {
		for spelling := range strings.FieldsSeq(spellings) {
			x := cnftest.Must(parser.ParseExpression("x", "a "+spelling+" b", limits.Limits{}))
			op := x.(*ast.Chain).Links[0].Op
			if op.Bitwise() != (class == "bitwise") || op.Compares() != (class == "compares") || op.Shifts() != (class == "shifts") {
				t.Errorf("%s is not just in the class %q", spelling, class)
			}
		}
	}
}
