//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The first two functions keep a sum of rows in Y0 and Y1.

// OUTPUT leaves in y eight numbers whose sum is the score of a class of the network at BX.
#define OUTPUT(class, y) \
	VPMADDWD (Network_Output+64*class)(BX), Y0, y;     \
	VPMADDWD (Network_Output+64*class+32)(BX), Y1, Y2; \
	VPADDD   Y2, y, y

// ADD_ROW_AT adds the row of the table at DX whose offset is the nth number at DI.
#define ADD_ROW_AT(n) \
	MOVL      (4*n)(DI), AX;    \
	VPMOVSXBW (DX)(AX*1), Y2;   \
	VPMOVSXBW 16(DX)(AX*1), Y3; \
	VPADDW    Y2, Y0, Y0;       \
	VPADDW    Y3, Y1, Y1

// func scoreAVX2(n *Network, scores *Scores, features, hashes *[maxTemplates]uint32, count, shift int)
TEXT ·scoreAVX2(SB), NOSPLIT, $256-48
	// Hash the features eight at a time, and leave the offsets of their rows on the stack.
	MOVQ         features+16(FP), SI
	MOVQ         count+32(FP), CX
	VMOVQ        shift+40(FP), X1
	MOVL         $const_valueFactor, AX
	VMOVD        AX, X0
	VPBROADCASTD X0, Y0
	MOVQ         hashes+24(FP), BX
	LEAQ         offsets-256(SP), DI
	XORL         AX, AX

hash:
	VPMULLD (SI)(AX*4), Y0, Y2
	VPADDD  (BX)(AX*4), Y2, Y2
	VPSRLD  X1, Y2, Y2
	VPSLLD  $5, Y2, Y2
	VMOVDQU Y2, (DI)(AX*4)
	ADDQ    $8, AX
	CMPQ    AX, CX
	JLT     hash

	MOVQ  n+0(FP), BX
	MOVQ  Network_Rows(BX), DX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1

four:
	CMPQ CX, $4
	JLT  one
	ADD_ROW_AT(0)
	ADD_ROW_AT(1)
	ADD_ROW_AT(2)
	ADD_ROW_AT(3)
	ADDQ $16, DI
	SUBQ $4, CX
	JMP  four

one:
	TESTQ CX, CX
	JZ    output
	ADD_ROW_AT(0)
	ADDQ  $4, DI
	DECQ  CX
	JMP   one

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

// ADD_PROSE_ROW adds the nth row of the proseRows at SI.
#define ADD_PROSE_ROW(n) \
	MOVQ      (proseRows_rows+8*n)(SI), AX; \
	VPMOVSXBW (AX), Y2;                     \
	VPMOVSXBW 16(AX), Y3;                   \
	VPADDW    Y2, Y0, Y0;                   \
	VPADDW    Y3, Y1, Y1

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

// func prefetch(items []item)
TEXT ·prefetch(SB), NOSPLIT, $0-24
	MOVQ  items_base+0(FP), SI
	MOVQ  items_len+8(FP), CX
	TESTQ CX, CX
	JZ    done

next:
	MOVQ       item_lexeme(SI), AX
	PREFETCHT0 (AX)
	PREFETCHT0 64(AX)
	PREFETCHT0 128(AX)
	PREFETCHT0 192(AX)
	ADDQ       $item__size, SI
	DECQ       CX
	JNZ        next

done:
	RET
