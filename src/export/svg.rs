//! SVG, with text that stays text.

use std::fmt::{self, Display, Formatter};

use super::fonts;
use super::graphic::{Graphic, Ink, Item, Label, MILLIMETRES_PER_UNIT, Path, Rounded, Segment, Xy};

pub struct Svg<'a>(pub &'a Graphic);

struct PathData<'a>(&'a Path);

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

impl Display for PathData<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.0.iter().try_for_each(|segment| match *segment {
            Segment::Move(point) => write!(f, "M{}", Xy(point)),
            Segment::Line(point) => write!(f, "L{}", Xy(point)),
            Segment::Cubic([first, second, end]) => write!(f, "C{} {} {}", Xy(first), Xy(second), Xy(end)),
            Segment::Close => write!(f, "Z"),
            Segment::Circle([x, y], radius) => {
                let radius = (radius * 100.0).round() / 100.0;
                let left = Xy([x - radius, y]);
                let radii = Xy([radius; 2]);
                let across = Rounded(2.0 * radius);
                write!(f, "M{left}a{radii} 0 0 1 {across},0a{radii} 0 0 1 -{across},0Z")
            }
        })
    }
}

fn write_label(f: &mut Formatter<'_>, Label { text, at, style }: &Label) -> fmt::Result {
    let x = Rounded(at[0]);
    let y = Rounded(at[1]);
    let size = Rounded(style.size);
    write!(f, r##"<text x="{x}" y="{y}" font-size="{size}" fill="#{}""##, style.ink.hex())?;
    if style.is_bold {
        write!(f, r#" font-weight="600""#)?;
    }
    // The viewer may not have Inter, and a wider font must not run into the next label or off the page.
    if fonts::missing_letters(text).is_empty() {
        write!(f, r#" textLength="{}" lengthAdjust="spacingAndGlyphs""#, Rounded(fonts::width(text, *style)))?;
    }
    writeln!(f, ">{}</text>", escaped(text))
}

impl Display for Svg<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let graphic = self.0;
        let [width, height] = graphic.size.map(Rounded);
        let [shown_width, shown_height] = graphic.size.map(|length| {
            if graphic.is_a4 {
                format!("{}mm", Rounded(length * MILLIMETRES_PER_UNIT))
            } else {
                Rounded(length).to_string()
            }
        });
        writeln!(f, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{shown_width}" height="{shown_height}""#)?;
        write!(f, r#" viewBox="0 0 {width} {height}" font-family="Inter, Helvetica, Arial, sans-serif""#)?;
        writeln!(f, r#" fill="none" stroke-linecap="round" stroke-linejoin="round">"#)?;
        writeln!(f, "<title>{}</title>", escaped(&graphic.title))?;
        if graphic.is_a4 {
            writeln!(f, "<style>@page {{ size: A4; margin: 0 }}</style>")?;
        }
        writeln!(f, r##"<rect width="{width}" height="{height}" fill="#{}"/>"##, Ink::Paper.hex())?;
        for item in graphic.visible_items() {
            match item {
                Item::Fill(path, ink) => writeln!(f, r##"<path fill="#{}" d="{}"/>"##, ink.hex(), PathData(path))?,
                Item::Stroke(path, ink, width) | Item::Mitred(path, ink, width) => {
                    write!(f, r##"<path stroke="#{}" stroke-width="{}""##, ink.hex(), Rounded(*width))?;
                    if matches!(item, Item::Mitred(..)) {
                        write!(f, r#" stroke-linejoin="miter""#)?;
                    }
                    writeln!(f, r#" d="{}"/>"#, PathData(path))?;
                }
                Item::Label(label) => write_label(f, label)?,
            }
        }
        writeln!(f, "</svg>")
    }
}
