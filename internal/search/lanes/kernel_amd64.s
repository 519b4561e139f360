//go:build !purego

#include "textflag.h"

// DI points to x, AX to a and BX to b. R8 and R9 are the strides of a and b, CX counts groups, and DX is the opcode.

// STRIDE turns a length in groups into the bytes from one to the next, which are none if there is only one.
#define STRIDE(register) \
	CMPQ register, $2; \
	SBBQ register, register; \
	NOTQ register; \
	ANDQ $256, register

// KERNEL applies a step to all groups and returns, if the opcode is its own.
#define KERNEL(code, loop, other, EACH, step) \
	CMPQ DX, $code; \
	JNE  other; \
loop: \
	EACH(step); \
	ADDQ $256, DI; \
	ADDQ R8, AX; \
	ADDQ R9, BX; \
	DECQ CX; \
	JNZ  loop; \
	VZEROUPPER; \
	RET; \
other:

// A step takes a in its first register and b from memory, and leaves x in place of a. The last register holds 2^32 - 1.
#define ON_Z(step, i) VMOVDQU64 i(AX), Z0; step(i(BX), Z0, Z1, Z2, Z3, Z4, Z7); VMOVDQU64 Z0, i(DI)
#define ON_Y(step, i) VMOVDQU i(AX), Y0; step(i(BX), Y0, Y1, Y2, Y3, Y4, Y7); VMOVDQU Y0, i(DI)

#define EACH_Z(step) ON_Z(step, 0); ON_Z(step, 64); ON_Z(step, 128); ON_Z(step, 192)
#define EACH_Y(step) \
	ON_Y(step, 0); ON_Y(step, 32); ON_Y(step, 64); ON_Y(step, 96); \
	ON_Y(step, 128); ON_Y(step, 160); ON_Y(step, 192); ON_Y(step, 224)

#define ADD(b, a, p, q, r, s, low)         VPADDQ b, a, a
#define SUBTRACT(b, a, p, q, r, s, low)    VPSUBQ b, a, a
#define AND(b, a, p, q, r, s, low)         VANDPD b, a, a
#define OR(b, a, p, q, r, s, low)          VORPD b, a, a
#define XOR(b, a, p, q, r, s, low)         VXORPD b, a, a
#define SHIFT_LEFT(b, a, p, q, r, s, low)  VPSLLVQ b, a, a
#define SHIFT_RIGHT(b, a, p, q, r, s, low) VPSRLVQ b, a, a
#define XOR_SHIFT(b, a, p, q, r, s, low)   VPSRLVQ b, a, p; VXORPD p, a, a
#define HALVES(b, a, p, q, r, s, low)      VPMULUDQ b, a, a
#define MULTIPLY_Z(b, a, p, q, r, s, low)  VPMULLQ b, a, a

#define MULTIPLY_Y(b, a, p, q, r, s, low) \
	VPSHUFD  $0xb1, b, p; \
	VPSRLQ   $32, a, q; \
	VPMULUDQ a, p, p; \
	VPMULUDQ b, q, q; \
	VPMULUDQ b, a, a; \
	VPADDQ   p, q, p; \
	VPSLLQ   $32, p, p; \
	VPADDQ   p, a, a

// The four products of halves are added from the lowest up, so that no sum overflows.
#define HIGH(b, a, p, q, r, s, low) \
	VPSHUFD  $0xb1, b, p; \
	VPSRLQ   $32, a, q; \
	VPMULUDQ b, a, r; \
	VPMULUDQ b, q, s; \
	VPMULUDQ p, a, a; \
	VPMULUDQ p, q, q; \
	VPSRLQ   $32, r, r; \
	VPADDQ   r, s, s; \
	VANDPD   low, s, r; \
	VPADDQ   r, a, a; \
	VPSRLQ   $32, s, s; \
	VPSRLQ   $32, a, a; \
	VPADDQ   s, q, q; \
	VPADDQ   q, a, a

#define REDUCE_Z(b, a, p, q, r, s, low) VPSUBQ b, a, p; VPMINUQ p, a, a
#define REDUCE_Y(b, a, p, q, r, s, low) VPSUBQ b, a, p; VBLENDVPD p, a, p, a

#define KERNELS(EACH, MULTIPLY, REDUCE) \
	KERNEL(4, xor, notXor, EACH, XOR); \
	KERNEL(6, shiftRight, notShiftRight, EACH, SHIFT_RIGHT); \
	KERNEL(0, add, notAdd, EACH, ADD); \
	KERNEL(2, and, notAnd, EACH, AND); \
	KERNEL(7, multiply, notMultiply, EACH, MULTIPLY); \
	KERNEL(11, xorShift, notXorShift, EACH, XOR_SHIFT); \
	KERNEL(1, subtract, notSubtract, EACH, SUBTRACT); \
	KERNEL(3, or, notOr, EACH, OR); \
	KERNEL(5, shiftLeft, notShiftLeft, EACH, SHIFT_LEFT); \
	KERNEL(8, halves, notHalves, EACH, HALVES); \
	KERNEL(9, high, notHigh, EACH, HIGH); \
	KERNEL(10, reduce, notReduce, EACH, REDUCE)

DATA lowHalf<>+0(SB)/8, $0xffffffff
GLOBL lowHalf<>(SB), RODATA, $8

// func applyAVX512(op opcode, x, a, b []Group)
TEXT ·applyAVX512(SB), NOSPLIT, $0-80
	MOVQ         op+0(FP), DX
	MOVQ         x_base+8(FP), DI
	MOVQ         x_len+16(FP), CX
	MOVQ         a_base+32(FP), AX
	MOVQ         a_len+40(FP), R8
	MOVQ         b_base+56(FP), BX
	MOVQ         b_len+64(FP), R9
	STRIDE(R8)
	STRIDE(R9)
	VPBROADCASTQ lowHalf<>(SB), Z7
	KERNELS(EACH_Z, MULTIPLY_Z, REDUCE_Z)
	RET

// func applyAVX2(op opcode, x, a, b []Group)
TEXT ·applyAVX2(SB), NOSPLIT, $0-80
	MOVQ         op+0(FP), DX
	MOVQ         x_base+8(FP), DI
	MOVQ         x_len+16(FP), CX
	MOVQ         a_base+32(FP), AX
	MOVQ         a_len+40(FP), R8
	MOVQ         b_base+56(FP), BX
	MOVQ         b_len+64(FP), R9
	STRIDE(R8)
	STRIDE(R9)
	VPBROADCASTQ lowHalf<>(SB), Y7
	KERNELS(EACH_Y, MULTIPLY_Y, REDUCE_Y)
	RET

#define ZEROS_Z(i, byte) VPCMPEQQ i(AX), Z7, K1; KMOVB K1, byte(DI)

// func zerosAVX512(masks []uint32, a []Group)
TEXT ·zerosAVX512(SB), NOSPLIT, $0-48
	MOVQ   masks_base+0(FP), DI
	MOVQ   masks_len+8(FP), CX
	MOVQ   a_base+24(FP), AX
	MOVQ   a_len+32(FP), R8
	STRIDE(R8)
	VPXORQ Z7, Z7, Z7

loop:
	ZEROS_Z(0, 0)
	ZEROS_Z(64, 1)
	ZEROS_Z(128, 2)
	ZEROS_Z(192, 3)
	ADDQ $4, DI
	ADDQ R8, AX
	DECQ CX
	JNZ  loop
	VZEROUPPER
	RET

// ZEROS_Y shifts the bits of four more lanes into DX, so it goes from the last lanes to the first.
#define ZEROS_Y(i) VPCMPEQQ i(AX), Y7, Y0; VMOVMSKPD Y0, BX; SHLL $4, DX; ORL BX, DX

// func zerosAVX2(masks []uint32, a []Group)
TEXT ·zerosAVX2(SB), NOSPLIT, $0-48
	MOVQ  masks_base+0(FP), DI
	MOVQ  masks_len+8(FP), CX
	MOVQ  a_base+24(FP), AX
	MOVQ  a_len+32(FP), R8
	STRIDE(R8)
	VPXOR Y7, Y7, Y7

loop:
	XORL DX, DX
	ZEROS_Y(224)
	ZEROS_Y(192)
	ZEROS_Y(160)
	ZEROS_Y(128)
	ZEROS_Y(96)
	ZEROS_Y(64)
	ZEROS_Y(32)
	ZEROS_Y(0)
	MOVL DX, (DI)
	ADDQ $4, DI
	ADDQ R8, AX
	DECQ CX
	JNZ  loop
	VZEROUPPER
	RET
