//! Bad rows, bad tables and arbitrary text.

use super::*;
use crate::import::mangled;
use crate::import::table::MOST_ROWS;

#[test]
fn a_bad_row_is_named_by_its_line_wherever_it_is() {
    let bad_rows = [
        ("about 3,4", "the distance “about 3” is not a number."),
        ("NaN,NaN", "the distance “NaN” is not a number."),
        ("#DIV/0!,4", "the distance “#DIV/0!” is not a number."),
        ("3,1e999", "the spacing “1e999” is not a number."),
        ("3,1.2.3", "the spacing “1.2.3” is not a number."),
        ("3,1/2", "the spacing “1/2” is not a number."),
        ("3,4 kg", "the spacing “4 kg” is not a number."),
        ("3,4 px", "the spacing “4 px” is in pixels."),
        ("−3,4", "the distance “−3” is negative."),
        ("3,0", "the spacing “0” is zero."),
        (",4", "the distance is missing."),
        ("3", "the spacing is missing."),
        ("1,250.5,4", "the number of cells is 3, not 2 as in the other rows."),
    ];
    for (row, cause) in bad_rows {
        for index in 1..=4 {
            for line_end in ["\n", "\r\n", "\r"] {
                let mut lines: Vec<_> = CLEAN.lines().collect();
                lines.splice(index..index, ["", row]);
                let text = lines.join(line_end);
                let skipped = assert_clean_points(points(&text), &text);
                assert_eq!(skipped, [format!("Line {}: {cause}", index + 2)], "{text}");
            }
        }
    }
}

#[test]
fn lines_are_counted_through_cells_of_several_lines() {
    let found = answered("\"x\n(µm)\",h\n1,2\n3,?,\"a\nb\"\n4,5\n6,-1,\"open").unwrap();
    assert!(found.skipped[0].starts_with("Line 4:"), "{found:?}");
    assert!(found.skipped[1].starts_with("Line 7:"), "{found:?}");
}

#[test]
fn rows_that_only_look_like_points_are_left_out() {
    let header = "No Distance(µm) Spacing(nm)\n1 0.5 54.25\n2 2 87.5\n3 1250.5 1400\n";
    let skipped = assert_clean_points(points(&format!("{header}4 7\nMean 418 514")), header);
    assert!(skipped[0].starts_with("Line 5: the number of cells is 2, not 3"));
    assert!(skipped[1].starts_with("Line 6: this is a summary"));
}

#[test]
fn ten_bad_rows_are_named_and_the_rest_are_counted() {
    let text = format!("{CLEAN}{}", "1,0\n".repeat(25));
    let skipped = assert_clean_points(points(&text), &text);
    assert_eq!(skipped[9..], ["Line 14: the spacing “0” is zero.", "15 more rows are left out."]);
}

#[test]
fn a_bad_table_is_refused_with_the_cause() {
    let refusals = [
        (" \n,,\n".into(), "is empty"),
        ("Distance,Spacing\n".into(), "No rows of numbers"),
        ("Distance,Spacing\n1.5,\n2.5,\n".into(), "Only one column holds numbers, from line 2"),
        ("Distance,Spacing\n0,5,54,25\n2,0,87,5".into(), "header on line 1 has 2"),
        ("Spacing (nm)\n54,25\n87,5".into(), "header on line 1 has 1"),
        (CLEAN.replace("(µm)", "(pixels)"), "The distance is in pixels"),
        (CLEAN.replace("54.25", "54.25,\"blurred"), "Line 2 opens a quotation mark"),
        (format!("{CLEAN}{}", CLEAN.replace("nm", "µm")), "Line 5 is a header that differs"),
        ("1,-2\n3,-4".into(), "No row has both a distance and a spacing. Line 1: the spacing"),
        ("1,".repeat(1001), "Line 1 has more than 1000 cells"),
        (" ".repeat(20_000_001), "20 MB"),
    ];
    for (text, cause) in refusals {
        let message = answered(&text).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
    let table = read(CLEAN).unwrap();
    let with_spacing = |column| table.points(&Reading { spacing: Some(column), ..ANSWERED });
    assert!(with_spacing(0).unwrap_err().contains("different columns"));
    assert!(with_spacing(2).unwrap_err().contains("Choose the column"));
}

#[test]
fn the_limit_counts_rows_of_data() {
    let table = |rows| format!("Title\nx,h\n{}", "1,2\n".repeat(rows));
    assert_eq!(answered(&table(MOST_ROWS)).unwrap().list.len(), MOST_ROWS);
    for rows in [MOST_ROWS + 1, 10 * MOST_ROWS] {
        assert!(answered(&table(rows)).unwrap_err().contains("more than 100,000 rows"));
    }
}

#[test]
fn arbitrary_text_gives_usable_points_or_a_message() {
    let pieces: Vec<_> =
        "\n~\n~\r~,~,~;~\t~ ~  ~|~\"~#~%~.~0~1~234~e~-~−~(~)~±~µm~px~\u{a0}~\0~sep=~Spacing"
            .split('~')
            .collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..5_000 {
        let sample = CLEAN.replace(',', [",", ";", "\t", " "][rng.usize(..4)]);
        let text = mangled(&sample, &pieces, &mut rng);
        let found = read(&text).and_then(|table| {
            assert!(table.columns().len() >= 2, "{text:?}");
            table.points(&table.reading()).or_else(|_| table.points(&ANSWERED))
        });
        match found {
            Ok(points) => {
                let (distance, spacing) = (distances(&points), spacings(&points));
                let mut errors = points.list.iter().filter_map(|point| point.error);
                assert!(errors.all(|error| error.is_finite() && error > 0.0), "{text:?}");
                assert!(!distance.is_empty(), "{text:?}");
                assert!(distance.iter().all(|x| x.is_finite() && *x >= 0.0), "{text:?}");
                assert!(spacing.iter().all(|h| h.is_finite() && *h > 0.0), "{text:?}");
                accepted += 1;
            }
            Err(message) => assert!(message.ends_with('.'), "{message}"),
        }
    }
    assert!((1_000..4_900).contains(&accepted), "{accepted}");
}
