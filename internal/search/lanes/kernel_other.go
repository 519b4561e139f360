//go:build !amd64 || purego

package lanes

// available lists the kernels that the processor can run, the fastest first.
func available() []*kernels { return []*kernels{portable} }
