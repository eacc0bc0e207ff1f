use super::*;
use crate::lecture::formula::{Typesetter, characters, typeset_markup};

fn typeset(latex: &str) -> Result<String, String> {
    Typesetter::default().typeset(latex, true)
}

/// Each formula's characters, in brackets if it is displayed, and a dash for any text.
fn formulas(text: &str) -> String {
    let lecture = read(&format!("## A\n\n{text}"));
    assert_eq!(lecture.steps[0].faults, [""; 0]);
    let shown = |piece: &Piece| match piece {
        Piece::Formula { mathml, is_display: true } => format!("[{}]", characters(mathml)),
        Piece::Formula { mathml, .. } => characters(mathml),
        Piece::Text(_) => "—".into(),
        _ => String::new(),
    };
    lecture.steps[0].parts().flat_map(|part| &part.text).map(shown).collect()
}

#[test]
fn formulas_are_found_in_each_form_and_keep_their_signs() {
    for (text, expected) in [
        (r"$a$, $$b$$, \(c\), \[ d \]", "a—[b]—c—[d]"),
        (r"$a^*$ and $b^* c_1 d_2$", "a∗—b∗c1d2"),
        ("$$\na\n=\nb\n- c\n\n+ d\n$$", "[a=b−c+d]"),
        ("> $$\n> a\n> $$", "[a]"),
        ("\\begin{equation}\na \\label{first}\n\\end{equation}", "[a]"),
        (r"$\{1\} \|a\|$", "{1}‖a‖"),
        ("| $|a|$ | b |\n|-|-|", "|a|—"),
        (r"$a \mbox{if$b$}$", "aifb"),
        (r"$$a \\[1ex] b \\[0,t]$$", "[ab[0,t]]"),
    ] {
        assert_eq!(formulas(text), expected, "{text}");
    }
    assert!(matches!(read("## Why $h$").steps[0].heading[1], Piece::Formula { .. }));
}

#[test]
fn prices_stay_text() {
    for text in
        ["$5", "$5 and $10", "$5-$10", "from $5 to 6$", r"\$a\$", "US$ 5 or US$ 6", "$$ or $"]
    {
        assert_eq!(formulas(text), "—", "{text}");
    }
    assert_eq!(formulas("$5, and $2x$"), "—2x");
}

#[test]
fn a_lecturers_macros_hold_from_their_definition_on() {
    let preamble = "\\newcommand\\dd{{\\rm{d}}}\n\\newcommand{\\pair}[2][0]{\n(#1,#2)}\n\\DeclareMathOperator{\\tr}{tr}\n$$\\def\\twice#1{#1#1}$$";
    let lecture = read(&format!(
        "{preamble}\n\n## A\n$\\dd x_\\twice a \\pair1 \\pair[2]3$\n\n## B\n$\\renewcommand{{\\dd}}{{e}}\\dd \\tr$"
    ));
    assert_eq!(seen(&lecture).replace('\u{2061}', ""), "Adxaa(0,1)(2,3)Betr");
    assert_eq!(lecture.omissions, [""; 0]);
}

#[test]
fn what_papers_write_is_understood() {
    for (latex, expected) in [
        (r"\begin{align} a &= b \\ &= c \nonumber \end{align}", "<mtable"),
        (r"\begin{eqnarray} a &=& b \end{eqnarray}", "<mtable"),
        (r"a &= b \\ &= c", "<mtable"),
        (r"\begin{cases} 1 & \mbox{if } a < 0 \\[1ex] 2 \end{cases}", "&lt;"),
        (r"\begin{pmatrix} 1 & 0 \\ 0 & 1 \end{pmatrix}", "<mtable"),
        (r"\dot{h} \bar\gamma", r#"<mover accent="true">"#),
        ("h'^2", r#"<mo class="prime">"#),
        (r"{\rm\bf U}", "𝐔"),
        (r"\overset{\mbox{\tiny $\circ$}}{h}", "∘"),
        (r"\textcolor{misfit}{a} \textcolor{#0a0}{b}", "color:var(--misfit,misfit)"),
        (
            r"\textbf{a}\texttt{b}\textsf{c}\textit{d}\text{\small e}\cancel{f}\hspace{-1em}\phantom{g}",
            "<menclose",
        ),
        (
            r"\begin{array}{l|r} \hline a & b \\ \hdashline c \end{array} \binom12 \xrightarrow{a} \Big( \not=",
            "<mtable",
        ),
        (r"\boxed{a} \tag{2}", "border:"),
    ] {
        let mathml = typeset(latex).unwrap();
        assert!(mathml.contains(expected), "{latex}: {mathml}");
    }
}

#[test]
fn a_faulty_formula_shows_its_source_and_names_its_cause() {
    let library = library("## Good\n$a$\n\n## Bad\n$\\gama < 1$");
    assert_eq!(
        markup(&library.own.lecture, 1),
        r#"<p><code class="faulty">$\gama &lt; 1$</code></p>"#
    );
    assert_eq!(
        library.faults(LectureId::Own),
        [(1, r#"the formula “\gama < 1”: unknown command "\gama""#.into())]
    );
    for (latex, cause) in [
        (r"\def\a{\a\a}\a", "calls itself"),
        (r"\def\a{\a}\a", "calls itself"),
        (r"\operatorname<", "cannot stand"),
        (r"\frac{a", "closing token"),
        (r"\textcolor{a;b}{c}", "not a colour"),
        (&r"\sqrt".repeat(1000), "nested"),
        (&"{".repeat(1000), "nested"),
    ] {
        assert!(typeset(latex).unwrap_err().contains(cause), "{latex}");
    }
}

#[test]
fn the_pages_own_equations_are_typeset() {
    let source = include_str!("../../../../../web/model.html");
    assert_eq!(typeset_markup(source).matches("<math").count(), source.matches('$').count() / 2);
}
