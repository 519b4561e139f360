// Package minimize finds small sums of products by the Espresso method.
//
// [TruthTable] minimises one function of a few inputs.
//
// The method is a heuristic: no term or literal of a result can be dropped, but
// a smaller cover may exist. The same input always gives the same result, and
// everything here is safe for concurrent use.
package minimize
