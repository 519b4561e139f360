package parse

import (
	"bytes"
	"errors"
	"slices"

	cc "modernc.org/cc/v4"

	"transalg/internal/limits"
)

// cc parses and checks by recursion, and a stack that overflows cannot be recovered from.
// So the file is first only preprocessed, and its tokens are held against the limits.

// expansionWork is how much work, in cc's units, the preprocessor may do for each token that the limit allows.
const expansionWork = 20

// chainLength is how many tokens may stand between two separators, for each level of nesting that the limit allows.
const chainLength = 25

// A meter counts tokens, which cc writes one at a time.
type meter struct {
	bounds                  limits.Limits
	tokens, depth, unbroken int64
	passed                  *limits.Limit
}

var errLimit = errors.New("limit passed")

func (m *meter) Write(token []byte) (int, error) {
	if len(bytes.TrimSpace(token)) == 0 {
		return len(token), nil
	}
	m.tokens++
	m.unbroken++
	switch string(token) {
	case "(", "[", "{", "<:", "<%":
		m.depth++
	case ")", "]", "}", ":>", "%>":
		m.depth = max(m.depth-1, 0)
	case ";", ",":
		m.unbroken = 0
	}
	nesting := limits.Nesting.In(m.bounds)
	switch {
	case m.tokens > limits.Tokens.In(m.bounds):
		m.passed = &limits.Tokens
	case m.depth > nesting || m.unbroken > chainLength*nesting:
		m.passed = &limits.Nesting
	default:
		return len(token), nil
	}
	return 0, errLimit
}

func (f *fileSystem) checkExpansion(config *cc.Config, sources []cc.Source) error {
	m := &meter{bounds: f.bounds}
	err := cc.Preprocess(config, slices.Clone(sources), m)
	switch {
	case m.passed != nil:
		return f.main.At(1, 1).Errorf("%s", m.passed.Exceeded(f.bounds))
	case err != nil:
		return f.diagnose(err)
	}
	f.bytes = 0
	return f.failure
}
