// Package parser turns the text of a TA program into a syntax tree.
// The grammar is grammar/TA.g4. No ANTLR type leaves this package.
package parser

//go:generate go run ./internal/regenerate
