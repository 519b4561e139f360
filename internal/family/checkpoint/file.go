package checkpoint

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"

	"transalg/internal/base/files"
	"transalg/internal/limits"
	"transalg/internal/source"
)

// A format is a kind of file, with the newest version that is known.
type format struct {
	name, called string
	version      int
}

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// checksum guards against damage that would pass tasks off as settled.
func checksum(content any) string {
	text, _ := json.Marshal(content) // numbers and text always marshal
	return fmt.Sprintf("%x", sha256.Sum256(text))
}

func write(path string, file any) error {
	text, err := json.MarshalIndent(file, "", " ")
	if err != nil {
		return err
	}
	return files.WriteDurably(path, append(text, '\n'))
}

// read reports whether it filled in the file. One that is missing or empty is no error.
func (f format) read(path string, file any, bounds limits.Limits) (found bool, err error) {
	data, err := files.ReadRegular(path, bounds)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(data) == 0 {
		return false, nil
	}
	if err != nil {
		return false, err
	}
	text := []byte(source.NewFile(path, data).Text)
	var h header
	err = json.Unmarshal(text, &h)
	switch {
	case err != nil:
		return false, fmt.Errorf("%s is not a %s, or is damaged: %w", path, f.called, err)
	case h.Format != f.name:
		return false, fmt.Errorf("%s is not a %s", path, f.called)
	case h.Version > f.version:
		return false, fmt.Errorf("the checkpoint %s has version %d, and needs a newer transalg", path, h.Version)
	case h.Version < 1 || json.Unmarshal(text, file) != nil:
		return false, verify(path, false, true)
	}
	return true, nil
}

func verify(path string, isIntact, isOfProblem bool) error {
	switch {
	case !isIntact:
		return fmt.Errorf("the checkpoint %s is damaged: its checksum does not match", path)
	case !isOfProblem:
		return fmt.Errorf("the checkpoint %s is of another problem: the file, a define, a fixed value or the question differs", path)
	}
	return nil
}
