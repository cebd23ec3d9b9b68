//go:build !purego

#include "textflag.h"

#define sumsNext  R0
#define bandFirst R1
#define tileFirst R2
#define stepCount R3
#define tilesLeft R4
#define tileBytes R5
#define bandNext  R6
#define blockNext R7
#define stepsLeft R8
#define address   R9

// The bytes from one line to the next.
#define TABLES_LINE 2368
#define PAIRS_LINE  512
#define SUMS_LINE   2368

// V0 to V3 are a step of the block, V4 a step of one line of the band, V8 to V11
// their products, and V16 to V31 the tile.

#define CLEAR_LINE(a, b, c, d) \
	VEOR a.B16, a.B16, a.B16; \
	VEOR b.B16, b.B16, b.B16; \
	VEOR c.B16, c.B16, c.B16; \
	VEOR d.B16, d.B16, d.B16

#define START_TILE \
	CLEAR_LINE(V16, V17, V18, V19); \
	CLEAR_LINE(V20, V21, V22, V23); \
	CLEAR_LINE(V24, V25, V26, V27); \
	CLEAR_LINE(V28, V29, V30, V31); \
	MOVD bandFirst, bandNext;       \
	MOVD stepCount, stepsLeft

#define STORE_LINE(line, a, b, c, d) \
	ADD  $(line*SUMS_LINE), sumsNext, address; \
	VST1 [a.B16, b.B16, c.B16, d.B16], (address)

#define STORE_TILE \
	STORE_LINE(0, V16, V17, V18, V19); \
	STORE_LINE(1, V20, V21, V22, V23); \
	STORE_LINE(2, V24, V25, V26, V27); \
	STORE_LINE(3, V28, V29, V30, V31); \
	ADD $64, sumsNext

#define LOOK_UP(line, a, b, c, d) \
	FMOVQ (line*TABLES_LINE)(bandNext), F4; \
	VTBL  V0.B16, [V4.B16], V8.B16;         \
	VTBL  V1.B16, [V4.B16], V9.B16;         \
	VTBL  V2.B16, [V4.B16], V10.B16;        \
	VTBL  V3.B16, [V4.B16], V11.B16;        \
	VEOR  V8.B16, a.B16, a.B16;             \
	VEOR  V9.B16, b.B16, b.B16;             \
	VEOR  V10.B16, c.B16, c.B16;            \
	VEOR  V11.B16, d.B16, d.B16

// func lookupNEON(sums, band, block *byte, steps, tiles, stride int)
TEXT ·lookupNEON(SB), NOSPLIT, $0-48
	MOVD sums+0(FP), sumsNext
	MOVD band+8(FP), bandFirst
	MOVD block+16(FP), tileFirst
	MOVD steps+24(FP), stepCount
	MOVD tiles+32(FP), tilesLeft
	MOVD stride+40(FP), tileBytes

tile:
	START_TILE
	MOVD tileFirst, blockNext

step:
	VLD1.P 64(blockNext), [V0.B16, V1.B16, V2.B16, V3.B16]
	LOOK_UP(0, V16, V17, V18, V19)
	LOOK_UP(1, V20, V21, V22, V23)
	LOOK_UP(2, V24, V25, V26, V27)
	LOOK_UP(3, V28, V29, V30, V31)
	ADD    $16, bandNext
	SUBS   $1, stepsLeft
	BNE    step

	STORE_TILE
	ADD  tileBytes, tileFirst
	SUBS $1, tilesLeft
	BNE  tile
	RET

// Go's assembler has no name for SMLAL by element. This adds to register number sum
// the lower or upper four integers of register number src, times integer i of V4.
#define SMLAL(upper, src, i, sum) WORD $(0x0f442000 | upper<<30 | i<<20 | src<<5 | (sum))

#define MULTIPLY_ROW(first, second, i, sum) \
	SMLAL(0, first, i, sum);    \
	SMLAL(1, first, i, sum+1);  \
	SMLAL(0, second, i, sum+2); \
	SMLAL(1, second, i, sum+3)

#define MULTIPLY(line, sum) \
	FMOVS (line*PAIRS_LINE)(bandNext), F4; \
	MULTIPLY_ROW(0, 2, 0, sum);            \
	MULTIPLY_ROW(1, 3, 1, sum)

// func dotNEON(sums *int32, band, block *int16, steps, tiles int)
TEXT ·dotNEON(SB), NOSPLIT, $0-40
	MOVD sums+0(FP), sumsNext
	MOVD band+8(FP), bandFirst
	MOVD block+16(FP), blockNext
	MOVD steps+24(FP), stepCount
	MOVD tiles+32(FP), tilesLeft

tile:
	START_TILE

step:
	// These part the two rows of a step: one goes to V0 and V2, and one to V1 and V3.
	VLD2.P 32(blockNext), [V0.H8, V1.H8]
	VLD2.P 32(blockNext), [V2.H8, V3.H8]
	MULTIPLY(0, 16)
	MULTIPLY(1, 20)
	MULTIPLY(2, 24)
	MULTIPLY(3, 28)
	ADD    $4, bandNext
	SUBS   $1, stepsLeft
	BNE    step

	STORE_TILE
	SUBS $1, tilesLeft
	BNE  tile
	RET
