//! From the text of a command to a program and its arguments.

use std::path::Path;

use crate::i18n::{Phrase, phrase};

/// The program and its arguments; never empty. The name of an existing file is one word, whatever is in it.
pub fn words(command: &str) -> Result<Vec<String>, Phrase> {
    let command = command.trim();
    if Path::new(command).is_file() {
        // A bare name would be looked for on the PATH instead.
        return Ok(vec![Path::new(".").join(command).to_string_lossy().into_owned()]);
    }
    split(command)
}

/// Splits at spaces outside quotes. Unlike in a shell nothing else is special, so Windows paths keep their backslashes.
fn split(command: &str) -> Result<Vec<String>, Phrase> {
    let mut words = Vec::new();
    let mut word = None::<String>;
    let mut open_quote = None;
    for letter in command.chars() {
        match open_quote {
            Some(quote) if letter == quote => open_quote = None,
            None if letter == '"' || letter == '\'' => {
                open_quote = Some(letter);
                word.get_or_insert_default();
            }
            None if letter.is_ascii_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(letter),
        }
    }
    words.extend(word);
    match open_quote {
        Some(quote) => Err(phrase!("program-open-quote", quote = quote)),
        None if words.first().is_none_or(String::is_empty) => Err(phrase!("program-no-command")),
        None => Ok(words),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_join_and_backslashes_stay() {
        let command = r#" py  "C:\My Files\it's.py" '' a'b c' "#;
        assert_eq!(words(command).unwrap(), ["py", r"C:\My Files\it's.py", "", "ab c"]);
        assert_eq!(words(r"\\server\bots\walk.exe").unwrap(), [r"\\server\bots\walk.exe"]);
    }

    #[test]
    fn nothing_means_what_it_means_in_a_shell() {
        assert_eq!(words("bot $HOME; * | #x >y").unwrap(), ["bot", "$HOME;", "*", "|", "#x", ">y"]);
    }

    #[test]
    fn an_existing_file_needs_no_quotes() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("Jo's first robot");
        std::fs::write(&file, "").unwrap();
        assert_eq!(words(file.to_str().unwrap()).unwrap(), [file.to_str().unwrap()]);
    }

    #[test]
    fn an_empty_or_unfinished_command_is_refused() {
        assert_eq!(words("  ").unwrap_err().id(), "program-no-command");
        assert_eq!(words("'' x").unwrap_err().id(), "program-no-command");
        assert_eq!(words("python3 \"my bot.py").unwrap_err().id(), "program-open-quote");
    }
}
