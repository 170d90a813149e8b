//! Finds messages that are missing, unused, broken, or not covered by the font.

mod source;
mod usage;

use std::collections::BTreeSet;
use std::path::Path;

use super::*;

fn messages(language: &str) -> BTreeMap<String, String> {
    messages_in(locale_files().find(|&(code, _)| code == language).unwrap().1)
}

/// Each `message` and `message.attribute` of a Fluent file, with its text.
fn messages_in(file: &str) -> BTreeMap<String, String> {
    let mut all = BTreeMap::<String, String>::new();
    let mut message = "";
    let mut id = String::new();
    for line in file.lines().filter(|line| !line.starts_with('#')) {
        if let Some((name, _)) = line.split_once(" =").filter(|(name, _)| !name.trim().contains(' ')) {
            if !name.starts_with(' ') {
                message = name;
            }
            id = if name == message { name.into() } else { format!("{message}{}", name.trim()) };
            assert!(all.insert(id.clone(), String::new()).is_none(), "{id} is there twice");
        }
        all.entry(id.clone()).and_modify(|text| text.push_str(line));
    }
    all
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    let variables = |text: &str| -> BTreeSet<String> {
        let is_in_name = |letter: &char| letter.is_alphanumeric() || *letter == '_';
        text.split('$').skip(1).map(|rest| rest.chars().take_while(is_in_name).collect()).collect()
    };
    // The English names of levels stand in the level files.
    let shape = |language| -> BTreeSet<_> {
        let shared = messages(language).into_iter().filter(|(id, _)| !id.starts_with("level-"));
        shared.map(|(id, text)| (id, variables(&text))).collect()
    };
    for language in languages() {
        let differences: Vec<_> = shape(ENGLISH).symmetric_difference(&shape(language)).cloned().collect();
        assert!(differences.is_empty(), "{language}: {differences:?}");
    }
}

#[test]
fn a_tag_chooses_the_closest_language() {
    let choose = |tag| best_language(tag, ["de", "en", "pt", "pt-BR", "zh-Hant"]);
    for (language, tags) in [
        ("de", &["de", "DE", "de-AT", "de_DE.UTF-8", "de_DE@euro", "de-CH-1996"][..]),
        ("en", &["en-GB", "en-US-u-mu-celsius"]),
        ("pt", &["pt", "pt-PT", "pt_AO"]),
        ("pt-BR", &["pt-BR", "PT-br", "pt_BR.UTF-8", "pt-Latn-BR"]),
        ("zh-Hant", &["zh-Hant", "zh-Hant-HK", "zh_TW.Big5", "zh"]),
    ] {
        tags.iter().for_each(|tag| assert_eq!(choose(tag), Some(language), "{tag}"));
    }
    for tag in ["fr", "zh-Hans", "zh-CN", "und", "C", "C.UTF-8", "POSIX", "", "-", "de-", "de AT", "d€", "../de"] {
        assert_eq!(choose(tag), None, "{tag}");
    }
    assert_eq!(best_language("pt-PT", ["en", "pt-BR"]), Some("pt-BR"));
    assert_eq!(best_language("zh-TW", ["zh", "zh-Hans", "zh-Hant"]), Some("zh-Hant"));
}

#[test]
fn every_language_can_be_chosen_by_its_code() {
    languages().for_each(|language| assert_eq!(supported_language(language), Some(language)));
}

#[test]
fn every_file_parses_and_the_font_has_its_letters() {
    for (language, text) in locale_files() {
        assert_eq!(FluentResource::try_new(text.into()).err().map(|(_, errors)| errors), None, "{language}");
        let font = ttf_parser::Face::parse(crate::export::fonts::REGULAR, 0).unwrap();
        let missing: BTreeSet<_> =
            text.chars().filter(|&letter| letter != '\n' && font.glyph_index(letter).is_none()).collect();
        assert!(missing.is_empty(), "{language}: {missing:?}");
    }
}

#[test]
fn every_message_that_the_code_names_exists() {
    let files = source::files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let code: String = files.into_iter().map(|(_, text)| text).collect();
    let english = messages(ENGLISH);
    let calls = ["phrase!(", "ui.text("].into_iter().flat_map(|call| code.split(call).skip(1));
    let named = calls.filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next());
    let missing: Vec<_> = named
        .filter(|id| id.starts_with(char::is_alphabetic) && *id != "message-id" && !english.contains_key(*id))
        .collect();
    assert!(missing.is_empty(), "missing: {missing:?}");
}

#[test]
fn every_strategy_and_rule_has_its_words() {
    let english = messages(ENGLISH);
    for entry in crate::strategies::ALL {
        let rules = entry.rules.iter().flat_map(|rule| [format!("rule-{}", rule.id), format!("rule-{}.why", rule.id)]);
        let needs =
            (entry.lattices.len() < crate::grid::Lattice::ALL.len()).then(|| format!("strategy-{}.needs", entry.id));
        for id in rules.chain(needs).chain([format!("strategy-{}.about", entry.id)]) {
            assert!(english.contains_key(&id), "{id}");
        }
    }
}

#[test]
fn plain_words_stand_in_for_a_message_and_use_none_of_the_papers_terms() {
    let english = messages(ENGLISH);
    let plain: Vec<_> = english.iter().filter_map(|(id, text)| Some((id.strip_prefix("plain-")?, text))).collect();
    assert!(plain.len() > 40);
    for (id, text) in plain {
        let (_, words) = text.split_once(" =").unwrap();
        let terms = [" mode", "ratio", "reserved", "division", "split", "sinuosity", "bound", "layer", "≤"];
        assert!(english.contains_key(id) && !terms.iter().any(|term| words.to_lowercase().contains(term)), "{id}");
    }
}

#[test]
fn no_caption_names_a_side_of_the_robot() {
    for (id, text) in languages().flat_map(messages).filter(|(id, _)| id.split('.').nth(1) == Some("why")) {
        assert!(!text.contains("$near") && !text.contains("$far"), "{id}");
    }
}

#[test]
fn printable_text_has_its_accents_composed() {
    assert_eq!(super::printable("Ku\u{308}che\n"), "Küche\\n");
}
