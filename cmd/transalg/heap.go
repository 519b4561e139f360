package main

import (
	"runtime"
	"runtime/debug"
)

// tuneHeap suits the heap to a short run. A small job is over before its garbage is collected; after that, the usual pace applies.
func tuneHeap() {
	const firstPace = 1200
	usual := debug.SetGCPercent(firstPace)
	go func() {
		preferHugePages()
		runtime.AddCleanup(new([64]byte), func(pace int) { debug.SetGCPercent(pace) }, usual)
	}()
}
