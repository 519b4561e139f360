package parse

import (
	"embed"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"
	"unicode/utf8"

	cc "modernc.org/cc/v4"

	"transalg/internal/base/files"
	"transalg/internal/limits"
	"transalg/internal/source"
)

//go:embed predefined.h library.h include
var builtIn embed.FS

func embedded(name string) []byte {
	text, _ := builtIn.ReadFile(name) // it was embedded
	return text
}

// cc joins every name to a folder. The first of these holds our headers, and the second lets a name stand as it is.
const (
	headerFolder   = "<include>"
	absoluteFolder = "<absolute>"
)

// A fileSystem gives cc the user's files, decoded, and our headers. It keeps them for the places of diagnostics.
type fileSystem struct {
	bounds   limits.Limits
	main     *source.File
	byName   map[string]*text
	included []*source.File
	bytes    int64
	// failure is why a file that exists could not be read. cc only says that it was not found.
	failure error
}

type text struct {
	file  *source.File
	lines []string
}

func newFileSystem(main *source.File, bounds limits.Limits) *fileSystem {
	return &fileSystem{bounds: bounds, main: main, byName: map[string]*text{}}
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
	return file.Text + "\n"
}

// Open implements [fs.FS], but takes any path of the host.
func (f *fileSystem) Open(name string) (fs.File, error) {
	file, err := f.read(name)
	if err != nil {
		return nil, err
	}
	return newOpenText(f.keep(name, file)), nil
}

func (f *fileSystem) read(name string) (*source.File, error) {
	if known := f.byName[name]; known != nil {
		return known.file, nil
	}
	if header, ok := strings.CutPrefix(name, headerFolder+"/"); ok {
		data, err := builtIn.ReadFile(path.Join("include", header))
		return source.NewFile("<"+header+">", data), err
	}
	hostPath := filepath.FromSlash(name)
	if rest, ok := strings.CutPrefix(hostPath, absoluteFolder+string(filepath.Separator)); ok {
		hostPath = rest
		if !filepath.IsAbs(rest) {
			hostPath = string(filepath.Separator) + rest
		}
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

// pos takes a column in bytes. A #line directive may name a file that was never read.
func (f *fileSystem) pos(name string, line, column int) source.Pos {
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
