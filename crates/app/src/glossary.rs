//! What every symbol, unit and term means. The page explains them all from here.

use crate::page::Ink;

pub struct Entry {
    /// As they stand in labels and prose. The first heads the entry.
    pub spellings: &'static [&'static str],
    /// A few words, short enough for an axis.
    pub name: &'static str,
    pub meaning: &'static str,
    /// The colour of its curve, which its words take too.
    pub ink: Option<Ink>,
}

macro_rules! entries {
    ($($($spelling:literal)|+, $name:literal, $meaning:literal $(, $ink:ident)?;)*) => {
        pub const ENTRIES: &[Entry] = &[$(Entry {
            spellings: &[$($spelling),+],
            name: $name,
            meaning: $meaning,
            ink: entries!(@ink $($ink)?),
        }),*];
    };
    (@ink) => { None };
    (@ink $ink:ident) => { Some(Ink::$ink) };
}

entries! {
    "shape memory alloy", "", "A metal, such as NiTi or CuAlNi, that can be bent when cold and returns to its shape when heated, by changing its crystal structure.";
    "austenite", "", "The more symmetric crystal structure, here cubic, that the alloy has when warm.";
    "martensite", "", "The less symmetric structure that the alloy takes when cooled or loaded.";
    "variant" | "variants" | "light variant" | "dark variant", "", "One of the equal ways in which the cubic cell can distort into martensite. Of the two in a twin, the more plentiful is drawn light and the other dark.";
    "twins" | "twin" | "Twins", "", "Alternating layers of two variants. They fit each other exactly, and the austenite on average.";
    "twin boundary" | "twin boundaries" | "boundaries" | "Boundaries", "", "The plane where two variants meet. Each costs a little energy for its area.", Boundaries;
    "interface" | "habit plane", "", "The plane where twinned martensite meets austenite. Crystallographers call it the habit plane.";
    "free surface" | "free end", "", "The side of the twinned domain that is farthest from the interface, at x = 0.";
    "misfit" | "Misfit", "", "The gap or overlap at the interface, which the crystal must close by straining.", Misfit;
    "branching" | "Branching" | "branch", "", "The splitting of twins into finer ones as they near the interface.";
    "unbranched" | "laminate", "", "Twins with one spacing throughout.";
    "needles", "", "Thin, tapering layers of the dark variant. Each new one splits a light layer in two.";
    "elastic energy" | "elastic", "", "The energy of the strain round needles, whose sides tilt from the plane on which twins fit.", Elastic;
    "coarsen" | "coarsening", "", "The spacing grows, as needles withdraw.", Growth;
    "refine" | "refining", "", "The spacing shrinks, as needles advance.", Shrinkage;
    "pinned" | "unpins", "", "Held still by friction, because the push on the twin boundaries does not exceed the threshold.", Friction;
    "friction" | "Friction", "", "The resistance of twin boundaries to moving. It does not depend on their speed.", Friction;
    "growth", "", "The interface advances into the austenite, so L rises.", Growth;
    "shrinkage", "", "The interface retreats, so L falls.", Shrinkage;
    "hysteresis" | "Hysteresis", "", "The way back differs from the way out, so the curve forms a loop.";
    "equilibrium", "", "The state of least energy, which the twins would keep if they had no friction.";
    "ghost", "", "Curves kept from earlier values, for comparison.";
    "h", "spacing", "The width of one pair of layers, light and dark, measured along the interface.";
    "h_{0}" | "h₀" | "h̄_{0}", "spacing", "The twin spacing at the free surface. A bar means divided by L.";
    "h_{L}" | "h̄_{L}", "spacing", "The twin spacing at the interface. A bar means divided by L.";
    "Δh/h", "change", "The relative change in spacing when tilted boundaries cost more.";
    "x", "position", "The distance from the free surface.";
    "y", "height", "The distance along the interface.";
    "u", "misfit", "How far the martensite is displaced from the austenite that it should touch.";
    "L", "length", "The length of the twinned domain, from the free surface to the interface. It is prescribed, and does not follow from a temperature. Without a unit it is a share of L_{max}.";
    "L_{max}", "greatest length", "The length of the fully grown domain. It is the unit of length, unless physical units are on.";
    "N", "halvings", "How many times the spacing halves on the way to the interface: log₂(h₀/h_{L}).";
    "γ̄", "boundary energy", "The cost of twin boundaries, relative to the crystal’s size and stiffness: γ/(αAL_{max}). A larger crystal has a smaller γ̄. The paper divides by the present L instead, as does the read-out “at this L”.";
    "γ", "twin boundary energy", "The energy of a twin boundary for each unit of its area.";
    "Γ̄", "", "The cost of the misfit at the interface, relative to the cost of branching: Γ/A.";
    "Γ", "misfit energy", "The misfit at the interface stores the energy Γh_{L} for each unit of area.";
    "r̄", "friction", "The friction of twin boundaries, relative to the cost of branching: 3(1 − λ)r̂/(2A).";
    "r̂", "friction", "The driving force at which a twin boundary starts to move. It is about the twinning stress times the twinning strain.";
    "η̄", "loading rate", "The viscosity of twin boundaries times the speed of the interface, divided by A.";
    "θ", "surface angle", "The angle between the free surface and the interface.";
    "Φ" | "Φ̄", "energy", "All the energy stored in the twinned domain, for each unit of the interface’s area. A bar means divided by AL.";
    "Φ_{int}", "energy", "The energy of all the twin boundaries.", Boundaries;
    "Φ_{el}", "energy", "The elastic energy of the needles, which is the price of branching.", Elastic;
    "Φ_{Γ}", "energy", "The energy of the misfit at the interface.", Misfit;
    "Φ̄_{i}" | "Φ_{i}/Φ", "", "One of the three parts of the energy: boundaries, elastic strain or misfit.";
    "Φ_{eq}" | "Φ − Φ_{eq}" | "Φ/Φ_{eq}", "energy", "Φ_{eq} is the least possible energy. Friction leaves Φ above it.";
    "Φ*", "unbranched energy", "The least energy that twins can have without branching.";
    "D", "dissipated", "The energy that the twins’ friction has turned into heat so far.", Friction;
    "f", "force", "The force needed to advance the interface, for each unit of its area. It pays for the twins and their friction only: the interface itself has no friction here.";
    "A" | "AL_{max}", "branching modulus", "A is the stiffness against branching, an energy for each unit of volume. Forces are in units of A, and energies in A times L_{max}.";
    "ΔT" | "T₀", "undercooling", "How far the crystal is below T₀, the temperature at which austenite and martensite are equally stable. It supplies the force f = Δs·ΔT.";
    "K" | "kelvin", "", "A step of one kelvin is a step of one degree Celsius.";
    "T" | "°C", "temperature", "In the sketch of the wire it is made up: a real alloy changes at temperatures that depend on its composition.";
    "P", "push", "The sideways load on the sketched wire, as a share of the greatest.";
    "s", "multiplier", "How much of its strength friction uses: 1 where twins coarsen, −1 where they refine, and anything from −1 to 1 where they are pinned.", Friction;
    "ℓ", "needle length", "How far the oldest needles reach from the interface.";
    "ν", "Poisson’s ratio", "How much an isotropic crystal narrows when it is stretched.";
    "C₁₁" | "C₁₂" | "C₄₄", "stiffness", "The austenite’s elastic constants, in the axes of its cube.";
    "full elasticity" | "Full elasticity", "", "The strain at every point of a pattern of twins, computed without the 1D model’s simplifications.";
    "ℓ/h", "", "The length ℓ over which the spacing falls from 2h to h, divided by h.";
    "ϑ", "", "The parameter of the cycloid, for which h = h₀cos²ϑ. The slider gives it as a share of its value at the interface.";
    "φ", "energy per volume", "The energy of boundaries or of elastic strain, for each unit of volume at one position.";
    "Δs", "entropy of transformation", "How much more entropy austenite has than martensite, for each unit of volume. Cooling by ΔT drives the interface with the force Δs·ΔT.";
    "MJ/(m³ K)", "", "Megajoules for each cubic metre and each kelvin: an entropy for each unit of volume.";
    "μ", "shear modulus", "The crystal’s stiffness in shear.";
    "λ", "variant fraction", "The share of the light variant in the twins.";
    "α", "", "The sine of the angle between the twin boundaries and the interface.";
    "g₂", "squared twinning shear", "A squared measure of the shear between the variants: (|a|² + (a·m)²)/2.";
    "κ", "slope factor", "The slope of h, divided by a branching cell’s finer spacing over its length. The paper takes 2/3.";
    "β", "angle", "In a cell, the angle between the axes a and c. For a twin boundary, its tilt from the twin plane.";
    "∠α" | "∠β" | "∠γ", "cell angle", "The angles of the martensite’s cell: α between b and c, β between a and c, and γ between a and b.";
    "σ" | "ε", "", "The stress σ at which one variant turns into the other in a test, and the strain ε that this gives.";
    "γ/(αA)", "material length", "The one length of the material that the spacings reveal. Divided by L it is γ̄.";
    "ln(h/fit)", "residual", "How far a point lies from the fitted curve: 0.1 is about 10% above it.";
    "rms", "scatter", "The root mean square of ln(measured/fitted): about the typical relative error of a point.";
    "λ₁, λ₂, λ₃" | "λ₂ − 1" | "ΔV/V", "", "The principal stretches, and the relative change of volume. Where λ₂ is 1, one variant fits the austenite with no twins.";
    "a₀" | "a" | "b" | "c", "lattice parameter", "The edges of a unit cell: a₀ for the cubic austenite, and a, b and c for the martensite.";
    "stretch" | "stretches" | "U₁₁" | "U₂₂" | "U₃₃" | "U₂₃" | "U₁₃" | "U₁₂", "", "The symmetric tensor U that distorts the cube into a variant. Its principal values λ₁, λ₂ and λ₃ are ratios of lengths.";
    "correspondence", "", "Which directions of the cubic crystal become the martensite’s axes a, b and c.";
    "cofactor conditions", "", "Where all three hold, twins fit the austenite in any proportion. Alloys that come close have little hysteresis.";
    "Å", "angstrom", "A length of 10⁻¹⁰ m.";
    "nm" | "µm" | "mm", "", "Lengths: a billionth, a millionth and a thousandth of a metre.";
    "J/m²" | "mJ/m²" | "µJ/m²" | "kJ/m²", "", "Joules for each square metre: an energy for each unit of area.";
    "MJ/m³" | "kJ/m³" | "J/m³" | "GJ/m³" | "MPa" | "kPa" | "Pa" | "GPa", "", "An energy for each unit of volume, which is also a stress: 1 MJ/m³ = 1 MPa.";
}

/// The index of the entry with exactly this spelling.
pub fn find(term: &str) -> Option<usize> {
    ENTRIES.iter().position(|entry| entry.spellings.contains(&term))
}

pub fn name_of(symbol: &str) -> &'static str {
    find(symbol).map_or("", |index| ENTRIES[index].name)
}

pub fn explanation(index: usize) -> String {
    ENTRIES.get(index).map_or_else(String::new, Entry::explanation)
}

impl Entry {
    fn explanation(&self) -> String {
        let mut letters = self.name.chars();
        match letters.next() {
            // A Greek initial is a symbol, whose capital would be another one.
            Some(initial) => {
                format!("{}{}. {}", initial.to_ascii_uppercase(), letters.as_str(), self.meaning)
            }
            None => self.meaning.into(),
        }
    }
}

/// Prose in pieces. The first mention of each term is a piece of its own, with its entry.
pub fn split(text: &str) -> Vec<(&str, Option<usize>)> {
    let (mut pieces, mut start, mut is_in_word) = (Vec::new(), 0, false);
    for (at, c) in text.char_indices() {
        if at >= start
            && !is_in_word
            && let Some((length, entry)) = term_at(&text[at..])
            && pieces.iter().all(|(_, mentioned)| *mentioned != Some(entry))
        {
            pieces.extend([(&text[start..at], None), (&text[at..at + length], Some(entry))]);
            start = at + length;
        }
        is_in_word = continues_word(c) || c == '{';
    }
    pieces.push((&text[start..], None));
    pieces
}

/// The length and the entry of the longest term that `text` starts with.
fn term_at(text: &str) -> Option<(usize, usize)> {
    let mut longest = None;
    for (index, entry) in ENTRIES.iter().enumerate() {
        for spelling in
            entry.spellings.iter().filter(|spelling| spelling.as_bytes()[0] == text.as_bytes()[0])
        {
            // In prose these are an article, a unit or a panel's letter more often than a symbol.
            let is_a_word = matches!(*spelling, "A" | "a" | "b" | "c" | "s" | "K" | "P" | "T");
            let is_whole =
                text.strip_prefix(spelling).is_some_and(|rest| !rest.starts_with(continues_word));
            if is_whole && !is_a_word {
                longest = longest.max(Some((spelling.len(), index)));
            }
        }
    }
    longest
}

fn continues_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '’' | '\'' | '\u{c0}'..='\u{52f}' | '₀'..='₉')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prose_gives_up_whole_terms_once() {
        let text = "A twin boundary near h_{L} has γ̄, not γ; the twin boundary’s height.";
        let terms: Vec<_> = split(text)
            .into_iter()
            .filter(|piece| piece.1.is_some())
            .map(|piece| piece.0)
            .collect();
        assert_eq!(terms[..4], ["twin boundary", "h_{L}", "γ̄", "γ"]);
        assert_eq!(split(text).iter().map(|piece| piece.0).collect::<String>(), text);
    }

    #[test]
    fn a_name_may_begin_with_a_symbol() {
        let entry = Entry { spellings: &["x"], name: "γ per length", meaning: "So.", ink: None };
        assert_eq!(entry.explanation(), "γ per length. So.");
    }

    #[test]
    fn every_entry_can_be_explained() {
        assert!((0..ENTRIES.len()).all(|index| explanation(index).ends_with('.')));
    }
}
