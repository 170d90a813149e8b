//! What Enter, Tab and Backspace do in Python.

use std::ops::Range;

use crate::scripts::tokens::{TokenKind, tokens};

const INDENT: &str = "    ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    NewLine,
    Indent,
    Outdent,
    /// Backspace in a line's indentation.
    Unindent,
    /// The colon after `else` and its like, which belong one step further out.
    Colon,
    /// A call from the list of functions.
    Insert(&'static str),
}

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

fn indentation(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

impl Edit {
    /// Selections are in bytes. Returns the new one, or `None` if the key has its usual meaning here.
    pub fn apply(self, text: &mut String, selection: Range<usize>) -> Option<Range<usize>> {
        let start = line_start(text, selection.start);
        let before = &text[start..selection.start];
        let (range, new) = match self {
            Self::NewLine => (selection, format!("\n{}", next_indentation(before))),
            Self::Indent if selection.is_empty() => (selection, INDENT[before.chars().count() % INDENT.len()..].into()),
            Self::Indent | Self::Outdent => return Some(self.shift_lines(text, selection)),
            Self::Unindent
                if selection.is_empty() && !before.is_empty() && before.bytes().all(|letter| letter == b' ') =>
            {
                (start + (before.len() - 1) / INDENT.len() * INDENT.len()..selection.start, String::new())
            }
            Self::Colon if is_misplaced_branch(&text[..start], before) => {
                (start..selection.end, format!("{}:", &before[INDENT.len()..]))
            }
            Self::Insert(call) if before.trim_end().ends_with([')', ':']) => {
                (selection, format!("\n{}{call}", next_indentation(before)))
            }
            Self::Insert(call) => (selection, call.into()),
            Self::Unindent | Self::Colon => return None,
        };
        let end = range.start + new.len();
        text.replace_range(range, &new);
        Some(end..end)
    }

    fn shift_lines(self, text: &mut String, selection: Range<usize>) -> Range<usize> {
        let start = line_start(text, selection.start);
        // A line of which nothing is selected stays.
        let last = selection.end - usize::from(!selection.is_empty() && text[..selection.end].ends_with('\n'));
        let end = text[last..].find('\n').map_or(text.len(), |length| last + length);
        let shift = |line: &str| match self {
            Self::Indent if line.is_empty() => String::new(),
            Self::Indent => format!("{INDENT}{line}"),
            _ => line.strip_prefix('\t').unwrap_or(&line[indentation(line).len().min(INDENT.len())..]).into(),
        };
        let shifted = text[start..end].split('\n').map(shift).collect::<Vec<_>>().join("\n");
        text.replace_range(start..end, &shifted);
        if selection.is_empty() {
            let cursor = (selection.start + shifted.len()).saturating_sub(end - start).max(start);
            cursor..cursor
        } else {
            start..start + shifted.len()
        }
    }
}

/// Whether `line` goes on with an `if` or a `try`, and is still as deep as the body above it.
fn is_misplaced_branch(above: &str, line: &str) -> bool {
    let first_word = |line| tokens(str::trim_start(line)).next().map(|(_, word)| word);
    let previous = above.lines().rfind(|line| !line.trim().is_empty()).unwrap_or_default();
    matches!(first_word(line), Some("else" | "elif" | "except" | "finally"))
        && !matches!(first_word(previous), Some("if" | "elif" | "try" | "except"))
        && line.starts_with(INDENT)
        && indentation(line) == indentation(previous)
}

fn next_indentation(line: &str) -> String {
    let own = indentation(line);
    let code: Vec<_> = tokens(line.trim_start()).filter(|(kind, _)| *kind != TokenKind::Comment).collect();
    match code[..] {
        [.., (TokenKind::Other, last)] if last.trim_end().ends_with(':') => {
            format!("{own}{}", if own.contains('\t') { "\t" } else { INDENT })
        }
        [(_, "return" | "break" | "continue" | "pass"), ..] => own.strip_suffix(INDENT).unwrap_or(own).into(),
        _ => own.into(),
    }
}

/// Tablets curl the quotes that are typed.
pub fn straightened(typed: &str) -> String {
    typed.replace(['“', '”', '„'], "\"").replace(['‘', '’', '‚'], "'").replace('\u{a0}', " ")
}

#[cfg(test)]
mod tests {
    use super::Edit::{Colon, Indent, Insert, NewLine, Outdent, Unindent};
    use super::*;

    /// `|` is the cursor, or two of them a selection.
    fn edited(edit: Edit, marked: &str) -> Option<String> {
        let mut text = marked.replace('|', "");
        let (start, last) = (marked.find('|').unwrap(), marked.rfind('|').unwrap());
        let selection = edit.apply(&mut text, start..last - usize::from(last > start))?;
        text.insert(selection.end, '|');
        if !selection.is_empty() {
            text.insert(selection.start, '|');
        }
        Some(text)
    }

    #[test]
    fn the_keys_keep_pythons_indentation() {
        for (edit, before, after) in [
            (NewLine, "    if ä:  # why|", Some("    if ä:  # why\n        |")),
            (NewLine, "  x = 1  # note:|", Some("  x = 1  # note:\n  |")),
            (NewLine, "        return x|", Some("        return x\n    |")),
            (Indent, "ä|b", Some("ä   |b")),
            (Indent, "a|b\n\nc\n|d", Some("|    ab\n\n    c|\nd")),
            (Outdent, "x\n      a|b", Some("x\n  a|b")),
            (Outdent, " | a", Some("|a")),
            (Outdent, "|\ta\n  b|", Some("|a\nb|")),
            (Unindent, "        |a", Some("    |a")),
            (Unindent, "      |", Some("    |")),
            (Unindent, "    a |", None),
            (Colon, "if a:\n    b\n    elif c|", Some("if a:\n    b\nelif c:|")),
            (Colon, "    if a:\n        b\n    else|", None),
            (Colon, "    if a: b\n    else|", None),
            (Insert("f()"), "if g(|):", Some("if g(f()|):")),
            (Insert("f()"), "  g()|", Some("  g()\n  f()|")),
            (Unindent, "a\n|", None),
        ] {
            assert_eq!(edited(edit, before).as_deref(), after, "{edit:?} in {before:?}");
        }
    }
}
