package c

import (
	"runtime"
	"time"

	"transalg/internal/limits"
	"transalg/internal/source"
)

// A few contrived files make the C library loop or fill memory in ways that no count of ours foresees, and it cannot be
// interrupted. As a last resort it is left behind once it has taken several times what the longest allowed file needs.
const (
	timePerToken  = 40 * time.Microsecond
	bytesPerToken = 2000
	// leastTokens keeps a low limit from making a busy machine look like a loop.
	leastTokens = 1_000_000
	mostTokens  = 1 << 28
)

func heapBytes() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

// watched returns the error of some work on a file, or one of its own if the work runs away.
func watched(file *source.File, bounds limits.Limits, work func() error) error {
	const interval = 100 * time.Millisecond
	done := make(chan error, 1)
	go func() { done <- work() }()
	tokens := min(max(limits.Tokens.In(bounds), leastTokens), mostTokens)
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	var mostBytes uint64
	// Ticks are counted, not time, so a process that was suspended loses nothing.
	for range time.Duration(tokens) * timePerToken / interval {
		select {
		case err := <-done:
			return err
		case <-ticker.C:
		}
		if mostBytes == 0 {
			mostBytes = heapBytes() + uint64(tokens)*bytesPerToken
		}
		if heapBytes() > mostBytes {
			break
		}
	}
	return file.At(1, 1).Errorf("the C parser takes too much time or memory on this file (allow more with --%s)", limits.Tokens.Flag)
}
