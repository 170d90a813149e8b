//! Other people's text in CSV files.

use crate::i18n::printable;

/// Text that no spreadsheet takes for a formula, not even one that splits at semicolons.
pub fn defused(text: &str) -> String {
    let defuse = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    printable(text).split(';').map(defuse).collect::<Vec<_>>().join(";")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_become_text() {
        let texts = ["=1+1", " @x", "-2", "+a", "\t=1", "a;=1", "smart-dfs"];
        assert_eq!(texts.map(defused), ["'=1+1", "' @x", "'-2", "'+a", "\\t=1", "a;'=1", "smart-dfs"]);
    }
}
