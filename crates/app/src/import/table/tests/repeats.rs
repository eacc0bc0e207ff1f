//! Errors and replicates, in the layouts that people give them.

use super::*;

/// Each point's error in nm, with 0 for none.
fn errors(points: &Points) -> Vec<f64> {
    points.list.iter().map(|point| 1e9 * point.error.unwrap_or(0.0)).collect()
}

fn remarks(text: &str) -> String {
    let table = read(text).unwrap();
    let reading = table.reading();
    table.remarks(&reading, &table.points(&reading).unwrap()).join(" ")
}

#[test]
fn every_way_to_write_an_error_gives_the_same_one() {
    let in_column = |heading: &str, [a, b]: [&str; 2]| {
        format!("distance (µm),spacing (nm),{heading}\n0.5,50,{a}\n3,80,{b}\n")
    };
    let inline = |[a, b]: [&str; 2]| format!("distance (µm);spacing (nm)\n0.5;{a}\n3;{b}\n");
    let mut forms: Vec<String> =
        ["SD", "SD (nm)", "Std. Dev.", "standard error", "spacing_err", "±", "σ [nm]", "Δh", "SEM"]
            .map(|heading| in_column(heading, ["2.5", "8"]))
            .into();
    forms.extend([
        in_column("error (µm)", ["0.0025", "0.008"]),
        in_column("SD (%)", ["5", "10"]),
        in_column("uncertainty", ["25 Å", "80 Å"]),
        inline(["50 ± 2.5", "80±8"]),
        inline(["50 +/- 2.5", "80+/-8"]),
        inline(["50,0(25)", "80(8)"]),
        inline(["50 (2.5)", "80 (± 8)"]),
        inline(["50 ± 5%", "80 ± 10 %"]),
        inline(["0.0500(25) µm", "8.0(8)e1"]),
        inline(["50 ± 2.5", "80 ± 8"]).replace("spacing", "spacing ± SD"),
        "distance (µm) spacing (nm)\n0.5 50 +/- 2.5\n3 80 ± 8\n".into(),
        "distance,spacing,SD\nµm,nm,%\n0.5,50,5\n3,80,10\n".into(),
        "spacing error,distance (µm),spacing (nm)\n2.5,0.5,50\n8,3,80\n".into(),
        "distance (µm),SD,spacing (nm),SD\n0.5,0.1,50,2.5\n3,0.1,80,8\n".into(),
        "distance (µm),spacing (nm),\n,mean,SD\n0.5,50,2.5\n3,80,8\n".into(),
    ]);
    for text in forms {
        let found = points(&text).unwrap_or_else(|message| panic!("{message} from {text}"));
        assert_close(&spacings(&found), &[50e-9, 80e-9], &text);
        assert_close(&errors(&found), &[2.5, 8.0], &text);
    }
}

#[test]
fn a_reading_without_an_error_is_kept() {
    let rows = "0.5,50,2\n1,60,\n2,70,#DIV/0!\n3,80,0\n4,90 ±,\n5,95,-1\n";
    let found = points(&format!("distance (µm),spacing (nm),SD\n{rows}")).unwrap();
    assert_close(&errors(&found), &[2.0, 0.0, 0.0, 0.0, 0.0], rows);
    assert_eq!(found.skipped, ["Line 7: the error “-1” is negative."]);
}

#[test]
fn every_layout_of_replicates_gives_all_the_readings() {
    let wide = |header: &str| format!("{header}\n0.5,50,52,54\n3,80,82,\n");
    let forms = [
        "distance (µm),spacing (nm)\n0.5,50\n0.5,52\n0.5,54\n3,80\n3,82\n".into(),
        "distance (µm),spacing (nm)\n0.5,50\n,52\n,54\n3,80\n,82\n".into(),
        "distance (µm)\tspacing (nm)\n0.5\t50\n\t52\n\t54\n3\t80\n\t82\n".into(),
        wide("distance (µm),spacing 1 (nm),spacing 2 (nm),spacing 3 (nm)"),
        "distance (µm),0.5,3\nspacing 1 (nm),50,80\nspacing 2 (nm),52,82\nspacing 3 (nm),54\n".into(),
        wide("distance (µm),Spacing1_nm,Spacing2_nm,Spacing3_nm"),
        wide("distance (µm),spacing (nm),spacing (nm),spacing (nm)"),
        wide("distance (µm),spacing (nm),spacing #2,spacing #3"),
        wide("distance (µm),spacing (nm),,\n,run 1,run 2,run 3"),
        "distance (µm),spacing 1 (nm),spacing 2 (µm)\n0.5,50,0.052\n,54,\n3,80,\n,,0.082\n".into(),
        "distance (µm),spacing 1 (nm),spacing 2 (nm),spacing 3 (nm),SD,mean spacing (nm)\n\
         0.5,50,52,54,2,52\n3,80,82,,1.4,81\n"
            .into(),
        "distance (µm),spacing (nm),distance (µm),spacing (nm)\n0.5,50,0.5,52\n0.5,54,3,80\n3,82,,\n"
            .into(),
        "spacing 1 (nm),distance 1 (µm),spacing 2 (nm),distance 2 (nm)\n\
         50,0.5,52,500\n54,0.5,80,3000\n82,3,,\n"
            .into(),
    ];
    for text in forms {
        let found = points(&text).unwrap_or_else(|message| panic!("{message} from {text}"));
        assert_close(&distances(&found), &[0.5e-6, 0.5e-6, 0.5e-6, 3e-6, 3e-6], &text);
        assert_close(&spacings(&found), &[50e-9, 52e-9, 54e-9, 80e-9, 82e-9], &text);
        assert_eq!((errors(&found), found.skipped), (vec![0.0; 5], vec![]), "{text}");
    }
}

#[test]
fn each_replicate_may_have_errors_of_its_own() {
    let text = "distance (µm),spacing 1 (nm),SD,spacing 2 (nm),SD\n0.5,50,1,52,2\n3,80,3,82,4\n";
    assert_close(&errors(&points(text).unwrap()), &[1.0, 2.0, 3.0, 4.0], text);
}

#[test]
fn an_answer_brings_along_the_columns_that_go_with_it() {
    let chosen = |text: &str| {
        let mut reading = Reading::default();
        read(text).unwrap().choose_spacing(&mut reading, Some(1));
        (reading.replicates, reading.error)
    };
    assert_eq!(chosen("x,h1,h2,h3\n1,2,3,4\n5,6,7,8"), (vec![2, 3], None));
    assert_eq!(chosen("x,Mean,StdDev,Min\n1,2,3,4\n5,6,7,8"), (vec![], Some(2)));
    assert_eq!(chosen("X,Y,X,Y\n1,2,3,4\n5,6,7,8"), (vec![], None));
}

#[test]
fn columns_that_may_be_something_else_are_asked_about() {
    for header in [
        "distance (µm),spacing/2 (nm),note",
        "distance (µm),spacing 2 (nm),note",
        "run distance (µm),spacing (nm),note",
        "distance (µm),spacing (nm),spacing (µm)",
        "distance 1 (µm),distance 2 (µm),spacing (nm)",
    ] {
        let table = read(&format!("{header}\n0.5,50,7\n3,80,9\n")).unwrap();
        assert!(!table.reading().is_complete(), "{header}");
    }
}

#[test]
fn nothing_is_left_out_or_filled_in_without_a_word() {
    assert_eq!(remarks("No,distance (µm),spacing (nm),SD\n1,0.5,50,2\n2,3,80,4\n"), "");
    assert_eq!(
        remarks("distance (µm),spacing (nm),T (K),SD\n0.5,50,300,2\n3,80,300,4\n"),
        "The fit does not use “T (K)” and “SD”."
    );
    assert_eq!(
        remarks("distance (µm),spacing (nm)\n0.5 ± 0.1,50\n,52\n3 ± 0.1,80\n,82\n"),
        "An empty distance was read as the one above it, 2 in all. \
         The distances’ errors are not used: the fit takes them as exact."
    );
}

#[test]
fn readings_under_a_bad_distance_do_not_take_an_earlier_one() {
    let found = points("distance (µm),spacing (nm)\n1,50\n,52\n2,60\n,62\nlost,80\n,82\n").unwrap();
    assert_eq!(found.list.iter().filter_map(|point| point.line).collect::<Vec<_>>(), [2, 3, 4, 5]);
    assert_eq!(found.skipped[1], "Line 7: the distance is missing.");
}

#[test]
fn a_table_that_runs_across_names_a_bad_reading_by_its_column() {
    let found =
        points("Sample 3\ndistance (µm),0.5,1,3\nspacing (nm),50,lost,80\nSD,2,,4\n").unwrap();
    assert_close(&errors(&found), &[2.0, 4.0], "");
    assert_eq!(found.skipped, ["Column 3: the spacing “lost” is not a number."]);
}
