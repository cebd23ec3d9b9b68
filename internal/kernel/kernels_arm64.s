//go:build !purego

// Both kernels add one row of a product to dst, a block at a time. They sum
// unreduced products in V0 to V3, and reduce once.

#include "textflag.h"

#define dstBlock R1
#define aRow     R2
#define bBlock   R3
#define aStep    R4
#define bStep    R5
#define terms    R6
#define left     R7
#define aNext    R8
#define bNext    R9
#define count    R10

#define START_BLOCK \
	VEOR V0.B16, V0.B16, V0.B16 \
	VEOR V1.B16, V1.B16, V1.B16 \
	VEOR V2.B16, V2.B16, V2.B16 \
	VEOR V3.B16, V3.B16, V3.B16 \
	MOVD aRow, aNext            \
	MOVD bBlock, bNext          \
	MOVD terms, count

// ADD_TERM adds the products in V16 to V19, and counts down.
#define ADD_TERM \
	VEOR V16.B16, V0.B16, V0.B16 \
	VEOR V17.B16, V1.B16, V1.B16 \
	VEOR V18.B16, V2.B16, V2.B16 \
	VEOR V19.B16, V3.B16, V3.B16 \
	ADD  aStep, aNext            \
	ADD  bStep, bNext            \
	SUBS $1, count

// ADD_REMAINDER adds to sum the remainders of the two nibbles in each byte of v.
#define ADD_REMAINDER(v, lowTable, highTable, sum) \
	VUSHR $4, v.B16, V18.B16                \
	VAND  V28.B16, v.B16, v.B16             \
	VTBL  v.B16, [lowTable.B16], v.B16      \
	VTBL  V18.B16, [highTable.B16], V18.B16 \
	VEOR  v.B16, sum.B16, sum.B16           \
	VEOR  V18.B16, sum.B16, sum.B16

// ADD_BYTES reduces 16 products of two bytes each, and adds them to sum.
#define ADD_BYTES(first, second, sum) \
	VUZP1 second.B16, first.B16, V16.B16 \
	VUZP2 second.B16, first.B16, V17.B16 \
	ADD_REMAINDER(V16, V24, V25, sum)    \
	ADD_REMAINDER(V17, V26, V27, sum)

// func mulAddBytesNEON(remainders *[64]byte, dst, a, b *byte, aColStep, bStride, inner, blocks int)
TEXT ·mulAddBytesNEON(SB), NOSPLIT, $0-64
	MOVD  remainders+0(FP), R0
	MOVD  dst+8(FP), dstBlock
	MOVD  a+16(FP), aRow
	MOVD  b+24(FP), bBlock
	MOVD  aColStep+32(FP), aStep
	MOVD  bStride+40(FP), bStep
	MOVD  inner+48(FP), terms
	MOVD  blocks+56(FP), left
	VLD1  (R0), [V24.B16, V25.B16, V26.B16, V27.B16]
	VMOVI $15, V28.B16

block:
	START_BLOCK

term:
	VLD1R   (aNext), [V6.B16]
	VLD1    (bNext), [V4.B16, V5.B16]
	VPMULL  V6.B8, V4.B8, V16.H8
	VPMULL2 V6.B16, V4.B16, V17.H8
	VPMULL  V6.B8, V5.B8, V18.H8
	VPMULL2 V6.B16, V5.B16, V19.H8
	ADD_TERM
	BNE     term

	VLD1   (dstBlock), [V4.B16, V5.B16]
	ADD_BYTES(V0, V1, V4)
	ADD_BYTES(V2, V3, V5)
	VST1.P [V4.B16, V5.B16], 32(dstBlock)
	ADD    $32, bBlock
	SUBS   $1, left
	BNE    block
	RET

// ADD_WORD reduces one product and adds it to the next scalar of dst. The
// multiplier was shifted so that x^e falls on bit 64, and two folds of the high
// word clear it.
#define ADD_WORD(v) \
	VPMULL2 V24.D2, v.D2, V16.Q1   \
	VPMULL2 V24.D2, V16.D2, V17.Q1 \
	VEOR    V16.B16, v.B16, v.B16  \
	VEOR    V17.B16, v.B16, v.B16  \
	VMOV    v.D[0], R12            \
	LSR     R11, R12               \
	MOVD    (dstBlock), R13        \
	EOR     R12, R13               \
	MOVD.P  R13, 8(dstBlock)

// func mulAddWordsNEON(factor uint64, dst, a, b *byte, aColStep, bStride, inner, blocks, shift int)
TEXT ·mulAddWordsNEON(SB), NOSPLIT, $0-72
	MOVD factor+0(FP), R0
	MOVD dst+8(FP), dstBlock
	MOVD a+16(FP), aRow
	MOVD b+24(FP), bBlock
	MOVD aColStep+32(FP), aStep
	MOVD bStride+40(FP), bStep
	MOVD inner+48(FP), terms
	MOVD blocks+56(FP), left
	MOVD shift+64(FP), R11
	VDUP R0, V24.D2

block:
	START_BLOCK

term:
	MOVD    (aNext), R12
	LSL     R11, R12
	VDUP    R12, V6.D2
	VLD1    (bNext), [V4.D2, V5.D2]
	VPMULL  V6.D1, V4.D1, V16.Q1
	VPMULL2 V6.D2, V4.D2, V17.Q1
	VPMULL  V6.D1, V5.D1, V18.Q1
	VPMULL2 V6.D2, V5.D2, V19.Q1
	ADD_TERM
	BNE     term

	ADD_WORD(V0)
	ADD_WORD(V1)
	ADD_WORD(V2)
	ADD_WORD(V3)
	ADD  $32, bBlock
	SUBS $1, left
	BNE  block
	RET
