use super::*;

const PNG: &[u8] = b"\x89PNG and so on";

fn png() -> Picture {
    Picture::of_file("My twins.PNG", PNG).unwrap()
}

#[test]
fn a_picture_is_known_by_its_bytes() {
    let kind = |bytes: &[u8]| {
        Some(Picture::of_file("a.png", bytes)?.address.split(';').next()?.to_owned())
    };
    assert_eq!(kind(b"\xff\xd8\xff\xe0").unwrap(), "data:image/jpeg");
    assert_eq!(kind(b"RIFF1234WEBP").unwrap(), "data:image/webp");
    assert_eq!(kind(b"\n<?xml?><svg/>").unwrap(), "data:image/svg+xml");
    for other in [&b"RIFF1234WAVE"[..], b"<html><svg></svg></html>", b"## Text", b""] {
        assert_eq!(kind(other), None);
    }
}

#[test]
fn the_text_holds_only_a_name_and_the_saved_file_the_data() {
    let Picture { address, .. } = png();
    for text in [
        format!("## A\n\n![Twins]({address})\n"),
        format!("## A\n\n![Twins][image1]\n\n[image1]: <{address}>\n"),
    ] {
        let draft = library(&text).own;
        assert!(!draft.lecture.source.contains("base64"), "{}", draft.lecture.source);
        assert!(markup(&draft.lecture, 0).contains(r#"<img class="block" data-picture="#));
        let reopened = read(&draft.file());
        assert_eq!(reopened.source, draft.lecture.source);
        assert_eq!(reopened.pictures.all(), draft.lecture.pictures.all());
        assert_eq!(reopened.pictures.all()[0].address, address);
    }
}

#[test]
fn a_remote_or_missing_picture_is_named() {
    let library =
        library("## A\n![Twins](https://example.org/a/b.png?x=1)\n\n<img src='../c.jpg'>");
    let expected =
        "the picture “b.png” is on the web, and is not fetched; the picture “c.jpg” is missing";
    assert_eq!(library.faults(LectureId::Own), [(0, expected.into())]);
    assert!(!markup(&library.own.lecture, 0).contains("<img"));
}
