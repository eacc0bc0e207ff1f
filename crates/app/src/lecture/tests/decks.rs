//! Decks written for other tools.

use super::*;

#[test]
fn marp_divides_at_its_rules_alone() {
    let lecture = read(
        "---\nmarp: true\n---\n<style>\np { color: red }\n</style>\n\n# Twins\n\nA course.\n\n---\n\n<!-- paginate: true -->\n\
         ![bg right](a.png)\n# Costs\n\n## Walls\nSome.\n\n## Gaps\n\n> A saying?\n\n---\n\nNo\nheading.\n\n---\n",
    );
    assert_eq!((&*lecture.title, titles(&lecture)), ("Twins", vec!["Twins", "Costs", ""]));
    assert!(
        markup(&lecture, 1).ends_with("<h3>Gaps</h3><blockquote><p>A saying?</p></blockquote>")
    );
    assert_eq!(lecture.steps[1].pictures().collect::<Vec<_>>(), ["a.png"]);
    assert_eq!((lecture.steps[2].label(), lecture.has_notes()), ("No heading.".into(), false));
    assert_eq!(markup(&lecture, 2), "<p>No<br>heading.</p>");
    assert!(!seen(&lecture).contains("color"));
    assert_eq!(lecture.omissions, [deck::STYLING]);
}

#[test]
fn reveal_has_two_separators_and_guards_its_formulas() {
    let lecture = read(
        "# AE1\n## Solids\nWeek 4\n\n----\n## One\n<div class=\"left\">\n\n`$a_1$` $$\\\\frac{b\\_2}{c}$$\n\n</div>\n\nNote: hush\n---\n# Two\n----\n## One\n",
    );
    assert_eq!(titles(&lecture), ["AE1", "One", "Two", "One"]);
    assert_eq!(seen(&lecture), "AE1SolidsWeek 4Onea1 b2cTwoOne");
    assert_eq!(words(&lecture.steps[1].shown.notes), "hush");
}

#[test]
fn quarto_divides_at_headings_too() {
    let lecture = read(
        "---\ntitle: \"Twins\"\nauthor: A lecturer\nformat: revealjs\n---\n\n# Part\n\n## One {.smaller}\n\n:::: {.columns}\nLeft\n::::\n\n. . .\n\nLater\n\n---\n\nMore\n\n## Two\n```{python}\n1\n```",
    );
    assert_eq!(
        (&*lecture.title, titles(&lecture)),
        ("Twins", vec!["Twins", "Part", "One", "", "Two"])
    );
    assert_eq!(markup(&lecture, 2), r#"<p>Left</p><div class="continued"><p>Later</p></div>"#);
    assert!(lecture.steps[0].is_title());
    assert_eq!(lecture.omissions.len(), 2);
}

#[test]
fn separators_and_headings_may_be_mixed() {
    let lecture = read(
        "# Twins\n\n## Costs\n\n[figure](#view=costs)\n\n---\n\n# Needles\n\nSo.\n\n---\n\n### Pins\n\nThey do.\n---\n\n## End\n",
    );
    assert_eq!(
        (&*lecture.title, titles(&lecture)),
        ("Twins", vec!["Costs", "Needles", "Pins", "End"])
    );
    assert_eq!(markup(&lecture, 2), "<p>They do.</p>");
    let underlined = read("Twins\n=====\n\nCosts\n---\nSo.\n\nEnd\n---\n");
    assert_eq!((&*underlined.title, titles(&underlined)), ("Twins", vec!["Costs", "End"]));
}

#[test]
fn a_quote_that_answers_nothing_is_a_quotation() {
    let lecture = read(
        "## A\n\nAs it is said:\n\n> Less.\n\n## B\n\nWhy?\n\n> So.\n\n## C\n\n[figure](#r=0)\n\n> So.",
    );
    assert_eq!(lecture.steps.iter().map(|step| step.answers.len()).collect::<Vec<_>>(), [0, 1, 1]);
}
