package apitest

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

// CPrelude declares some ports in C, on a line of their own.
const CPrelude = "__in unsigned char a, b; __out long y;\n"

// CMain returns a program with those ports, whose body begins in line 3.
func CMain(body string) string { return CPrelude + "int main(void) {\n" + body + "\n}\n" }

// WriteFiles returns a new folder with some files.
func WriteFiles(t *testing.T, files map[string]string) string {
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}
