//! A LaTeX document of one page with a TikZ picture, which needs no more than a minimal TeX installation.

use std::fmt::{self, Display, Formatter};

use super::fonts;
use super::graphic::{Graphic, Ink, Item, Label, MILLIMETRES_PER_UNIT, Path, Rounded, Segment, Xy};

/// A wider picture is scaled down to fit the text of a paper.
const WIDEST_IN_MILLIMETRES: f32 = 160.0;
/// TeX reads its input by lines, into a buffer of limited size.
const SEGMENTS_PER_LINE: usize = 6;

pub struct Tikz<'a>(pub &'a Graphic);

/// How to write a letter so that pdfLaTeX sets it with the Computer Modern fonts, if it can.
fn spelled(letter: char) -> Option<String> {
    let spelling = match letter {
        '#' | '%' | '&' => return Some(format!("\\{letter}")),
        // Only the typewriter font has all of these in their ASCII places.
        '\\' | '{' | '}' | '_' | '^' | '~' | '<' | '>' | '|' | '"' => {
            return Some(format!("\\texttt{{\\symbol{{{}}}}}", u32::from(letter)));
        }
        '$' => "\\symbol{36}",
        // Braces keep these from forming dashes, quotation marks and inverted marks with their neighbours.
        '-' => "-{}",
        '`' | '‘' => "{}`{}",
        '\'' | '’' => "'{}",
        '„' => ",,",
        '“' => "{}``{}",
        '”' => "''{}",
        '–' => "--{}",
        '—' => "---{}",
        '…' => "\\dots{}",
        '·' => "$\\cdot$",
        '×' => "$\\times$",
        '−' => "$-$",
        'Ð' | 'ð' | 'Þ' | 'þ' | '÷' => return None,
        ' '..='~' | 'À'..='ÿ' => return Some(letter.into()),
        _ => return None,
    };
    Some(spelling.to_owned())
}

fn write_path(f: &mut Formatter<'_>, path: &Path) -> fmt::Result {
    for (index, segment) in path.0.iter().enumerate() {
        f.write_str(if index > 0 && index % SEGMENTS_PER_LINE == 0 { "\n  " } else { " " })?;
        match *segment {
            Segment::Move(point) => write!(f, "({})", Xy(point))?,
            Segment::Line(point) => write!(f, "-- ({})", Xy(point))?,
            Segment::Cubic([first, second, end]) => {
                write!(f, ".. controls ({}) and ({}) .. ({})", Xy(first), Xy(second), Xy(end))?;
            }
            Segment::Close => write!(f, "-- cycle")?,
            Segment::Circle(centre, radius) => write!(f, "({}) circle ({})", Xy(centre), Rounded(radius))?,
        }
    }
    writeln!(f, ";")
}

fn write_fill(f: &mut Formatter<'_>, path: &Path, ink: Ink) -> fmt::Result {
    write!(f, "\\fill[rover{ink:?}]")?;
    write_path(f, path)
}

/// Text with a letter that TeX has no font for is drawn as shapes.
fn write_label(f: &mut Formatter<'_>, label: &Label, unit: f32) -> fmt::Result {
    let Label { text, at, style } = label;
    let Some(spelling) = text.chars().map(spelled).collect::<Option<String>>() else {
        return write_fill(f, &fonts::outline(label), style.ink);
    };
    let size = Rounded(style.size * unit);
    let series = if style.is_bold { "\\bfseries" } else { "" };
    let font = format!("\\fontsize{{{size}}}{{{size}}}\\sffamily{series}");
    writeln!(f, "\\node[text=rover{:?}, font={font}] at ({}) {{{spelling}}};", style.ink, Xy(*at))
}

impl Display for Tikz<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let graphic = self.0;
        let shrink = if graphic.is_a4 { 1.0 } else { WIDEST_IN_MILLIMETRES / (graphic.size[0] * MILLIMETRES_PER_UNIT) };
        // In TeX's points, 72.27 to the inch, and rounded as it is written.
        let unit = (72.27 / 96.0 * shrink.min(1.0) * 10_000.0).round() / 10_000.0;
        let [width, height] = graphic.size.map(|length| Rounded(length * unit));
        writeln!(f, "% Made by Gridrover. Compile it with pdflatex, or copy the tikzpicture into your own document.")?;
        writeln!(f, "\\RequirePackage{{fix-cm}}\n\\documentclass{{article}}\n\\usepackage{{tikz}}")?;
        writeln!(f, "\\usepackage[papersize={{{width}pt,{height}pt}}, margin=0pt]{{geometry}}")?;
        writeln!(f, "\\pagestyle{{empty}}\n\\begin{{document}}")?;
        writeln!(f, "\\noindent\\vbox to 0pt{{\\vskip-\\topskip\\hbox to 0pt{{%")?;
        writeln!(f, "\\begin{{tikzpicture}}[x={unit}pt, y=-{unit}pt, line cap=round, line join=round,")?;
        writeln!(f, "  every node/.style={{anchor=base west, inner sep=0pt, outer sep=0pt}}]")?;
        for ink in Ink::FILLS.into_iter().chain(Ink::PENS) {
            writeln!(f, "\\definecolor{{rover{ink:?}}}{{HTML}}{{{}}}", ink.hex())?;
        }
        writeln!(f, "\\useasboundingbox (0,0) rectangle ({});", Xy(graphic.size))?;
        for item in graphic.visible_items() {
            match item {
                Item::Fill(path, ink) => write_fill(f, path, *ink)?,
                Item::Stroke(path, ink, width) | Item::Mitred(path, ink, width) => {
                    let join = if matches!(item, Item::Mitred(..)) { ", line join=miter" } else { "" };
                    write!(f, "\\draw[rover{ink:?}, line width={}pt{join}]", Rounded(width * unit))?;
                    write_path(f, path)?;
                }
                Item::Label(label) => write_label(f, label, unit)?,
            }
        }
        writeln!(f, "\\end{{tikzpicture}}%\n\\hss}}\\vss}}\n\\end{{document}}")
    }
}
