//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The 48 scores are held in Y0, Y1 and Y2.

// ADD_ROW adds the row that an item of the set at SI indexes in the rows at DX.
#define ADD_ROW(item) \
	MOVL      (4*item)(SI), AX;  \
	LEAQ      (AX)(AX*2), AX;    \
	SHLQ      $4, AX;            \
	VPMOVZXBW (DX)(AX*1), Y3;    \
	VPMOVZXBW 16(DX)(AX*1), Y4;  \
	VPMOVZXBW 32(DX)(AX*1), Y5;  \
	VPADDW    Y3, Y0, Y0;        \
	VPADDW    Y4, Y1, Y1;        \
	VPADDW    Y5, Y2, Y2

// ARGMAX leaves in AX the first lane with the highest score. Flipping the bits
// makes the maximum the minimum, which VPHMINPOSUW finds. Packing works within
// halves, so VPERMQ puts the lanes back in order.
#define ARGMAX \
	VPMAXUW      Y0, Y1, Y3;    \
	VPMAXUW      Y2, Y3, Y3;    \
	VEXTRACTI128 $1, Y3, X4;    \
	VPMAXUW      X4, X3, X3;    \
	VPCMPEQW     X4, X4, X4;    \
	VPXOR        X4, X3, X3;    \
	VPHMINPOSUW  X3, X3;        \
	VPXOR        X4, X3, X3;    \
	VPBROADCASTW X3, Y3;        \
	VPCMPEQW     Y3, Y0, Y0;    \
	VPCMPEQW     Y3, Y1, Y1;    \
	VPCMPEQW     Y3, Y2, Y2;    \
	VPACKSSWB    Y1, Y0, Y0;    \
	VPACKSSWB    Y2, Y2, Y2;    \
	VPERMQ       $0xD8, Y0, Y0; \
	VPERMQ       $0xD8, Y2, Y2; \
	VPMOVMSKB    Y0, AX;        \
	VPMOVMSKB    Y2, BX;        \
	SHLQ         $32, BX;       \
	ORQ          BX, AX;        \
	TZCNTQ       AX, AX;        \
	VZEROUPPER

// func sumRowsAVX2(sum *tagScores, first *row, rows []row, set *rowSet) Tag
TEXT ·sumRowsAVX2(SB), NOSPLIT, $0-49
	MOVQ sum+0(FP), DI
	MOVQ first+8(FP), AX
	MOVQ rows_base+16(FP), DX
	MOVQ set+40(FP), SI
	VPMOVZXBW (AX), Y0
	VPMOVZXBW 16(AX), Y1
	VPMOVZXBW 32(AX), Y2
	ADD_ROW(0)
	ADD_ROW(1)
	ADD_ROW(2)
	ADD_ROW(3)
	ADD_ROW(4)
	ADD_ROW(5)
	ADD_ROW(6)
	ADD_ROW(7)
	ADD_ROW(8)
	ADD_ROW(9)
	VMOVDQU Y0, (DI)
	VMOVDQU Y1, 32(DI)
	VMOVDQU Y2, 64(DI)
	ARGMAX
	MOVB    AX, ret+48(FP)
	RET

// func argmaxAVX2(sum *tagScores) Tag
TEXT ·argmaxAVX2(SB), NOSPLIT, $0-9
	MOVQ    sum+0(FP), AX
	VMOVDQU (AX), Y0
	VMOVDQU 32(AX), Y1
	VMOVDQU 64(AX), Y2
	ARGMAX
	MOVB    AX, ret+8(FP)
	RET

// func sumFeaturesAVX2(sum *classScores, table *Table, features []uint32)
TEXT ·sumFeaturesAVX2(SB), NOSPLIT, $0-40
	MOVQ  sum+0(FP), DI
	MOVQ  table+8(FP), DX
	MOVQ  features_base+16(FP), SI
	MOVQ  features_len+24(FP), CX
	VPXOR X0, X0, X0
	XORL  BX, BX
	TESTQ CX, CX
	JZ    done

next:
	IMUL3L    $const_featureFactor, (SI), AX
	ADDL      BX, AX
	SHRL      $(32-const_TableBits), AX
	VPMOVZXBW (DX)(AX*8), X1
	VPADDW    X1, X0, X0
	ADDL      $const_templateFactor, BX
	ADDQ      $4, SI
	DECQ      CX
	JNZ       next

done:
	VMOVDQU X0, (DI)
	RET
