//! Writes users' text into CSV files so that spreadsheets do not misread it.

use crate::i18n::printable;

/// Text that no spreadsheet takes for a formula, not even one that splits at semicolons.
pub fn escape_formula(text: &str) -> String {
    let defuse = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    printable(text).split(';').map(defuse).collect::<Vec<_>>().join(";")
}

/// Keeps a spreadsheet from turning `7/4` or (in Germany) `1.5` into a date, or `07` into 7, by writing `="7/4"`.
pub fn as_typed(text: &str) -> String {
    const LONGEST_NUMBER_OR_DATE: usize = 40;
    let is_plain_number = text.parse::<u32>().is_ok_and(|number| number.to_string() == text);
    let may_be_converted = text.contains(|letter: char| letter.is_ascii_digit())
        && text.len() <= LONGEST_NUMBER_OR_DATE
        && text.chars().all(|letter| letter.is_alphanumeric() || " .,/:+-%$€()".contains(letter));
    if may_be_converted && !is_plain_number { format!("=\"{text}\"") } else { escape_formula(text) }
}

/// Excel splits a `.csv` file at commas in some countries and at semicolons in others, but one in UTF-16 at its tabs
/// in all of them.
pub fn for_excel(table_with_tabs: &str) -> Vec<u8> {
    "\u{feff}".encode_utf16().chain(table_with_tabs.encode_utf16()).flat_map(u16::to_le_bytes).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_looks_like_a_number_or_a_date_stays_as_it_was_typed() {
        for text in ["7/4", "1 3/4", "1.5", "1,5", "07", "-2", "3:4", "May 5"] {
            assert_eq!(as_typed(text), format!("=\"{text}\""));
        }
        assert_eq!(["12", "Zoë", "=1+1", "1\"&A1&\""].map(as_typed), ["12", "Zoë", "'=1+1", "1\"&A1&\""]);
    }

    #[test]
    fn formulas_become_text() {
        let texts = ["=1+1", " @x", "-2", "+a", "\t=1", "a;=1", "smart-dfs"];
        assert_eq!(texts.map(escape_formula), ["'=1+1", "' @x", "'-2", "'+a", "\\t=1", "a;'=1", "smart-dfs"]);
    }
}
