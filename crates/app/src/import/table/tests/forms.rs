//! Tables that must be read, and what their headers do and do not say.

use super::*;

#[test]
fn every_form_gives_the_same_points() {
    let headed = |header: &str| CLEAN.replace("Distance (µm),Spacing (nm)", header);
    let european = CLEAN.replace(',', ";").replace('.', ",");
    let spaced =
        |header: &str| format!("{header}\n  0.5   54.25\n  2 87.5\n1250.5\t1400 # tip 2\n");
    let forms = [
        CLEAN.into(),
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        CLEAN.trim_end().into(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN.replace(',', " "),
        CLEAN.replace(',', " ").replace('.', ","),
        CLEAN.replace('\n', ",\n,,\n \n"),
        CLEAN.replace("\n2,", "\n# 1,2\n2,"),
        CLEAN.replace("0.5,54.25", "5E−1,\"54.25 ± 0.5\""),
        CLEAN.replace("1250.5,1400", "\"1,250.5\",\"1,400.0\""),
        CLEAN.replace("1250.5,1400", "1.2505 mm,1.4(1) µm"),
        format!("sep=;\n{european}"),
        european.replace(';', "; "),
        european.replace("1250,5;1400", "1.250,5;1\u{a0}400"),
        format!("Twin spacing, sample 3\nVoltage,200,Tilt,15\n\n{CLEAN}"),
        format!("```csv\n{CLEAN}```\n"),
        headed("Distance,Spacing\nµm,nm"),
        headed("Distance,Spacing\n[um],[nm]\nleft grain,by eye"),
        headed("Sample A,\nDISTANCE (\u{39c}M),SPACING (NM)"),
        headed("\"Distance from the\ninterface / microns\",\"Twin spacing, h (nm)\""),
        headed("# distance_um,TwinSpacing in nm\n# by eye, twice"),
        spaced("Sample 3 at 300 K\n# distance (µm) spacing (nm)"),
        spaced("Distance from interface (µm) Twin spacing (nm)"),
        spaced("Distance from interface   Twin spacing\nµm nm"),
        "Distance Spacing\n0,5 µm 54,25 nm\n2 µm 87,5 nm\n1250,5 µm 1,4 µm".into(),
        "\"distance.um\" \"spacing.nm\"\n\"1\" 0.5 54.25\n\"2\" 2 87.5\n\"3\" 1250.5 1400".into(),
        "#,Spacing (nm),Note,Distance (µm)\n1,54.25,\"a,\nb\",0.5\n2,87.5,,2\n3,1400,c,1250.5"
            .into(),
        "|Distance (µm)|Spacing (nm)|\n|--|--|\n|0.5|54.25|\n|2|87.5|\n|1250.5|1400|".into(),
    ];
    for text in forms {
        assert_eq!(assert_clean_points(points(&text), &text), [""; 0], "{text}");
    }
}

#[test]
fn leaves_open_what_the_header_does_not_say() {
    let (micro, nano) = (Some(1e-6), Some(1e-9));
    let headers = [
        ("", (None, None), [None, None]),
        ("X,Y", (None, None), [None, None]),
        ("x (µm),h (nm)", (None, None), [micro, nano]),
        ("µm,nm", (None, None), [micro, nano]),
        ("Distance_(µm),Gray_Value", (Some(0), None), [micro, None]),
        ("Distance,Twin width (nm)", (Some(0), None), [None, nano]),
        ("Distance from tip,Spacing error", (None, None), [None, None]),
        ("Spacing (µm),Spacing (nm)", (None, None), [micro, nano]),
        ("Distance (\u{fffd}m),Spacing (px)", (Some(0), Some(1)), [None, None]),
        ("Distance (µm),Spacing\nmm,nm", (Some(0), Some(1)), [None, nano]),
        ("x (10^-6 m),h ×10 (nm)", (None, None), [None, None]),
        ("x / µ m,1/nm", (None, None), [None, None]),
    ];
    for (header, kinds, units) in headers {
        let text = CLEAN.replace("Distance (µm),Spacing (nm)", header);
        let table = read(&text).unwrap();
        let reading = table.reading();
        assert_eq!((reading.distance, reading.spacing), kinds, "{header}");
        assert_eq!([table.unit_of(0), table.unit_of(1)], units, "{header}");
        assert!(table.points(&reading).unwrap_err().starts_with("Choose the"), "{header}");
        if !header.contains("px") {
            assert_clean_points(answered(&text), &text);
        }
    }
    assert_eq!(read("Spacing data\n1 2\n3 4").unwrap().reading(), Reading::default());
}

#[test]
fn names_the_columns_of_numbers() {
    let columns = |text| read(text).unwrap().columns();
    assert_eq!(columns("0.54,7\n0.57,8\n0.6,9"), ["column 1: 0.54, 0.57, …", "column 2: 7, 8, …"]);
    assert_eq!(columns("0,5; 7\n0,6; 8")[0], "column 1: 0,5; 0,6; …");
    assert_eq!(columns(" \tLabel\tArea\n1\ta.tif\t5\n2\tb.tif\t6"), ["column 1: 1, 2, …", "Area"]);
    assert_eq!(columns("x,h\nµm,nm\n1,2"), ["x (µm)", "h (nm)"]);
    assert_eq!(columns("a,,b,\nX,Y,X,Y\n1,2,3,4\n5,6,7,8")[2], "column 3, X: 3, 7, …");
}

#[test]
fn a_shorter_pair_of_columns_has_no_bad_rows() {
    let found = answered("X,Y,X,Y\n1,2,3,4\n,,5,6\n,,7,8").unwrap();
    assert_eq!((found.list.len(), found.skipped.len()), (1, 0));
}

#[test]
fn the_rest_of_the_file_settles_a_mark_before_three_digits() {
    let settled = [
        ("0,5;1,234\n2;3", 1.234),
        ("0.5\t1,234\n2\t870", 1234.0),
        ("0,5;1.234\n2;870", 1234.0),
        ("1\t1.234\n2\t2.345", 1.234),
        ("1\t1,234\n2\t2,345.5", 1234.0),
        ("0.5\t1,234\n2\t2,5", 1.234),
    ];
    for (text, first) in settled {
        assert_close(&spacings(&answered(text).unwrap())[..1], &[first * 1e-9], text);
    }
    for text in ["1;1,234\n2;2,345", "1;1.234\n2;870", "1\t1,250\n2\t12.5", "1,\"1,234\"\n2,5"] {
        let message = answered(text).unwrap_err();
        assert!(message.starts_with("Line 1: the spacing “1") && message.contains("ambiguous"));
    }
}
