//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

// available lists the kernels that the processor can run, the fastest first.
func available() (list []*kernels) {
	if cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ {
		list = append(list, &kernels{applyAVX512, zerosAVX512, 0.07e-9, 0.07e-9})
	}
	if cpu.X86.HasAVX2 {
		list = append(list, &kernels{applyAVX2, zerosAVX2, 0.1e-9, 0.18e-9})
	}
	return append(list, portable)
}

// These check no bounds, and take at least one group.

//go:noescape
func applyAVX512(op opcode, x, a, b []Group)

//go:noescape
func applyAVX2(op opcode, x, a, b []Group)

//go:noescape
func zerosAVX512(masks []uint32, a []Group)

//go:noescape
func zerosAVX2(masks []uint32, a []Group)
