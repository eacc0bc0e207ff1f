use crate::element::Node;

/// The twin spacing at the nodes of a mesh, from the free end to the interface.
#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    x: Vec<f64>,
    distance: Vec<f64>,
    h: Vec<f64>,
    slope: Vec<f64>,
}

impl Profile {
    pub(crate) fn new(nodes: &[Node], length: f64) -> Self {
        let column = || Vec::with_capacity(nodes.len());
        let mut profile = Self { x: column(), distance: column(), h: column(), slope: column() };
        let scale = length / nodes.iter().map(|node| node.width).sum::<f64>();
        let (mut distance, mut last_x) = (0.0, f64::INFINITY);
        for (index, node) in nodes.iter().enumerate().rev() {
            let x = length - distance;
            if index == 0 {
                profile.push(0.0, length, node);
            } else if x < last_x && x > 0.0 {
                // Slivers below rounding are left out, so that x strictly increases.
                profile.push(x, distance, node);
                last_x = x;
            }
            distance += scale * node.width;
        }
        for values in [&mut profile.x, &mut profile.distance, &mut profile.h, &mut profile.slope] {
            values.reverse();
        }
        profile
    }

    fn push(&mut self, x: f64, distance: f64, node: &Node) {
        self.x.push(x);
        self.distance.push(distance);
        self.h.push(node.h);
        self.slope.push(node.slope);
    }

    /// The nodes' positions, strictly increasing from 0 to `L`.
    pub fn x(&self) -> &[f64] {
        &self.x
    }

    /// `L − x`, without the rounding that hides the thin layer at the interface.
    pub fn distance(&self) -> &[f64] {
        &self.distance
    }

    /// The spacing at each node.
    pub fn h(&self) -> &[f64] {
        &self.h
    }

    /// `h'` at each node.
    pub fn slope(&self) -> &[f64] {
        &self.slope
    }

    /// The domain's length.
    pub fn length(&self) -> f64 {
        self.distance[0]
    }

    /// The spacing at the free end.
    pub fn h0(&self) -> f64 {
        self.h[0]
    }

    /// The spacing at the interface.
    pub fn h_l(&self) -> f64 {
        self.h[self.h.len() - 1]
    }

    /// `N = log₂(h₀/h_L)`.
    pub fn generations(&self) -> f64 {
        (self.h0() / self.h_l()).log2()
    }

    /// The spacing at a distance from the interface, which is clamped to the domain.
    pub fn spacing_at_distance(&self, distance: f64) -> f64 {
        let right = self.distance.partition_point(|&d| d > distance).clamp(1, self.h.len() - 1);
        let left = right - 1;
        let width = self.distance[left] - self.distance[right];
        let fraction = ((self.distance[left] - distance) / width).clamp(0.0, 1.0);
        let rise = self.h[right] - self.h[left];
        // Bounding the parabola's bulge keeps it between the two nodes.
        let bulge = (self.slope[left] * width - rise).max(-rise.abs()).min(rise.abs());
        self.h[left] + fraction * (rise + (1.0 - fraction) * bulge)
    }
}
