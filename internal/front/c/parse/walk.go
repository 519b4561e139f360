package parse

import (
	"iter"
	"reflect"

	cc "modernc.org/cc/v4"
)

// Nodes yields every node of a file, and a *cc.Token for every token. A node comes before those in it.
func Nodes(ast *cc.AST) iter.Seq[cc.Node] { return nodesFrom(ast.TranslationUnit) }

func nodesFrom(root cc.Node) iter.Seq[cc.Node] {
	return func(yield func(cc.Node) bool) {
		children := map[reflect.Type][]int{}
		stack := []cc.Node{root}
		for len(stack) > 0 {
			n := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !yield(n) {
				return
			}
			v := reflect.ValueOf(n).Elem()
			indexes, ok := children[v.Type()]
			if !ok {
				indexes = childFields(v.Type())
				children[v.Type()] = indexes
			}
			for _, i := range indexes {
				if child := nodeIn(v.Field(i)); child != nil {
					stack = append(stack, child)
				}
			}
		}
	}
}

func childrenOf(n cc.Node) (children []cc.Node) {
	v := reflect.ValueOf(n).Elem()
	for _, i := range childFields(v.Type()) {
		if child := nodeIn(v.Field(i)); child != nil {
			children = append(children, child)
		}
	}
	return children
}

func childFields(t reflect.Type) (indexes []int) {
	for i := t.NumField() - 1; i >= 0; i-- {
		if f := t.Field(i); f.IsExported() && f.Type.Implements(reflect.TypeFor[cc.Node]()) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// nodeIn returns nil for a field that is not set.
func nodeIn(field reflect.Value) cc.Node {
	if field.Kind() == reflect.Interface {
		field = field.Elem()
	}
	if !field.IsValid() || field.IsZero() {
		return nil
	}
	if field.Kind() == reflect.Struct {
		field = field.Addr()
	}
	return field.Interface().(cc.Node)
}
