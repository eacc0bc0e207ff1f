//! Twin branching in shape memory alloys: the 1D model of Stupkiewicz, Amini and
//! Rezaee-Hajidehi, Eur. J. Mech. A/Solids (2025), doi 10.1016/j.euromechsol.2025.105671.
//!
//! The twin spacing `h(x)` runs from a free end at `x = 0` to the austenite at `x = L`.
//! Lengths are in units of `L_max` and energies in `A·L_max`, so that
//!
//! ```text
//! Φ = ∫₀ᴸ (½h'² + 2·gamma/h) dx + Gamma·h(L)
//! ```
//!
//! Start from [`Model`] for equilibrium and [`Evolution`] for a history of `L`. For an alloy of
//! your own, [`Cell`] takes its lattice parameters and [`SpacingFit`] its measured spacings.
//! [`Elasticity`] gives its `A` and Γ from its stiffness, and the strain that the model stands for.
//!
//! ```
//! use twin_branching_solver::{Dissipation, Evolution, Model};
//!
//! let model = Model::new(1e-3, 0.35)?;
//! let mut cycle = Evolution::new(model, Dissipation::RateIndependent(0.0105), 0.01)?;
//! cycle.advance_to(1.0)?;
//! cycle.advance_to(0.7)?;
//! assert!((cycle.state().front - 0.17).abs() < 0.01);
//! # Ok::<(), twin_branching_solver::Error>(())
//! ```

mod closed_form;
mod crystal;
mod discrete;
mod elasticity;
mod element;
mod energy;
mod equilibrium;
mod error;
mod evolution;
mod fit;
pub mod limits;
mod material;
mod mesh;
mod model;
mod newton;
mod orientation;
mod points;
mod polyline;
mod profile;
mod relaxation;
mod roots;

pub use closed_form::ClosedForm;
pub use crystal::{Cell, Cofactor, Correspondence, Crystallography, HabitPlane, Stretch, TwinType};
pub use discrete::{DiscreteModel, DiscreteSolution, SurfaceEstimate};
pub use elasticity::{Elasticity, NeedleDescent, Needles, Stiffness, StrainField};
pub use energy::Energy;
pub use equilibrium::Solution;
pub use error::Error;
pub use evolution::{Dissipation, Evolution, Motion, State, Summary, Zone};
pub use fit::SpacingFit;
pub use material::Material;
pub use model::Model;
pub use orientation::Orientation;
pub use profile::Profile;
pub use relaxation::Relaxation;
