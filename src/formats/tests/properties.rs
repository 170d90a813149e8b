//! What holds for every level and every file.

use rand::RngExt;

use super::*;
use crate::explore::explore;
use crate::grid::{Random, seeded};
use crate::testing::random_room;

/// Perhaps in pieces, without a start or without a free cell.
fn random_level(rng: &mut Random) -> Level {
    let lattice = Lattice::ALL[rng.random_range(0..4)];
    let floors = if lattice.has_floors() { rng.random_range(1..4) } else { 1 };
    let size = [rng.random_range(1..9), rng.random_range(1..9), floors];
    let density = [0.0, 0.3, 0.7, 1.0][rng.random_range(0..4)];
    let grid = Grid::from_fn(lattice, size, |_| rng.random_bool(density));
    let start = grid.free_cells().nth(rng.random_range(0..20));
    let heading = Dir::ALL[..8].get(rng.random_range(0..12)).copied();
    let words =
        ["", "Küche", "a \"b\" \\ /* (", "line\r\nend\0", "version: 9, image: a, origin: b", "\nwidth 1\nmap\n"];
    let [name, description, author] = [(); 3].map(|()| words[rng.random_range(0..words.len())].to_owned());
    Level { name, description, author, scenery: None, puzzle: None, plan: Plan { start, heading, ..Plan::new(grid) } }
}

fn random_tour(seed: u64) -> TourFile {
    let room = random_room(Lattice::ALL[seed as usize % 4], 80, true, seed);
    let tour = explore(&room, &mut *crate::strategy("dfs", room.lattice()).unwrap()).unwrap();
    let level = Level::new("Tour", room.plan());
    TourFile { level, strategy: "dfs".into(), hand: Hand::Right, moves: tour.moves().to_vec() }
}

#[test]
fn every_writable_format_round_trips_but_for_the_losses_that_it_names() {
    let mut rng = seeded(1);
    for level in std::iter::repeat_with(|| random_level(&mut rng)).take(1500) {
        let plan = &level.plan;
        assert_eq!(document_of(level_to_ron(&level)).level(), &level);
        for (_, format) in Format::WRITABLE {
            let Ok(bytes) = write_level(&level, format) else {
                assert!(plan.grid.size()[2] > 1);
                continue;
            };
            let losses = format.losses(&level);
            let keeps = |what| losses.iter().all(|loss| loss.id() != format!("file-loses-{what}"));
            let options = if keeps("lattice") { ReadOptions::default() } else { on(plan.grid.lattice()) };
            let start = plan.start.filter(|_| keeps("start"));
            let heading = plan.heading.filter(|_| keeps("heading"));
            let expected = Plan { start, heading, ..Plan::new(plan.grid.clone()) };
            assert_eq!(read_as(bytes, options).map(|read| read.into_level().plan), Ok(expected), "{format:?}");
        }
    }
}

#[test]
fn a_large_picture_of_our_own_keeps_every_cell() {
    let level = Level::new("room", crate::testing::rectangle(200, 200).plan());
    assert_eq!(document_of(write_level(&level, Format::Picture).unwrap()).level(), &level);
}

#[test]
fn tours_round_trip_on_every_lattice() {
    for tour in (0..40).map(random_tour) {
        assert_eq!(document_of(write_tour(&tour)).content, Content::Tour(tour));
    }
}

fn mutate(bytes: &mut Vec<u8>, rng: &mut Random) {
    let scraps = [
        "\n", "\r", " ", "\t", "\"", "r#\"", "'", "/*", "\\", ",", ";", "[", "(", "&a ", "*a", "99999", "-", "é",
        "\u{a0}", "S",
    ];
    let at = rng.random_range(0..=bytes.len());
    let end = (at + rng.random_range(1..9)).min(bytes.len());
    match rng.random_range(0..8) {
        0 => bytes.truncate(at),
        1 | 2 => drop(bytes.drain(at..end)),
        3 | 4 => drop(bytes.splice(at..end.min(at + 1), [rng.random()])),
        _ => drop(bytes.splice(at..at, scraps[rng.random_range(0..scraps.len())].bytes())),
    }
}

#[test]
fn mutated_files_give_a_level_or_a_message_and_never_panic() {
    let level = Level::new("Room", plan(Lattice::Square, "#>../..#./...."));
    let mut samples = Format::WRITABLE.map(|(_, format)| write_level(&level, format).unwrap()).to_vec();
    let png = write_level(&level, Format::Picture).unwrap();
    samples.push(imported::encoded(image::load_from_memory(&png).unwrap(), image::ImageFormat::Jpeg));
    samples.push(legends::npy("'descr': '<i2', 'fortran_order': False, 'shape': (1, 2)", &[1, 0, 0, 0]));
    samples.push(write_tour(&random_tour(1)).into());
    samples.extend(
        [
            "P2\n# a\n2 2\n255\n0 255\n255 255\n",
            "P5 2 2 255\nabcd",
            "image: a.png\nresolution: 0.1\norigin: [0, 0, 0]\nnegate: 0\nfree_thresh: 0.2\n",
            "Title\n # . #\n  . . .\n\n # . #\n  . > .\n",
            "Title\n;A;B\n1;1;\n2;;1\n3;S;\nend",
            "[[1, 100, -1],\n [0, 0, 1]]",
            "a = [\n'## #',\n\"#P.█\"]",
            "+--+--+\n|     |\n+  +--+\n|  S  |\n+--+--+",
            " _ _\n|_  |\n|_ _|",
            "; 1\n ####\n##@ #\n#$ .#\n#####",
            "██████████\n██      ██\n██████  ██\n██      ██\n██████████",
            "{\"width\": 2, \"height\": 1, \"layers\": [{\"data\": [0, 1]}]}",
            "<map width='2' height='1'><layer><data encoding='csv'>0,1</data></layer></map>",
            "<map width='2' height='1' orientation='hexagonal' infinite='1'><layer><data><chunk x='-1' y='0' width='1' height='2'>0,1</chunk></data></layer><objectgroup name='wall'><object x='1'><polygon points='0,0 9,1 2,3'/></object></objectgroup></map>",
r#"{"layerInstances": [{"__type": "IntGrid", "__cWid": 2, "__cHei": 1, "intGridCsv": [0, 1]}]}"#,
"size: [2, 2]\nobstacles: [[0, 1]]",
        ]
        .map(Vec::from),
    );
    let mut rng = seeded(2);
    let mut refused = 0;
    for round in 0..30_000 {
        let mut bytes = samples[round % samples.len()].clone();
        (0..rng.random_range(1..4)).for_each(|_| mutate(&mut bytes, &mut rng));
        let lattice = Lattice::ALL.get(rng.random_range(0..8)).copied();
        let options = ReadOptions { lattice, ..pixels(rng.random_range(1..3)) };
        match read("a", &bytes, &options, &|_| Ok(png.clone())) {
            Ok(document) => assert!(document.level().plan.grid.area() > 0, "{}", bytes.escape_ascii()),
            Err(error) => {
                assert!(!error.to_string().contains(char::is_control), "{error:?}");
                assert!(!error.phrase().say("de").contains("{$"), "{error:?}");
                refused += 1;
            }
        }
    }
    assert!((10_000..28_000).contains(&refused), "{refused}");
}
