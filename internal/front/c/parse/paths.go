package parse

import (
	"fmt"
	"hash/fnv"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"transalg/internal/source"
)

// cc joins the name in an #include to each folder in turn, and cleans the result as text. That drops the slash of an
// absolute name, and takes link/.. for the folder of the link. This file finds the files that a compiler would.

// up stands for a ".." within an included name, which cc would cancel against the folder before it.
const up = "?^"

// guardedName returns an included name with [up] for each ".." that follows a folder.
func guardedName(name string) string {
	parts := strings.Split(name, "/")
	followsFolder := false
	for i, part := range parts {
		if part == ".." && followsFolder {
			parts[i] = up
		}
		followsFolder = followsFolder || strings.Trim(part, `."<`) != ""
	}
	return strings.Join(parts, "/")
}

func unguarded(name string) string { return strings.ReplaceAll(name, "/"+up+"/", "/../") }

// noteAbsoluteNames records the names that stand after a slash in the directives of a text.
func (f *fileSystem) noteAbsoluteNames(text string) {
	for w := range words(text) {
		if w.directive == "" || w.text[0] != '"' && w.text != "<" || !strings.HasPrefix(text[w.offset+1:], "/") {
			continue
		}
		spelled := text[w.offset+1:]
		if end := strings.IndexAny(spelled, "\">\n"); end > 0 {
			f.absoluteNames[path.Clean(spelled[:end])] = true
		}
	}
}

// hostPath returns the path on the host for a name that cc has joined to a folder.
func (f *fileSystem) hostPath(name string) (string, error) {
	rest, isAbsolute := strings.CutPrefix(name, absoluteFolder+"/")
	if isAbsolute && !filepath.IsAbs(filepath.FromSlash(rest)) {
		rest = "/" + rest
		if !f.absoluteNames[rest] {
			return "", fs.ErrNotExist
		}
	}
	return filepath.FromSlash(unguarded(rest)), nil
}

// withoutLinks returns a path as it is if it leads nowhere.
func withoutLinks(name string) string {
	if resolved, err := filepath.EvalSymlinks(name); err == nil && name != "" {
		return resolved
	}
	return name
}

// truePlace returns a #line that has cc look beside a file for what it includes, or "" if cc would anyway.
func (f *fileSystem) truePlace(name string, file *source.File) string {
	folder, base := filepath.Split(file.Name)
	place := filepath.ToSlash(filepath.Join(withoutLinks(folder), base))
	if strings.HasPrefix(file.Name, "<") || place == path.Clean(filepath.ToSlash(name)) || strings.ContainsAny(place, "\"\\\n") {
		return ""
	}
	if f.byName[place] == nil {
		f.byName[place] = &text{file: file}
	}
	return `#line 1 "` + place + "\"\n"
}

// guardOf returns a name for a macro that is the same by whichever path a file is reached.
func guardOf(file *source.File) string {
	name := withoutLinks(file.Name)
	if absolute, err := filepath.Abs(name); err == nil {
		name = withoutLinks(absolute)
	}
	hash := fnv.New64a()
	hash.Write([]byte(name))
	return fmt.Sprintf("__once_%x", hash.Sum64())
}
