use dauber::lattice::*;
use dauber::{Context, ErrorKind};

use crate::solids::*;

fn refusal(volume: &Volume, settings: &CellSettings) -> dauber::Error {
    divide_into_cells(volume, settings, &ExtruderSettings::default(), &Context::new()).unwrap_err()
}

fn number_after(message: &str, words: &str) -> f64 {
    message.split_once(words).unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
}

#[test]
fn a_box_of_whole_cells_fills_just_those_as_a_mesh_and_as_a_formula() {
    let (from, to) = ([10.0, 20.0, -30.0], [130.0, 100.0, 70.0]);
    for volume in [block(from, to), Volume::from_mesh(&box_mesh(from, to), &Context::new()).unwrap()] {
        let cells = divided(&volume, &usual());
        assert_eq!((count(&cells, CellKind::Filled), count(&cells, CellKind::Support)), (3 * 2 * 5, 0));
        assert_eq!((cells.iter().next().unwrap().centre, cells.bed()), (at(30.0, 40.0, 10.0), -30.0));
        assert!(
            (cells.mesh(CellKind::Filled, 1).unwrap().unwrap().volume() - 120.0 * 80.0 * 100.0).abs() < 1e-6
        );
    }
}

#[test]
fn a_rod_thinner_than_a_cell_fills_the_cells_that_it_crosses() {
    let mesh =
        joined(&[box_mesh([0.0; 3], [40.0, 40.0, 20.0]), box_mesh([1.0, 1.0, 10.0], [2.0, 2.0, 100.0])]);
    let cells = divided(&Volume::from_mesh(&mesh, &Context::new()).unwrap(), &usual());
    assert_eq!(count(&cells, CellKind::Filled), 5);
}

#[test]
fn the_nozzle_sizes_the_cells() {
    let size = |extruder: ExtruderSettings| {
        let cube = block([0.0; 3], [100.0; 3]);
        divide_into_cells(&cube, &CellSettings::default(), &extruder, &Context::new()).unwrap().size()
    };
    let nozzle = ExtruderSettings::default().plunge_depth(20.0).taper(45.0);
    assert_eq!(size(nozzle.clone()).z, 20.0);
    // Half a cell is the run of a strut that falls nearly 20 mm, clear of a cone of 45°.
    assert!(size(nozzle.clone()).x / 2.0 > 20.0);
    assert!(size(nozzle.clone().taper(10.0)).x < size(nozzle).x / 1.5);
}

#[test]
fn a_cell_that_the_nozzle_cannot_plunge_into_is_refused_with_sizes_that_work() {
    let (cube, narrow) = (block([0.0; 3], [100.0; 3]), usual().cell_size(Some(25.0)));
    let error = refusal(&cube, &narrow);
    let (size, height) =
        (number_after(error.message(), "at least"), number_after(error.message(), "at most"));
    for settings in [narrow.clone().cell_size(Some(size)), narrow.clone().cell_height(Some(height))] {
        assert_eq!(extruded(&traced(&divided(&cube, &settings))).report().refusal(), None);
    }
    assert_eq!(refusal(&cube, &narrow.cell_size(Some(size - 0.1))).kind(), ErrorKind::Setting);
    assert!(
        refusal(&cube, &usual().cell_size(Some(200.0)).cell_height(Some(31.0)))
            .message()
            .contains("at most 30 mm")
    );
}

#[test]
fn too_many_cells_are_refused_with_a_size_that_fits() {
    let error = refusal(&block([0.0; 3], [20_000.0; 3]), &usual());
    let (size, height) =
        (number_after(error.message(), "cell_size of"), number_after(error.message(), "cell_height of"));
    let cells = (20_000.0 / size).ceil().powi(2) * (20_000.0 / height).ceil();
    assert_eq!(error.kind(), ErrorKind::TooLarge);
    assert!((0.9..=1.0).contains(&(cells / CELLS.most() as f64)));
}

#[test]
fn flat_and_empty_solids_are_refused() {
    assert!(refusal(&block([0.0; 3], [100.0, 100.0, 1.0]), &usual()).message().contains("flat"));
    let cube = block([0.0; 3], [100.0; 3]);
    assert!(refusal(&cube.difference(&cube).unwrap(), &usual()).message().contains("empty"));
}

#[test]
fn a_solid_in_a_loose_box_still_stands_on_the_bed() {
    let top = block([0.0; 3], [40.0, 40.0, 100.0]).difference(&block([-9.0; 3], [50.0, 50.0, 60.0])).unwrap();
    let cells = divided(&top, &usual());
    assert_eq!((cells.iter().count(), cells.bed()), (2, 60.0));
}

#[test]
fn support_stands_under_a_ledge_unless_it_leans_little_enough() {
    let ledge =
        block([0.0; 3], [40.0, 40.0, 100.0]).union(&block([0.0, 0.0, 80.0], [80.0, 40.0, 100.0])).unwrap();
    // One cell out over four levels is 26.6° from upright.
    let support = [0.0, 26.0, 27.0]
        .map(|overhang| count(&divided(&ledge, &usual().overhang(overhang)), CellKind::Support));
    assert_eq!(support, [4, 4, 0]);
}

#[test]
fn islands_are_bridged_where_that_takes_the_least_support() {
    // Two towers on the ends of a low U: the long way round over the U is cheaper than the gap.
    let base = block([0.0; 3], [120.0, 80.0, 160.0])
        .difference(&block([40.0, -1.0, -1.0], [80.0, 40.0, 200.0]))
        .unwrap();
    let tower = |x: f64| block([x, 0.0, 0.0], [x + 40.0, 40.0, 180.0]);
    let cells = divided(&base.union(&tower(0.0)).unwrap().union(&tower(80.0)).unwrap(), &usual());
    let support: Vec<_> =
        cells.iter().filter(|cell| cell.kind == CellKind::Support).map(|cell| cell.centre).collect();
    assert_eq!(support, [20.0, 60.0, 100.0].map(|x| at(x, 60.0, 170.0)));
}

#[test]
fn the_overhang_setting_halves_the_support_of_the_branching_column() {
    let Some(volume) = shared("solids/branching_v.obj") else { return };
    for settings in [CellSettings::default(), usual(), CellSettings::default().cell_size(Some(20.0))] {
        let support = |overhang| {
            let toolpath = extruded(&traced(&divided(&volume, &settings.clone().overhang(overhang))));
            assert_eq!(toolpath.report().refusal(), None);
            toolpath.report().figure("support_length").unwrap()
        };
        let (all, less) = (support(0.0), support(45.0));
        assert!(less <= all / 2.0, "{less} of {all} with {settings:?}");
    }
}
