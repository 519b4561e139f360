package parse

import (
	"fmt"
	"io/fs"
	"maps"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	cc "modernc.org/cc/v4"

	"transalg/internal/core/cnftest"
	"transalg/internal/source"
)

func names(patterns ...string) *regexp.Regexp {
	return regexp.MustCompile("^(" + strings.Join(strings.Fields(strings.Join(patterns, " ")), "|") + ")$")
}

// leftOut has the macros that gcc or glibc defines and we do not.
var leftOut = names(
	// They would select intrinsics, assembly or atomic operations, which are not translated.
	`__(SSE|MMX|FXSR|SEG_|ATOMIC_HLE|GCC_ATOMIC|GCC_HAVE|GCC_ASM|HAVE_SPECULATION|PRAGMA_REDEFINE).*`,
	// They describe C++, the compiler's own workings, or unusual floating-point types.
	`__(GXX_|GCC_..?.?STRUCTIVE|GNUC_.*CHARSET|DEC\d|DEC_|DECIMAL_BID|FLT\d|FLT_EVAL_METHOD_TS).* __.*_(NORM_MAX|IS_IEC_60559)__`,
	`M_.*(f|l|f\d+x?) HUGE_VAL_F.* SNAN.* FP_INT_.* FP_LLOGB.* MAXFLOAT _STDC_PREDEF_H`,
	// They stand for functions. A call is translated, or is refused if a run reaches it.
	`is[a-z]+(_l)? toascii_l fpclassify signbit (sig)?setjmp strn?dupa FD_(SET|CLR|ISSET|ZERO) W(IF.*|.*SIG|EXITSTATUS)`,
	`timer(add|sub|cmp|clear|isset) TIME(VAL|SPEC)_TO_.* pthread_cleanup_.* CPU_.* CLK_TCK TEMP_FAILURE_RETRY assert_perror (set|clr)bit`,
	// They are arguments of system calls, none of which is translated. Using one is an error that names it.
	`(ADJ|MOD|STA|RENAME|CLOSE_RANGE|CLONE|SCHED)_.* CSIGNAL sched_priority L_cuserid PTHREAD_.*_NP PTHREAD_ATTR_NO.*`,
	`(BUS|CLD|FPE|FP_XSTATE|ILL|POLL|SA|SEGV|SI|SS|TRAP|REG|sa|si|sigev)_.* (MIN|N)?SIG.* sigmask NGREG CANBSIZ NGROUPS NODEV NOGROUP`,
)

// inquired has the names with a leading underscore that programs ask a header for. The rest are glibc's own business.
var inquired = names(
	`__GLIBC__ __GLIBC_MINOR__ __GLIBC_PREREQ __GNUC_PREREQ __GNU_LIBRARY__ __WORDSIZE __TIMESIZE __.*_ENDIAN __.*_ORDER`,
	`__USE_(MISC|GNU|POSIX\d*|XOPEN|XOPEN2K8?|ISOC\d\d) _(DEFAULT|POSIX|POSIX_C|XOPEN)_SOURCE _(POSIX|XOPEN)_VERSION _IO.BF`,
	`_POSIX_(TIMERS|THREADS|MONOTONIC_CLOCK|MAPPED_FILES) __(bool_true_false_are|align.._is)_defined`,
)

// differing has the macros and types that we give another value than gcc does.
var differing = names(
	// The further arguments of a call lie in one object, so a list of them is a pointer.
	`va_list __gnuc_va_list`,
	// They are variables or calls in glibc.
	`stdin stdout stderr errno MB_CUR_MAX PTHREAD_STACK_MIN`,
	// They have no value to compare.
	`NAN bool alignas alignof noreturn static_assert PTHREAD_.*_INITIALIZER __(USER_LABEL|REGISTER)_PREFIX__ __(BEGIN|END)_DECLS`,
	`__THROW __always_inline _*va_.* and or not not_eq bitand bitor xor compl .*_eq _.*_H(___)?`,
)

// missingTypes are those of glibc that only its own functions use.
var missingTypes = names(`_.* (random|drand48)_data timex cookie_.* comparison_fn_t .*64_t obstack`)

func gcc(t *testing.T, text string, flags ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "gcc", append(flags, "-w", "-xc", "-")...)
	command.Stdin = strings.NewReader(text)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("gcc: %v\n%s", err, strings.Join(regexp.MustCompile(`.*error.*`).FindAllString(string(output), -1), "\n"))
	}
	return string(output)
}

func macrosOfGCC(t *testing.T, text string) map[string]string {
	macros := map[string]string{}
	for _, match := range regexp.MustCompile(`(?m)^#define (\w+) ?(.*)`).FindAllStringSubmatch(gcc(t, text, "-dM", "-E"), -1) {
		macros[match[1]] = match[2]
	}
	return macros
}

func checked(t *testing.T, text string) *Unit {
	t.Helper()
	unit, err := File(source.NewFile("test.c", []byte(text)), Options{})
	if err != nil || len(unit.Warnings) > 0 {
		t.Fatal(err, unit)
	}
	return unit
}

func headers(t *testing.T) (list []string) {
	for _, pattern := range []string{"include/*.h", "include/sys/*.h"} {
		paths, err := fs.Glob(builtIn, pattern)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range paths {
			list = append(list, strings.TrimPrefix(path, "include/"))
		}
	}
	return list
}

func TestHeadersAgreeWithGCC(t *testing.T) {
	cnftest.OnlyLong(t)
	cnftest.NeedTool(t, "gcc")
	judge := macrosOfGCC(t, "#include <limits.h>\n")
	if judge["__VERSION__"] != `"12.2.0"` || judge["__GLIBC_MINOR__"] != "36" || judge["__x86_64__"] == "" {
		t.Skip("this is not gcc 12.2 with glibc 2.36 on x86-64")
	}
	predefined := macrosOfGCC(t, "")
	compare := func(t *testing.T, text string) {
		unit := checked(t, text)
		compareMacros(t, text, unit, predefined)
		compareTypes(t, text, unit)
	}
	t.Run("predefined", func(t *testing.T) { compare(t, "") })
	for _, header := range headers(t) {
		t.Run(header, func(t *testing.T) { compare(t, "#include <"+header+">\n") })
	}
	const usual = "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <limits.h>\n#include <stdint.h>\n" +
		"#include <math.h>\n#include <time.h>\n#include <unistd.h>\n#include <ctype.h>\n#include <sys/types.h>\n"
	for _, feature := range []string{
		"_GNU_SOURCE", "_DEFAULT_SOURCE", "_BSD_SOURCE", "_ISOC99_SOURCE", "__STRICT_ANSI__", "_POSIX_SOURCE", "_POSIX_C_SOURCE 199309L",
		"_POSIX_C_SOURCE 200112L", "_POSIX_C_SOURCE 200809L", "_XOPEN_SOURCE 500", "_XOPEN_SOURCE 600", "_XOPEN_SOURCE 700",
	} {
		t.Run(feature, func(t *testing.T) { compare(t, "#define "+feature+"\n"+usual) })
	}
}

func compareMacros(t *testing.T, text string, unit *Unit, predefined map[string]string) {
	theirs := macrosOfGCC(t, text)
	var missing, extra, shared []string
	for _, name := range slices.Sorted(maps.Keys(theirs)) {
		_, isPredefined := predefined[name]
		switch macro := unit.AST.Macros[name]; {
		case macro == nil && !leftOut.MatchString(name) && (isPredefined || name[0] != '_' || inquired.MatchString(name)):
			missing = append(missing, name)
		case macro != nil && !macro.IsFnLike && !differing.MatchString(name) && theirs[name] != "" && isPredefined == (text == ""):
			shared = append(shared, name)
		}
	}
	for name := range unit.AST.Macros {
		if _, ok := theirs[name]; !ok && (name[0] != '_' || inquired.MatchString(name)) {
			extra = append(extra, name)
		}
	}
	if len(missing)+len(extra) > 0 {
		t.Errorf("macros that are missing: %s; that gcc lacks: %s", missing, extra)
	}
	var asserts strings.Builder
	for i, ours := range expansionsOf(t, text, shared) {
		name := shared[i]
		same := fmt.Sprintf("__builtin_types_compatible_p(typeof(%s), typeof(%s))", name, ours)
		switch {
		case strings.HasSuffix(name, "_TYPE__"):
		case strings.HasPrefix(ours, `"`):
			same = fmt.Sprintf("!__builtin_strcmp(%s, %s)", name, ours)
		default:
			same = fmt.Sprintf("(%s) == (%s) && _Generic((%[1]s) + 0, typeof((%[2]s) + 0): 1, default: 0)", name, ours)
		}
		fmt.Fprintf(&asserts, "_Static_assert(%s, %q);\n", same, name)
	}
	gcc(t, text+asserts.String(), "-fsyntax-only")
}

func expansionsOf(t *testing.T, text string, macros []string) []string {
	const mark = " __next "
	for _, name := range macros {
		text += mark + name + "\n"
	}
	a, err := newAttempt(source.NewFile("test.c", []byte(text+mark)), Options{}, "")
	if err != nil {
		t.Fatal(err)
	}
	e, err := a.files.expand(a.config, a.sources)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(e.sources()[0].Value.(string), mark)[1 : len(macros)+1]
}

// typesOf returns the typedefs and the complete structs of a file, by their spelling.
func typesOf(unit *Unit) map[string]cc.Type {
	types := map[string]cc.Type{}
	for name, nodes := range unit.AST.Scope.Nodes {
		for _, n := range nodes {
			if d, ok := n.(*cc.Declarator); ok && d.IsTypename() && d.Position().Filename != predefinedName {
				types[name] = d.Type()
			}
			if s, ok := n.(*cc.StructOrUnionSpecifier); ok && s.Case == cc.StructOrUnionSpecifierDef {
				types[s.StructOrUnion.Token.SrcStr()+" "+name] = s.Type()
			}
		}
	}
	return types
}

var spellings = map[cc.Kind]string{
	cc.SChar: "signed char", cc.UChar: "unsigned char", cc.Short: "short", cc.UShort: "unsigned short",
	cc.Int: "int", cc.UInt: "unsigned", cc.Long: "long", cc.ULong: "unsigned long",
}

func compareTypes(t *testing.T, text string, unit *Unit) {
	if strings.Contains(text, "sys/param.h") {
		return // glibc's includes signal.h
	}
	ours := typesOf(unit)
	var missing []string
	for name := range typesOf(checked(t, gcc(t, text, "-E", "-P", "-D__mode__(x)=", "-D__asm__(x)="))) {
		if ours[name] == nil && !missingTypes.MatchString(name[strings.Index(name, " ")+1:]) && !strings.HasPrefix(name, "union") {
			missing = append(missing, name)
		}
	}
	if missing != nil {
		t.Errorf("types that are missing: %s", missing)
	}
	var asserts strings.Builder
	for name, declared := range ours {
		if differing.MatchString(name) {
			continue
		}
		same := fmt.Sprintf("sizeof(%s) == %d && _Alignof(%[1]s) == %[3]d", name, declared.Size(), declared.Align())
		if cc.IsIntegerType(declared) {
			same += fmt.Sprintf(" && __builtin_types_compatible_p(%s, %s)", name, spellings[declared.Kind()])
		}
		fmt.Fprintf(&asserts, "_Static_assert(%s, %q);\n", same, name)
	}
	gcc(t, text+asserts.String(), "-fsyntax-only")
}

func TestAllHeadersGoTogether(t *testing.T) {
	for _, fallback := range fallbacks {
		text := fallback.defines
		for _, header := range headers(t) {
			text += "#include <" + header + ">\n"
		}
		checked(t, text)
	}
}
