use super::sweep::Sweep;
use crate::{element::Node, limits};

/// The most that making good the drift may change a travel, as a share of it.
const DRIFT_SHARE: f64 = 1e-3;

/// The profile at the last reversal. Its nodes never move, so the pinned zone cannot erode.
///
/// A point in it has a *depth*, its distance from the last node, and a *place*, which counts the
/// same in elements. Places go on past the free end; see [`Self::node_at`].
#[derive(Clone, Debug)]
pub(super) struct Anchor {
    nodes: Vec<Node>,
    /// Each node's distance from the last one.
    depths: Vec<f64>,
    /// The domain's length at the reversal.
    length: f64,
    /// How far the nodes reach beyond that length.
    extension: f64,
    /// The length less the sum of the widths: what the solves' tolerance has left over.
    drift: f64,
    /// The moving zones of earlier legs that survive in the profile, from the free end.
    relics: Vec<Relic>,
}

/// What is left of an earlier leg's moving zone.
#[derive(Clone, Copy, Debug)]
struct Relic {
    first_node: usize,
    direction: f64,
    /// Where its leg ended.
    length: f64,
}

impl Anchor {
    pub fn new(nodes: Vec<Node>, length: f64) -> Self {
        let mut anchor = Self {
            nodes,
            depths: Vec::new(),
            length,
            extension: 0.0,
            drift: 0.0,
            relics: Vec::new(),
        };
        anchor.measure();
        anchor
    }

    fn measure(&mut self) {
        self.depths = vec![0.0; self.nodes.len()];
        for i in (1..self.nodes.len()).rev() {
            self.depths[i - 1] = self.depths[i] + self.nodes[i].width;
        }
    }

    fn elements(&self) -> usize {
        self.nodes.len() - 1
    }

    /// Replaces everything from `place` on by the zone that has moved in `direction`.
    pub fn absorb(&mut self, place: f64, moving: &[Node], length: f64, direction: f64) {
        let kept = self.before(place).len();
        self.nodes.truncate(kept);
        self.nodes.extend_from_slice(moving);
        self.relics.retain(|relic| relic.first_node < kept);
        if moving.len() > 1 {
            self.relics.push(Relic { first_node: kept, direction, length });
        }
        self.measure();
        (self.length, self.extension, self.drift) = (length, 0.0, length - self.depths[0]);
    }

    /// Continues the profile at slope −Γ̄ for as long as growth would leave it pinned, which is
    /// while it is coarser than the plateau. Returns the place of the present interface.
    pub fn extend(&mut self, sweep: &Sweep) -> f64 {
        let before = self.nodes.len();
        while self.extension < limits::LENGTH.max {
            let Some(node) = sweep.straight_on(&self.nodes[self.elements()]) else { break };
            self.extension += node.width;
            self.nodes.push(node);
        }
        self.measure();
        (self.nodes.len() - before) as f64
    }

    /// How far the interface at `length` has moved in `direction` from the last node.
    /// It is negative while the interface is still on the extension.
    pub fn travel_to(&self, length: f64, direction: f64) -> f64 {
        let since_reversal = (length - self.length).abs();
        since_reversal + self.drift_made_good(since_reversal, direction) - self.extension
    }

    /// The nodes end `drift` short of the reversal, so growth has that much further to go and
    /// shrinkage that much less. Counting it keeps the legs' errors from adding up. It is phased
    /// in, because all at once it could swamp a short step or reverse it.
    fn drift_made_good(&self, since_reversal: f64, direction: f64) -> f64 {
        let most = DRIFT_SHARE * since_reversal;
        (direction * self.drift).clamp(-most, most)
    }

    /// Whether a front at `place` has reached the free end.
    pub fn is_unpinned(&self, place: f64) -> bool {
        place >= self.elements() as f64
    }

    /// The nodes on the free-end side of `place`.
    pub fn before(&self, place: f64) -> &[Node] {
        &self.nodes[..self.elements().saturating_sub(place as usize)]
    }

    /// The front's node. Once `place` has passed the free end, the excess moves `h₀` instead.
    pub fn node_at(&self, place: f64, sweep: &Sweep) -> Node {
        match self.before(place).len() {
            0 => sweep.free_end(self.nodes[0].h, place - self.elements() as f64),
            right if place.fract() == 0.0 => self.nodes[right],
            right => self.nodes[right - 1].towards(&self.nodes[right], 1.0 - place.fract()),
        }
    }

    /// The distance from `place` to the last node.
    pub fn depth_at(&self, place: f64) -> f64 {
        let right = self.before(place).len();
        self.depths[right] + place.fract() * self.nodes[right].width
    }

    /// The inverse of [`Self::depth_at`].
    pub fn place_at(&self, depth: f64) -> f64 {
        let right = self.depths.partition_point(|&d| d > depth).max(1);
        (self.elements() - right) as f64 + (depth - self.depths[right]) / self.nodes[right].width
    }

    /// Return-point memory: on passing the end of an earlier leg in the same direction, the
    /// front jumps to where that leg left it.
    pub fn remembered_front(&self, direction: f64, travel: f64) -> Option<f64> {
        let passed = |relic: &&Relic| {
            relic.direction == direction && self.travel_to(relic.length, direction) <= travel
        };
        self.relics.iter().find(passed).map(|relic| (self.elements() - relic.first_node) as f64)
    }

    /// The first plateau from `place` on. A coarsening front stops at its near edge.
    pub fn next_plateau(&self, place: f64, sweep: &Sweep) -> f64 {
        let candidates = (self.elements() + 1).saturating_sub(place.ceil() as usize);
        let found = self.nodes[..candidates].iter().rposition(|node| sweep.is_on_plateau(node));
        found.map_or(f64::INFINITY, |index| (self.elements() - index) as f64)
    }
}
