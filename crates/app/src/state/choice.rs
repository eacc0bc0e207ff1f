//! Every setting that is one of a few named options.

use super::Param;

pub trait Choice {
    /// Each option's key in links, and its label.
    fn options(&self) -> &'static [(&'static str, &'static str)];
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

    fn index(&self) -> usize {
        usize::from(*self)
    }

    fn select(&mut self, index: usize) {
        *self = index == 1;
    }
}

/// The first option is the default.
macro_rules! choice {
    ($name:ident { $($option:ident: $key:literal $label:literal,)* }) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub enum $name { #[default] $($option),* }

        impl Choice for $name {
            fn options(&self) -> &'static [(&'static str, &'static str)] {
                &[$(($key, $label)),*]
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

choice!(View {
    Cycle: "cycle" "Growth and shrinkage",
    Profiles: "profiles" "Static profiles",
    Scaling: "scaling" "Scaling laws",
    Contributions: "contributions" "Energy contributions",
    Spacings: "spacings" "Spacing through the cycle",
    Energies: "energies" "Energies through the cycle",
    Summary: "summary" "Spacing and energy through the cycle",
    Discrete: "discrete" "The discrete model",
    Tilt: "tilt" "Orientation-dependent energy",
    Viscous: "viscous" "Viscous dissipation",
    Plate: "plate" "Plate between two interfaces",
    Inclined: "inclined" "Inclined free surface",
    Alloy: "alloy" "Alloys",
    Model: "model" "The model",
    Evidence: "evidence" "The two values of r̄",
});

choice!(Quantity {
    Interfacial: "interfacial" "Twin boundary energy",
    Elastic: "elastic" "Elastic energy",
    Microstrain: "microstrain" "Interface strain energy",
    Total: "total" "Total energy",
    Excess: "excess" "Excess over equilibrium",
    FreeEnd: "h0" "Spacing at the free end",
    Interface: "hL" "Spacing at the interface",
    Force: "force" "Force on the interface",
});

choice!(UnitSystem {
    Dimensionless: "dimensionless" "Dimensionless",
    Physical: "physical" "Physical units",
});

choice!(Surface {
    Full: "full" "Full estimate",
    Simple: "simple" "Simple estimate",
});

choice!(Alloy {
    CuAlNi: "CuAlNi" "CuAlNi",
    CuAlNiUpperBound: "CuAlNi-5mm" "CuAlNi, 5 mm, upper-bound Γ",
    NiTi: "NiTi" "NiTi",
});

choice!(Lattice {
    Orthorhombic: "orthorhombic" "Cubic to orthorhombic",
    Tetragonal: "tetragonal" "Cubic to tetragonal",
    Monoclinic: "monoclinic" "Cubic to monoclinic",
    Tensor: "tensor" "Stretch tensor",
});

choice!(Annotation {
    Lengths: "lengths" "Mark h and L",
    Phases: "phases" "Name the phases",
    Family: "family" "One family of needles",
    Halvings: "halvings" "Mark each halving",
    Zones: "zones" "Show what moves",
    None: "none" "No marks",
});

choice!(Enlarged {
    None: "all" "All panels",
    First: "1" "First panel",
    Second: "2" "Second panel",
    Third: "3" "Third panel",
    Fourth: "4" "Fourth panel",
});

choice!(Theme {
    Auto: "auto" "As the system",
    Light: "light" "Light",
    Dark: "dark" "Dark",
});

choice!(Speed {
    Normal: "1" "1×",
    Double: "2" "2×",
    Quadruple: "4" "4×",
    Half: "0.5" "½×",
    Quarter: "0.25" "¼×",
});

impl View {
    /// Each with its name in the menu.
    pub const VARIANTS: [(Self, &str); 4] = [
        (Self::Tilt, "Orientation"),
        (Self::Viscous, "Viscosity"),
        (Self::Plate, "Plate"),
        (Self::Inclined, "Inclined"),
    ];

    /// The sliders beyond the usual four.
    pub fn extra_params(self) -> &'static [Param] {
        match self {
            Self::Discrete | Self::Tilt => &[Param::Lambda, Param::Alpha],
            Self::Viscous => &[Param::Rate],
            Self::Inclined => &[Param::Incline],
            _ => &[],
        }
    }

    /// Whether it shows only equilibrium, on which r̄ has no effect.
    pub fn is_static(self) -> bool {
        self.excludes_dissipation()
            || matches!(self, Self::Profiles | Self::Scaling | Self::Contributions)
    }

    /// Whether `param` can be set in it.
    pub fn accepts(self, param: Param) -> bool {
        param != Param::Threshold || !self.excludes_dissipation()
    }

    /// Whether its model has no form with dissipation.
    fn excludes_dissipation(self) -> bool {
        matches!(self, Self::Discrete | Self::Tilt | Self::Inclined)
    }
}

impl Lattice {
    pub fn params(self) -> &'static [Param] {
        use Param::*;
        match self {
            Self::Tetragonal => &[A0, A, C],
            Self::Orthorhombic => &[A0, A, B, C],
            Self::Monoclinic => &[A0, A, B, C, Beta],
            Self::Tensor => &[U11, U22, U33, U23, U13, U12],
        }
    }
}

impl Speed {
    pub fn factor(self) -> f64 {
        self.key().parse().unwrap_or(1.0)
    }
}
