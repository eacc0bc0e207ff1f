//! A wheel that rolls along the x axis, and whose rim traces the spacing.

use super::{Align, Ink, Pad, Rect, circle, traced};
use crate::page::Wheel;
use std::f64::consts::{FRAC_PI_2, PI};

pub fn draw(wheel: &Wheel, area: Rect, pad: &mut Pad) {
    let em = pad.style.em;
    let radius = (area.width() / (PI + 2.0)).min(0.5 * (area.height() - 4.8 * em));
    let origin = [area.centre()[0] - 0.5 * PI * radius, area.centre()[1] + radius - 0.6 * em];
    let hub = |theta: f64| [origin[0] + 2.0 * theta * radius, origin[1] - radius];
    let rim = |theta: f64| {
        let ([x, y], (sin, cos)) = (hub(theta), (2.0 * theta).sin_cos());
        [x + radius * sin, y - radius * cos]
    };
    let (centre, pen, last) = (hub(wheel.theta), rim(wheel.theta), wheel.theta_at_interface);
    let summit = origin[1] - 2.0 * radius;

    pad.disc(centre, radius, Ink::Grid);
    pad.line(circle(centre, radius), Ink::Muted, 0.8);
    pad.line(vec![[area.left, origin[1]], [area.right, origin[1]]], Ink::Text, 0.9);
    for (x, name) in [(origin[0], "free end"), (rim(last)[0], "interface")] {
        pad.line(vec![[x, origin[1] + 0.3 * em], [x, summit - 0.3 * em]], Ink::Muted, 0.6);
        pad.text(name, [x, origin[1] + em], Align::Middle, Ink::Text);
    }
    let remark = "x is rescaled, so that the wheel is round";
    pad.text(remark, [area.centre()[0], origin[1] + 2.4 * em], Align::Middle, Ink::Muted);

    pad.dashed(vec![centre, [centre[0], summit]], Ink::Muted);
    let on_arc = |theta: f64, reach: f64| {
        let (sin, cos) = (2.0 * theta).sin_cos();
        [centre[0] + reach * sin, centre[1] - reach * cos]
    };
    pad.line(traced(16, |share| on_arc(share * wheel.theta, 0.22 * radius)), Ink::Text, 0.6);
    pad.text("2ϑ", on_arc(0.5 * wheel.theta, 0.22 * radius + 0.9 * em), Align::Middle, Ink::Text);
    pad.line(vec![centre, pen], Ink::Text, 0.9);
    pad.disc(centre, 0.2 * em, Ink::Text);

    pad.dashed(traced(16, |share| rim(last + share * (FRAC_PI_2 - last))), Ink::Model);
    pad.line(traced(48, |share| rim(share * last)), Ink::Model, 2.0);
    pad.disc(pen, 0.45 * em, Ink::Text);
    pad.disc(pen, 0.27 * em, Ink::Background);
    pad.text("h_{0}", [origin[0], summit - em], Align::Middle, Ink::Model);
    pad.text("h_{L}", [rim(last)[0] + 0.6 * em, rim(last)[1] - 0.3 * em], Align::Start, Ink::Model);
}
