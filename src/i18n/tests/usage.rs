//! Finds messages that the product can never ask for.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::source::Token::{Sign, Text, Word};
use super::source::{files, product, tokens};
use super::{languages, messages, messages_in};

/// What the product can make an id of.
#[derive(Default)]
struct Vocabulary {
    literals: BTreeSet<String>,
    /// Names that only fill the gaps of templates.
    names: BTreeSet<String>,
    /// The fixed parts of each format string such as `rule-{}.why`. There is a gap between any two.
    templates: Vec<Vec<String>>,
    /// Attributes that are appended to any id, by `".about"` or `"{id}.about"`.
    endings: BTreeSet<String>,
}

impl Vocabulary {
    fn of(sources: &[(PathBuf, String)]) -> Self {
        let mut all = Self::default();
        let tokens = product(sources);
        for start in 0..tokens.len() {
            match tokens[start..] {
                [Text(text), ..] => all.add_literal(text),
                // egui names the keys of the keyboard after its variants.
                [Word("Key"), Sign(':'), Sign(':'), Word(key), ..] => _ = all.names.insert(key.to_lowercase()),
                _ => {}
            }
        }
        all
    }

    fn add_literal(&mut self, text: &str) {
        let parts: Vec<_> = text.split(['{', '}']).step_by(2).collect();
        match parts[..] {
            [ending] | ["", ending] if ending.starts_with('.') => _ = self.endings.insert(ending.into()),
            [prefix, _, ..] if prefix.starts_with(char::is_alphabetic) && prefix.ends_with(['-', '.']) => {
                self.templates.push(parts.into_iter().map(String::from).collect());
            }
            _ => {}
        }
        self.literals.insert(text.into());
    }

    fn can_make(&self, id: &str) -> bool {
        self.literals.contains(id)
            || id.strip_prefix("plain-").is_some_and(|original| self.can_make(original))
            || self.templates.iter().any(|parts| self.can_fill(parts, id))
            || self.endings.iter().filter_map(|ending| id.strip_suffix(ending)).any(|message| self.can_make(message))
    }

    fn can_fill(&self, parts: &[String], id: &str) -> bool {
        let Some(rest) = id.strip_prefix(&parts[0]) else { return false };
        if parts.len() == 1 {
            return rest.is_empty();
        }
        (0..=rest.len()).filter_map(|end| rest.split_at_checked(end)).any(|(piece, beyond)| {
            (self.literals.contains(piece) || self.names.contains(piece)) && self.can_fill(&parts[1..], beyond)
        })
    }

    fn unused(&self, messages: &BTreeMap<String, String>) -> Vec<String> {
        let is_quoted = |id| messages.values().any(|text| text.contains(&format!("{{ {id} }}")));
        // A message without a text of its own only holds attributes.
        let with_text = messages.iter().filter(|(_, text)| !text.ends_with(" =")).map(|(id, _)| id);
        with_text.filter(|&id| !self.can_make(id) && !is_quoted(id)).cloned().collect()
    }
}

#[test]
fn every_message_is_used() {
    let project = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut vocabulary = Vocabulary::of(&files(&project.join("src")));
    vocabulary.names.extend(crate::levels::all().iter().map(|level| level.id.into()));
    for pack in crate::levels::files_in("packs") {
        vocabulary.literals.extend(pack.contents_utf8().unwrap().split('"').map(String::from));
    }
    for (_, lesson) in files(&project.join("assets/lessons")) {
        let attributes = tokens(&lesson).into_iter().filter_map(|token| match token {
            Text(text) if text.starts_with('.') && text.ends_with(char::is_alphabetic) => Some(text.into()),
            _ => None,
        });
        vocabulary.endings.extend(attributes);
        vocabulary.names.extend(tokens(&lesson).windows(3).filter_map(|field| match *field {
            [Word("id"), Sign(':'), Text(id)] => Some(id.into()),
            _ => None,
        }));
    }
    for language in languages() {
        let unused = vocabulary.unused(&messages(language));
        assert!(unused.is_empty(), "unused in {language}: {unused:?}");
    }
}

#[test]
fn an_unused_message_attribute_or_piece_is_caught() {
    let library = r#"
        #[cfg(test)]
        mod checks;
        // say("in-comment")
        const TOOLS: [&str; 2] = ["saw", "drill"];
        fn show<'a>(tool: &'a str) {
            say('"', r"raw\", "\"", "greeting", "how.first", "long-name");
            say(format!("tool-{tool}"), format!("tool-{}.needs", tool), id + ".about", format!("{stem}-{number}"));
        }
        #[cfg(test)]
        fn helper<A, B>() { say("in-helper", "hammer") }
        fn last() { say("farewell") }
    "#;
    let sources = [("src/lib.rs", library), ("src/checks/deep.rs", r#"say("in-test")"#)];
    let vocabulary = Vocabulary::of(&sources.map(|(path, text)| (path.into(), text.into())));
    let messages = messages_in(
        "greeting = { quoted }\n  .about = x\n  .needs = x\nquoted = x\nfarewell = x\nhow =\n  .first = x\n  .second = x\n\
         tool-saw = x\n  .needs = x\n  .about = x\n  .why = x\ntool-hammer = x\n  .about = x\nsaw-drill = x\n\
         long = x\nin-comment = x\nin-helper = x\nin-test = x\n",
    );
    assert_eq!(
        vocabulary.unused(&messages).join(" "),
        "greeting.needs how.second in-comment in-helper in-test long saw-drill tool-hammer tool-hammer.about tool-saw.why"
    );
}
