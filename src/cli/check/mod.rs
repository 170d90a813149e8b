//! `gridrover check`.

mod class;

use std::io::{IsTerminal, Read};
use std::path::{Path, PathBuf};

use class::MarkedClass;

use super::Failure;
use super::output::{print, print_with, tell};
use super::saving::{FileKind, Force, is_same_file};
use crate::formats::{self, FileError};
use crate::homework::{Homework, Intake, LARGEST_FILE, LINK_OPTION, holds_code};
use crate::i18n::{Phrase, phrase};

const MOST_LINES_OF_LINK: usize = 1_000;
const LONGEST_LINK: usize = 64_000;

#[derive(clap::Args)]
pub struct Arguments {
    /// The homework's file, or its link
    homework: PathBuf,
    /// Codes; files or folders with codes anywhere in their text; or - for standard input
    entries: Vec<PathBuf>,
    /// Print the table alone, as CSV for Excel: UTF-16, with tabs
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Save that table as a file
    #[arg(long, short, value_name = "CLASS.csv")]
    output: Option<PathBuf>,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// The homework of a link in a text. A mail program may have broken it into lines, and a greeting may follow.
fn linked_in(text: &str) -> Option<Result<Homework, Phrase>> {
    let (_, rest) = text.split_once(&format!("{LINK_OPTION}="))?;
    let pieces = rest.split('&').next()?.split(|letter: char| letter.is_whitespace() || letter == '>');
    let mut word = String::new();
    let mut outcome = Homework::from_link(&word);
    for piece in pieces.filter(|piece| !piece.is_empty()).take(MOST_LINES_OF_LINK) {
        word.push_str(piece);
        outcome = Homework::from_link(&word);
        if outcome.is_ok() || word.len() > LONGEST_LINK {
            break;
        }
    }
    Some(outcome)
}

fn read_homework(path: &Path) -> Result<Homework, Failure> {
    let name = path.to_string_lossy();
    let is_link = !path.exists() && name.contains(&format!("{LINK_OPTION}="));
    let bytes = if is_link { name.as_bytes().into() } else { formats::read_bytes(path)? };
    let homework = match formats::text(&bytes).ok().and_then(|text| linked_in(&text)) {
        _ if Homework::is_in(&bytes) => Homework::read(&name, &bytes)?,
        Some(linked) => linked.map_err(|cause| phrase!("link-failed", cause = cause))?,
        None => return Err(FileError::new(name, phrase!("homework-not-one")).into()),
    };
    homework.check_complete().map_err(|cause| FileError::new(name, cause))?;
    Ok(homework)
}

/// The name and bytes of each file or code that an argument stands for.
fn sources(path: &Path, number: usize) -> Box<dyn Iterator<Item = Result<(String, Vec<u8>), FileError>>> {
    let read = |path: PathBuf| Ok((path.to_string_lossy().into(), formats::read_bytes(&path)?));
    let text = path.to_string_lossy();
    let only = if text == "-" {
        let mut bytes = Vec::new();
        let outcome = std::io::stdin().take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes);
        let name = "standard input";
        outcome.map(|_| (name.into(), bytes)).map_err(|error| FileError::new(name, error.to_string().into()))
    } else if path.is_dir() {
        match formats::files_in(path) {
            Ok(files) => return Box::new(files.into_iter().map(read)),
            Err(error) => Err(error),
        }
    } else if !path.exists() && holds_code(&text) {
        Ok((format!("code {number}"), text.as_bytes().into()))
    } else {
        read(path.into())
    };
    Box::new(std::iter::once(only))
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let mut homework = read_homework(&arguments.homework)?;
    if arguments.entries.is_empty() && homework.codes.is_empty() {
        return Err(Failure::Usage(phrase!("homework-nothing-to-check")));
    }
    let inputs = || [&arguments.homework].into_iter().chain(&arguments.entries).map(PathBuf::as_path);
    let output = arguments.output.as_deref().map(|file| arguments.force.output(file, FileKind::Table, inputs()));
    let output = output.transpose()?;
    let mut intake = Intake::default();
    for source in arguments.entries.iter().zip(1..).flat_map(|(path, number)| sources(path, number)) {
        match source {
            // The homework may lie in the folder with the entries.
            Ok((name, _)) if is_same_file(Path::new(&name), &arguments.homework) => {}
            Ok((name, bytes)) => intake.take(&mut [&mut homework], &name, &bytes),
            Err(error) => intake.note(&error),
        }
    }
    let class = MarkedClass::of(homework);
    if let Some(output) = &output {
        output.save(&formats::for_excel(&class.table()?))?;
    }
    if arguments.json {
        let mut object = class.json(&intake.problems);
        output.iter().for_each(|output| object["output"] = output.path.to_string_lossy().into());
        print(object)?;
    } else if arguments.csv && std::io::stdout().is_terminal() {
        print(class.table()?.trim_end_matches(['\r', '\n']))?;
    } else if arguments.csv {
        let bytes = formats::for_excel(&class.table()?);
        print_with(|out| out.write_all(&bytes))?;
    } else {
        print(class.text())?;
    }
    intake.problems.iter().for_each(|problem| tell(format_args!("note: {problem}")));
    if intake.unread == 0 { Ok(()) } else { Err(phrase!("homework-unread", count = intake.unread).into()) }
}
