//! When two written answers are the same.

use crate::i18n::folded;

/// The fractions that keyboards and word processors make one letter of.
const FRACTION_LETTERS: [(char, &str); 9] = [
    ('½', " 1/2"),
    ('⅓', " 1/3"),
    ('⅔', " 2/3"),
    ('¼', " 1/4"),
    ('¾', " 3/4"),
    ('⅙', " 1/6"),
    ('⅚', " 5/6"),
    ('⅛', " 1/8"),
    ('⁄', "/"),
];

/// The same for every spelling of a number. Any other text loses its spaces, letter case and closing full stop.
pub fn gist(answer: &str) -> String {
    let text = answer.trim().trim_end_matches('.').replace(',', ".").replace('−', "-");
    let text = FRACTION_LETTERS.iter().fold(text, |text, &(letter, spelt)| text.replace(letter, spelt));
    // Adding zero makes -0 the same as 0.
    value_of(&text).map_or_else(|| folded(&without_spaces(&text)), |value| format!("{:.9}", value + 0.0))
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

/// Of a decimal number, a fraction, or a whole number followed by a fraction.
fn value_of(text: &str) -> Option<f64> {
    let number = |text: &str| without_spaces(text).parse::<f64>().ok();
    let Some((above, below)) = text.split_once('/') else { return number(text).filter(|value| value.is_finite()) };
    let mixed =
        above.trim().rsplit_once(char::is_whitespace).and_then(|(whole, above)| number(whole).zip(number(above)));
    let value = match mixed {
        Some((whole, above)) => whole + (above / number(below)?).copysign(whole),
        None => number(above)? / number(below)?,
    };
    value.is_finite().then_some(value)
}

#[cfg(test)]
mod tests {
    use super::gist;
    use crate::homework::marking::name_key;

    #[test]
    fn an_accent_is_the_same_however_it_is_stored() {
        assert_eq!(gist("Gru\u{308}n."), gist("grün"));
        assert_ne!(gist("gru\u{308}n"), gist("grun"));
        assert_eq!(name_key("Zoe\u{308} E\u{301}mile"), name_key("zoë émile"));
    }
}
