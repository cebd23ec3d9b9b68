//go:build !purego

#include "textflag.h"

#define zRow   R0
#define xNext  R1
#define yFirst R2
#define length R3
#define xLeft  R4
#define zNext  R5
#define yNext  R6
#define yLeft  R7

// V0 is a word of x, V1 a word of y and then their product, V2 the carry, and V3 a word of z.

// func addCarrylessPMULL(z, x, y *uint64, words int)
TEXT ·addCarrylessPMULL(SB), NOSPLIT, $0-32
	MOVD z+0(FP), zRow
	MOVD x+8(FP), xNext
	MOVD y+16(FP), yFirst
	MOVD words+24(FP), length
	MOVD length, xLeft

wordOfX:
	FMOVD.P 8(xNext), F0
	VEOR    V2.B16, V2.B16, V2.B16
	MOVD    zRow, zNext
	MOVD    yFirst, yNext
	MOVD    length, yLeft

wordOfY:
	FMOVD.P 8(yNext), F1
	FMOVD   (zNext), F3
	VPMULL  V0.D1, V1.D1, V1.Q1
	VEOR    V2.B8, V3.B8, V3.B8
	VEOR    V1.B8, V3.B8, V3.B8
	FMOVD.P F3, 8(zNext)
	VDUP    V1.D[1], V2.D2
	SUBS    $1, yLeft
	BNE     wordOfY

	FMOVD (zNext), F3
	VEOR  V2.B8, V3.B8, V3.B8
	FMOVD F3, (zNext)
	ADD   $8, zRow
	SUBS  $1, xLeft
	BNE   wordOfX
	RET
