//! Figures that explain one thing, and have no axes.

use super::Ink;
use crate::{format, state::Memory, units::Measure};

#[derive(Clone, PartialEq)]
pub enum Diagram {
    Memory(Memory),
    Ruler(Ruler),
    Balance(Balance),
    Taper(Taper),
    Wheel(Wheel),
}

/// Lengths on a logarithmic ruler, among familiar things.
#[derive(Clone, PartialEq)]
pub struct Ruler {
    pub pins: Vec<Pin>,
}

#[derive(Clone, PartialEq)]
pub struct Pin {
    pub name: &'static str,
    pub metres: f64,
    /// What it is in the crystal that the others are compared with.
    pub reference: f64,
}

/// All the forces on the string, summed along it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Balance {
    pub boundaries: f64,
    pub misfit: f64,
    pub friction_up: f64,
    pub friction_down: f64,
    /// The boundaries' pull at the full length, once the interface has turned back from there.
    pub before: Option<f64>,
    /// The force that fills the height.
    pub reach: f64,
}

/// One branching cell, in which the spacing falls from `2h` to `h` over the length `ℓ`.
#[derive(Clone, PartialEq)]
pub struct Taper {
    /// `ℓ/h`.
    pub slenderness: f64,
    pub lambda: f64,
    /// `|h'|` over `h/ℓ`.
    pub slope_factor: f64,
    /// Without it the figure only names its parts.
    pub shows_cost: bool,
}

/// The wheel whose rim traces the equilibrium profile. It has turned by `2ϑ` where `h = h₀cos²ϑ`.
#[derive(Clone, PartialEq)]
pub struct Wheel {
    pub theta: f64,
    pub theta_at_interface: f64,
}

impl Diagram {
    pub fn description(&self) -> String {
        match self {
            Self::Memory(memory) => {
                format!("A sketch of a wire and its lattice. {}.", memory.story())
            }
            Self::Ruler(ruler) => {
                let pin = |pin: &Pin| format!("{}, {}.", pin.reading(), pin.growth());
                ruler.pins.iter().map(pin).collect::<Vec<_>>().join(" ")
            }
            Self::Balance(balance) => {
                let [up, down] = balance.columns().map(|column| {
                    column.map(|(name, _, force)| format!("{name} {}", format::fixed(force, 3)))
                });
                format!("Up: {}. Down: {}.", up.join(", "), down.join(", "))
            }
            Self::Taper(taper) => {
                format!("A new needle opens between two others. {}.", taper.cost())
            }
            Self::Wheel(wheel) => format!(
                "A point on a rolling wheel traces the spacing, which is now {} of its value at the free end.",
                format::fixed(wheel.theta.cos().powi(2), 2)
            ),
        }
    }
}

impl Pin {
    pub fn reading(&self) -> String {
        format!("{} = {}", self.name, Measure::METRES.show(self.metres))
    }

    pub fn growth(&self) -> String {
        format!("×{}", format::exact(format::rounded(self.metres / self.reference, 2)))
    }
}

impl Balance {
    /// What pulls up, then what pulls down.
    pub fn columns(&self) -> [[(&'static str, Ink, f64); 2]; 2] {
        [
            [
                ("boundaries", Ink::Boundaries, self.boundaries),
                ("friction", Ink::Friction, self.friction_up),
            ],
            [("misfit", Ink::Misfit, self.misfit), ("friction", Ink::Friction, self.friction_down)],
        ]
    }
}

impl Taper {
    /// Per volume, in units of `A`.
    pub fn energy(&self) -> f64 {
        0.5 * (self.slope_factor / self.slenderness).powi(2)
    }

    pub fn cost(&self) -> String {
        format!("½h′² = {}", format::readable(self.energy()))
    }
}
