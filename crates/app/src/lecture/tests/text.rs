//! Text appears as it was written, and notes do not appear.

use super::*;

#[test]
fn only_attributes_leave_a_heading() {
    for (heading, title, name) in [
        ("Twins on {110}", "Twins on {110}", "twins-on-110"),
        ("The spacing h_{L}", "The spacing h_{L}", "the-spacing-h-l"),
        ("Twins on {110} {#planes}", "Twins on {110}", "planes"),
        ("*Small* {.smaller background-color=\"red\"}", "Small", "small"),
        ("The set {x = 1}", "The set {x = 1}", "the-set-x-1"),
        (r"Why $h^{abc=1}$", r"Why $h^{abc=1}$", "why-h-abc-1"),
    ] {
        let step = &read(&format!("## {heading}\n")).steps[0];
        assert_eq!((&*step.title, &*step.name), (title, name));
    }
}

#[test]
fn a_link_to_another_site_does_not_set_the_page() {
    for address in [
        "https://example.org/paper.pdf#page=3",
        "https://example.org/paper.pdf#view=FitH&zoom=4",
        "https://example.org/watch?v=1#t=30",
        "https://example.org/b#History",
    ] {
        let lecture = read(&format!("## A\n\n[the paper]({address})\n\n[figure](#r=0)"));
        let part = &lecture.steps[0].shown;
        assert_eq!(part.link.as_ref().unwrap().0, "r=0");
        assert!(part.text.contains(&Piece::Website(address.into())), "{address}");
    }
    let shared = read("## A\n\n[here](https://example.org/twins/#v=1&r=0)");
    assert_eq!(shared.steps[0].shown.link.as_ref().unwrap().0, "v=1&r=0");
}

#[test]
fn text_is_set_as_it_was_written() {
    for (text, expected) in [
        ("3. third\n4. fourth", r#"<ol start="3"><li>third</li><li>fourth</li></ol>"#),
        ("one  \ntwo\\\nthree<br/>four", "<p>one<br>two<br>three<br>four</p>"),
        ("z′_{a} and z_{b}", "<p>z′<sub>a</sub> and z<sub>b</sub></p>"),
        ("2*a*b + c*d, *so*", "<p>2*a*b + c*d, <em>so</em></p>"),
        ("Ni<sub>2</sub>, m<SUP>2", "<p>Ni<sub>2</sub>, m<sup>2</sup></p>"),
        (
            "m^2^ Q~2~ 10^{-3} ~~old~~ ~5 or ~6",
            "<p>m<sup>2</sup> Q<sub>2</sub> 10<sup>-3</sup> <s>old</s> ~5 or ~6</p>",
        ),
        ("**注意：**界面\n更细。", "<p><strong>注意：</strong>界面更细。</p>"),
        (r"on \[110\], `a_{b} $x$`", "<p>on [110], <code>a_{b} $x$</code></p>"),
        ("[so]{.growth}", r#"<p><span style="color:var(--growth,growth)">so</span></p>"#),
        (
            "See[^1].\n\n## Next\n\n[^1]: Here.",
            r#"<p>See<sup>1</sup>.</p><div class="footnote"><sup>1</sup><p>Here.</p></div>"#,
        ),
        (
            "| a | b |\n|---|--:|\n| 1 | 2 |",
            r#"<table><tr><th class="left">a</th><th class="right">b</th></tr><tr><td class="left">1</td><td class="right">2</td></tr></table>"#,
        ),
    ] {
        assert_eq!(markup_of(text), expected);
    }
}

#[test]
fn each_block_has_its_own_direction() {
    let lecture = read("## دو\n\nفاصله\n\n- مورد\n\n- دوم");
    let html = slide::text(&lecture.steps[0].shown.text, &lecture.pictures);
    assert!(html.starts_with(r#"<p dir="auto">فاصله</p><ul dir="auto"><li><p>"#), "{html}");
}

#[test]
fn other_html_stays_text() {
    let lecture = read(
        "## <i>x</i>\n\n<script>go()</script>\n\n[run](javascript:go()) <sub onclick=go()>z</sub>",
    );
    assert_eq!(lecture.steps[0].title, "<i>x</i>");
    assert_eq!(
        markup(&lecture, 0),
        "<p>&lt;script&gt;go()&lt;/script&gt;</p><p>run <sub>z</sub></p>"
    );
    assert_eq!(lecture.omissions.len(), 1);
}

#[test]
fn notes_in_every_form_are_for_the_speaker_alone() {
    for note in [
        "\n\n::: {.notes}\nSecret $x$\n:::\n",
        "\n::: notes\n::: inner\nSecret\n:::\n\n## $x$\n:::\n",
        "\n\n::: notes\nSecret $x$, never closed\n",
        "\n\nNote: Secret\n\n> $x$\n",
        "\nNotes:\n- Secret $x$",
        "\n\n<aside class=\"notes\">\n    Secret $x$\n</aside>",
        " %%Secret $x$%%",
        " <!-- Secret\n\n$x$ -->",
        "\n\n<!--\nSecret\n\n$x$\n-->",
    ] {
        let lecture = read(&format!("## A\n\nWhy?{note}\n\n[figure](#r=0)\n\n## B\n\nSo."));
        let first = &lecture.steps[0];
        assert_eq!(seen(&lecture).replace(' ', ""), "AWhy?BSo.", "{note}");
        assert!(words(&first.shown.notes).contains("Secret"), "{note}");
        assert!(first.shown.notes.iter().any(|piece| matches!(piece, Piece::Formula { .. })));
        assert_eq!(first.shown.link.is_some(), !note.contains("never closed"), "{note}");
        let public = lecture.source_without_notes();
        assert!(!public.contains("Secret"), "{public}");
        assert_eq!(seen(&read(&public)), seen(&lecture));
    }
}

#[test]
fn a_note_belongs_to_the_click_that_it_follows() {
    let lecture =
        read("## A\nWhy?\n<!-- ask -->\n\n> So.\n\n::: notes\ntell\n:::\n<!-- _class: lead -->");
    let notes: Vec<_> = lecture.steps[0].parts().map(|part| words(&part.notes)).collect();
    assert_eq!(notes, ["ask", "tell"]);
}
