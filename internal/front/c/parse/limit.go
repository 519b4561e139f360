package parse

import (
	"bytes"
	"errors"
	"slices"

	cc "modernc.org/cc/v4"

	"transalg/internal/limits"
	"transalg/internal/source"
)

// cc parses and checks by recursion, and a stack that overflows cannot be recovered from.
// So the file is first only preprocessed, and its tokens are held against the limits.

// expansionWork is how much work, in cc's units, the preprocessor may do for each token that the limit allows.
const expansionWork = 20

// A chain, such as a + b + c or a row of else if, nests without brackets. It may have chainLength tokens
// for each level of nesting that the limit allows, but never more than a stack is sure to hold.
const chainLength, longestChain = 25, 250_000

// A gauge measures how deep a parser must go for some tokens.
type gauge struct {
	// outer has the chain in progress outside each open bracket, and total counts the tokens of them all.
	outer []chain
	chain
	total    int64
	previous string
}

type chain struct {
	tokens int64
	// questions counts each ? that still lacks its colon.
	questions int
}

// add reports false once the nesting is past the limit.
func (g *gauge) add(token string, bounds limits.Limits) bool {
	if g.endsChain(token) {
		g.total -= g.tokens
		g.chain = chain{}
	}
	g.previous = token
	g.tokens++
	g.total++
	switch token {
	case "(", "[", "{":
		g.outer = append(g.outer, g.chain)
		g.chain = chain{}
	case ")", "]", "}":
		if last := len(g.outer) - 1; last >= 0 {
			g.total -= g.tokens
			g.chain = g.outer[last]
			g.outer = g.outer[:last]
		}
	case "?":
		g.questions++
	case ":":
		g.questions = max(g.questions-1, 0)
	}
	nesting := limits.Nesting.In(bounds)
	return int64(len(g.outer)) <= nesting && g.total <= min(chainLength*nesting, longestChain)
}

func (g *gauge) endsChain(next string) bool {
	switch g.previous {
	case ",":
		return g.questions == 0
	case ";":
		return next != "else"
	case "}":
		return next != "else" && (next == "{" || isOfName(next[0]))
	}
	return false
}

// A meter counts tokens, which cc writes one at a time.
type meter struct {
	bounds  limits.Limits
	tokens  int64
	nesting gauge
	passed  *limits.Limit
}

var errLimit = errors.New("limit passed")

func (m *meter) Write(token []byte) (int, error) {
	// A long token counts as several, for a macro can repeat it.
	const bytesEach = 16
	if len(bytes.TrimSpace(token)) == 0 {
		return len(token), nil
	}
	m.tokens += 1 + int64(len(token)/bytesEach)
	switch {
	case m.tokens > limits.Tokens.In(m.bounds):
		m.passed = &limits.Tokens
	case !m.nesting.add(string(token), m.bounds):
		m.passed = &limits.Nesting
	default:
		return len(token), nil
	}
	return 0, errLimit
}

func (f *fileSystem) checkExpansion(config *cc.Config, sources []cc.Source) error {
	if f.failure != nil {
		return f.failure
	}
	m := &meter{bounds: f.bounds}
	err := cc.Preprocess(config, slices.Clone(sources), m)
	switch {
	case f.failure != nil:
		return f.failure
	case m.passed == &limits.Nesting:
		return f.tooDeep()
	case m.passed != nil:
		return f.main.At(1, 1).Errorf("%s, once macros are expanded", m.passed.Exceeded(f.bounds))
	case err != nil:
		return f.diagnose(err)
	}
	return nil
}

// tooDeep looks for the place in the files as they are written, since cc gives none with its tokens.
func (f *fileSystem) tooDeep() error {
	message := limits.Nesting.Exceeded(f.bounds)
	for _, file := range f.usersFiles() {
		var g gauge
		for w := range words(file.Text) {
			if w.directive == "" && !g.add(w.text, f.bounds) {
				return posAt(file, w.offset).Errorf("%s", message)
			}
		}
	}
	return f.main.At(1, 1).Errorf("%s, once macros are expanded", message)
}

// checkDirectives bounds what the preprocessor itself reads by recursion.
func checkDirectives(file *source.File, bounds limits.Limits) error {
	var depth int64
	var condition gauge
	previous := ""
	for w := range words(file.Text) {
		if previous == "#" {
			condition = gauge{}
			switch w.directive {
			case "if", "ifdef", "ifndef":
				depth++
			case "endif":
				depth = max(depth-1, 0)
			}
		}
		previous = w.directive
		isCondition := w.directive == "if" || w.directive == "elif"
		if depth > limits.Nesting.In(bounds) || isCondition && !condition.add(w.text, bounds) {
			return posAt(file, w.offset).Errorf("%s", limits.Nesting.Exceeded(bounds))
		}
	}
	return nil
}
