//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Both functions keep a sum of rows in Y0 and Y1. ADD_ROW adds the row at AX to it.
#define ADD_ROW \
	VPMOVSXBW (AX), Y2;   \
	VPMOVSXBW 16(AX), Y3; \
	VPADDW    Y2, Y0, Y0; \
	VPADDW    Y3, Y1, Y1

// OUTPUT leaves in y eight numbers whose sum is the score of a class of the network at BX.
#define OUTPUT(class, y) \
	VPMADDWD (Network_Output+64*class)(BX), Y0, y;     \
	VPMADDWD (Network_Output+64*class+32)(BX), Y1, Y2; \
	VPADDD   Y2, y, y

// func scoreAVX2(n *Network, scores *Scores, features []uint32, shift int)
TEXT ·scoreAVX2(SB), NOSPLIT, $0-48
	MOVQ  n+0(FP), BX
	MOVQ  features_base+16(FP), SI
	MOVQ  features_len+24(FP), DI
	MOVQ  shift+40(FP), CX
	MOVQ  Network_Rows(BX), DX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	XORL  R8, R8
	TESTQ DI, DI
	JZ    output

next:
	IMUL3L $const_valueFactor, (SI), AX
	ADDL   R8, AX
	SHRL   CX, AX
	SHLQ   $5, AX
	ADDQ   DX, AX
	ADD_ROW
	ADDL   $const_templateFactor, R8
	ADDQ   $4, SI
	DECQ   DI
	JNZ    next

output:
	VPXOR      Y2, Y2, Y2
	VPMAXSW    Y2, Y0, Y0
	VPMAXSW    Y2, Y1, Y1
	OUTPUT(0, Y4)
	OUTPUT(1, Y5)
	OUTPUT(2, Y6)
	OUTPUT(3, Y7)
	OUTPUT(4, Y8)
	OUTPUT(5, Y9)
	OUTPUT(6, Y10)
	OUTPUT(7, Y11)
	VPHADDD    Y5, Y4, Y4
	VPHADDD    Y7, Y6, Y6
	VPHADDD    Y9, Y8, Y8
	VPHADDD    Y11, Y10, Y10
	VPHADDD    Y6, Y4, Y4        // two half sums for each of the classes 0 to 3
	VPHADDD    Y10, Y8, Y8       // and 4 to 7
	VPERM2I128 $0x20, Y8, Y4, Y0
	VPERM2I128 $0x31, Y8, Y4, Y1
	VPADDD     Y0, Y1, Y0
	MOVQ       scores+8(FP), AX
	VMOVDQU    Y0, (AX)
	VZEROUPPER
	RET

// MINIMUM leaves the least of the 32 numbers in the lowest word of X2.
#define MINIMUM \
	VPMINUW      Y0, Y1, Y2; \
	VEXTRACTI128 $1, Y2, X3; \
	VPMINUW      X3, X2, X2; \
	VPHMINPOSUW  X2, X2

#define ADD_PROSE_ROW(n) \
	MOVQ (proseRows_rows+8*n)(SI), AX; \
	ADD_ROW

// func bestTagsAVX2(rows *proseRows) (first, second rankedTag)
TEXT ·bestTagsAVX2(SB), NOSPLIT, $0-12
	MOVQ  rows+0(FP), SI
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	ADD_PROSE_ROW(0)
	ADD_PROSE_ROW(1)
	ADD_PROSE_ROW(2)
	ADD_PROSE_ROW(3)
	ADD_PROSE_ROW(4)
	ADD_PROSE_ROW(5)
	ADD_PROSE_ROW(6)

	// Turn each sum into a rankedTag.
	MOVQ    proseRows_allowed(SI), AX
	VMOVDQU (AX), Y2
	VMOVDQU 32(AX), Y3
	VPSLLW  $5, Y0, Y0
	VPSLLW  $5, Y1, Y1
	VPSUBW  Y0, Y2, Y0
	VPSUBW  Y1, Y3, Y1
	VPOR    64(AX), Y0, Y0
	VPOR    96(AX), Y1, Y1

	MINIMUM
	VPEXTRW      $0, X2, AX
	MOVW         AX, first+8(FP)
	VPBROADCASTW X2, Y2
	VPCMPEQW     Y2, Y0, Y3
	VPOR         Y3, Y0, Y0
	VPCMPEQW     Y2, Y1, Y3
	VPOR         Y3, Y1, Y1
	MINIMUM
	VPEXTRW      $0, X2, AX
	MOVW         AX, second+10(FP)
	VZEROUPPER
	RET
