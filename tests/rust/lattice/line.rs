use dauber::geometry::{Point, Vector};
use dauber::lattice::*;
use dauber::toolpath::{Role, Toolpath};
use dauber::{Context, ErrorKind};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::brute_force::{self, Strut};
use crate::solids::*;

fn struts(line: &Lattice) -> Vec<Strut> {
    line.points().zip(line.points().skip(1)).map(|((from, _), (to, _))| [from, to]).collect()
}

/// The way of the strand's middle as the nozzle takes it.
fn paths(toolpath: &Toolpath, strand: f64) -> Vec<Strut> {
    let printed = toolpath.moves().windows(2).filter(|pair| pair[1].prints());
    printed.map(|pair| [pair[0].tip, pair[1].tip].map(|tip| tip - Vector::z() * strand / 2.0)).collect()
}

/// Slanting rods and boxes in a space of about four cells each way, in cells.
fn solids() -> impl Strategy<Value = Vec<(bool, [f64; 3], f64)>> {
    prop::collection::vec((any::<bool>(), prop::array::uniform3(0.0..3.0), 0.4..1.3), 1..4)
}

fn extruders() -> impl Strategy<Value = ExtruderSettings> {
    let nodes = prop_oneof![3 => Just(0.0), 1 => 2.0..5.0];
    let shares = (0.0..0.25, nodes, 1.0..9.0, 1.0..2.0, 0.5..3.0);
    (1.0..6.0, 0.0..45.0, shares).prop_map(|(strand, taper, (overlap, node, plunge, tip, weld))| {
        let extruder =
            ExtruderSettings::default().strand_diameter(strand).taper(taper).plunge_depth(plunge * strand);
        let extruder = extruder.overlap(Some(overlap * strand)).node_diameter(node * strand);
        extruder.tip_diameter(Some(tip * strand)).weld_depth(Some(weld * strand))
    })
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(6), failure_persistence: None, max_shrink_iters: 60, ..Config::default() })]

    #[test]
    fn any_solid_at_any_density_prints_in_the_narrowest_cells_that_any_nozzle_allows(
        parts in solids(),
        extruder in extruders(),
        overhang in prop_oneof![Just(0.0), 30.0..90.0],
        shares in prop::collection::vec(prop_oneof![2 => Just(0.0), 2 => 0.0..1.0, 1 => Just(1.0)], 1..12),
        sag in 0.0..3.0,
    ) {
        let (context, strand) = (Context::new().with_threads(1), extruder.strand_diameter);
        let settings = CellSettings::default().overhang(overhang);
        let size = divide_into_cells(&block([0.0; 3], [200.0; 3]), &settings, &extruder, &context)?.size();
        let part = |&(is_rod, middle, radius): &(bool, [f64; 3], f64)| {
            let middle = Point::from(Vector::from(middle).component_mul(&size));
            let reach = size * radius + Vector::repeat(strand);
            if is_rod { Volume::cylinder(middle - reach, middle + reach, size.x.min(size.z)) } else { Volume::cuboid(middle - reach, middle + reach) }
        };
        let volume = parts[1..].iter().try_fold(part(&parts[0])?, |all, next| all.union(&part(next)?))?;
        let cells = divide_into_cells(&volume, &settings, &extruder, &context)?;
        let field: Vec<_> = shares.iter().copied().cycle().take(count(&cells, CellKind::Filled)).collect();
        let line = trace_line(&grade_density(&cells, &field, &DensitySettings::default(), &context)?, &context)?;
        let toolpath = extrude_line(&line, &StrutSettings::default().sag_angle(sag), &context)?;

        prop_assert!(!toolpath.report().is_refused(), "{:?}", toolpath.report().refusal());
        prop_assert_eq!(line.strokes()?.len(), 1);
        let struts = struts(&line);
        prop_assert!(struts[0][0].z <= strand / 2.0);
        prop_assert!(brute_force::deepest(&extruder, &paths(&toolpath, strand), &struts) < 0.02 * strand);
        prop_assert!(brute_force::most_in_the_air(strand, &struts) <= 4);
        prop_assert!(!brute_force::repeats(strand, &struts));
    }
}

#[test]
fn struts_join_the_chequered_corners_of_every_quadrant_offset_inward() {
    let line = traced(&divided(&block([0.0; 3], [120.0, 80.0, 60.0]), &usual()));
    let mut quadrants = std::collections::BTreeSet::new();
    for (point, _) in line.points() {
        let corner = (point / 20.0).map(f64::round);
        assert_eq!((corner.x + corner.y + corner.z) % 2.0, 0.0);
        // Half the strand, less the overlap of 0.3 mm; upright, half of an eighth of the cell.
        assert!(((point - corner * 20.0).abs() - Vector::new(1.2, 1.2, 1.25)).norm() < 1e-9);
        quadrants.insert([point.x, point.y, point.z].map(|c| (c / 20.0) as u32));
    }
    assert_eq!(quadrants.len(), 6 * 4 * 3);
}

#[test]
fn without_overhang_no_more_than_one_strut_is_in_the_air() {
    let line = traced(&divided(&Volume::sphere(Point::origin(), 90.0).unwrap(), &usual()));
    assert_eq!(brute_force::most_in_the_air(3.0, &struts(&line)), 1);
}

#[test]
fn support_is_lighter_than_the_part_and_has_no_chords() {
    let table =
        block([0.0; 3], [40.0, 160.0, 100.0]).union(&block([0.0, 0.0, 80.0], [200.0, 160.0, 100.0])).unwrap();
    let (cells, figure) =
        (divided(&table, &usual()), |line: &Lattice, name| line.report().figure(name).unwrap());
    let (line, per_cell) = (traced(&cells), |length: f64, kind| length / count(&cells, kind) as f64);
    let (support, all) = (figure(&line, "support_length"), figure(&line, "line_length"));
    assert!(per_cell(support, CellKind::Support) < 0.6 * per_cell(all - support, CellKind::Filled));
    let is_chord = |[from, to]: Strut| (to - from).x.abs() > 10.0 && (to - from).y.abs() > 10.0;
    assert!(
        struts(&line)
            .into_iter()
            .zip(line.points().skip(1))
            .all(|(strut, (_, role))| role != Role::Support || !is_chord(strut))
    );
}

#[test]
fn each_level_starts_at_the_cell_nearest_to_the_end_of_the_last() {
    let step =
        block([0.0; 3], [200.0, 40.0, 20.0]).union(&block([120.0, 0.0, 0.0], [200.0, 40.0, 40.0])).unwrap();
    let line = traced(&divided(&step, &usual()));
    let (first, _) = line.points().find(|&(point, role)| point.z > 20.0 && role == Role::Strut).unwrap();
    assert!((first.xy() - at(120.0, 0.0, 0.0).xy()).norm() < 2.0);
    assert!(!extruded(&line).report().is_refused());
}

#[test]
fn bulky_nodes_are_level_circles_of_their_diameter_on_every_top_corner() {
    let extruder = ExtruderSettings::default().node_diameter(12.0);
    let cells = divide_into_cells(
        &block([0.0; 3], [60.0, 60.0, 20.0]),
        &usual().cell_size(Some(60.0)),
        &extruder,
        &Context::new(),
    );
    let line = traced(&cells.unwrap());
    let radius = |point: Point| (point - (point / 30.0).map(f64::round) * 30.0).xy().norm();
    let on_rim =
        line.points().filter(|&(point, role)| role == Role::Node && (radius(point) - 4.5).abs() < 1e-9);
    assert_eq!(on_rim.filter(|(point, _)| point.z == 18.75).count(), 4 * 12);
    assert!(!extruded(&line).report().is_refused());
}

#[test]
fn the_toolpath_does_not_depend_on_the_threads_and_can_be_cancelled() {
    let volume = Volume::from_mesh(&potato(120.0, 12), &Context::new()).unwrap();
    let run = |context: &Context| {
        let cells =
            divide_into_cells(&volume, &usual().overhang(50.0), &ExtruderSettings::default(), context)?;
        let cells = grade_density(&cells, &[], &DensitySettings::default().boundary_density(2), context)?;
        extrude_line(&trace_line(&cells, context)?, &StrutSettings::default(), context)
    };
    assert!(run(&Context::new().with_threads(1)).unwrap() == run(&Context::new().with_threads(3)).unwrap());
    let switch = Context::new();
    let context = switch.clone().with_progress(move |stage, _| {
        if stage.starts_with("Proving") {
            switch.cancel()
        }
    });
    assert_eq!(run(&context).unwrap_err().kind(), ErrorKind::Cancelled);
}
