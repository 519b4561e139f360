package lower_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/front/c/lower"
	"transalg/internal/front/c/parse"
	"transalg/internal/front/c/tree"
	"transalg/internal/limits"
	"transalg/internal/source"
)

func lowered(text string) *tree.Program {
	file := source.NewFile("f.c", []byte(text))
	unit := cnftest.Must(parse.File(file, parse.Options{}))
	return cnftest.Must(lower.Program(unit, file, limits.Limits{}))
}

func static(t *testing.T, program *tree.Program, name string) *tree.Variable {
	t.Helper()
	i := slices.IndexFunc(program.Statics, func(v *tree.Variable) bool { return v.Name == name })
	if i < 0 {
		t.Fatalf("%s is no static variable", name)
	}
	return program.Statics[i]
}

// statements lists those of a body, with its blocks taken apart.
func statements(body tree.Stmt) (all []tree.Stmt) {
	block, ok := body.(*tree.Block)
	if !ok {
		return []tree.Stmt{body}
	}
	for _, part := range block.Parts {
		for _, s := range part.Body {
			all = append(all, statements(s)...)
		}
	}
	return all
}

// assigned returns the value of each assignment in main, before it is converted to the type of its place.
func assigned(program *tree.Program) (values []tree.Expr) {
	for _, s := range statements(program.Main.Body) {
		value := s.(*tree.Evaluate).X.(*tree.Assign).Value
		if conversion, ok := value.(*tree.Convert); ok {
			value = conversion.X
		}
		values = append(values, value)
	}
	return values
}

func TestOperandsHaveTheTypeOfTheUsualArithmeticConversions(t *testing.T) {
	// Whatever is narrower than an int becomes one, and then the later of these two types wins.
	ranked := []tree.Type{tree.IntType, {Kind: tree.Integer, Bits: 32}, tree.LongType, tree.SizeType}
	names := []string{"_Bool", "signed char", "unsigned char", "short", "unsigned short", "int", "unsigned", "long", "unsigned long"}
	var declarations, body strings.Builder
	for i, name := range names {
		fmt.Fprintf(&declarations, "__in %s v%d;\n", name, i)
		for j := range names {
			fmt.Fprintf(&body, "y = v%d / v%d;\n", i, j)
		}
	}
	values := assigned(lowered(declarations.String() + "__out char y; void main(void) {" + body.String() + "}"))
	if len(values) != len(names)*len(names) {
		t.Fatalf("%d assignments", len(values))
	}
	for k, value := range values {
		i, j := k/len(names), k%len(names)
		want := ranked[max(max(i, j)-slices.Index(names, "int"), 0)]
		if x := value.(*tree.Binary); x.Type() != want || x.X.Type() != want || x.Y.Type() != want {
			t.Errorf("%s / %s is a %v of %v and %v, want %v", names[i], names[j], x.Type(), x.X.Type(), x.Y.Type(), want)
		}
	}
}

func TestVariablesAndFieldsAreLaidOutAsOnAMD64(t *testing.T) {
	program := lowered(`__in struct { char c; long l; char d; short s; union { char b; int i; } u; } r[2];
		__out char y;
		void main(void) { y = r[0].l; y = r[0].u.i; y = r[0].s; }`)
	if r := static(t, program, "r"); r.Size != 2*24 || r.Role != tree.Input || r.Element != tree.RecordType(24) {
		t.Errorf("got %+v", r)
	}
	var offsets []int
	for _, value := range assigned(program) {
		offsets = append(offsets, value.(*tree.Load).Place.Offset)
	}
	if want := []int{8, 20, 18}; !slices.Equal(offsets, want) {
		t.Errorf("the offsets are %v, want %v", offsets, want)
	}
}

func TestWhatCannotBeTranslatedBecomesARefusal(t *testing.T) {
	program := lowered("__in int x;\n__out int y;\nvoid main(void) { y = x * 0.5; }")
	if refusal, ok := assigned(program)[0].(*tree.Refusal); !ok || !strings.Contains(refusal.Message, "floating") {
		t.Errorf("got %#v", assigned(program)[0])
	}
}
