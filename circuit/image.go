package circuit

// An Image gives, for each node of one circuit, the literal that stands for it in another.
type Image []Lit

// Append appends the images of some literals.
func (m Image) Append(list Word, lits []Lit) Word {
	for _, l := range lits {
		list = append(list, m[l.Node()].NotIf(l.Negated()))
	}
	return list
}

// Of returns the images of some literals.
func (m Image) Of(lits []Lit) Word { return m.Append(nil, lits) }

// Rebuild walks the gates that the roots need, bottom up. Given the images
// of the inputs and of a gate's operands, build returns the image of the gate.
func (c *Circuit) Rebuild(input func(i int) Lit, build func(node int, operands []Lit) Lit, roots ...[]Lit) Image {
	image := make(Image, len(c.nodes))
	for i, l := range c.inputs {
		image[l.Node()] = input(i)
	}
	var operands Word
	for n, needed := range c.Cone(roots...) {
		if needed && c.Op(n) > OpInput {
			operands = image.Append(operands[:0], c.Operands(n))
			image[n] = build(n, operands)
		}
	}
	return image
}

// Include copies into c what the roots need of another circuit, on the given inputs.
func (c *Circuit) Include(from *Circuit, input func(i int) Lit, roots ...[]Lit) Image {
	return from.Rebuild(input, func(node int, operands []Lit) Lit { return c.Copy(from, node, operands) }, roots...)
}
