//! Tables as a LaTeX document that needs only TikZ, on a page cut to their size.

use super::Palette;
use crate::picture::{Grid, Head};
use crate::text::Tone;

const OPENING: &str = r"% Made with LCS Lab. To use it in a document of your own, copy the tikzpicture.
\documentclass{article}
\usepackage{tikz}
\newsavebox\lcs
\begin{document}
\begin{lrbox}{\lcs}
\begin{tikzpicture}[x=9mm, y=-9mm, font=\ttfamily, line cap=round,
  cell/.style={minimum size=8.4mm, inner sep=0pt, rounded corners=1mm},
  move/.style={->, shorten <=3.3mm, shorten >=3.3mm}]
";

const CLOSING: &str = r"\end{tikzpicture}
\end{lrbox}
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\dimexpr\wd\lcs+10mm\relax
\pdfpageheight=\dimexpr\ht\lcs+\dp\lcs+10mm\relax
\hoffset=\dimexpr5mm-1in\relax
\voffset=\hoffset
\shipout\box\lcs
\end{document}
";

/// The accented letters that LaTeX's standard fonts can set.
const ACCENTED: &str =
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿŒœŠšŽžČčĚěŘřŮůĆćŃńŚśŹź";

/// `text` in typewriter type. A character that pdflatex cannot set is given by its code point.
fn escape(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        match c {
            'ε' => safe += r"$\varepsilon$",
            '−' | '–' | '—' => safe.push('-'),
            'ᵢ' => safe += "$_i$",
            'ⱼ' => safe += "$_j$",
            '₀'..='₉' => safe += &format!("$_{}$", c as u32 - '₀' as u32),
            '∞' => safe += r"$\infty$",
            '…' => safe += "...",
            '␣' => safe += r"\char32{}",
            '↵' => safe += r"$\hookleftarrow$",
            '⇥' => safe += r"$\rightarrow$",
            '¶' => safe += r"$\mathchar635$",
            '’' => safe += "'{}",
            '‘' => safe += "{}`{}",
            '“' | '”' => safe += r"\char34{}",
            '\'' => safe += r"\char13{}",
            ' ' | '-' | '.' | '?' => safe.push(c),
            _ if c.is_ascii_alphanumeric() || ACCENTED.contains(c) => safe.push(c),
            _ if c.is_ascii_punctuation() => safe += &format!(r"\char{}{{}}", c as u32),
            _ => safe += &format!(r"{{\tiny U+{:04X}}}", c as u32),
        }
    }
    safe
}

/// If `named`, each table has its name under it.
pub fn document(grids: &[Grid], palette: Palette, named: bool) -> String {
    let mut tex = String::from(OPENING);
    for tone in [Tone::Write, Tone::Read, Tone::Match, Tone::Path, Tone::Removed, Tone::Added] {
        let ink = Palette { dark: false, ..palette }.ink(tone)[1..].to_ascii_uppercase();
        tex += &format!("\\definecolor{{lcs{}}}{{HTML}}{{{ink}}}\n", tone.class());
    }
    let mut top = 0;
    for grid in grids {
        // Room for the column heads, which may stand upright.
        top +=
            3 + grid.columns.iter().map(|head| head.label.chars().count() / 4).max().unwrap_or(0);
        tex += &format!("\\begin{{scope}}[shift={{(0,{top})}}]\n");
        table(&mut tex, grid);
        tex += "\\end{scope}\n";
        top += grid.rows.len();
        if named {
            tex += &format!(
                "\\node[right, font=\\small] at (-0.5,{top}) {{{}}};\n",
                escape(grid.name)
            );
        }
    }
    tex + CLOSING
}

fn colour(tone: Tone) -> String {
    let grey = if tone == Tone::Plain { "black" } else { "black!55" };
    tone.hue().map_or(grey.into(), |hue| format!("lcs{hue}"))
}

fn table(tex: &mut String, grid: &Grid) {
    let mut head = |head: &Head, place: &str, at: String| {
        let lit = if head.tone.hue().is_some() { ", circle, draw, inner sep=1pt" } else { "" };
        let lit = if head.label.chars().count() > 1 {
            &lit.replace("circle", "rounded corners")
        } else {
            lit
        };
        *tex += &format!(
            "\\node[{place}, {}{lit}] at ({at}) {{{}}};\n",
            colour(head.tone),
            escape(&head.label)
        );
    };
    for (j, symbol) in grid.columns.iter().enumerate() {
        let is_wide = symbol.upright || escape(&symbol.label).matches("U+").count() > 1;
        head(symbol, if is_wide { "rotate=90, right" } else { "above" }, format!("{j},-0.6"));
    }
    for (i, (symbol, _)) in grid.rows.iter().enumerate() {
        head(symbol, "left", format!("-0.6,{i}"));
    }
    // The book numbers its rows and columns. A word would be in the way.
    if grid.arrows_inside {
        let is_short = |head: &Head| head.label.chars().count() <= 2;
        let sides = [
            grid.rows.iter().map(|(head, _)| head).collect::<Vec<_>>(),
            grid.columns.iter().collect(),
        ];
        for (axis, heads) in
            sides.iter().enumerate().filter(|(_, heads)| heads.iter().all(|head| is_short(head)))
        {
            for Head { place, .. } in heads {
                let at = if axis == 0 { format!("-1.6,{place}") } else { format!("{place},-1.5") };
                *tex += &format!("\\node[black!55, font=\\scriptsize] at ({at}) {{{place}}};\n");
            }
        }
    }
    let mut arrows = String::new();
    for (i, (_, tiles)) in grid.rows.iter().enumerate() {
        for (j, tile) in tiles.iter().enumerate().filter(|(_, tile)| tile.tone != Tone::Unused) {
            let ink = colour(tile.tone);
            let text = escape(&tile.text);
            let paint = match tile.tone {
                Tone::Empty => "draw=black!20, dashed".into(),
                Tone::Read => format!("draw={ink}, dashed, fill={ink}!15"),
                Tone::Write => format!("draw={ink}, very thick, fill={ink}!15"),
                tone if tone.hue().is_some() => format!("draw={ink}, fill={ink}!15"),
                _ => "fill=black!5".into(),
            };
            let small = if tile.text.chars().count() > 2 { r"\scriptsize " } else { "" };
            *tex += &match grid.arrows_inside {
                true => format!(
                    "\\node[cell, {paint}] at ({j},{i}) {{}}; \\node[text={ink}] at ({j}.19,{i}.19) {{{small}{text}}};\n"
                ),
                false => {
                    format!("\\node[cell, {paint}, text={ink}] at ({j},{i}) {{{small}{text}}};\n")
                }
            };
            for (to, tone) in tile.all_links() {
                if grid.arrows_inside {
                    let tail = ["0,0", "0.19,-0.05", "-0.05,0.19"]
                        [usize::from(to.j == j) + 2 * usize::from(to.i == i)];
                    let (right, down) = (to.j as i32 - j as i32, to.i as i32 - i as i32);
                    arrows += &format!(
                        "\\draw[->, {}] ({j},{i}) ++({tail}) -- ++(0.32*{right},0.32*{down});\n",
                        colour(tone)
                    );
                    continue;
                }
                if grid.wrap.is_some() {
                    let bend = if to.j < j { "left" } else { "right" };
                    arrows += &format!(
                        "\\draw[->, {}] ({j},0.47) to[bend {bend}] ({},0.47);\n",
                        colour(tone),
                        to.j
                    );
                    continue;
                }
                let weight = if tone == Tone::Quiet {
                    ""
                } else {
                    ", thick, shorten <=2.5mm, shorten >=2.5mm"
                };
                arrows += &format!(
                    "\\draw[move, {}{weight}] ({j},{i}) -- ({},{});\n",
                    colour(tone),
                    to.j,
                    to.i
                );
            }
        }
    }
    *tex += &arrows;
}
