// Package programs holds the programs that come with transalg.
// They are the .ta files of this folder and the .c files of the folder c, which programs.go embeds.
package programs

import (
	"embed"
	"io/fs"
	"path"
	"strings"
)

//go:embed *.ta c/*.c
var files embed.FS

func list(pattern string) (names []string) {
	paths, _ := fs.Glob(files, pattern) // the pattern is well formed
	for _, file := range paths {
		names = append(names, strings.TrimSuffix(path.Base(file), ".ta"))
	}
	return names
}

// Names lists the TA programs in alphabetical order, without the .ta extension.
func Names() []string { return list("*.ta") }

// NamesInC lists the C programs in alphabetical order, with the .c extension.
func NamesInC() []string { return list("c/*.c") }

// Source returns the text of a program, and whether there is one of that name.
func Source(name string) ([]byte, bool) {
	file := name + ".ta"
	if strings.HasSuffix(name, ".c") {
		file = "c/" + name
	}
	text, err := files.ReadFile(file)
	return text, err == nil
}

// Summary describes a program in one line.
func Summary(name string) string {
	text, _ := Source(name)
	line, _, _ := strings.Cut(string(text), "\n")
	return strings.TrimSpace(strings.TrimPrefix(line, "//"))
}
