//! Why there are twins: the two lattices meet at the alloy's habit plane.

use super::Inputs;
use crate::{
    format,
    page::{Axis, Block, Content, Control, Ink, LatticeCloseUp, Mark, Page, Panel, Plot, Warning},
    solve::{Outcome, Solver},
    state::Param,
    units::Measure,
};

/// Half a step of the slider, which could otherwise never reach the right fraction.
const SNAP: f64 = 0.0026;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let Some(plane) = inputs.settings.nearest_interface() else {
        let warning =
            Warning::new("Your cell allows no twinned interface, so there is none to draw.");
        let sheet = vec![Block::Status(vec![warning.with(Control::link("See why", "view=alloy"))])];
        return Ok(Page {
            sheet,
            ..inputs.static_page(
                Vec::new(),
                "Austenite and martensite meet at the alloy’s habit plane.",
            )?
        });
    };
    let fraction = inputs.get(Param::Fraction);
    let fraction = if (fraction - plane.lambda).abs() < SNAP { plane.lambda } else { fraction };
    let close_up = LatticeCloseUp { plane, fraction, spacing: inputs.get(Param::Period) };

    let share = Measure::Plain("% of the height");
    let in_percent = |close_up: &LatticeCloseUp| {
        close_up
            .misfit()
            .into_iter()
            .map(|point| point.map(|value| 100.0 * value))
            .collect::<Vec<_>>()
    };
    let mut plot = Plot::new(
        Axis::linear("y", share).spanning(0.0, 100.0),
        Axis::linear("u", Measure::Plain("%")),
    );
    plot.has_legend = false;
    for (name, fraction, side) in [("light alone", 1.0, 1.0), ("dark alone", 0.0, -1.0)] {
        let alone = in_percent(&LatticeCloseUp { fraction, ..close_up.clone() });
        let [start, end] = [alone[0], alone[alone.len() - 1]];
        plot.label(name, Ink::Muted, [60.0, start[1] + 0.6 * (end[1] - start[1])], [-1.0, side]);
        plot.add(name, Ink::Muted, Mark::Dashed, alone);
    }
    plot.add("these twins", Ink::Misfit, Mark::Bold, in_percent(&close_up));

    let panels = vec![
        Panel::new("Two lattices meet", Content::LatticeCloseUp(close_up)),
        Panel::plot("Misfit along the interface", plot.fitted()),
    ];
    let note = "One variant alone drifts away from the austenite. Find the share λ of the light variant that stops the drift, then make the twins finer.";
    let buttons = vec![Control::link(
        "Find the share",
        format!("fraction={}", format::editable(plane.lambda)),
    )];
    Ok(Page { buttons, ..inputs.static_page(panels, note)? })
}
