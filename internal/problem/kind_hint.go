package problem

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"transalg/internal/source"
)

// signatures holds, for each kind that has one, a line that gives its files away.
var signatures = []struct{ kind, called, line string }{
	{"wcnf", "MaxSAT", `p\s+wcnf\s|h( +-?\d+)+ 0 *$`},
	{"cnf", "DIMACS", `p\s+cnf\s`},
	{"wbo", "WBO", `soft: *\d* *;`},
	{"opb", "OPB", `\* *#variable=`},
	{"mps", "MPS", `ROWS *$`},
	{"lp", "an LP file", `(?i)(subject to|such that|s\.t\.) *:? *$|(maximi[sz]e|minimi[sz]e) *$`},
	{"csp", "a constraint problem", `\((int|bool|domain) +[^\s()]+[ )]`},
	{"c", "C", `# *include *[<"]|.*\b(__CPROVER_\w+|uint\d+_t|unsigned (int|char|long)) *[ (]`},
	{"ta", "a TA program", `__?(in|out) +bit\b|(void|int) +main *\(`},
	{"opb", "OPB", `([+-]?\d+ +~?x\d+ +)+(>=|=) *[+-]?\d+ *;`},
	{"qap", "a QAPLIB file", `\A\s*(\d+\s+){9}[\d\s]*\z`},
}

// withKindHint adds to a reader's error that the file seems to be of another kind, if it does.
func withKindHint(err error, file *source.File, assumed string) error {
	const sample = 1 << 16
	fault, ok := errors.AsType[*source.Diagnostic](err)
	if !ok || fault.File != file.Name {
		return err
	}
	start := file.Text[:min(len(file.Text), sample)]
	for _, s := range signatures {
		if !regexp.MustCompile(`(?m)^[ \t]*(?:` + s.line + `)`).MatchString(start) {
			continue
		}
		// C has a main too.
		mayBeC := assumed == "c" && s.kind == "ta" && !strings.Contains(start, " bit ")
		if !sameReader(s.kind, assumed) && !mayBeC {
			const hint = "; the file was read as %s, but looks like %s: say so with --from %s"
			fault.Message += fmt.Sprintf(hint, assumed, s.called, s.kind)
		}
		break
	}
	return err
}

// sameReader also holds for a CNF in a MaxSAT file, and for lp_solve's rows, which look like OPB.
func sameReader(seen, assumed string) bool {
	switch seen {
	case "opb", "wbo":
		return assumed == "opb" || assumed == "wbo" || assumed == "lp"
	case "cnf":
		return assumed == "cnf" || assumed == "wcnf"
	}
	return seen == assumed
}
