//! The static model, fitted to spacings measured against distance from the interface.

mod curve;
mod cycloid;
mod data;
mod intervals;
mod outliers;
mod search;
mod valley;

use crate::Error;
use curve::Curve;
use data::Point;
use intervals::interval;
use search::Search;

/// The longest domain that is tried, in units of the greatest distance.
const LONGEST: f64 = 1e8;

/// The least-squares fit in `ln h`, within the [`limits`](crate::limits) of gamma and Gamma.
///
/// Lengths are in the unit of the data. The intervals are 95% ones by profile likelihood, and
/// `None` is an end that the data leave open. A value with an open end is not determined.
///
/// ```
/// use twin_branching_solver::SpacingFit;
///
/// // Synthetic spacings in a domain of 20 µm.
/// let distance = [0.1, 0.5, 2.0, 8.0, 19.0];
/// let fit = SpacingFit::new(&distance, &[0.55, 0.69, 1.09, 1.92, 2.40], Some(20.0))?;
/// assert!((fit.big_gamma - 0.35).abs() < 0.02);
/// # Ok::<(), twin_branching_solver::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpacingFit {
    /// `γ/(αA)`.
    pub material_length: f64,
    /// γ̄ of the whole domain: `material_length/length`.
    pub gamma: f64,
    /// Γ̄.
    pub big_gamma: f64,
    /// The domain's length, as given or as fitted.
    pub length: f64,
    /// The root mean square of the residuals in `ln h`, without weights.
    pub rms: f64,
    /// The interval of `material_length`.
    pub material_length_interval: [Option<f64>; 2],
    /// The interval of Γ̄.
    pub big_gamma_interval: [Option<f64>; 2],
    /// The interval of `length`, if it was fitted. It starts at the greatest distance or above.
    pub length_interval: Option<[Option<f64>; 2]>,
    /// Whether `gamma` is at an end of its range, where a limit stopped the fit.
    pub gamma_on_edge: bool,
    /// Whether Γ̄ is at an end of its range.
    pub big_gamma_on_edge: bool,
    /// Whether a fitted `length` is the least or the greatest that is allowed.
    pub length_on_edge: bool,
    /// The greatest distance, which is the unit of the curves.
    unit: f64,
    points: Vec<Point>,
    best: Curve,
    /// Curves all over the boundary of the 95% region.
    boundary: Vec<Curve>,
}

impl SpacingFit {
    /// Takes lengths in any one unit, and fits the domain's `length` too if it is `None`.
    ///
    /// It needs 3 points, or 4 without the length, and takes up to
    /// [`limits::MOST_POINTS`](crate::limits::MOST_POINTS).
    pub fn new(distance: &[f64], spacing: &[f64], length: Option<f64>) -> Result<Self, Error> {
        let (points, unit) = data::checked(distance, spacing, length)?;
        Self::of_points(points, unit, length)
    }

    /// The same, with each point weighted by `(spacing/error)²`. Errors are in the spacing's unit.
    ///
    /// Only their ratios count: the scatter about the curve still sets the intervals' width. So
    /// standard deviations and standard errors of equally many readings give the same fit.
    pub fn with_errors(
        distance: &[f64],
        spacing: &[f64],
        error: &[f64],
        length: Option<f64>,
    ) -> Result<Self, Error> {
        let (mut points, unit) = data::checked(distance, spacing, length)?;
        data::weigh(&mut points, spacing, error)?;
        Self::of_points(points, unit, length)
    }

    fn of_points(points: Vec<Point>, unit: f64, length: Option<f64>) -> Result<Self, Error> {
        let search = Search::new(data::condensed(&points), length.map(|length| length / unit))?;
        let least = search.best();
        let best = least.best();
        let (mut squares, mut unweighted) = (0.0, 0.0);
        for point in &points {
            let square = point.residual(&best).powi(2);
            squares += point.weight * square;
            unweighted += square;
        }
        let rise = intervals::allowed_rise(squares, points.len(), parameter_count(length));
        let boundary = search.boundary(&least, rise);

        let length_is_fitted = length.is_none();
        let is_held = |curve: &Curve| intervals::is_held(curve, length_is_fitted);
        let big_gamma_is_held =
            |curve: &Curve| is_held(curve) || intervals::big_gamma_on_edge(curve);
        let length_is_held = |curve: &Curve| is_held(curve) || intervals::is_longest(curve);
        let in_unit = |ends: [Option<f64>; 2]| ends.map(|end| end.map(|end| end * unit));
        let [shortest, longest] = interval(&boundary, |curve| curve.shape.length, &length_is_held);
        Ok(Self {
            material_length: best.material_length() * unit,
            gamma: best.gamma(),
            big_gamma: best.big_gamma(),
            length: length.unwrap_or(best.shape.length * unit),
            rms: (unweighted / points.len() as f64).sqrt(),
            material_length_interval: in_unit(interval(
                &boundary,
                Curve::material_length,
                &is_held,
            )),
            big_gamma_interval: interval(&boundary, Curve::big_gamma, &big_gamma_is_held),
            // The data always show that the domain reaches their greatest distance.
            length_interval: length_is_fitted.then(|| in_unit([shortest.or(Some(1.0)), longest])),
            gamma_on_edge: intervals::gamma_on_edge(&best),
            big_gamma_on_edge: intervals::big_gamma_on_edge(&best),
            length_on_edge: length_is_fitted
                && (intervals::is_shortest(&best) || intervals::is_longest(&best)),
            unit,
            points,
            best,
            boundary,
        })
    }

    /// The indices of up to 10 points that lie too far from the curve of the others to be part of
    /// their scatter, and by 20% or more. They are in this fit like any other.
    pub fn outliers(&self) -> Vec<usize> {
        let length = self.length_interval.is_none().then_some(self.length / self.unit);
        outliers::find(&self.points, self.best, length)
    }

    /// The fitted spacing at a distance from the interface, which is clamped to the domain.
    pub fn spacing_at_distance(&self, distance: f64) -> f64 {
        self.unit * self.best.ln_spacing(distance.max(0.0) / self.unit).exp()
    }

    /// The 95% interval of the curve at each distance. New measurements would scatter more widely.
    ///
    /// Where a parameter's interval is open, the band is as wide as that parameter's limit allows.
    pub fn band(&self, distances: &[f64]) -> Vec<[f64; 2]> {
        let ends_at = |distance: &f64| {
            let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
            for curve in &self.boundary {
                let ln_spacing = curve.ln_spacing(distance.max(0.0) / self.unit);
                (least, most) = (least.min(ln_spacing), most.max(ln_spacing));
            }
            [self.unit * least.exp(), self.unit * most.exp()]
        };
        distances.iter().map(ends_at).collect()
    }
}

fn parameter_count(length: Option<f64>) -> usize {
    if length.is_some() { 2 } else { 3 }
}
