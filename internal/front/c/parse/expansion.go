package parse

import (
	"bytes"
	"iter"
	"slices"
	"strconv"
	"strings"

	cc "modernc.org/cc/v4"

	"transalg/internal/limits"
)

// cc checks only a tree that it has just parsed. So to change a program, we change its tokens and have them parsed again.

const expansionName = "<expansion>"

// An expansion is a program once its macros are expanded. cc gets it as one line, so a column identifies a token.
type expansion struct {
	tokens []expanded
	// columns has the column of each token, once the text is written.
	columns []int
}

type expanded struct {
	text string
	// pragmas stand before the token.
	pragmas string
	// origin is the token of the user's text, or nil.
	origin *cc.Token
}

// A recorder takes the tokens that cc writes one at a time.
type recorder struct {
	expansion
	pragmas string
}

func (r *recorder) Write(token []byte) (int, error) {
	if len(bytes.TrimSpace(token)) > 0 {
		r.tokens = append(r.tokens, expanded{text: string(token), pragmas: r.pragmas})
		r.pragmas = ""
	}
	return len(token), nil
}

// notePragma keeps the one pragma that has a meaning after preprocessing.
func (r *recorder) notePragma(tokens []cc.Token) error {
	if len(tokens) == 0 || tokens[0].SrcStr() != "pack" {
		return nil
	}
	var text []byte
	for _, t := range tokens {
		text = append(text, t.Src()...)
	}
	r.pragmas += "_Pragma(" + strconv.Quote(string(text)) + ") "
	return nil
}

func (f *fileSystem) expand(config *cc.Config, sources []cc.Source) (*expansion, error) {
	var r recorder
	recording := *config
	recording.PragmaHandler = r.notePragma
	f.rewind()
	if err := cc.Preprocess(&recording, slices.Clone(sources), &r); err != nil {
		return nil, f.diagnose(err)
	}
	return &r.expansion, nil
}

func (e *expansion) sources() []cc.Source {
	var text strings.Builder
	e.columns = nil
	for _, t := range e.tokens {
		text.WriteString(t.pragmas)
		e.columns = append(e.columns, text.Len()+1)
		text.WriteString(t.text)
		text.WriteByte(' ')
	}
	return []cc.Source{{Name: expansionName, Value: text.String() + "\n"}}
}

func (e *expansion) indexAt(column int) int {
	after, _ := slices.BinarySearch(e.columns, column+1)
	return max(after-1, 0)
}

func (e *expansion) indexOf(t cc.Token) int { return e.indexAt(t.Position().Column) }

// originAt returns the origin of the token at a column, or else that of the nearest one before it.
func (e *expansion) originAt(column int) *cc.Token {
	i := e.indexAt(column)
	for i > 0 && e.tokens[i].origin == nil {
		i--
	}
	return e.tokens[i].origin
}

// findOrigins pairs the tree of the expansion with that of the user's text. It reports false if their shapes differ.
func (e *expansion) findOrigins(tree, original *cc.AST) bool {
	next, stop := iter.Pull(Nodes(original))
	defer stop()
	for n := range Nodes(tree) {
		twin, _ := next()
		t, isToken := n.(*cc.Token)
		origin, hasToken := twin.(*cc.Token)
		if isToken != hasToken || isToken && t.Ch != origin.Ch {
			return false
		}
		if isToken {
			e.tokens[e.indexOf(*t)].origin = origin
		}
	}
	return true
}

// An edit puts text around a node, and perhaps gives its only token a new text.
type edit struct {
	node cc.Node
	// In before, each copyMark stands for the tokens of the node.
	before, after string
	rename        string
}

const copyMark = "@"

// apply makes edits to nodes of the expansion's tree. An edit must come before those within its node.
// It reports false if the result would have more than most tokens.
func (e *expansion) apply(edits []edit, most int64) bool {
	size := int64(len(e.tokens))
	before, after := map[int][]expanded{}, map[int]string{}
	for _, ed := range edits {
		first, last := e.extent(ed.node)
		for i, piece := range strings.Split(ed.before, copyMark) {
			if i > 0 {
				before[first] = append(before[first], e.tokens[first:last+1]...)
				size += int64(last + 1 - first)
			}
			before[first] = append(before[first], expanded{text: piece, origin: e.tokens[first].origin})
		}
		if size > most {
			return false
		}
		after[last] = ed.after + after[last]
		if ed.rename != "" {
			e.tokens[first].text = ed.rename
		}
	}
	var edited []expanded
	for i, t := range e.tokens {
		t.text += after[i]
		edited = append(edited, before[i]...)
		edited = append(edited, t)
	}
	e.tokens = edited
	return true
}

func (e *expansion) extent(n cc.Node) (first, last int) {
	first = len(e.tokens)
	for part := range nodesFrom(n) {
		if t, ok := part.(*cc.Token); ok {
			first = min(first, e.indexOf(*t))
			last = max(last, e.indexOf(*t))
		}
	}
	return first, last
}

func (f *fileSystem) editsFor(tree *cc.AST) []edit {
	return slices.Concat(f.includedMains(tree), offsetEdits(tree))
}

// edited returns the texts that cc is to check in place of those that gave a tree.
func (f *fileSystem) edited(config *cc.Config, sources []cc.Source, original *cc.AST) ([]cc.Source, error) {
	if len(f.editsFor(original)) == 0 {
		return sources, nil
	}
	e, err := f.expand(config, sources)
	if err != nil {
		return nil, err
	}
	tree, err := cc.Parse(config, e.sources())
	if err != nil || !e.findOrigins(tree, original) {
		// cc has misread an operator that ## made, for which the file will be refused.
		return sources, nil //nolint:nilerr
	}
	f.expansion = e
	if !e.apply(f.editsFor(tree), limits.Tokens.In(f.bounds)) {
		return nil, f.main.At(1, 1).Errorf("%s, once macros are expanded", limits.Tokens.Exceeded(f.bounds))
	}
	return e.sources(), nil
}
