//! Every parser behind one fuzz target. The first byte picks the parser, as in `seed.py`.
//!
//! A parser may refuse anything. It may not panic, hang or take much memory, and what it accepts
//! must survive the next step.

#![no_main]

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use dauber::files::{self, ImportSettings, Picture};
use dauber::geometry::repair::repair;
use dauber::job::Job;
use dauber::machine::Machine;
use dauber::preview::Scene;
use dauber::program::{CheckSettings, check_program};
use dauber::toolpath::Toolpath;
use dauber::{Context, Result};

static MACHINES: LazyLock<Vec<Machine>> =
    LazyLock::new(|| Machine::names().into_iter().map(|name| Machine::named(name).unwrap()).collect());

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Some((&parser, bytes)) = input.split_first()
        && let Err(error) = parse(parser, bytes, &Context::new().with_threads(1))
    {
        assert_ne!(error.kind(), dauber::ErrorKind::Internal, "{error}");
    }
});

fn parse(parser: u8, bytes: &[u8], context: &Context) -> Result<()> {
    let text = || String::from_utf8_lossy(bytes);
    match parser {
        b's' => geometry(bytes, "a.stl", context),
        b'o' => geometry(bytes, "a.obj", context),
        b'p' => geometry(bytes, "a.ply", context),
        b'f' => geometry(bytes, "a.off", context),
        b'x' => geometry(bytes, "a.xyz", context),
        b'c' => geometry(bytes, "a.csv", context),
        b'r' => geometry(bytes, "a.3dm", context),
        b'd' => geometry(bytes, "a.dxf", context),
        b'g' => geometry(bytes, "a.svg", context),
        b'e' => geometry(&paged(bytes), "a.e57", context),
        b'?' => geometry(bytes, "a", context),
        b'3' => geometry(&zipped(bytes), "a.3mf", context),
        b'i' => Picture::parse(bytes).map(|it| assert_eq!(it.width() * it.height(), it.levels().len())),
        b'l' => files::parse_sensor_log(bytes, context).map(drop),
        b'b' => files::parse_traces(bytes, context).map(drop),
        b'm' => files::parse_machine(bytes).map(|it| drop(Machine::from_json(it.to_json()).unwrap())),
        b't' => Toolpath::from_bytes(bytes).map(|it| drop(Toolpath::from_bytes(&it.to_bytes()).unwrap())),
        // A job may name a profile to read, so none with a path is let through.
        b'j' if !bytes.iter().any(|byte| b"/\\".contains(byte)) => {
            Job::from_json(&text(), "").map(|it| drop(it.to_json()))
        }
        b'v' => shape(&text(), context),
        b'A'..=b'Z' => {
            MACHINES.get(usize::from(parser - b'A')).map_or(Ok(()), |it| program(bytes, it, context))
        }
        _ => Ok(()),
    }
}

fn geometry(bytes: &[u8], name: &str, context: &Context) -> Result<()> {
    let model = files::parse(bytes, name, &ImportSettings::default(), context)?;
    assert!(model.bounds().size().iter().all(|side| side.is_finite()));
    assert!(model.grid().is_none_or(|(columns, rows)| columns * rows == model.points().len()));
    repair(model.mesh()?, context).map(drop)
}

/// A lattice job that is cancelled as soon as its shape has been read.
fn shape(steps: &str, context: &Context) -> Result<()> {
    let switch = context.clone();
    let job = serde_json::json!({"workflow": "lattice", "shape": steps});
    Job::from_json(&job.to_string(), "")?
        .run(&context.clone().with_progress(move |_, _| switch.cancel()))
        .map(drop)
}

fn program(bytes: &[u8], machine: &Machine, context: &Context) -> Result<()> {
    let file = files::parse_program(&format!("program.{}", machine.dialect().extension()), bytes.into());
    let program = check_program(&[file], machine, &CheckSettings::default(), context)?;
    Scene::new("", program.report()).program(&program).html();
    Ok(())
}

/// A 3MF file round this XML, since no mutation gets past the archive's checksum.
fn zipped(xml: &[u8]) -> Vec<u8> {
    let options = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("3D/3dmodel.model", options).unwrap();
    archive.write_all(xml).unwrap();
    archive.finish().unwrap().into_inner()
}

/// An E57 file with the right checksum at the end of each page.
fn paged(bytes: &[u8]) -> Vec<u8> {
    let mut file = bytes.to_vec();
    for page in file.as_chunks_mut::<1024>().0 {
        let step = |sum: u32, _| (sum >> 1) ^ (0x82f6_3b78 * (sum & 1));
        let sum = page[..1020].iter().fold(!0, |sum, &byte| (0..8).fold(sum ^ u32::from(byte), step));
        page[1020..].copy_from_slice(&(!sum).to_be_bytes());
    }
    file
}
