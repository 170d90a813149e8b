//! A lesson's plan on one A4 page: the minutes, the teacher's notes and the answers, slide by slide.

use super::fonts;
use super::graphic::{A4, Graphic, Ink, Item, TextStyle};
use super::legend::{PageColumn, SMALL};
use crate::i18n::{Phrase, phrase};

const MARGIN: f32 = 48.0;
/// How far right of the margin the columns of titles and notes begin.
const TITLES: f32 = 50.0;
const NOTES: f32 = 170.0;
/// The largest of these that fits the page is taken.
const TYPE_SIZES: [f32; 7] = [13.0, 12.0, 11.5, 11.0, 10.5, 10.0, 9.0];
/// More than a page holds, so that no text is cut short.
const MOST_LINES: usize = 100;

pub struct LessonPlan {
    pub title: String,
    /// What the class should take away, and what to prepare.
    pub aim: String,
    pub rows: Vec<PlanRow>,
    pub language: &'static str,
}

pub struct PlanRow {
    pub minutes: u32,
    pub title: String,
    pub notes: String,
    pub answer: String,
}

fn lay_out(plan: &LessonPlan, size: f32) -> Option<Vec<Item>> {
    let language = plan.language;
    let body = TextStyle { size, is_bold: false, ink: Ink::Text };
    let width = A4[0] - 2.0 * MARGIN;
    let minutes: u32 = plan.rows.iter().map(|row| row.minutes).sum();
    let mut column = PageColumn { items: Vec::new(), left: MARGIN, width, y: MARGIN - 12.0, language };
    column.paragraph(&phrase!("export-plan", minutes = minutes).say(language), SMALL, 1);
    column.title(&plan.title);
    column.paragraph(&plan.aim, body, MOST_LINES);
    let mut begun = 0;
    for (row, number) in plan.rows.iter().zip(1..) {
        (column.left, column.width) = (MARGIN, width);
        column.y += size / 3.0;
        column.rule();
        let top = column.y + size / 3.0;
        column.y = top;
        column.paragraph(&format!("{begun}–{}", begun + row.minutes), TextStyle { ink: Ink::Muted, ..body }, 1);
        begun += row.minutes;
        (column.left, column.width, column.y) = (MARGIN + TITLES, NOTES - TITLES - 10.0, top);
        column.paragraph(&format!("{number} {}", row.title), TextStyle { is_bold: true, ..body }, MOST_LINES);
        let title_end = column.y;
        (column.left, column.width, column.y) = (MARGIN + NOTES, width - NOTES, top);
        column.paragraph(&row.notes, body, MOST_LINES);
        if !row.answer.is_empty() {
            let answer = phrase!("export-plan.answer", answer = &row.answer).say(language);
            column.paragraph(&answer, TextStyle { ink: Ink::Trail, ..body }, MOST_LINES);
        }
        column.y = column.y.max(title_end);
    }
    (column.y <= A4[1] - MARGIN + 12.0).then_some(column.items)
}

pub fn graphic(plan: &LessonPlan) -> Result<Graphic, Phrase> {
    let items =
        TYPE_SIZES.into_iter().find_map(|size| lay_out(plan, size)).ok_or_else(|| phrase!("export-plan.too-long"))?;
    Ok(Graphic { title: fonts::plain(&plan.title), size: A4, zoom: 2.0, is_a4: true, items })
}
