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
        let scale = length / nodes.iter().map(|node| node.width).sum::<f64>();
        let mut distance = vec![length; nodes.len()];
        let mut reached = 0.0;
        for (distance, node) in distance[1..].iter_mut().zip(&nodes[1..]).rev() {
            *distance = reached;
            reached += scale * node.width;
        }
        let mut profile = Self {
            x: distance.iter().map(|distance| length - distance).collect(),
            distance,
            h: nodes.iter().map(|node| node.h).collect(),
            slope: nodes.iter().map(|node| node.slope).collect(),
        };
        if !profile.x.is_sorted_by(|left, right| left < right) {
            profile.remove_slivers();
        }
        profile
    }

    /// Leaves out the elements that are thinner than rounding, so that `x` strictly increases.
    fn remove_slivers(&mut self) {
        for i in (1..self.x.len() - 1).rev() {
            if self.x[i] >= self.x[i + 1] || self.x[i] <= 0.0 {
                for column in [&mut self.x, &mut self.distance, &mut self.h, &mut self.slope] {
                    column.remove(i);
                }
            }
        }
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
