//! The interfaces of elastic.json.

use super::{number, numbers};
use serde_json::Value;
use twin_branching_solver::{Elasticity, Stiffness};

/// `m`, `n` and `a`.
pub fn vectors(row: &Value) -> [[f64; 3]; 3] {
    ["m", "n", "a"].map(|key| numbers(&row["interface"][key]).try_into().unwrap())
}

pub fn constants(row: &Value) -> [f64; 3] {
    ["c11", "c12", "c44"].map(|key| number(&row["stiffness"], key))
}

/// The first is the paper's interface.
pub fn cases() -> Vec<(Value, Elasticity)> {
    let rows: Vec<Value> = serde_json::from_str(include_str!("../elastic.json")).unwrap();
    let case = |row: Value| {
        let ([m, n, a], [c11, c12, c44]) = (vectors(&row), constants(&row));
        let stiffness = Stiffness::cubic(c11, c12, c44).unwrap();
        let elasticity = Elasticity::new(number(&row["interface"], "lambda"), m, n, a, stiffness);
        (row, elasticity.unwrap())
    };
    rows.into_iter().map(case).collect()
}
