package parse

import (
	"embed"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	cc "modernc.org/cc/v4"

	"transalg/internal/base/files"
	"transalg/internal/limits"
	"transalg/internal/source"
	"transalg/programs"
)

//go:embed predefined.h library.h include
var builtIn embed.FS

func embedded(name string) []byte {
	text, _ := builtIn.ReadFile(name) // it was embedded
	return text
}

// cc joins every name to a folder. These are not real, and are deep so that a name with ".." does not lead out of them.
const (
	deep = "/_/_/_/_/_/_/_/_/_/_/_/_/_/_/_/_"
	// countingFolder is empty. Being searched first, it tells of each #include, even of a file that cc has read already.
	countingFolder = "<count>" + deep
	headerFolder   = "<include>" + deep
	// programFolder holds the built-in programs.
	programFolder = "<program>" + deep
	// absoluteFolder lets an absolute name stand as it is.
	absoluteFolder = "<absolute>" + deep
)

// A fileSystem gives cc the user's files, decoded, and our headers. It keeps them for the places of diagnostics.
type fileSystem struct {
	bounds   limits.Limits
	main     *source.File
	byName   map[string]*text
	included []*source.File
	bytes    int64
	// inclusions counts how often each name has been included.
	inclusions map[string]int64
	// absoluteNames has the absolute paths that directives have spelled.
	absoluteNames map[string]bool
	// expansion is what cc checks in place of the files, if they needed edits.
	expansion *expansion
	// failure is why a file that exists could not be read. cc only says that it was not found.
	failure error
}

type text struct {
	file  *source.File
	lines []string
}

func newFileSystem(main *source.File, bounds limits.Limits) *fileSystem {
	return &fileSystem{
		bounds:        bounds,
		main:          main,
		byName:        map[string]*text{},
		inclusions:    map[string]int64{},
		absoluteNames: map[string]bool{},
	}
}

// builtInSource takes a text of our own, which needs no checks.
func (f *fileSystem) builtInSource(name string, data []byte) cc.Source {
	file := &source.File{Name: name, Text: string(data)}
	f.byName[name] = &text{file: file}
	return cc.Source{Name: name, Value: file.Text}
}

func (f *fileSystem) source(file *source.File) cc.Source {
	return cc.Source{Name: file.Name, Value: f.keep(file.Name, file)}
}

// keep returns the text for cc, which wants the last line ended. It is empty past the limit.
func (f *fileSystem) keep(name string, file *source.File) string {
	f.byName[filepath.ToSlash(name)] = &text{file: file}
	f.bytes += int64(len(file.Text))
	if f.bytes > limits.SourceBytes(f.bounds) {
		f.failure = file.At(1, 1).Errorf("%s", limits.Tokens.Exceeded(f.bounds))
		return "\n"
	}
	if err := checkDirectives(file, f.bounds); err != nil {
		f.failure = err
		return "\n"
	}
	guard := sync.OnceValue(func() string { return guardOf(file) })
	body, isOnce := respelled(file.Text, guard)
	f.noteAbsoluteNames(body)
	body = f.truePlace(name, file) + body
	if isOnce {
		return "#ifndef " + guard() + "\n#line 1\n" + body + "\n#endif\n"
	}
	return body
}

func (f *fileSystem) usersFiles() []*source.File {
	return append([]*source.File{f.main}, f.included...)
}

// countInclusion ends a cycle of includes by giving an empty file, which cc then takes for all that follow.
func (f *fileSystem) countInclusion(name string) (fs.File, error) {
	f.inclusions[name]++
	if f.inclusions[name] <= limits.Nesting.In(f.bounds) {
		return nil, fs.ErrNotExist
	}
	if f.failure == nil {
		const advice = "%s; %s is included again and again, and may lack an include guard"
		f.failure = f.lastInclude(path.Base(name)).Errorf(advice, limits.Nesting.Exceeded(f.bounds), source.Quote(path.Base(name)))
	}
	return newOpenText("\n"), nil
}

func (f *fileSystem) lastInclude(name string) source.Pos {
	for _, file := range slices.Backward(f.usersFiles()) {
		for w := range words(file.Text) {
			if w.directive == "include" && path.Base(strings.Trim(w.text, `"`)) == name {
				return posAt(file, w.offset)
			}
		}
	}
	return f.main.At(1, 1)
}

// Open implements [fs.FS], but takes any path of the host.
func (f *fileSystem) Open(name string) (fs.File, error) {
	if strings.HasPrefix(name, "<count>/") {
		return f.countInclusion(name)
	}
	if header, ok := strings.CutPrefix(name, headerFolder+"/"); ok {
		return f.openHeader(name, header)
	}
	file, err := f.read(name)
	if err != nil {
		return nil, err
	}
	return newOpenText(f.keep(name, file)), nil
}

func (f *fileSystem) openHeader(name, header string) (fs.File, error) {
	data, err := builtIn.ReadFile(path.Join("include", unguarded(header)))
	if err != nil {
		return nil, err
	}
	file := &source.File{Name: "<" + header + ">", Text: string(data)}
	f.byName[name] = &text{file: file}
	return newOpenText(file.Text), nil
}

func (f *fileSystem) read(name string) (*source.File, error) {
	if known := f.byName[name]; known != nil {
		return known.file, nil
	}
	if program, ok := strings.CutPrefix(name, programFolder+"/"); ok {
		return f.readProgram(program)
	}
	hostPath, err := f.hostPath(name)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(hostPath); err != nil || !info.Mode().IsRegular() {
		return nil, fs.ErrNotExist
	}
	data, err := files.Read(hostPath, f.bounds)
	if err != nil {
		f.failure = err
		return nil, err
	}
	file := source.NewFile(hostPath, data)
	f.included = append(f.included, file)
	return file, nil
}

func (f *fileSystem) readProgram(name string) (*source.File, error) {
	data, ok := programs.Source(name)
	if !ok || path.Ext(name) != ".c" {
		return nil, fs.ErrNotExist
	}
	file := source.NewFile("<"+name+">", data)
	f.included = append(f.included, file)
	return file, nil
}

// rewind starts the counts again, for another pass of cc.
func (f *fileSystem) rewind() {
	f.bytes = 0
	clear(f.inclusions)
}

func (f *fileSystem) posOf(n cc.Node) source.Pos {
	at := n.Position()
	return f.pos(at.Filename, at.Line, at.Column)
}

// placeOf returns the start of the main file for a diagnostic that is not in one of the user's files.
func (f *fileSystem) placeOf(d *source.Diagnostic) source.Pos {
	for _, file := range f.usersFiles() {
		if file.Name == d.File {
			return file.At(d.Line, d.Column)
		}
	}
	return f.main.At(1, 1)
}

// pos takes a column in bytes. A #line directive may name a file that was never read.
func (f *fileSystem) pos(name string, line, column int) source.Pos {
	if name == expansionName && f.expansion != nil {
		return f.posOf(f.expansion.originAt(column))
	}
	t := f.byName[filepath.ToSlash(name)]
	if t == nil && name == "" {
		return f.main.At(1, 1)
	}
	if t == nil {
		t = &text{file: &source.File{Name: name}}
		f.byName[filepath.ToSlash(name)] = t
	}
	return t.file.At(line, t.characters(line, column))
}

// characters turns a column in bytes into one in characters.
func (t *text) characters(line, column int) int {
	// Counting anew for each token of a very long line would take quadratic time.
	const longest = 4096
	if t.lines == nil {
		t.lines = strings.Split(t.file.Text, "\n")
	}
	if line < 1 || line > len(t.lines) || column < 1 || column > min(len(t.lines[line-1]), longest) {
		return column
	}
	return utf8.RuneCountInString(t.lines[line-1][:column-1]) + 1
}

// An openText is a text as an [fs.File], and its own [fs.FileInfo].
type openText struct {
	*strings.Reader
}

func newOpenText(text string) openText { return openText{strings.NewReader(text)} }

func (t openText) Stat() (fs.FileInfo, error) { return t, nil }
func (openText) Close() error                 { return nil }
func (openText) Name() string                 { return "" }
func (openText) Mode() fs.FileMode            { return 0 }
func (openText) ModTime() time.Time           { return time.Time{} }
func (openText) IsDir() bool                  { return false }
func (openText) Sys() any                     { return nil }
