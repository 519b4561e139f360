package ast_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"transalg/internal/ast"
	"transalg/internal/core/cnftest"
	"transalg/parser"
)

const everyKindOfNode = `void main() {
	bit v[a] = {b, c}, w = d;
	if (e) f = g; else { h++; }
	for (i = j; k; l += m) { n[o][p:q] = r(s, ~u); break; }
	while (x + y * z - aa) continue;
	return bb ? cc : dd;
}`

// namesIn lists the names that a walk meets when it does not enter the nodes of one type.
func namesIn(skipped string) string {
	program := cnftest.Must(parser.Parse("walk.ta", []byte(everyKindOfNode), parser.Options{}))
	var names []string
	ast.Walk(program.Functions[0].Body, func(node ast.Stmt) bool {
		switch node := node.(type) {
		case *ast.Name:
			names = append(names, node.Name)
		case *ast.Variable:
			names = append(names, node.Name)
		case *ast.Call:
			names = append(names, node.Name)
		}
		return fmt.Sprintf("%T", node) != skipped
	})
	return strings.Join(names, " ")
}

func TestWalkMeetsEveryNameInSourceOrder(t *testing.T) {
	keywords := regexp.MustCompile(`\b(void|main|bit|if|else|for|while|break|continue|return)\b|\W`)
	want := strings.Join(strings.Fields(keywords.ReplaceAllString(everyKindOfNode, " ")), " ")
	if got := namesIn(""); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestWalkPassesOverThePartsOfANodeThatIsRefused(t *testing.T) {
	for skipped, want := range map[string]string{
		"*ast.Loop":  "v a b c w d e f g h bb cc dd",
		"*ast.Block": "",
	} {
		if got := namesIn(skipped); got != want {
			t.Errorf("without %s: got %q, want %q", skipped, got, want)
		}
	}
}
