/// A mesh node with the element on its free-end side; the first node's has no width.
///
/// Widths are stored, not positions: the layer at the interface can be thinner than 1e-10.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    pub width: f64,
    /// The element's slope. Stored because `Δh/width` is rounding noise in a sliver.
    pub chord: f64,
    pub h: f64,
    /// `h'` at the node: the flux that balances each of its half-elements.
    pub slope: f64,
    /// `2·gamma/h − ½h'²`, summed from the free end because that difference cancels.
    pub force: f64,
}

impl Node {
    /// The node at `fraction` of the way across the element that ends at `next`.
    ///
    /// It lies on the parabola that keeps this node's discrete equation as it was,
    /// so a pinned zone can be cut anywhere without creeping.
    pub fn towards(&self, next: &Self, fraction: f64) -> Self {
        let bend = next.chord - self.slope;
        let chord = self.slope + fraction * bend;
        let width = fraction * next.width;
        let twist = self.slope + next.slope - 2.0 * next.chord;
        let share_of_drop = if next.chord < 0.0 { fraction * chord / next.chord } else { fraction };
        Self {
            width,
            chord,
            h: self.h + width * chord,
            slope: self.slope + fraction * (2.0 * bend + fraction * twist),
            force: self.force + share_of_drop.clamp(0.0, 1.0) * (next.force - self.force),
        }
    }
}

/// Nodes from nodal spacings, element widths (the first unused) and the slopes at both ends.
pub(crate) fn nodes_from(widths: &[f64], h: &[f64], end_slopes: [f64; 2]) -> Vec<Node> {
    let mut nodes = Vec::with_capacity(h.len());
    let mut last = Node { h: h[0], slope: end_slopes[0], ..Node::default() };
    for i in 1..h.len() {
        let (width, chord) = (widths[i], (h[i] - h[i - 1]) / widths[i]);
        if i > 1 {
            last.slope = (last.chord * width + chord * last.width) / (width + last.width);
        }
        nodes.push(last);
        last = Node { width, chord, h: h[i], slope: end_slopes[1], force: 0.0 };
    }
    nodes.push(last);
    nodes
}
