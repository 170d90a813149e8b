//! Python's words, strings and comments, for colouring and for finding names. Any text is taken, however broken.

use super::names::{BUILT_INS, KEYWORDS, is_function};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Keyword,
    /// One of the robot's functions.
    Function,
    BuiltIn,
    Name,
    Number,
    Text,
    Comment,
    Other,
}

/// Pieces that make up the whole source.
pub fn tokens(mut rest: &str) -> impl Iterator<Item = (TokenKind, &str)> {
    std::iter::from_fn(move || {
        let (kind, length) = first_token(rest)?;
        let token;
        (token, rest) = rest.split_at(length);
        Some((kind, token))
    })
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

fn first_token(text: &str) -> Option<(TokenKind, usize)> {
    let until = |ends: fn(char) -> bool| text.find(ends).unwrap_or(text.len());
    Some(match text.chars().next()? {
        '#' => (TokenKind::Comment, until(|letter| letter == '\n')),
        '"' | '\'' => (TokenKind::Text, string_length(text)),
        '0'..='9' => (TokenKind::Number, until(|letter| !is_in_word(letter) && letter != '.')),
        first if is_in_word(first) => {
            let (word, after) = text.split_at(until(|letter| !is_in_word(letter)));
            let is_prefix = word.len() <= 2 && word.chars().all(|letter| "fFrRbB".contains(letter));
            if is_prefix && after.starts_with(['"', '\'']) {
                (TokenKind::Text, word.len() + string_length(after))
            } else {
                (kind_of(word), word.len())
            }
        }
        _ => (TokenKind::Other, until(|letter| is_in_word(letter) || "#\"'".contains(letter))),
    })
}

fn kind_of(word: &str) -> TokenKind {
    match word {
        _ if KEYWORDS.contains(&word) => TokenKind::Keyword,
        _ if is_function(word) => TokenKind::Function,
        _ if BUILT_INS.contains(&word) => TokenKind::BuiltIn,
        _ => TokenKind::Name,
    }
}

/// A string that is left open ends with its line, unless its quotes are threefold.
fn string_length(text: &str) -> usize {
    let quote = &text[..if text.starts_with("\"\"\"") || text.starts_with("\'\'\'") { 3 } else { 1 }];
    let mut letters = text.char_indices().skip(quote.len());
    while let Some((at, letter)) = letters.next() {
        match letter {
            '\\' => _ = letters.next(),
            '\n' if quote.len() == 1 => return at,
            _ if text[at..].starts_with(quote) => return at + quote.len(),
            _ => {}
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use rand::seq::IndexedRandom;

    use super::TokenKind::{BuiltIn, Comment, Function, Keyword, Name, Number, Other, Text};
    use super::*;

    #[test]
    fn each_kind_is_told_apart() {
        let found: Vec<_> =
            tokens("if ä2:move(f'#\\'',len(1.5))# 'x\n\"a\n").filter(|token| token.0 != Other).collect();
        let expected = [
            (Keyword, "if"),
            (Name, "ä2"),
            (Function, "move"),
            (Text, "f'#\\''"),
            (BuiltIn, "len"),
            (Number, "1.5"),
            (Comment, "# 'x"),
            (Text, "\"a"),
        ];
        assert_eq!(found, expected);
    }

    #[test]
    fn the_pieces_of_any_text_add_up_to_it() {
        let pieces = ["\"", "'", "\"\"\"", "\\", "\n", "#", "é", "f", "1", " ", "😀", "."];
        let mut rng = crate::grid::seeded(1);
        for _ in 0..2000 {
            let text: String = (0..12).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
            assert_eq!(tokens(&text).map(|(_, token)| token).collect::<String>(), text);
        }
    }
}
