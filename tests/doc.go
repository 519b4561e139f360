// Package tests is empty, and is kept so that a program which imports it still builds.
//
// Deprecated: each test is in the package that it is about.
package tests
