//! Small shapes, and writers of their files that share no code with Dauber's readers.

use std::f64::consts::{PI, TAU};
use std::io::{Cursor, Write};

use dauber::files::{self, ImportSettings, Model};
use dauber::geometry::{Mesh, Point, Vector};
use dauber::{Context, Error, ErrorKind, Result};

pub fn parse_with(name: &str, bytes: impl AsRef<[u8]>, settings: &ImportSettings) -> Result<Model> {
    files::parse(bytes.as_ref(), name, settings, &Context::new())
}

#[track_caller]
pub fn parse(name: &str, bytes: impl AsRef<[u8]>) -> Model {
    parse_with(name, bytes, &ImportSettings::default()).unwrap()
}

/// Asserts that the file is refused with an error of this kind that has all these phrases.
#[track_caller]
pub fn assert_refused(name: &str, bytes: impl AsRef<[u8]>, kind: ErrorKind, phrases: &[&str]) {
    let error: Error = parse_with(name, bytes, &ImportSettings::default()).unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.message().starts_with(name), "{error}");
    for phrase in phrases {
        assert!(error.message().contains(phrase), "{phrase:?} is not in: {error}");
    }
}

pub fn faces(model: &Model) -> Vec<[Point; 3]> {
    model.mesh().unwrap().faces().collect()
}

pub fn cube(corner: [f64; 3], side: f64) -> Mesh {
    let vertex = |k: u32| {
        Point::from(corner) + Vector::new((k & 1).into(), (k >> 1 & 1).into(), (k >> 2).into()) * side
    };
    let quads = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let triangles = quads.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]);
    Mesh::new((0..8).map(vertex).collect(), triangles.collect()).unwrap()
}

/// The surface that a rising profile of (radius, z) sweeps round Z, facing out and open at both ends.
pub fn turned(profile: &[(f64, f64)], sides: u32) -> Mesh {
    let ring = |&(radius, z): &(f64, f64)| {
        (0..sides)
            .map(move |k| TAU * f64::from(k) / f64::from(sides))
            .map(move |a| Point::new(radius * a.cos(), radius * a.sin(), z))
    };
    let triangles = (0..(profile.len() as u32 - 1) * sides).flat_map(|a| {
        let b = a - a % sides + (a + 1) % sides;
        [[a, b, b + sides], [a, b + sides, a + sides]]
    });
    Mesh::new(profile.iter().flat_map(ring).collect(), triangles.collect()).unwrap()
}

/// A band of a sphere of radius 100 between two latitudes, in degrees.
pub fn zone(from: f64, to: f64) -> Mesh {
    let latitudes = (0..=24).map(|k| (from + (to - from) * f64::from(k) / 24.0) * PI / 180.0);
    turned(&latitudes.map(|a| (100.0 * a.cos(), 100.0 * a.sin())).collect::<Vec<_>>(), 48)
}

pub fn joined(meshes: &[Mesh]) -> Mesh {
    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    for mesh in meshes {
        triangles.extend(
            mesh.triangles().iter().map(|corners| corners.map(|corner| corner + vertices.len() as u32)),
        );
        vertices.extend(mesh.vertices());
    }
    Mesh::new(vertices, triangles).unwrap()
}

pub fn obj(mesh: &Mesh) -> String {
    let vertices = mesh.vertices().iter().map(|p| format!("v {} {} {}\n", p.x, p.y, p.z));
    vertices
        .chain(mesh.triangles().iter().map(|[a, b, c]| format!("f {} {} {}\n", a + 1, b + 1, c + 1)))
        .collect()
}

pub fn text_stl(mesh: &Mesh) -> String {
    let facets = mesh.faces().map(|corners| {
        let corners = corners.map(|p| format!("  vertex {:e} {:e} {:e}\n", p.x, p.y, p.z)).concat();
        format!("facet normal 0 0 0\n outer loop\n{corners} endloop\nendfacet\n")
    });
    format!("solid a vertex study\n{}endsolid a vertex study\n", facets.collect::<String>())
}

fn rows(mesh: &Mesh) -> String {
    let vertices = mesh.vertices().iter().map(|p| format!("{} {} {}\n", p.x, p.y, p.z));
    vertices.chain(mesh.triangles().iter().map(|[a, b, c]| format!("3 {a} {b} {c}\n"))).collect()
}

pub fn off(mesh: &Mesh) -> String {
    format!("OFF\n{} {} 0\n{}", mesh.vertices().len(), mesh.triangles().len(), rows(mesh))
}

fn ply_header(mesh: &Mesh, format: &str) -> String {
    format!(
        "ply\nformat {format} 1.0\ncomment before end_header\nelement vertex {}\nproperty double x\nproperty double y\n\
         property double z\nelement face {}\nproperty list uchar int vertex_indices\nend_header\n",
        mesh.vertices().len(),
        mesh.triangles().len()
    )
}

pub fn text_ply(mesh: &Mesh) -> String {
    ply_header(mesh, "ascii") + &rows(mesh)
}

pub fn binary_ply(mesh: &Mesh, big: bool) -> Vec<u8> {
    let mut bytes =
        ply_header(mesh, if big { "binary_big_endian" } else { "binary_little_endian" }).into_bytes();
    for number in mesh.vertices().iter().flat_map(|p| p.iter()) {
        bytes.extend(if big { number.to_be_bytes() } else { number.to_le_bytes() });
    }
    for corners in mesh.triangles() {
        bytes.push(3);
        bytes.extend(corners.iter().flat_map(|k| if big { k.to_be_bytes() } else { k.to_le_bytes() }));
    }
    bytes
}

pub fn mesh_object(id: u32, mesh: &Mesh) -> String {
    let vertices =
        mesh.vertices().iter().map(|p| format!(r#"<vertex x="{}" y="{}" z="{}"/>"#, p.x, p.y, p.z));
    let triangles =
        mesh.triangles().iter().map(|[a, b, c]| format!(r#"<triangle v1="{a}" v2="{b}" v3="{c}"/>"#));
    let (vertices, triangles): (String, String) = (vertices.collect(), triangles.collect());
    format!(
        r#"<object id="{id}"><mesh><vertices>{vertices}</vertices><triangles>{triangles}</triangles></mesh></object>"#
    )
}

pub fn model_part(unit: &str, objects: &str, items: &str) -> String {
    format!("<model unit=\"{unit}\">\n<resources>{objects}</resources>\n<build>{items}</build></model>")
}

pub fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn three_mf(objects: &str, items: &str) -> Vec<u8> {
    zipped(&[("3D/3dmodel.model", &model_part("millimeter", objects, items))])
}

/// The same text as other systems and editors save it.
pub fn savings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{feff}{text}");
    vec![
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16, big-endian", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("UTF-16 with no mark", text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-32", marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()),
        ("Latin-1", text.chars().map(|c| c as u8).collect()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("CRCRLF", text.replace('\n', "\r\r\n").into()),
        ("blank rows", text.replace('\n', "\n\n").into()),
        ("trailing spaces", text.replace('\n', " \t\n").into()),
        ("no last line ending", text.trim_end().into()),
        ("Ctrl-Z", format!("{text}\u{1a}").into()),
    ]
}
