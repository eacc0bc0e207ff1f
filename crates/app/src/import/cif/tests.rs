use super::{CifCell, read};
use crate::import::mangled;

const MONOCLINIC: &str = "\
# A made-up cell.
data_martensite
_publ_section_title
;
 Not this: _cell_length_a 9.9
data_nor_this
;
_publ_contact_author_name 'O'Neil, _cell_length_b 9.9'
_cell_length_a 2.9(1) # nor _cell_length_c 9.9
_cell_length_b
  4.1
_cell_length_c '4.65(12)'
_cell_angle_alpha 90. _cell_angle_beta \"97.5\"
_cell_angle_gamma 90
_cell_volume ?
loop_
_atom_site_label
_atom_site_fract_x
Ni 0.04 Ti .
";

fn cell(lengths: [f64; 3], angles: [f64; 3]) -> CifCell {
    CifCell { name: "martensite".into(), lengths, angles }
}

#[test]
fn reads_a_cell_however_it_is_written() {
    let forms = [
        MONOCLINIC.into(),
        format!("\u{feff}{}", MONOCLINIC.replace('\n', "\r\n")),
        MONOCLINIC.replace('\n', "\r"),
        MONOCLINIC.replace("_cell_", "_cell."),
        MONOCLINIC.replace("_cell_", "_CELL_").replace("data_", "DATA_"),
        MONOCLINIC.replace("_cell_volume ?", "_note '''\n_cell_length_a 9.9\n'''"),
        MONOCLINIC.replace("_cell_volume ?", "_cell.length_a_su 0.1 _note 'left open"),
        format!("data_global\n_cell_length_a ?\n_cell_angle_beta .\n{MONOCLINIC}"),
        "data_martensite loop_ _cell_length_a _cell_length_b _cell_length_c _cell_angle_alpha \
         _cell_angle_beta _cell_angle_gamma 2.9 4.1 4.65 90 97.5 90"
            .into(),
    ];
    for text in forms {
        assert_eq!(read(&text), Ok(vec![cell([2.9, 4.1, 4.65], [90.0, 97.5, 90.0])]), "{text}");
    }
}

#[test]
fn gives_each_block_its_own_cell_and_name() {
    let second = MONOCLINIC.replace("martensite", "12 _chemical_formula_sum 'Ni Ti'");
    let cells = read(&format!("{MONOCLINIC}{}", second.replace("97.5", "96"))).unwrap();
    let found: Vec<_> = cells.iter().map(|cell| (&*cell.name, cell.angles[1])).collect();
    assert_eq!(found, [("martensite", 97.5), ("Ni Ti (12)", 96.0)]);
}

#[test]
fn names_the_tag_and_the_line() {
    let faults = [
        ("2.9(1)", "?", "Line 9, _cell_length_a: “?” stands where a number"),
        ("2.9(1)", "-2.9", "Line 9, _cell_length_a: “-2.9” is not above zero"),
        ("2.9(1)", "0.29nm", "Line 9, _cell_length_a: “0.29nm” is not a plain number"),
        ("2.9(1)", "2,900", "Line 9, _cell_length_a: “2,900” is ambiguous"),
        ("2.9(1)", "", "Line 9: _cell_length_a has no value"),
        ("2.9(1)", "0.29 nm", "Line 9: _cell_length_a has a second value, “nm”"),
        ("4.1", "four", "Line 11, _cell_length_b: “four” is not a number"),
        ("97.5", "197.5", "Line 13, _cell_angle_beta: “197.5” is not below 180°"),
        ("gamma 90", "gamma 5", "line 9 has no volume"),
        ("_cell_angle_gamma 90", "", "line 9 has no _cell_angle_gamma"),
        ("_cell_volume ?", "_cell_length_a 3", "Line 15: _cell_length_a has a second value"),
        ("this\n;", "this", "Line 4 opens a text"),
        ("_cell_", "_other_", "no unit cell"),
    ];
    for (right, wrong, cause) in faults {
        for line_end in ["\n", "\r\n", "\r"] {
            let message = read(&MONOCLINIC.replace(right, wrong).replace('\n', line_end));
            assert!(message.as_ref().unwrap_err().contains(cause), "{message:?}");
        }
    }
}

#[test]
fn save_frames_odd_quotes_and_tables_do_not_cost_the_cell() {
    let version_2 = |text: String| format!("#\\#CIF_2.0\n{text}");
    let with =
        |item: &str| MONOCLINIC.replace("_cell_length_b\n", &format!("{item}\n_cell_length_b\n"));
    let table =
        "_notes {'a':1 # }\n \"b\":'''x\n_cell_length_a 9.9'''\n 'c':[1 {'d':\n;\n}\n;\n}]\n}";
    let in_loop = "loop_ _id _cell_length_a\n{'a':1\n 'b':[2 3]} 2.9(1)";
    let forms = [
        format!("{MONOCLINIC}save_frame\n_item 1\nsave_\n"),
        with("save_other\n_cell_length_a 9.9\nsave_"),
        MONOCLINIC.replace("_cell_volume ?", "SAVE_frame\n_item 1\nSAVE_"),
        format!("data_outer\n{}save_\n", MONOCLINIC.replace("data_m", "save_m")),
        with("_a '''s'\n_b \"\"\"s\""),
        with("_formula [Fe(CN)6"),
        with(table),
        version_2(with(table)),
        version_2(with(in_loop)),
        version_2(with("_list [1 2")),
        version_2(with("_a '''it' s\n_cell_length_a 9.9'''")),
    ];
    for text in forms {
        assert_eq!(read(&text), Ok(vec![cell([2.9, 4.1, 4.65], [90.0, 97.5, 90.0])]), "{text}");
    }
}

#[test]
fn arbitrary_text_gives_real_cells_or_a_message() {
    let pieces: Vec<_> =
        "\n|\r| |\n;|'|\"|'''|#|_|data_|save_|{'|[|]|}|loop_ |_cell_length_a |?|.|(|)|0|9|e|-|µ|\0"
            .split('|')
            .collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..20_000 {
        let text = mangled(MONOCLINIC, &pieces, &mut rng);
        match read(&text) {
            Ok(cells) => {
                let CifCell { lengths, angles, .. } = &cells[0];
                assert!(lengths.iter().chain(angles).all(|x| x.is_finite() && *x > 0.0), "{text}");
                accepted += 1;
            }
            Err(message) => assert!(message.ends_with('.'), "{message}"),
        }
    }
    assert!((2_000..18_000).contains(&accepted), "{accepted}");
}
