//! Public files from many programs, against the measures that trimesh took of them.

use dauber::Context;
use dauber::files::{self, ImportSettings, Model};
use dauber::geometry::Vector;
use dauber::geometry::repair::repair;

use crate::data;

/// Files with concave faces. trimesh covers those with fans, which fold over and count area twice.
const FANNED: [&str; 3] = [
    "formats/obj_concave_ngon.obj",
    "formats/obj_rhino_continuation.obj",
    "solids/armadillo_vault_blocks.obj",
];

/// Each file's model, with its row of the manifest from `vertices` to `watertight`.
fn listed() -> Vec<(String, Model, Vec<String>)> {
    let Some(manifest) = data::find("manifest.csv") else { return Vec::new() };
    let text = std::fs::read_to_string(manifest).unwrap();
    let rows = text.lines().skip(1).map(|line| {
        let unquoted: String = line.split('"').step_by(2).collect();
        let cells: Vec<_> = unquoted.split(',').map(String::from).collect();
        let model = files::read(data::find(&cells[0]).unwrap(), &ImportSettings::default(), &Context::new());
        (cells[0].clone(), model.unwrap(), cells[4..11].to_vec())
    });
    rows.collect()
}

#[test]
fn every_file_agrees_with_the_manifest() {
    let mut faults = Vec::new();
    for (name, model, row) in listed() {
        let unit = if name.contains("inch") { 25.4 } else { 1.0 };
        let (mesh, size) = (model.mesh().ok(), model.bounds().size() / unit);
        let triangles = mesh.map_or(0, |mesh| mesh.triangles().len());
        let mut measures = vec![model.points().len() as f64, triangles as f64, size.x, size.y, size.z];
        measures
            .extend(mesh.filter(|_| !FANNED.contains(&name.as_str())).map(|mesh| mesh.area() / unit / unit));
        let agree =
            |(ours, listed): (&f64, &String)| (ours - listed.parse::<f64>().unwrap()).abs() <= 1e-5 * ours;
        let closed = mesh.map_or("", |mesh| if mesh.is_closed() { "True" } else { "False" });
        if !measures.iter().zip(&row).all(agree) || (closed != row[6] && !name.contains("continuation")) {
            faults.push(format!("{name}: {measures:?} {closed}, listed as {row:?}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn concave_faces_have_the_area_of_the_shoelace_formula() {
    // The vault's faces are warped, so their triangles have a little more area than their shadows.
    for (name, slack) in FANNED.into_iter().zip([1e-12, 1e-12, 0.003]) {
        let Some(path) = data::find(name) else { return };
        let text = std::fs::read_to_string(&path).unwrap().replace("\\\r\n", " ");
        let rows = |keyword| text.lines().filter_map(move |line| line.strip_prefix(keyword));
        let vertex =
            |row: &str| Vector::from_iterator(row.split_whitespace().map(|word| word.parse().unwrap()));
        let vertices: Vec<_> = rows("v ").map(vertex).collect();
        let corner = |word: &str| vertices[word.split('/').next().unwrap().parse::<usize>().unwrap() - 1];
        let shoelace = |row: &str| {
            let ring = row.split_whitespace().map(corner);
            ring.clone().zip(ring.cycle().skip(1)).map(|(a, b)| a.cross(&b)).sum::<Vector>().norm() / 2.0
        };
        let model = files::read(path, &ImportSettings::default(), &Context::new()).unwrap();
        let mesh = model.mesh().unwrap();
        assert!((mesh.area() / rows("f ").map(shoelace).sum::<f64>() - 1.0).abs() < slack, "{name}");
        assert_eq!(mesh.is_closed(), name.contains("continuation"), "{name}");
    }
}

#[test]
fn hints_go_to_the_models_in_metres_and_on_their_sides() {
    for (name, model, _) in listed().iter().filter(|(name, ..)| !name.starts_with("formats")) {
        let has = |code| model.report().finding(code).is_some();
        let is_in_millimetres =
            ["round/", "branching", "volcano", "bruno"].iter().any(|part| name.contains(part));
        assert_eq!(has("units-metres"), !is_in_millimetres, "{name}");
        if name.contains("igloo") || name.contains("chair_solid") {
            assert!(has("up-axis"), "{name}");
        } else if name.starts_with("shells") || is_in_millimetres {
            assert!(!has("up-axis"), "{name}");
        }
    }
}

#[test]
fn repair_keeps_clean_files_and_real_openings_and_settles_in_one_pass() {
    for (name, model, _) in listed() {
        let Ok(mesh) = model.mesh() else { continue };
        let (mended, report) = repair(mesh, &Context::new()).unwrap();
        let codes: Vec<_> = report.findings().iter().map(|finding| (&finding.code, finding.count)).collect();

        if ["shells/", "round/", "spot", "bridge", "branching", "chair_solid"]
            .iter()
            .any(|part| name.contains(part))
        {
            assert_eq!(mended.triangles(), mesh.triangles(), "{name}: {codes:?}");
        }
        if name.contains("double_sided") {
            assert!((mended.area() / mesh.area() - 0.5).abs() < 0.01, "{codes:?}");
        }
        assert!(mended.is_closed() || !(mesh.is_closed() || name.contains("3mf")), "{name}: {codes:?}");
        assert!(
            repair(&mended, &Context::new()).unwrap().0.triangles() == mended.triangles(),
            "{name}: {codes:?}"
        );
    }
}

#[test]
fn height_tables_are_known_for_grids() {
    for (name, model, _) in listed() {
        let grid = match name.as_str() {
            "scans/volcano_xyz.csv" => Some((61, 87)),
            "scans/mt_bruno_grid.csv" => Some((24, 25)),
            _ => None,
        };
        assert_eq!(model.grid(), grid, "{name}");
    }
}
