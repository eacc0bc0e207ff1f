//! Every setting that is one of a few named options.

use super::Param;

pub trait Choice {
    /// Each option's key in links, and its label.
    fn options(&self) -> &'static [(&'static str, &'static str)];
    /// What is being chosen.
    fn name(&self) -> &'static str;
    fn index(&self) -> usize;
    fn select(&mut self, index: usize);

    fn key(&self) -> &'static str {
        self.options()[self.index()].0
    }

    fn label(&self) -> &'static str {
        self.options()[self.index()].1
    }
}

impl Choice for bool {
    fn options(&self) -> &'static [(&'static str, &'static str)] {
        &[("off", "off"), ("on", "on")]
    }

    fn name(&self) -> &'static str {
        ""
    }

    fn index(&self) -> usize {
        usize::from(*self)
    }

    fn select(&mut self, index: usize) {
        *self = index == 1;
    }
}

/// The first option is the default.
macro_rules! choice {
    ($name:ident $what:literal { $($option:ident: $key:literal $($label:literal)?,)* }) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub enum $name { #[default] $($option),* }

        impl Choice for $name {
            fn options(&self) -> &'static [(&'static str, &'static str)] {
                &[$(($key, concat!($($label)?))),*]
            }

            fn name(&self) -> &'static str {
                $what
            }

            fn index(&self) -> usize {
                *self as usize
            }

            fn select(&mut self, index: usize) {
                *self = [$(Self::$option),*][index];
            }
        }
    };
}

// Each view's title, group, controls and builder are in `views/catalogue.rs`.
choice!(View "View" {
    Cycle: "cycle",
    Memory: "memory",
    Lattice: "lattice",
    Costs: "costs",
    Draw: "draw",
    Size: "size",
    Strain: "strain",
    Laws: "laws",
    String: "string",
    Kelvin: "kelvin",
    Map: "map",
    Profiles: "profiles",
    Scaling: "scaling",
    Contributions: "contributions",
    Spacings: "spacings",
    Energies: "energies",
    Summary: "summary",
    Discrete: "discrete",
    Tilt: "tilt",
    Viscous: "viscous",
    Plate: "plate",
    Inclined: "inclined",
    Alloy: "alloy",
    Fit: "fit",
    Model: "model",
    Taper: "taper",
    Cycloid: "cycloid",
    Exponent: "exponent",
    Evidence: "evidence",
});

choice!(Quantity "Quantity to plot" {
    Interfacial: "interfacial" "Twin boundary energy",
    Elastic: "elastic" "Elastic energy",
    Microstrain: "microstrain" "Misfit energy",
    Total: "total" "Total energy",
    Excess: "excess" "Excess over equilibrium",
    FreeEnd: "h0" "Spacing at the free end",
    Interface: "hL" "Spacing at the interface",
    Force: "force" "Force on the interface",
});

choice!(UnitSystem "Units" {
    Dimensionless: "dimensionless" "Dimensionless",
    Physical: "physical" "Physical units",
});

choice!(Surface "Estimate of the boundary energy" {
    Full: "full" "Full estimate",
    Simple: "simple" "Simple estimate",
});

choice!(Alloy "Alloy" {
    CuAlNi: "CuAlNi" "CuAlNi",
    CuAlNiUpperBound: "CuAlNi-5mm" "CuAlNi, 5 mm, upper-bound Γ",
    NiTi: "NiTi" "NiTi",
});

choice!(Lattice "Form of the cell" {
    Orthorhombic: "orthorhombic" "Cubic to orthorhombic",
    Tetragonal: "tetragonal" "Cubic to tetragonal",
    Monoclinic: "monoclinic" "Cubic to monoclinic",
    Tensor: "tensor" "Stretch tensor",
    Cell: "cell" "Any cell, as published",
});

choice!(Symmetry "Form of the stiffness" {
    Isotropic: "isotropic" "Isotropic: μ and ν",
    Cubic: "cubic" "Cubic: C₁₁, C₁₂ and C₄₄",
});

choice!(Annotation "Marks on the picture" {
    Lengths: "lengths" "h and L",
    Phases: "phases" "Phases",
    Family: "family" "Family",
    Halvings: "halvings" "Halvings",
    Zones: "zones" "Zones",
    None: "none" "No marks",
});

choice!(Enlarged "Panels" {
    None: "all",
    First: "1",
    Second: "2",
    Third: "3",
    Fourth: "4",
    FirstAndSecond: "1,2",
    FirstAndThird: "1,3",
    SecondAndThird: "2,3",
});

choice!(Direction "How the spacings were measured" {
    Along: "along" "Measured along the interface",
    Across: "across" "Measured across the twins",
});

choice!(Extent "The domain’s length" {
    Known: "known" "The domain’s length is known",
    Fitted: "fitted" "Fit the domain’s length too",
});

choice!(Reveal "Whether the best result is shown" {
    OnceFound: "auto",
    Always: "on",
    Never: "off",
});

choice!(Theme "Theme" {
    Auto: "auto" "As the system",
    Light: "light" "Light",
    Dark: "dark" "Dark",
});

choice!(Speed "Speed" {
    Normal: "1" "1×",
    Double: "2" "2×",
    Quadruple: "4" "4×",
    Half: "0.5" "½×",
    Quarter: "0.25" "¼×",
});

impl Enlarged {
    /// The indices of the panels on show, out of `count`.
    pub fn visible(self, count: usize) -> Vec<usize> {
        let named = self.key().split(',').filter_map(|number| number.parse::<usize>().ok());
        let named: Vec<usize> =
            named.map(|number| number - 1).filter(|index| *index < count).collect();
        if named.is_empty() { (0..count).collect() } else { named }
    }
}

impl Lattice {
    pub fn params(self) -> &'static [Param] {
        use Param::*;
        match self {
            Self::Tetragonal => &[A0, A, C],
            Self::Orthorhombic => &[A0, A, B, C],
            Self::Monoclinic => &[A0, A, B, C, Beta],
            Self::Cell => &[A0, A, B, C, CellAlpha, CellBeta, CellGamma],
            Self::Tensor => &[U11, U22, U33, U23, U13, U12],
        }
    }
}

impl Speed {
    pub fn factor(self) -> f64 {
        self.key().parse().unwrap_or(1.0)
    }
}

/// Selects the option with this key, and tells whether there is one.
pub fn select_named(choice: &mut dyn Choice, key: &str) -> bool {
    let index = choice.options().iter().position(|option| option.0.eq_ignore_ascii_case(key));
    index.map(|index| choice.select(index)).is_some()
}
