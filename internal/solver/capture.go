package solver

import (
	"bytes"
	"strings"
)

// answerLines keeps the lines of a solver's output that can be part of an answer.
// A solver may report its progress for days, so the rest is dropped as it comes.
type answerLines struct {
	kept             []byte
	room             int // negative once too much has come
	midLine, keeping bool
}

func (a *answerLines) Write(p []byte) (int, error) {
	for line := range bytes.Lines(p) {
		if !a.midLine {
			a.keeping = strings.IndexByte("svSUI-0123456789", line[0]) >= 0
		}
		a.midLine = line[len(line)-1] != '\n'
		if a.keeping && a.room >= 0 {
			a.kept = append(a.kept, line...)
			a.room -= len(line)
		}
	}
	return len(p), nil
}
