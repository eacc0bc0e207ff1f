//! The shape memory effect, by hand.

use super::Inputs;
use crate::{
    page::{Diagram, Page, Panel},
    solve::{Outcome, Solver},
    state::Memory,
};

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let memory = Diagram::Memory(Memory::of(&inputs.settings.case));
    let note = "Cool the wire, push it, let go, and heat it. This is a sketch: the order of events is true, but its temperatures, loads and shears are made up.";
    inputs.static_page(vec![Panel::diagram("A wire and its lattice", memory)], note)
}
