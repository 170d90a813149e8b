//! `gridrover levels`.

use serde_json::{Value, json};

use super::Failure;
use super::output::print;
use crate::i18n::{ENGLISH, Phrase};
use crate::levels;

#[derive(clap::Args)]
pub struct Arguments {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let id_width = levels::all().iter().map(|built_in| built_in.id.len()).max().unwrap_or(0);
    let line = |id: &str, shelf: &str, lattice: &str, cells: &str, name: &str| {
        format!("{id:id_width$}  {shelf:8}  {lattice:8}  {cells:>5}  {name}")
    };
    let mut lines = vec![line("Id", "Shelf", "Lattice", "Cells", "Name")];
    let mut objects = Vec::new();
    for built_in in levels::all() {
        let room = built_in.level.plan.room().map_err(Phrase::from)?;
        let shelf = built_in.shelf.id();
        let lattice = room.lattice().name();
        let name = built_in.name(ENGLISH);
        lines.push(line(built_in.id, shelf, lattice, &room.cells().to_string(), &name));
        objects.push(json!({
            "id": built_in.id,
            "shelf": shelf,
            "lattice": lattice,
            "cells": room.cells(),
            "name": name,
            "description": built_in.description(ENGLISH),
        }));
    }
    if arguments.json { print(json!({ "levels": Value::Array(objects) })) } else { print(lines.join("\n")) }
}
