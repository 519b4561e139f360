// Code generated from ../grammar/TA.g4 by ANTLR 4.13.1. DO NOT EDIT.

package generated // TA
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type TAParser struct {
	*antlr.BaseParser
}

var TAParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func taParserInit() {
	staticData := &TAParserStaticData
	staticData.LiteralNames = []string{
		"", "';'", "'include'", "'define'", "'('", "'void'", "','", "')'", "'='",
		"'['", "']'", "'{'", "'}'", "'bit'", "'int'", "'bool'", "'if'", "'else'",
		"'for'", "'while'", "'do'", "'break'", "'continue'", "'return'", "'*'",
		"'/'", "'%'", "'+'", "'-'", "'<<'", "'>>'", "'<<<'", "'>>>'", "'<'",
		"'<='", "'>'", "'>='", "'=='", "'!='", "'&'", "'^'", "'|'", "'&&'",
		"'||'", "'?'", "':'", "'*='", "'/='", "'%='", "'+='", "'-='", "'<<='",
		"'>>='", "'<<<='", "'>>>='", "'&='", "'^='", "'|='", "'!'", "'~'", "'++'",
		"'--'", "", "", "", "", "", "", "", "", "", "'/*'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "IN", "OUT", "MEM", "IDENTIFIER",
		"NUMBER", "STRING", "SPACE", "LINE_COMMENT", "BLOCK_COMMENT", "UNCLOSED_COMMENT",
		"STRAY",
	}
	staticData.RuleNames = []string{
		"program", "override", "include", "define", "function", "parameter",
		"declaration", "declarator", "dimension", "initializer", "typeName",
		"block", "statement", "ifStatement", "forLoop", "whileLoop", "doLoop",
		"jump", "expressionList", "expression", "operand", "subscript", "name",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 72, 287, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0,
		54, 8, 0, 10, 0, 12, 0, 57, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1,
		4, 1, 4, 1, 4, 5, 4, 80, 8, 4, 10, 4, 12, 4, 83, 9, 4, 3, 4, 85, 8, 4,
		1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 5, 5, 93, 8, 5, 10, 5, 12, 5, 96, 9,
		5, 1, 6, 5, 6, 99, 8, 6, 10, 6, 12, 6, 102, 9, 6, 1, 6, 1, 6, 1, 6, 1,
		6, 5, 6, 108, 8, 6, 10, 6, 12, 6, 111, 9, 6, 1, 7, 1, 7, 5, 7, 115, 8,
		7, 10, 7, 12, 7, 118, 9, 7, 1, 7, 1, 7, 3, 7, 122, 8, 7, 1, 8, 1, 8, 1,
		8, 1, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 5, 9, 133, 8, 9, 10, 9, 12, 9, 136,
		9, 9, 1, 9, 3, 9, 139, 8, 9, 3, 9, 141, 8, 9, 1, 9, 3, 9, 144, 8, 9, 1,
		10, 1, 10, 1, 11, 1, 11, 5, 11, 150, 8, 11, 10, 11, 12, 11, 153, 9, 11,
		1, 11, 1, 11, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1,
		12, 1, 12, 1, 12, 1, 12, 1, 12, 3, 12, 170, 8, 12, 1, 13, 1, 13, 1, 13,
		1, 13, 1, 13, 1, 13, 1, 13, 3, 13, 179, 8, 13, 1, 14, 1, 14, 1, 14, 1,
		14, 3, 14, 185, 8, 14, 1, 14, 1, 14, 3, 14, 189, 8, 14, 1, 14, 1, 14, 3,
		14, 193, 8, 14, 1, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15,
		1, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 17, 1,
		17, 1, 17, 1, 17, 3, 17, 216, 8, 17, 3, 17, 218, 8, 17, 1, 17, 1, 17, 1,
		18, 1, 18, 1, 18, 5, 18, 225, 8, 18, 10, 18, 12, 18, 228, 9, 18, 1, 19,
		1, 19, 1, 19, 5, 19, 233, 8, 19, 10, 19, 12, 19, 236, 9, 19, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 245, 8, 19, 1, 20, 5, 20,
		248, 8, 20, 10, 20, 12, 20, 251, 9, 20, 1, 20, 1, 20, 1, 20, 1, 20, 3,
		20, 257, 8, 20, 1, 20, 3, 20, 260, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20, 3,
		20, 266, 8, 20, 1, 20, 5, 20, 269, 8, 20, 10, 20, 12, 20, 272, 9, 20, 1,
		20, 3, 20, 275, 8, 20, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 281, 8, 21, 1,
		21, 1, 21, 1, 22, 1, 22, 1, 22, 0, 0, 23, 0, 2, 4, 6, 8, 10, 12, 14, 16,
		18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 0, 7, 1, 0, 62,
		64, 2, 0, 5, 5, 13, 15, 1, 0, 24, 43, 2, 0, 8, 8, 46, 57, 2, 0, 27, 28,
		58, 61, 2, 0, 2, 2, 65, 65, 1, 0, 60, 61, 309, 0, 55, 1, 0, 0, 0, 2, 60,
		1, 0, 0, 0, 4, 63, 1, 0, 0, 0, 6, 67, 1, 0, 0, 0, 8, 72, 1, 0, 0, 0, 10,
		89, 1, 0, 0, 0, 12, 100, 1, 0, 0, 0, 14, 112, 1, 0, 0, 0, 16, 123, 1, 0,
		0, 0, 18, 143, 1, 0, 0, 0, 20, 145, 1, 0, 0, 0, 22, 147, 1, 0, 0, 0, 24,
		169, 1, 0, 0, 0, 26, 171, 1, 0, 0, 0, 28, 180, 1, 0, 0, 0, 30, 197, 1,
		0, 0, 0, 32, 203, 1, 0, 0, 0, 34, 217, 1, 0, 0, 0, 36, 221, 1, 0, 0, 0,
		38, 229, 1, 0, 0, 0, 40, 249, 1, 0, 0, 0, 42, 276, 1, 0, 0, 0, 44, 284,
		1, 0, 0, 0, 46, 54, 3, 4, 2, 0, 47, 54, 3, 6, 3, 0, 48, 54, 3, 8, 4, 0,
		49, 50, 3, 12, 6, 0, 50, 51, 5, 1, 0, 0, 51, 54, 1, 0, 0, 0, 52, 54, 5,
		1, 0, 0, 53, 46, 1, 0, 0, 0, 53, 47, 1, 0, 0, 0, 53, 48, 1, 0, 0, 0, 53,
		49, 1, 0, 0, 0, 53, 52, 1, 0, 0, 0, 54, 57, 1, 0, 0, 0, 55, 53, 1, 0, 0,
		0, 55, 56, 1, 0, 0, 0, 56, 58, 1, 0, 0, 0, 57, 55, 1, 0, 0, 0, 58, 59,
		5, 0, 0, 1, 59, 1, 1, 0, 0, 0, 60, 61, 3, 38, 19, 0, 61, 62, 5, 0, 0, 1,
		62, 3, 1, 0, 0, 0, 63, 64, 5, 2, 0, 0, 64, 65, 5, 67, 0, 0, 65, 66, 5,
		1, 0, 0, 66, 5, 1, 0, 0, 0, 67, 68, 5, 3, 0, 0, 68, 69, 3, 44, 22, 0, 69,
		70, 3, 38, 19, 0, 70, 71, 5, 1, 0, 0, 71, 7, 1, 0, 0, 0, 72, 73, 3, 20,
		10, 0, 73, 74, 3, 44, 22, 0, 74, 84, 5, 4, 0, 0, 75, 85, 5, 5, 0, 0, 76,
		81, 3, 10, 5, 0, 77, 78, 5, 6, 0, 0, 78, 80, 3, 10, 5, 0, 79, 77, 1, 0,
		0, 0, 80, 83, 1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 81, 82, 1, 0, 0, 0, 82, 85,
		1, 0, 0, 0, 83, 81, 1, 0, 0, 0, 84, 75, 1, 0, 0, 0, 84, 76, 1, 0, 0, 0,
		84, 85, 1, 0, 0, 0, 85, 86, 1, 0, 0, 0, 86, 87, 5, 7, 0, 0, 87, 88, 3,
		22, 11, 0, 88, 9, 1, 0, 0, 0, 89, 90, 3, 20, 10, 0, 90, 94, 3, 44, 22,
		0, 91, 93, 3, 16, 8, 0, 92, 91, 1, 0, 0, 0, 93, 96, 1, 0, 0, 0, 94, 92,
		1, 0, 0, 0, 94, 95, 1, 0, 0, 0, 95, 11, 1, 0, 0, 0, 96, 94, 1, 0, 0, 0,
		97, 99, 7, 0, 0, 0, 98, 97, 1, 0, 0, 0, 99, 102, 1, 0, 0, 0, 100, 98, 1,
		0, 0, 0, 100, 101, 1, 0, 0, 0, 101, 103, 1, 0, 0, 0, 102, 100, 1, 0, 0,
		0, 103, 104, 3, 20, 10, 0, 104, 109, 3, 14, 7, 0, 105, 106, 5, 6, 0, 0,
		106, 108, 3, 14, 7, 0, 107, 105, 1, 0, 0, 0, 108, 111, 1, 0, 0, 0, 109,
		107, 1, 0, 0, 0, 109, 110, 1, 0, 0, 0, 110, 13, 1, 0, 0, 0, 111, 109, 1,
		0, 0, 0, 112, 116, 3, 44, 22, 0, 113, 115, 3, 16, 8, 0, 114, 113, 1, 0,
		0, 0, 115, 118, 1, 0, 0, 0, 116, 114, 1, 0, 0, 0, 116, 117, 1, 0, 0, 0,
		117, 121, 1, 0, 0, 0, 118, 116, 1, 0, 0, 0, 119, 120, 5, 8, 0, 0, 120,
		122, 3, 18, 9, 0, 121, 119, 1, 0, 0, 0, 121, 122, 1, 0, 0, 0, 122, 15,
		1, 0, 0, 0, 123, 124, 5, 9, 0, 0, 124, 125, 3, 38, 19, 0, 125, 126, 5,
		10, 0, 0, 126, 17, 1, 0, 0, 0, 127, 144, 3, 38, 19, 0, 128, 140, 5, 11,
		0, 0, 129, 134, 3, 18, 9, 0, 130, 131, 5, 6, 0, 0, 131, 133, 3, 18, 9,
		0, 132, 130, 1, 0, 0, 0, 133, 136, 1, 0, 0, 0, 134, 132, 1, 0, 0, 0, 134,
		135, 1, 0, 0, 0, 135, 138, 1, 0, 0, 0, 136, 134, 1, 0, 0, 0, 137, 139,
		5, 6, 0, 0, 138, 137, 1, 0, 0, 0, 138, 139, 1, 0, 0, 0, 139, 141, 1, 0,
		0, 0, 140, 129, 1, 0, 0, 0, 140, 141, 1, 0, 0, 0, 141, 142, 1, 0, 0, 0,
		142, 144, 5, 12, 0, 0, 143, 127, 1, 0, 0, 0, 143, 128, 1, 0, 0, 0, 144,
		19, 1, 0, 0, 0, 145, 146, 7, 1, 0, 0, 146, 21, 1, 0, 0, 0, 147, 151, 5,
		11, 0, 0, 148, 150, 3, 24, 12, 0, 149, 148, 1, 0, 0, 0, 150, 153, 1, 0,
		0, 0, 151, 149, 1, 0, 0, 0, 151, 152, 1, 0, 0, 0, 152, 154, 1, 0, 0, 0,
		153, 151, 1, 0, 0, 0, 154, 155, 5, 12, 0, 0, 155, 23, 1, 0, 0, 0, 156,
		170, 3, 22, 11, 0, 157, 170, 3, 26, 13, 0, 158, 170, 3, 28, 14, 0, 159,
		170, 3, 30, 15, 0, 160, 170, 3, 32, 16, 0, 161, 170, 3, 34, 17, 0, 162,
		163, 3, 12, 6, 0, 163, 164, 5, 1, 0, 0, 164, 170, 1, 0, 0, 0, 165, 166,
		3, 38, 19, 0, 166, 167, 5, 1, 0, 0, 167, 170, 1, 0, 0, 0, 168, 170, 5,
		1, 0, 0, 169, 156, 1, 0, 0, 0, 169, 157, 1, 0, 0, 0, 169, 158, 1, 0, 0,
		0, 169, 159, 1, 0, 0, 0, 169, 160, 1, 0, 0, 0, 169, 161, 1, 0, 0, 0, 169,
		162, 1, 0, 0, 0, 169, 165, 1, 0, 0, 0, 169, 168, 1, 0, 0, 0, 170, 25, 1,
		0, 0, 0, 171, 172, 5, 16, 0, 0, 172, 173, 5, 4, 0, 0, 173, 174, 3, 38,
		19, 0, 174, 175, 5, 7, 0, 0, 175, 178, 3, 24, 12, 0, 176, 177, 5, 17, 0,
		0, 177, 179, 3, 24, 12, 0, 178, 176, 1, 0, 0, 0, 178, 179, 1, 0, 0, 0,
		179, 27, 1, 0, 0, 0, 180, 181, 5, 18, 0, 0, 181, 184, 5, 4, 0, 0, 182,
		185, 3, 12, 6, 0, 183, 185, 3, 36, 18, 0, 184, 182, 1, 0, 0, 0, 184, 183,
		1, 0, 0, 0, 184, 185, 1, 0, 0, 0, 185, 186, 1, 0, 0, 0, 186, 188, 5, 1,
		0, 0, 187, 189, 3, 38, 19, 0, 188, 187, 1, 0, 0, 0, 188, 189, 1, 0, 0,
		0, 189, 190, 1, 0, 0, 0, 190, 192, 5, 1, 0, 0, 191, 193, 3, 36, 18, 0,
		192, 191, 1, 0, 0, 0, 192, 193, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194,
		195, 5, 7, 0, 0, 195, 196, 3, 24, 12, 0, 196, 29, 1, 0, 0, 0, 197, 198,
		5, 19, 0, 0, 198, 199, 5, 4, 0, 0, 199, 200, 3, 38, 19, 0, 200, 201, 5,
		7, 0, 0, 201, 202, 3, 24, 12, 0, 202, 31, 1, 0, 0, 0, 203, 204, 5, 20,
		0, 0, 204, 205, 3, 24, 12, 0, 205, 206, 5, 19, 0, 0, 206, 207, 5, 4, 0,
		0, 207, 208, 3, 38, 19, 0, 208, 209, 5, 7, 0, 0, 209, 210, 5, 1, 0, 0,
		210, 33, 1, 0, 0, 0, 211, 218, 5, 21, 0, 0, 212, 218, 5, 22, 0, 0, 213,
		215, 5, 23, 0, 0, 214, 216, 3, 38, 19, 0, 215, 214, 1, 0, 0, 0, 215, 216,
		1, 0, 0, 0, 216, 218, 1, 0, 0, 0, 217, 211, 1, 0, 0, 0, 217, 212, 1, 0,
		0, 0, 217, 213, 1, 0, 0, 0, 218, 219, 1, 0, 0, 0, 219, 220, 5, 1, 0, 0,
		220, 35, 1, 0, 0, 0, 221, 226, 3, 38, 19, 0, 222, 223, 5, 6, 0, 0, 223,
		225, 3, 38, 19, 0, 224, 222, 1, 0, 0, 0, 225, 228, 1, 0, 0, 0, 226, 224,
		1, 0, 0, 0, 226, 227, 1, 0, 0, 0, 227, 37, 1, 0, 0, 0, 228, 226, 1, 0,
		0, 0, 229, 234, 3, 40, 20, 0, 230, 231, 7, 2, 0, 0, 231, 233, 3, 40, 20,
		0, 232, 230, 1, 0, 0, 0, 233, 236, 1, 0, 0, 0, 234, 232, 1, 0, 0, 0, 234,
		235, 1, 0, 0, 0, 235, 244, 1, 0, 0, 0, 236, 234, 1, 0, 0, 0, 237, 238,
		5, 44, 0, 0, 238, 239, 3, 38, 19, 0, 239, 240, 5, 45, 0, 0, 240, 241, 3,
		38, 19, 0, 241, 245, 1, 0, 0, 0, 242, 243, 7, 3, 0, 0, 243, 245, 3, 38,
		19, 0, 244, 237, 1, 0, 0, 0, 244, 242, 1, 0, 0, 0, 244, 245, 1, 0, 0, 0,
		245, 39, 1, 0, 0, 0, 246, 248, 7, 4, 0, 0, 247, 246, 1, 0, 0, 0, 248, 251,
		1, 0, 0, 0, 249, 247, 1, 0, 0, 0, 249, 250, 1, 0, 0, 0, 250, 265, 1, 0,
		0, 0, 251, 249, 1, 0, 0, 0, 252, 266, 5, 66, 0, 0, 253, 259, 7, 5, 0, 0,
		254, 256, 5, 4, 0, 0, 255, 257, 3, 36, 18, 0, 256, 255, 1, 0, 0, 0, 256,
		257, 1, 0, 0, 0, 257, 258, 1, 0, 0, 0, 258, 260, 5, 7, 0, 0, 259, 254,
		1, 0, 0, 0, 259, 260, 1, 0, 0, 0, 260, 266, 1, 0, 0, 0, 261, 262, 5, 4,
		0, 0, 262, 263, 3, 38, 19, 0, 263, 264, 5, 7, 0, 0, 264, 266, 1, 0, 0,
		0, 265, 252, 1, 0, 0, 0, 265, 253, 1, 0, 0, 0, 265, 261, 1, 0, 0, 0, 266,
		270, 1, 0, 0, 0, 267, 269, 3, 42, 21, 0, 268, 267, 1, 0, 0, 0, 269, 272,
		1, 0, 0, 0, 270, 268, 1, 0, 0, 0, 270, 271, 1, 0, 0, 0, 271, 274, 1, 0,
		0, 0, 272, 270, 1, 0, 0, 0, 273, 275, 7, 6, 0, 0, 274, 273, 1, 0, 0, 0,
		274, 275, 1, 0, 0, 0, 275, 41, 1, 0, 0, 0, 276, 277, 5, 9, 0, 0, 277, 280,
		3, 38, 19, 0, 278, 279, 5, 45, 0, 0, 279, 281, 3, 38, 19, 0, 280, 278,
		1, 0, 0, 0, 280, 281, 1, 0, 0, 0, 281, 282, 1, 0, 0, 0, 282, 283, 5, 10,
		0, 0, 283, 43, 1, 0, 0, 0, 284, 285, 7, 5, 0, 0, 285, 45, 1, 0, 0, 0, 31,
		53, 55, 81, 84, 94, 100, 109, 116, 121, 134, 138, 140, 143, 151, 169, 178,
		184, 188, 192, 215, 217, 226, 234, 244, 249, 256, 259, 265, 270, 274, 280,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// TAParserInit initializes any static state used to implement TAParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewTAParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func TAParserInit() {
	staticData := &TAParserStaticData
	staticData.once.Do(taParserInit)
}

// NewTAParser produces a new parser instance for the optional input antlr.TokenStream.
func NewTAParser(input antlr.TokenStream) *TAParser {
	TAParserInit()
	this := new(TAParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &TAParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "TA.g4"

	return this
}

// TAParser tokens.
const (
	TAParserEOF              = antlr.TokenEOF
	TAParserT__0             = 1
	TAParserT__1             = 2
	TAParserT__2             = 3
	TAParserT__3             = 4
	TAParserT__4             = 5
	TAParserT__5             = 6
	TAParserT__6             = 7
	TAParserT__7             = 8
	TAParserT__8             = 9
	TAParserT__9             = 10
	TAParserT__10            = 11
	TAParserT__11            = 12
	TAParserT__12            = 13
	TAParserT__13            = 14
	TAParserT__14            = 15
	TAParserT__15            = 16
	TAParserT__16            = 17
	TAParserT__17            = 18
	TAParserT__18            = 19
	TAParserT__19            = 20
	TAParserT__20            = 21
	TAParserT__21            = 22
	TAParserT__22            = 23
	TAParserT__23            = 24
	TAParserT__24            = 25
	TAParserT__25            = 26
	TAParserT__26            = 27
	TAParserT__27            = 28
	TAParserT__28            = 29
	TAParserT__29            = 30
	TAParserT__30            = 31
	TAParserT__31            = 32
	TAParserT__32            = 33
	TAParserT__33            = 34
	TAParserT__34            = 35
	TAParserT__35            = 36
	TAParserT__36            = 37
	TAParserT__37            = 38
	TAParserT__38            = 39
	TAParserT__39            = 40
	TAParserT__40            = 41
	TAParserT__41            = 42
	TAParserT__42            = 43
	TAParserT__43            = 44
	TAParserT__44            = 45
	TAParserT__45            = 46
	TAParserT__46            = 47
	TAParserT__47            = 48
	TAParserT__48            = 49
	TAParserT__49            = 50
	TAParserT__50            = 51
	TAParserT__51            = 52
	TAParserT__52            = 53
	TAParserT__53            = 54
	TAParserT__54            = 55
	TAParserT__55            = 56
	TAParserT__56            = 57
	TAParserT__57            = 58
	TAParserT__58            = 59
	TAParserT__59            = 60
	TAParserT__60            = 61
	TAParserIN               = 62
	TAParserOUT              = 63
	TAParserMEM              = 64
	TAParserIDENTIFIER       = 65
	TAParserNUMBER           = 66
	TAParserSTRING           = 67
	TAParserSPACE            = 68
	TAParserLINE_COMMENT     = 69
	TAParserBLOCK_COMMENT    = 70
	TAParserUNCLOSED_COMMENT = 71
	TAParserSTRAY            = 72
)

// TAParser rules.
const (
	TAParserRULE_program        = 0
	TAParserRULE_override       = 1
	TAParserRULE_include        = 2
	TAParserRULE_define         = 3
	TAParserRULE_function       = 4
	TAParserRULE_parameter      = 5
	TAParserRULE_declaration    = 6
	TAParserRULE_declarator     = 7
	TAParserRULE_dimension      = 8
	TAParserRULE_initializer    = 9
	TAParserRULE_typeName       = 10
	TAParserRULE_block          = 11
	TAParserRULE_statement      = 12
	TAParserRULE_ifStatement    = 13
	TAParserRULE_forLoop        = 14
	TAParserRULE_whileLoop      = 15
	TAParserRULE_doLoop         = 16
	TAParserRULE_jump           = 17
	TAParserRULE_expressionList = 18
	TAParserRULE_expression     = 19
	TAParserRULE_operand        = 20
	TAParserRULE_subscript      = 21
	TAParserRULE_name           = 22
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllInclude() []IIncludeContext
	Include(i int) IIncludeContext
	AllDefine() []IDefineContext
	Define(i int) IDefineContext
	AllFunction() []IFunctionContext
	Function(i int) IFunctionContext
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsProgramContext differentiates from other interfaces.
	IsProgramContext()
}

type ProgramContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProgramContext() *ProgramContext {
	var p = new(ProgramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(TAParserEOF, 0)
}

func (s *ProgramContext) AllInclude() []IIncludeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIncludeContext); ok {
			len++
		}
	}

	tst := make([]IIncludeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIncludeContext); ok {
			tst[i] = t.(IIncludeContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Include(i int) IIncludeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIncludeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIncludeContext)
}

func (s *ProgramContext) AllDefine() []IDefineContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDefineContext); ok {
			len++
		}
	}

	tst := make([]IDefineContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDefineContext); ok {
			tst[i] = t.(IDefineContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Define(i int) IDefineContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefineContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefineContext)
}

func (s *ProgramContext) AllFunction() []IFunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFunctionContext); ok {
			len++
		}
	}

	tst := make([]IFunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFunctionContext); ok {
			tst[i] = t.(IFunctionContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Function(i int) IFunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFunctionContext)
}

func (s *ProgramContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, TAParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(55)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-1)) & ^0x3f) == 0 && ((int64(1)<<(_la-1))&-2305843009213665257) != 0 {
		p.SetState(53)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 0, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(46)
				p.Include()
			}

		case 2:
			{
				p.SetState(47)
				p.Define()
			}

		case 3:
			{
				p.SetState(48)
				p.Function()
			}

		case 4:
			{
				p.SetState(49)
				p.Declaration()
			}
			{
				p.SetState(50)
				p.Match(TAParserT__0)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case 5:
			{
				p.SetState(52)
				p.Match(TAParserT__0)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}

		p.SetState(57)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(58)
		p.Match(TAParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOverrideContext is an interface to support dynamic dispatch.
type IOverrideContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	EOF() antlr.TerminalNode

	// IsOverrideContext differentiates from other interfaces.
	IsOverrideContext()
}

type OverrideContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOverrideContext() *OverrideContext {
	var p = new(OverrideContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_override
	return p
}

func InitEmptyOverrideContext(p *OverrideContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_override
}

func (*OverrideContext) IsOverrideContext() {}

func NewOverrideContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OverrideContext {
	var p = new(OverrideContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_override

	return p
}

func (s *OverrideContext) GetParser() antlr.Parser { return s.parser }

func (s *OverrideContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *OverrideContext) EOF() antlr.TerminalNode {
	return s.GetToken(TAParserEOF, 0)
}

func (s *OverrideContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OverrideContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Override() (localctx IOverrideContext) {
	localctx = NewOverrideContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, TAParserRULE_override)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(60)
		p.Expression()
	}
	{
		p.SetState(61)
		p.Match(TAParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIncludeContext is an interface to support dynamic dispatch.
type IIncludeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPath returns the path token.
	GetPath() antlr.Token

	// SetPath sets the path token.
	SetPath(antlr.Token)

	// Getter signatures
	STRING() antlr.TerminalNode

	// IsIncludeContext differentiates from other interfaces.
	IsIncludeContext()
}

type IncludeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	path   antlr.Token
}

func NewEmptyIncludeContext() *IncludeContext {
	var p = new(IncludeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_include
	return p
}

func InitEmptyIncludeContext(p *IncludeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_include
}

func (*IncludeContext) IsIncludeContext() {}

func NewIncludeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IncludeContext {
	var p = new(IncludeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_include

	return p
}

func (s *IncludeContext) GetParser() antlr.Parser { return s.parser }

func (s *IncludeContext) GetPath() antlr.Token { return s.path }

func (s *IncludeContext) SetPath(v antlr.Token) { s.path = v }

func (s *IncludeContext) STRING() antlr.TerminalNode {
	return s.GetToken(TAParserSTRING, 0)
}

func (s *IncludeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncludeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Include() (localctx IIncludeContext) {
	localctx = NewIncludeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, TAParserRULE_include)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(63)
		p.Match(TAParserT__1)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(64)

		var _m = p.Match(TAParserSTRING)

		localctx.(*IncludeContext).path = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(65)
		p.Match(TAParserT__0)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDefineContext is an interface to support dynamic dispatch.
type IDefineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Expression() IExpressionContext

	// IsDefineContext differentiates from other interfaces.
	IsDefineContext()
}

type DefineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDefineContext() *DefineContext {
	var p = new(DefineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_define
	return p
}

func InitEmptyDefineContext(p *DefineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_define
}

func (*DefineContext) IsDefineContext() {}

func NewDefineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefineContext {
	var p = new(DefineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_define

	return p
}

func (s *DefineContext) GetParser() antlr.Parser { return s.parser }

func (s *DefineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *DefineContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DefineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Define() (localctx IDefineContext) {
	localctx = NewDefineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, TAParserRULE_define)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(67)
		p.Match(TAParserT__2)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(68)
		p.Name()
	}
	{
		p.SetState(69)
		p.Expression()
	}
	{
		p.SetState(70)
		p.Match(TAParserT__0)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFunctionContext is an interface to support dynamic dispatch.
type IFunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TypeName() ITypeNameContext
	Name() INameContext
	Block() IBlockContext
	AllParameter() []IParameterContext
	Parameter(i int) IParameterContext

	// IsFunctionContext differentiates from other interfaces.
	IsFunctionContext()
}

type FunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFunctionContext() *FunctionContext {
	var p = new(FunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_function
	return p
}

func InitEmptyFunctionContext(p *FunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_function
}

func (*FunctionContext) IsFunctionContext() {}

func NewFunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FunctionContext {
	var p = new(FunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_function

	return p
}

func (s *FunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *FunctionContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *FunctionContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *FunctionContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *FunctionContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *FunctionContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *FunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Function() (localctx IFunctionContext) {
	localctx = NewFunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, TAParserRULE_function)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(72)
		p.TypeName()
	}
	{
		p.SetState(73)
		p.Name()
	}
	{
		p.SetState(74)
		p.Match(TAParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(84)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(75)
			p.Match(TAParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext()) == 2 {
		{
			p.SetState(76)
			p.Parameter()
		}
		p.SetState(81)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == TAParserT__5 {
			{
				p.SetState(77)
				p.Match(TAParserT__5)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(78)
				p.Parameter()
			}

			p.SetState(83)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(86)
		p.Match(TAParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(87)
		p.Block()
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TypeName() ITypeNameContext
	Name() INameContext
	AllDimension() []IDimensionContext
	Dimension(i int) IDimensionContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = new(ParameterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *ParameterContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ParameterContext) AllDimension() []IDimensionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDimensionContext); ok {
			len++
		}
	}

	tst := make([]IDimensionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDimensionContext); ok {
			tst[i] = t.(IDimensionContext)
			i++
		}
	}

	return tst
}

func (s *ParameterContext) Dimension(i int) IDimensionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDimensionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDimensionContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, TAParserRULE_parameter)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(89)
		p.TypeName()
	}
	{
		p.SetState(90)
		p.Name()
	}
	p.SetState(94)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TAParserT__8 {
		{
			p.SetState(91)
			p.Dimension()
		}

		p.SetState(96)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_IN returns the _IN token.
	Get_IN() antlr.Token

	// Get_OUT returns the _OUT token.
	Get_OUT() antlr.Token

	// Get_MEM returns the _MEM token.
	Get_MEM() antlr.Token

	// Get_tset128 returns the _tset128 token.
	Get_tset128() antlr.Token

	// Set_IN sets the _IN token.
	Set_IN(antlr.Token)

	// Set_OUT sets the _OUT token.
	Set_OUT(antlr.Token)

	// Set_MEM sets the _MEM token.
	Set_MEM(antlr.Token)

	// Set_tset128 sets the _tset128 token.
	Set_tset128(antlr.Token)

	// GetAttributes returns the attributes token list.
	GetAttributes() []antlr.Token

	// SetAttributes sets the attributes token list.
	SetAttributes([]antlr.Token)

	// Getter signatures
	TypeName() ITypeNameContext
	AllDeclarator() []IDeclaratorContext
	Declarator(i int) IDeclaratorContext
	AllIN() []antlr.TerminalNode
	IN(i int) antlr.TerminalNode
	AllOUT() []antlr.TerminalNode
	OUT(i int) antlr.TerminalNode
	AllMEM() []antlr.TerminalNode
	MEM(i int) antlr.TerminalNode

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_IN        antlr.Token
	attributes []antlr.Token
	_OUT       antlr.Token
	_MEM       antlr.Token
	_tset128   antlr.Token
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) Get_IN() antlr.Token { return s._IN }

func (s *DeclarationContext) Get_OUT() antlr.Token { return s._OUT }

func (s *DeclarationContext) Get_MEM() antlr.Token { return s._MEM }

func (s *DeclarationContext) Get_tset128() antlr.Token { return s._tset128 }

func (s *DeclarationContext) Set_IN(v antlr.Token) { s._IN = v }

func (s *DeclarationContext) Set_OUT(v antlr.Token) { s._OUT = v }

func (s *DeclarationContext) Set_MEM(v antlr.Token) { s._MEM = v }

func (s *DeclarationContext) Set_tset128(v antlr.Token) { s._tset128 = v }

func (s *DeclarationContext) GetAttributes() []antlr.Token { return s.attributes }

func (s *DeclarationContext) SetAttributes(v []antlr.Token) { s.attributes = v }

func (s *DeclarationContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *DeclarationContext) AllDeclarator() []IDeclaratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclaratorContext); ok {
			len++
		}
	}

	tst := make([]IDeclaratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclaratorContext); ok {
			tst[i] = t.(IDeclaratorContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Declarator(i int) IDeclaratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *DeclarationContext) AllIN() []antlr.TerminalNode {
	return s.GetTokens(TAParserIN)
}

func (s *DeclarationContext) IN(i int) antlr.TerminalNode {
	return s.GetToken(TAParserIN, i)
}

func (s *DeclarationContext) AllOUT() []antlr.TerminalNode {
	return s.GetTokens(TAParserOUT)
}

func (s *DeclarationContext) OUT(i int) antlr.TerminalNode {
	return s.GetToken(TAParserOUT, i)
}

func (s *DeclarationContext) AllMEM() []antlr.TerminalNode {
	return s.GetTokens(TAParserMEM)
}

func (s *DeclarationContext) MEM(i int) antlr.TerminalNode {
	return s.GetToken(TAParserMEM, i)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, TAParserRULE_declaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(100)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-62)) & ^0x3f) == 0 && ((int64(1)<<(_la-62))&7) != 0 {
		{
			p.SetState(97)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*DeclarationContext)._tset128 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-62)) & ^0x3f) == 0 && ((int64(1)<<(_la-62))&7) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*DeclarationContext)._tset128 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*DeclarationContext).attributes = append(localctx.(*DeclarationContext).attributes, localctx.(*DeclarationContext)._tset128)

		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(103)
		p.TypeName()
	}
	{
		p.SetState(104)
		p.Declarator()
	}
	p.SetState(109)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TAParserT__5 {
		{
			p.SetState(105)
			p.Match(TAParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(106)
			p.Declarator()
		}

		p.SetState(111)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclaratorContext is an interface to support dynamic dispatch.
type IDeclaratorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllDimension() []IDimensionContext
	Dimension(i int) IDimensionContext
	Initializer() IInitializerContext

	// IsDeclaratorContext differentiates from other interfaces.
	IsDeclaratorContext()
}

type DeclaratorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclaratorContext() *DeclaratorContext {
	var p = new(DeclaratorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_declarator
	return p
}

func InitEmptyDeclaratorContext(p *DeclaratorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_declarator
}

func (*DeclaratorContext) IsDeclaratorContext() {}

func NewDeclaratorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclaratorContext {
	var p = new(DeclaratorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_declarator

	return p
}

func (s *DeclaratorContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclaratorContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *DeclaratorContext) AllDimension() []IDimensionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDimensionContext); ok {
			len++
		}
	}

	tst := make([]IDimensionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDimensionContext); ok {
			tst[i] = t.(IDimensionContext)
			i++
		}
	}

	return tst
}

func (s *DeclaratorContext) Dimension(i int) IDimensionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDimensionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDimensionContext)
}

func (s *DeclaratorContext) Initializer() IInitializerContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInitializerContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInitializerContext)
}

func (s *DeclaratorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclaratorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Declarator() (localctx IDeclaratorContext) {
	localctx = NewDeclaratorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, TAParserRULE_declarator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(112)
		p.Name()
	}
	p.SetState(116)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TAParserT__8 {
		{
			p.SetState(113)
			p.Dimension()
		}

		p.SetState(118)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(121)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TAParserT__7 {
		{
			p.SetState(119)
			p.Match(TAParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(120)
			p.Initializer()
		}

	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDimensionContext is an interface to support dynamic dispatch.
type IDimensionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext

	// IsDimensionContext differentiates from other interfaces.
	IsDimensionContext()
}

type DimensionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDimensionContext() *DimensionContext {
	var p = new(DimensionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_dimension
	return p
}

func InitEmptyDimensionContext(p *DimensionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_dimension
}

func (*DimensionContext) IsDimensionContext() {}

func NewDimensionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DimensionContext {
	var p = new(DimensionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_dimension

	return p
}

func (s *DimensionContext) GetParser() antlr.Parser { return s.parser }

func (s *DimensionContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DimensionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DimensionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Dimension() (localctx IDimensionContext) {
	localctx = NewDimensionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, TAParserRULE_dimension)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(123)
		p.Match(TAParserT__8)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(124)
		p.Expression()
	}
	{
		p.SetState(125)
		p.Match(TAParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IInitializerContext is an interface to support dynamic dispatch.
type IInitializerContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	AllInitializer() []IInitializerContext
	Initializer(i int) IInitializerContext

	// IsInitializerContext differentiates from other interfaces.
	IsInitializerContext()
}

type InitializerContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInitializerContext() *InitializerContext {
	var p = new(InitializerContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_initializer
	return p
}

func InitEmptyInitializerContext(p *InitializerContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_initializer
}

func (*InitializerContext) IsInitializerContext() {}

func NewInitializerContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InitializerContext {
	var p = new(InitializerContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_initializer

	return p
}

func (s *InitializerContext) GetParser() antlr.Parser { return s.parser }

func (s *InitializerContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *InitializerContext) AllInitializer() []IInitializerContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IInitializerContext); ok {
			len++
		}
	}

	tst := make([]IInitializerContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IInitializerContext); ok {
			tst[i] = t.(IInitializerContext)
			i++
		}
	}

	return tst
}

func (s *InitializerContext) Initializer(i int) IInitializerContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInitializerContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInitializerContext)
}

func (s *InitializerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InitializerContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Initializer() (localctx IInitializerContext) {
	localctx = NewInitializerContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, TAParserRULE_initializer)
	var _la int

	var _alt int

	p.SetState(143)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TAParserT__1, TAParserT__3, TAParserT__26, TAParserT__27, TAParserT__57, TAParserT__58, TAParserT__59, TAParserT__60, TAParserIDENTIFIER, TAParserNUMBER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(127)
			p.Expression()
		}

	case TAParserT__10:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(128)
			p.Match(TAParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(140)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323455642678331412) != 0) || _la == TAParserIDENTIFIER || _la == TAParserNUMBER {
			{
				p.SetState(129)
				p.Initializer()
			}
			p.SetState(134)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 9, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
			for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
				if _alt == 1 {
					{
						p.SetState(130)
						p.Match(TAParserT__5)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(131)
						p.Initializer()
					}

				}
				p.SetState(136)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 9, p.GetParserRuleContext())
				if p.HasError() {
					goto errorExit
				}
			}
			p.SetState(138)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == TAParserT__5 {
				{
					p.SetState(137)
					p.Match(TAParserT__5)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(142)
			p.Match(TAParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeNameContext is an interface to support dynamic dispatch.
type ITypeNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsTypeNameContext differentiates from other interfaces.
	IsTypeNameContext()
}

type TypeNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeNameContext() *TypeNameContext {
	var p = new(TypeNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_typeName
	return p
}

func InitEmptyTypeNameContext(p *TypeNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_typeName
}

func (*TypeNameContext) IsTypeNameContext() {}

func NewTypeNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeNameContext {
	var p = new(TypeNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_typeName

	return p
}

func (s *TypeNameContext) GetParser() antlr.Parser { return s.parser }
func (s *TypeNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) TypeName() (localctx ITypeNameContext) {
	localctx = NewTypeNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, TAParserRULE_typeName)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(145)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&57376) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, TAParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(147)
		p.Match(TAParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(151)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-288230375732418506) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&7) != 0) {
		{
			p.SetState(148)
			p.Statement()
		}

		p.SetState(153)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(154)
		p.Match(TAParserT__11)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Block() IBlockContext
	IfStatement() IIfStatementContext
	ForLoop() IForLoopContext
	WhileLoop() IWhileLoopContext
	DoLoop() IDoLoopContext
	Jump() IJumpContext
	Declaration() IDeclarationContext
	Expression() IExpressionContext

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *StatementContext) IfStatement() IIfStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIfStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIfStatementContext)
}

func (s *StatementContext) ForLoop() IForLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IForLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IForLoopContext)
}

func (s *StatementContext) WhileLoop() IWhileLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhileLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhileLoopContext)
}

func (s *StatementContext) DoLoop() IDoLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDoLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDoLoopContext)
}

func (s *StatementContext) Jump() IJumpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IJumpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IJumpContext)
}

func (s *StatementContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *StatementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, TAParserRULE_statement)
	p.SetState(169)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TAParserT__10:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(156)
			p.Block()
		}

	case TAParserT__15:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(157)
			p.IfStatement()
		}

	case TAParserT__17:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(158)
			p.ForLoop()
		}

	case TAParserT__18:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(159)
			p.WhileLoop()
		}

	case TAParserT__19:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(160)
			p.DoLoop()
		}

	case TAParserT__20, TAParserT__21, TAParserT__22:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(161)
			p.Jump()
		}

	case TAParserT__4, TAParserT__12, TAParserT__13, TAParserT__14, TAParserIN, TAParserOUT, TAParserMEM:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(162)
			p.Declaration()
		}
		{
			p.SetState(163)
			p.Match(TAParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TAParserT__1, TAParserT__3, TAParserT__26, TAParserT__27, TAParserT__57, TAParserT__58, TAParserT__59, TAParserT__60, TAParserIDENTIFIER, TAParserNUMBER:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(165)
			p.Expression()
		}
		{
			p.SetState(166)
			p.Match(TAParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TAParserT__0:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(168)
			p.Match(TAParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIfStatementContext is an interface to support dynamic dispatch.
type IIfStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetThen returns the then rule contexts.
	GetThen() IStatementContext

	// GetOtherwise returns the otherwise rule contexts.
	GetOtherwise() IStatementContext

	// SetThen sets the then rule contexts.
	SetThen(IStatementContext)

	// SetOtherwise sets the otherwise rule contexts.
	SetOtherwise(IStatementContext)

	// Getter signatures
	Expression() IExpressionContext
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsIfStatementContext differentiates from other interfaces.
	IsIfStatementContext()
}

type IfStatementContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	then      IStatementContext
	otherwise IStatementContext
}

func NewEmptyIfStatementContext() *IfStatementContext {
	var p = new(IfStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_ifStatement
	return p
}

func InitEmptyIfStatementContext(p *IfStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_ifStatement
}

func (*IfStatementContext) IsIfStatementContext() {}

func NewIfStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IfStatementContext {
	var p = new(IfStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_ifStatement

	return p
}

func (s *IfStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *IfStatementContext) GetThen() IStatementContext { return s.then }

func (s *IfStatementContext) GetOtherwise() IStatementContext { return s.otherwise }

func (s *IfStatementContext) SetThen(v IStatementContext) { s.then = v }

func (s *IfStatementContext) SetOtherwise(v IStatementContext) { s.otherwise = v }

func (s *IfStatementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IfStatementContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *IfStatementContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *IfStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) IfStatement() (localctx IIfStatementContext) {
	localctx = NewIfStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, TAParserRULE_ifStatement)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(171)
		p.Match(TAParserT__15)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(172)
		p.Match(TAParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(173)
		p.Expression()
	}
	{
		p.SetState(174)
		p.Match(TAParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(175)

		var _x = p.Statement()

		localctx.(*IfStatementContext).then = _x
	}
	p.SetState(178)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 15, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(176)
			p.Match(TAParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)

			var _x = p.Statement()

			localctx.(*IfStatementContext).otherwise = _x
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IForLoopContext is an interface to support dynamic dispatch.
type IForLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IExpressionListContext

	// GetNext returns the next rule contexts.
	GetNext() IExpressionListContext

	// SetFirst sets the first rule contexts.
	SetFirst(IExpressionListContext)

	// SetNext sets the next rule contexts.
	SetNext(IExpressionListContext)

	// Getter signatures
	Statement() IStatementContext
	Declaration() IDeclarationContext
	Expression() IExpressionContext
	AllExpressionList() []IExpressionListContext
	ExpressionList(i int) IExpressionListContext

	// IsForLoopContext differentiates from other interfaces.
	IsForLoopContext()
}

type ForLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IExpressionListContext
	next   IExpressionListContext
}

func NewEmptyForLoopContext() *ForLoopContext {
	var p = new(ForLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_forLoop
	return p
}

func InitEmptyForLoopContext(p *ForLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_forLoop
}

func (*ForLoopContext) IsForLoopContext() {}

func NewForLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ForLoopContext {
	var p = new(ForLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_forLoop

	return p
}

func (s *ForLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *ForLoopContext) GetFirst() IExpressionListContext { return s.first }

func (s *ForLoopContext) GetNext() IExpressionListContext { return s.next }

func (s *ForLoopContext) SetFirst(v IExpressionListContext) { s.first = v }

func (s *ForLoopContext) SetNext(v IExpressionListContext) { s.next = v }

func (s *ForLoopContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ForLoopContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *ForLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ForLoopContext) AllExpressionList() []IExpressionListContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionListContext); ok {
			len++
		}
	}

	tst := make([]IExpressionListContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionListContext); ok {
			tst[i] = t.(IExpressionListContext)
			i++
		}
	}

	return tst
}

func (s *ForLoopContext) ExpressionList(i int) IExpressionListContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionListContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionListContext)
}

func (s *ForLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) ForLoop() (localctx IForLoopContext) {
	localctx = NewForLoopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, TAParserRULE_forLoop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(180)
		p.Match(TAParserT__17)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(181)
		p.Match(TAParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(184)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case TAParserT__4, TAParserT__12, TAParserT__13, TAParserT__14, TAParserIN, TAParserOUT, TAParserMEM:
		{
			p.SetState(182)
			p.Declaration()
		}

	case TAParserT__1, TAParserT__3, TAParserT__26, TAParserT__27, TAParserT__57, TAParserT__58, TAParserT__59, TAParserT__60, TAParserIDENTIFIER, TAParserNUMBER:
		{
			p.SetState(183)

			var _x = p.ExpressionList()

			localctx.(*ForLoopContext).first = _x
		}

	case TAParserT__0:

	default:
	}
	{
		p.SetState(186)
		p.Match(TAParserT__0)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(188)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323455642678329364) != 0) || _la == TAParserIDENTIFIER || _la == TAParserNUMBER {
		{
			p.SetState(187)
			p.Expression()
		}

	}
	{
		p.SetState(190)
		p.Match(TAParserT__0)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(192)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323455642678329364) != 0) || _la == TAParserIDENTIFIER || _la == TAParserNUMBER {
		{
			p.SetState(191)

			var _x = p.ExpressionList()

			localctx.(*ForLoopContext).next = _x
		}

	}
	{
		p.SetState(194)
		p.Match(TAParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(195)
		p.Statement()
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWhileLoopContext is an interface to support dynamic dispatch.
type IWhileLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	Statement() IStatementContext

	// IsWhileLoopContext differentiates from other interfaces.
	IsWhileLoopContext()
}

type WhileLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhileLoopContext() *WhileLoopContext {
	var p = new(WhileLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_whileLoop
	return p
}

func InitEmptyWhileLoopContext(p *WhileLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_whileLoop
}

func (*WhileLoopContext) IsWhileLoopContext() {}

func NewWhileLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhileLoopContext {
	var p = new(WhileLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_whileLoop

	return p
}

func (s *WhileLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *WhileLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WhileLoopContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *WhileLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhileLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) WhileLoop() (localctx IWhileLoopContext) {
	localctx = NewWhileLoopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, TAParserRULE_whileLoop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(197)
		p.Match(TAParserT__18)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(198)
		p.Match(TAParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(199)
		p.Expression()
	}
	{
		p.SetState(200)
		p.Match(TAParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(201)
		p.Statement()
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDoLoopContext is an interface to support dynamic dispatch.
type IDoLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statement() IStatementContext
	Expression() IExpressionContext

	// IsDoLoopContext differentiates from other interfaces.
	IsDoLoopContext()
}

type DoLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDoLoopContext() *DoLoopContext {
	var p = new(DoLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_doLoop
	return p
}

func InitEmptyDoLoopContext(p *DoLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_doLoop
}

func (*DoLoopContext) IsDoLoopContext() {}

func NewDoLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DoLoopContext {
	var p = new(DoLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_doLoop

	return p
}

func (s *DoLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *DoLoopContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *DoLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DoLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DoLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) DoLoop() (localctx IDoLoopContext) {
	localctx = NewDoLoopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, TAParserRULE_doLoop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(203)
		p.Match(TAParserT__19)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(204)
		p.Statement()
	}
	{
		p.SetState(205)
		p.Match(TAParserT__18)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(206)
		p.Match(TAParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(207)
		p.Expression()
	}
	{
		p.SetState(208)
		p.Match(TAParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(209)
		p.Match(TAParserT__0)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IJumpContext is an interface to support dynamic dispatch.
type IJumpContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext

	// IsJumpContext differentiates from other interfaces.
	IsJumpContext()
}

type JumpContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyJumpContext() *JumpContext {
	var p = new(JumpContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_jump
	return p
}

func InitEmptyJumpContext(p *JumpContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_jump
}

func (*JumpContext) IsJumpContext() {}

func NewJumpContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *JumpContext {
	var p = new(JumpContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_jump

	return p
}

func (s *JumpContext) GetParser() antlr.Parser { return s.parser }

func (s *JumpContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *JumpContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *JumpContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Jump() (localctx IJumpContext) {
	localctx = NewJumpContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, TAParserRULE_jump)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(217)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TAParserT__20:
		{
			p.SetState(211)
			p.Match(TAParserT__20)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TAParserT__21:
		{
			p.SetState(212)
			p.Match(TAParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TAParserT__22:
		{
			p.SetState(213)
			p.Match(TAParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(215)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323455642678329364) != 0) || _la == TAParserIDENTIFIER || _la == TAParserNUMBER {
			{
				p.SetState(214)
				p.Expression()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(219)
		p.Match(TAParserT__0)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionListContext is an interface to support dynamic dispatch.
type IExpressionListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsExpressionListContext differentiates from other interfaces.
	IsExpressionListContext()
}

type ExpressionListContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionListContext() *ExpressionListContext {
	var p = new(ExpressionListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_expressionList
	return p
}

func InitEmptyExpressionListContext(p *ExpressionListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_expressionList
}

func (*ExpressionListContext) IsExpressionListContext() {}

func NewExpressionListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionListContext {
	var p = new(ExpressionListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_expressionList

	return p
}

func (s *ExpressionListContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionListContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionListContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ExpressionListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) ExpressionList() (localctx IExpressionListContext) {
	localctx = NewExpressionListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, TAParserRULE_expressionList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(221)
		p.Expression()
	}
	p.SetState(226)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TAParserT__5 {
		{
			p.SetState(222)
			p.Match(TAParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(223)
			p.Expression()
		}

		p.SetState(228)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS24 returns the s24 token.
	GetS24() antlr.Token

	// GetS25 returns the s25 token.
	GetS25() antlr.Token

	// GetS26 returns the s26 token.
	GetS26() antlr.Token

	// GetS27 returns the s27 token.
	GetS27() antlr.Token

	// GetS28 returns the s28 token.
	GetS28() antlr.Token

	// GetS29 returns the s29 token.
	GetS29() antlr.Token

	// GetS30 returns the s30 token.
	GetS30() antlr.Token

	// GetS31 returns the s31 token.
	GetS31() antlr.Token

	// GetS32 returns the s32 token.
	GetS32() antlr.Token

	// GetS33 returns the s33 token.
	GetS33() antlr.Token

	// GetS34 returns the s34 token.
	GetS34() antlr.Token

	// GetS35 returns the s35 token.
	GetS35() antlr.Token

	// GetS36 returns the s36 token.
	GetS36() antlr.Token

	// GetS37 returns the s37 token.
	GetS37() antlr.Token

	// GetS38 returns the s38 token.
	GetS38() antlr.Token

	// GetS39 returns the s39 token.
	GetS39() antlr.Token

	// GetS40 returns the s40 token.
	GetS40() antlr.Token

	// GetS41 returns the s41 token.
	GetS41() antlr.Token

	// GetS42 returns the s42 token.
	GetS42() antlr.Token

	// GetS43 returns the s43 token.
	GetS43() antlr.Token

	// Get_tset415 returns the _tset415 token.
	Get_tset415() antlr.Token

	// GetQuestion returns the question token.
	GetQuestion() antlr.Token

	// GetAssign returns the assign token.
	GetAssign() antlr.Token

	// SetS24 sets the s24 token.
	SetS24(antlr.Token)

	// SetS25 sets the s25 token.
	SetS25(antlr.Token)

	// SetS26 sets the s26 token.
	SetS26(antlr.Token)

	// SetS27 sets the s27 token.
	SetS27(antlr.Token)

	// SetS28 sets the s28 token.
	SetS28(antlr.Token)

	// SetS29 sets the s29 token.
	SetS29(antlr.Token)

	// SetS30 sets the s30 token.
	SetS30(antlr.Token)

	// SetS31 sets the s31 token.
	SetS31(antlr.Token)

	// SetS32 sets the s32 token.
	SetS32(antlr.Token)

	// SetS33 sets the s33 token.
	SetS33(antlr.Token)

	// SetS34 sets the s34 token.
	SetS34(antlr.Token)

	// SetS35 sets the s35 token.
	SetS35(antlr.Token)

	// SetS36 sets the s36 token.
	SetS36(antlr.Token)

	// SetS37 sets the s37 token.
	SetS37(antlr.Token)

	// SetS38 sets the s38 token.
	SetS38(antlr.Token)

	// SetS39 sets the s39 token.
	SetS39(antlr.Token)

	// SetS40 sets the s40 token.
	SetS40(antlr.Token)

	// SetS41 sets the s41 token.
	SetS41(antlr.Token)

	// SetS42 sets the s42 token.
	SetS42(antlr.Token)

	// SetS43 sets the s43 token.
	SetS43(antlr.Token)

	// Set_tset415 sets the _tset415 token.
	Set_tset415(antlr.Token)

	// SetQuestion sets the question token.
	SetQuestion(antlr.Token)

	// SetAssign sets the assign token.
	SetAssign(antlr.Token)

	// GetOperators returns the operators token list.
	GetOperators() []antlr.Token

	// SetOperators sets the operators token list.
	SetOperators([]antlr.Token)

	// GetThen returns the then rule contexts.
	GetThen() IExpressionContext

	// GetOtherwise returns the otherwise rule contexts.
	GetOtherwise() IExpressionContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetThen sets the then rule contexts.
	SetThen(IExpressionContext)

	// SetOtherwise sets the otherwise rule contexts.
	SetOtherwise(IExpressionContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	s24       antlr.Token
	operators []antlr.Token
	s25       antlr.Token
	s26       antlr.Token
	s27       antlr.Token
	s28       antlr.Token
	s29       antlr.Token
	s30       antlr.Token
	s31       antlr.Token
	s32       antlr.Token
	s33       antlr.Token
	s34       antlr.Token
	s35       antlr.Token
	s36       antlr.Token
	s37       antlr.Token
	s38       antlr.Token
	s39       antlr.Token
	s40       antlr.Token
	s41       antlr.Token
	s42       antlr.Token
	s43       antlr.Token
	_tset415  antlr.Token
	question  antlr.Token
	then      IExpressionContext
	otherwise IExpressionContext
	assign    antlr.Token
	value     IExpressionContext
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetS24() antlr.Token { return s.s24 }

func (s *ExpressionContext) GetS25() antlr.Token { return s.s25 }

func (s *ExpressionContext) GetS26() antlr.Token { return s.s26 }

func (s *ExpressionContext) GetS27() antlr.Token { return s.s27 }

func (s *ExpressionContext) GetS28() antlr.Token { return s.s28 }

func (s *ExpressionContext) GetS29() antlr.Token { return s.s29 }

func (s *ExpressionContext) GetS30() antlr.Token { return s.s30 }

func (s *ExpressionContext) GetS31() antlr.Token { return s.s31 }

func (s *ExpressionContext) GetS32() antlr.Token { return s.s32 }

func (s *ExpressionContext) GetS33() antlr.Token { return s.s33 }

func (s *ExpressionContext) GetS34() antlr.Token { return s.s34 }

func (s *ExpressionContext) GetS35() antlr.Token { return s.s35 }

func (s *ExpressionContext) GetS36() antlr.Token { return s.s36 }

func (s *ExpressionContext) GetS37() antlr.Token { return s.s37 }

func (s *ExpressionContext) GetS38() antlr.Token { return s.s38 }

func (s *ExpressionContext) GetS39() antlr.Token { return s.s39 }

func (s *ExpressionContext) GetS40() antlr.Token { return s.s40 }

func (s *ExpressionContext) GetS41() antlr.Token { return s.s41 }

func (s *ExpressionContext) GetS42() antlr.Token { return s.s42 }

func (s *ExpressionContext) GetS43() antlr.Token { return s.s43 }

func (s *ExpressionContext) Get_tset415() antlr.Token { return s._tset415 }

func (s *ExpressionContext) GetQuestion() antlr.Token { return s.question }

func (s *ExpressionContext) GetAssign() antlr.Token { return s.assign }

func (s *ExpressionContext) SetS24(v antlr.Token) { s.s24 = v }

func (s *ExpressionContext) SetS25(v antlr.Token) { s.s25 = v }

func (s *ExpressionContext) SetS26(v antlr.Token) { s.s26 = v }

func (s *ExpressionContext) SetS27(v antlr.Token) { s.s27 = v }

func (s *ExpressionContext) SetS28(v antlr.Token) { s.s28 = v }

func (s *ExpressionContext) SetS29(v antlr.Token) { s.s29 = v }

func (s *ExpressionContext) SetS30(v antlr.Token) { s.s30 = v }

func (s *ExpressionContext) SetS31(v antlr.Token) { s.s31 = v }

func (s *ExpressionContext) SetS32(v antlr.Token) { s.s32 = v }

func (s *ExpressionContext) SetS33(v antlr.Token) { s.s33 = v }

func (s *ExpressionContext) SetS34(v antlr.Token) { s.s34 = v }

func (s *ExpressionContext) SetS35(v antlr.Token) { s.s35 = v }

func (s *ExpressionContext) SetS36(v antlr.Token) { s.s36 = v }

func (s *ExpressionContext) SetS37(v antlr.Token) { s.s37 = v }

func (s *ExpressionContext) SetS38(v antlr.Token) { s.s38 = v }

func (s *ExpressionContext) SetS39(v antlr.Token) { s.s39 = v }

func (s *ExpressionContext) SetS40(v antlr.Token) { s.s40 = v }

func (s *ExpressionContext) SetS41(v antlr.Token) { s.s41 = v }

func (s *ExpressionContext) SetS42(v antlr.Token) { s.s42 = v }

func (s *ExpressionContext) SetS43(v antlr.Token) { s.s43 = v }

func (s *ExpressionContext) Set_tset415(v antlr.Token) { s._tset415 = v }

func (s *ExpressionContext) SetQuestion(v antlr.Token) { s.question = v }

func (s *ExpressionContext) SetAssign(v antlr.Token) { s.assign = v }

func (s *ExpressionContext) GetOperators() []antlr.Token { return s.operators }

func (s *ExpressionContext) SetOperators(v []antlr.Token) { s.operators = v }

func (s *ExpressionContext) GetThen() IExpressionContext { return s.then }

func (s *ExpressionContext) GetOtherwise() IExpressionContext { return s.otherwise }

func (s *ExpressionContext) GetValue() IExpressionContext { return s.value }

func (s *ExpressionContext) SetThen(v IExpressionContext) { s.then = v }

func (s *ExpressionContext) SetOtherwise(v IExpressionContext) { s.otherwise = v }

func (s *ExpressionContext) SetValue(v IExpressionContext) { s.value = v }

func (s *ExpressionContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ExpressionContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, TAParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(229)
		p.Operand()
	}
	p.SetState(234)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&17592169267200) != 0 {
		{
			p.SetState(230)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ExpressionContext)._tset415 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&17592169267200) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ExpressionContext)._tset415 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*ExpressionContext).operators = append(localctx.(*ExpressionContext).operators, localctx.(*ExpressionContext)._tset415)
		{
			p.SetState(231)
			p.Operand()
		}

		p.SetState(236)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(244)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case TAParserT__43:
		{
			p.SetState(237)

			var _m = p.Match(TAParserT__43)

			localctx.(*ExpressionContext).question = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(238)

			var _x = p.Expression()

			localctx.(*ExpressionContext).then = _x
		}
		{
			p.SetState(239)
			p.Match(TAParserT__44)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(240)

			var _x = p.Expression()

			localctx.(*ExpressionContext).otherwise = _x
		}

	case TAParserT__7, TAParserT__45, TAParserT__46, TAParserT__47, TAParserT__48, TAParserT__49, TAParserT__50, TAParserT__51, TAParserT__52, TAParserT__53, TAParserT__54, TAParserT__55, TAParserT__56:
		{
			p.SetState(242)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ExpressionContext).assign = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288160007407534336) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ExpressionContext).assign = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(243)

			var _x = p.Expression()

			localctx.(*ExpressionContext).value = _x
		}

	case TAParserEOF, TAParserT__0, TAParserT__5, TAParserT__6, TAParserT__9, TAParserT__11, TAParserT__44:

	default:
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS58 returns the s58 token.
	GetS58() antlr.Token

	// GetS59 returns the s59 token.
	GetS59() antlr.Token

	// GetS28 returns the s28 token.
	GetS28() antlr.Token

	// GetS27 returns the s27 token.
	GetS27() antlr.Token

	// GetS60 returns the s60 token.
	GetS60() antlr.Token

	// GetS61 returns the s61 token.
	GetS61() antlr.Token

	// Get_tset591 returns the _tset591 token.
	Get_tset591() antlr.Token

	// GetNumber returns the number token.
	GetNumber() antlr.Token

	// GetWord returns the word token.
	GetWord() antlr.Token

	// GetCall returns the call token.
	GetCall() antlr.Token

	// GetPostfix returns the postfix token.
	GetPostfix() antlr.Token

	// SetS58 sets the s58 token.
	SetS58(antlr.Token)

	// SetS59 sets the s59 token.
	SetS59(antlr.Token)

	// SetS28 sets the s28 token.
	SetS28(antlr.Token)

	// SetS27 sets the s27 token.
	SetS27(antlr.Token)

	// SetS60 sets the s60 token.
	SetS60(antlr.Token)

	// SetS61 sets the s61 token.
	SetS61(antlr.Token)

	// Set_tset591 sets the _tset591 token.
	Set_tset591(antlr.Token)

	// SetNumber sets the number token.
	SetNumber(antlr.Token)

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// SetCall sets the call token.
	SetCall(antlr.Token)

	// SetPostfix sets the postfix token.
	SetPostfix(antlr.Token)

	// GetPrefixes returns the prefixes token list.
	GetPrefixes() []antlr.Token

	// SetPrefixes sets the prefixes token list.
	SetPrefixes([]antlr.Token)

	// GetInner returns the inner rule contexts.
	GetInner() IExpressionContext

	// SetInner sets the inner rule contexts.
	SetInner(IExpressionContext)

	// Getter signatures
	NUMBER() antlr.TerminalNode
	Expression() IExpressionContext
	AllSubscript() []ISubscriptContext
	Subscript(i int) ISubscriptContext
	IDENTIFIER() antlr.TerminalNode
	ExpressionList() IExpressionListContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	s58      antlr.Token
	prefixes []antlr.Token
	s59      antlr.Token
	s28      antlr.Token
	s27      antlr.Token
	s60      antlr.Token
	s61      antlr.Token
	_tset591 antlr.Token
	number   antlr.Token
	word     antlr.Token
	call     antlr.Token
	inner    IExpressionContext
	postfix  antlr.Token
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) GetS58() antlr.Token { return s.s58 }

func (s *OperandContext) GetS59() antlr.Token { return s.s59 }

func (s *OperandContext) GetS28() antlr.Token { return s.s28 }

func (s *OperandContext) GetS27() antlr.Token { return s.s27 }

func (s *OperandContext) GetS60() antlr.Token { return s.s60 }

func (s *OperandContext) GetS61() antlr.Token { return s.s61 }

func (s *OperandContext) Get_tset591() antlr.Token { return s._tset591 }

func (s *OperandContext) GetNumber() antlr.Token { return s.number }

func (s *OperandContext) GetWord() antlr.Token { return s.word }

func (s *OperandContext) GetCall() antlr.Token { return s.call }

func (s *OperandContext) GetPostfix() antlr.Token { return s.postfix }

func (s *OperandContext) SetS58(v antlr.Token) { s.s58 = v }

func (s *OperandContext) SetS59(v antlr.Token) { s.s59 = v }

func (s *OperandContext) SetS28(v antlr.Token) { s.s28 = v }

func (s *OperandContext) SetS27(v antlr.Token) { s.s27 = v }

func (s *OperandContext) SetS60(v antlr.Token) { s.s60 = v }

func (s *OperandContext) SetS61(v antlr.Token) { s.s61 = v }

func (s *OperandContext) Set_tset591(v antlr.Token) { s._tset591 = v }

func (s *OperandContext) SetNumber(v antlr.Token) { s.number = v }

func (s *OperandContext) SetWord(v antlr.Token) { s.word = v }

func (s *OperandContext) SetCall(v antlr.Token) { s.call = v }

func (s *OperandContext) SetPostfix(v antlr.Token) { s.postfix = v }

func (s *OperandContext) GetPrefixes() []antlr.Token { return s.prefixes }

func (s *OperandContext) SetPrefixes(v []antlr.Token) { s.prefixes = v }

func (s *OperandContext) GetInner() IExpressionContext { return s.inner }

func (s *OperandContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *OperandContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(TAParserNUMBER, 0)
}

func (s *OperandContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *OperandContext) AllSubscript() []ISubscriptContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptContext); ok {
			tst[i] = t.(ISubscriptContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Subscript(i int) ISubscriptContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptContext)
}

func (s *OperandContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(TAParserIDENTIFIER, 0)
}

func (s *OperandContext) ExpressionList() IExpressionListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionListContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, TAParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(249)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323455642678329344) != 0 {
		{
			p.SetState(246)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext)._tset591 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323455642678329344) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext)._tset591 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperandContext).prefixes = append(localctx.(*OperandContext).prefixes, localctx.(*OperandContext)._tset591)

		p.SetState(251)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(265)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TAParserNUMBER:
		{
			p.SetState(252)

			var _m = p.Match(TAParserNUMBER)

			localctx.(*OperandContext).number = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TAParserT__1, TAParserIDENTIFIER:
		{
			p.SetState(253)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).word = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == TAParserT__1 || _la == TAParserIDENTIFIER) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).word = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(259)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TAParserT__3 {
			{
				p.SetState(254)

				var _m = p.Match(TAParserT__3)

				localctx.(*OperandContext).call = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(256)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323455642678329364) != 0) || _la == TAParserIDENTIFIER || _la == TAParserNUMBER {
				{
					p.SetState(255)
					p.ExpressionList()
				}

			}
			{
				p.SetState(258)
				p.Match(TAParserT__6)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case TAParserT__3:
		{
			p.SetState(261)
			p.Match(TAParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(262)

			var _x = p.Expression()

			localctx.(*OperandContext).inner = _x
		}
		{
			p.SetState(263)
			p.Match(TAParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(270)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TAParserT__8 {
		{
			p.SetState(267)
			p.Subscript()
		}

		p.SetState(272)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(274)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TAParserT__59 || _la == TAParserT__60 {
		{
			p.SetState(273)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).postfix = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == TAParserT__59 || _la == TAParserT__60) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).postfix = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISubscriptContext is an interface to support dynamic dispatch.
type ISubscriptContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLow returns the low rule contexts.
	GetLow() IExpressionContext

	// GetHigh returns the high rule contexts.
	GetHigh() IExpressionContext

	// SetLow sets the low rule contexts.
	SetLow(IExpressionContext)

	// SetHigh sets the high rule contexts.
	SetHigh(IExpressionContext)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsSubscriptContext differentiates from other interfaces.
	IsSubscriptContext()
}

type SubscriptContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	low    IExpressionContext
	high   IExpressionContext
}

func NewEmptySubscriptContext() *SubscriptContext {
	var p = new(SubscriptContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_subscript
	return p
}

func InitEmptySubscriptContext(p *SubscriptContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_subscript
}

func (*SubscriptContext) IsSubscriptContext() {}

func NewSubscriptContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubscriptContext {
	var p = new(SubscriptContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_subscript

	return p
}

func (s *SubscriptContext) GetParser() antlr.Parser { return s.parser }

func (s *SubscriptContext) GetLow() IExpressionContext { return s.low }

func (s *SubscriptContext) GetHigh() IExpressionContext { return s.high }

func (s *SubscriptContext) SetLow(v IExpressionContext) { s.low = v }

func (s *SubscriptContext) SetHigh(v IExpressionContext) { s.high = v }

func (s *SubscriptContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *SubscriptContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SubscriptContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubscriptContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Subscript() (localctx ISubscriptContext) {
	localctx = NewSubscriptContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, TAParserRULE_subscript)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(276)
		p.Match(TAParserT__8)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(277)

		var _x = p.Expression()

		localctx.(*SubscriptContext).low = _x
	}
	p.SetState(280)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TAParserT__44 {
		{
			p.SetState(278)
			p.Match(TAParserT__44)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(279)

			var _x = p.Expression()

			localctx.(*SubscriptContext).high = _x
		}

	}
	{
		p.SetState(282)
		p.Match(TAParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IDENTIFIER() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TAParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TAParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(TAParserIDENTIFIER, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TAParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, TAParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(284)
		_la = p.GetTokenStream().LA(1)

		if !(_la == TAParserT__1 || _la == TAParserIDENTIFIER) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
