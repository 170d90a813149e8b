//! Just enough of a Rust lexer to tell the product's string literals from comments and tests.

use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    /// What stands between the quotes of a string literal.
    Text(&'a str),
    Word(&'a str),
    Sign(char),
}
use Token::{Sign, Text, Word};

/// Every file under `folder`, with its text.
pub fn files(folder: &Path) -> Vec<(PathBuf, String)> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| {
        if path.is_dir() { files(&path) } else { vec![(path.clone(), std::fs::read_to_string(path).unwrap())] }
    };
    paths.flat_map(read).collect()
}

/// The tokens of Rust or RON, without comments and character literals.
pub fn tokens(mut rest: &str) -> Vec<Token<'_>> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let hashes = &after[..after.len() - after.trim_start_matches('#').len()];
        rest = match first {
            '/' if after.starts_with('/') => after.split_once('\n').unwrap_or_default().1,
            '/' if after.starts_with('*') => after.split_once("*/").unwrap().1,
            '"' | '\'' if first == '"' || after.starts_with('\\') || after.chars().nth(1) == Some('\'') => {
                let end = closing_quote(after, first);
                tokens.extend((first == '"').then(|| Text(&after[..end])));
                &after[end + 1..]
            }
            'b' if after.starts_with("r\"") || after.starts_with("r#") => after,
            'r' if after[hashes.len()..].starts_with('"') => {
                let (text, beyond) = after[hashes.len() + 1..].split_once(&format!("\"{hashes}")).unwrap();
                tokens.push(Text(text));
                beyond
            }
            _ if is_in_word(first) => {
                let beyond = rest.trim_start_matches(is_in_word);
                tokens.push(Word(&rest[..rest.len() - beyond.len()]));
                beyond
            }
            _ => {
                tokens.extend((!first.is_whitespace()).then_some(Sign(first)));
                after
            }
        };
    }
    tokens
}

fn closing_quote(text: &str, quote: char) -> usize {
    let mut is_escaped = false;
    text.find(|letter| {
        let closes = letter == quote && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        closes
    })
    .unwrap()
}

/// The tokens of a crate's `files`, without the items and modules that only tests compile.
pub fn product(files: &[(PathBuf, String)]) -> Vec<Token<'_>> {
    let mut test_modules = Vec::new();
    let mut modules = Vec::new();
    for (path, text) in files.iter().filter(|(path, _)| path.extension().is_some_and(|ending| ending == "rs")) {
        let is_root_of_folder = ["mod.rs", "lib.rs"].iter().any(|name| path.ends_with(name));
        let module = if is_root_of_folder { path.with_file_name("") } else { path.with_extension("") };
        let tokens = tokens(text);
        let mut rest = &tokens[..];
        let mut kept = Vec::new();
        while let [first, after @ ..] = rest {
            if is_for_tests(rest) {
                let (item, beyond) = rest.split_at(item_length(rest));
                if let [.., Word("mod"), Word(name), Sign(';')] = item {
                    test_modules.push(module.join(name));
                }
                rest = beyond;
            } else {
                kept.push(*first);
                rest = after;
            }
        }
        modules.push((module, kept));
    }
    modules.retain(|(module, _)| !test_modules.iter().any(|tests| module.starts_with(tests)));
    modules.into_iter().flat_map(|(_, kept)| kept).collect()
}

fn is_for_tests(tokens: &[Token<'_>]) -> bool {
    let [Sign('#'), Sign('['), Word("cfg"), Sign('('), condition @ ..] = tokens else { return false };
    matches!(condition, [Word("test"), ..] | [Word("all"), Sign('('), Word("test"), ..])
}

/// How many tokens make up the first item, statement or field.
fn item_length(tokens: &[Token<'_>]) -> usize {
    let mut depth = 0;
    let mut may_be_generic = false;
    for (index, token) in tokens.iter().enumerate() {
        match token {
            Word("fn" | "impl" | "struct" | "enum" | "type" | "const" | "static") => may_be_generic = true,
            Sign('(' | '[' | '{') => depth += 1,
            Sign(')' | ']' | '}') if depth == 0 => return index,
            Sign('}') if depth == 1 => return index + 1,
            Sign(')' | ']' | '}') => depth -= 1,
            Sign(';') if depth == 0 => return index + 1,
            Sign(',') if depth == 0 && !may_be_generic => return index + 1,
            _ => {}
        }
    }
    tokens.len()
}
