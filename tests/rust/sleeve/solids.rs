//! Meshes sliced by cylinders.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use dauber::Context;
use dauber::geometry::{Cylindrical, Mesh, Point, Pose, Vector};
use dauber::sleeve::{BoreAxis, BoreSettings, slice_solid};
use dauber::toolpath::Role;

use crate::cover::{Cover, beads};
use crate::shapes::{BUSH, CAM, GEAR, ROLLER, ring, swept, together};
use crate::{PITCH, assert_within, codes, on, ring_volume, sliced};

/// A box in the angle, the place on the axis and the radius.
fn block(angles: [f64; 2], along: [f64; 2], radii: [f64; 2]) -> Mesh {
    let corner = |k: usize| {
        Cylindrical { angle: angles[k & 1], axial: along[k >> 1 & 1], radius: radii[k >> 2] }.point()
    };
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let triangles = faces.into_iter().flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]);
    Mesh::new((0..8).map(corner).collect(), triangles.collect()).unwrap()
}

#[test]
fn a_gear_a_cam_a_bush_and_a_roller_are_filled_once_and_nowhere_else() {
    for shape in [GEAR, CAM, BUSH, ROLLER] {
        let mesh = shape.mesh();
        let path = sliced(&mesh, &on(shape.bore).infill(100.0)).unwrap();
        assert_within(0.005, path.volume(), mesh.volume());
        assert!(codes(&path).is_empty(), "{:?}", codes(&path));
        let layers = path.report().figure("layers").unwrap() as u32;
        for layer in [layers * 2 / 3, layers - 2] {
            let cover = Cover::of(&path, layer, shape.length);
            let depth = |turn: f64, y: f64| (shape.outer)(turn, y) - cover.radius;
            for near_seam in [false, true] {
                let inside = |turn: f64, y: f64| depth(turn, y) > 0.1 && (turn.abs() < 0.02) == near_seam;
                assert!(cover.touched(inside) > 0.98, "{} in layer {layer}", cover.touched(inside));
            }
            assert!(cover.share(0, |turn, y| depth(turn, y) < -0.15) > 0.99);
        }
    }
}

#[test]
fn turning_a_solid_past_the_seam_changes_nothing_of_its_perimeters() {
    let measure = |degrees: f64| {
        let turn = Pose::rotation(Vector::y() * degrees.to_radians());
        let path = sliced(&CAM.mesh().moved(|at| turn * at).unwrap(), &on(12.0).infill(100.0)).unwrap();
        let starts = path
            .moves()
            .windows(2)
            .filter(|pair| pair[0].role != Role::Perimeter && pair[1].role == Role::Perimeter);
        let length: f64 =
            path.lengths().filter(|(step, _)| step.role == Role::Perimeter).map(|(_, length)| length).sum();
        (starts.count(), length)
    };
    let (starts, length) = measure(180.0);
    for degrees in [0.0, 0.05, 31.0] {
        assert_eq!(measure(degrees).0, starts);
        assert_within(1e-4, measure(degrees).1, length);
    }
}

#[test]
fn a_coarse_mesh_is_cut_along_true_arcs() {
    // A square plate whose top slopes: each layer's upper outline is a sine, and its sides are straight.
    let outer = |turn: f64| 8.0 / ((turn * TAU + PI / 4.0).rem_euclid(FRAC_PI_2) - PI / 4.0).cos();
    let plate = swept(8, |turn| {
        let top = |radius: f64| 8.0 + 0.5 * radius * (turn * TAU).cos();
        vec![(outer(turn), 0.0), (outer(turn), top(outer(turn))), (5.3, top(5.3)), (5.3, 0.0)]
    });
    let path = sliced(&plate, &on(9.9).infill(100.0)).unwrap();
    assert_within(0.01, path.volume(), plate.volume());
    let radius = 4.95 + 0.2 * 10.5;
    let top: Vec<_> =
        beads(&path, 10).filter(|leg| leg.step.role == Role::Perimeter && leg.to.axial > 2.0).collect();
    assert!(top.len() > 72);
    for middle in top.iter().map(|leg| leg.from.towards(leg.to, 0.5)) {
        let (sin, cos) = middle.angle.to_radians().sin_cos();
        let depth = (8.0 + 0.5 * radius * cos - middle.axial) / (0.5 * sin).hypot(1.0);
        assert!([0.5, 1.5].iter().any(|beads| (depth - beads * PITCH).abs() < 0.015), "{depth} mm deep");
    }
}

#[test]
fn a_cut_through_vertices_and_along_faces_is_closed() {
    // Both outer radii, and the ridge between them, lie exactly in the middle of a layer.
    let stepped = swept(4 * 24, |_| {
        vec![(6.0, 0.0), (6.0, 3.0), (7.0, 4.0), (6.5, 5.0), (6.5, 8.0), (4.875, 8.0), (4.875, 0.0)]
    });
    let path = sliced(&stepped, &on(9.75).layer_height(0.25).infill(100.0)).unwrap();
    assert_within(0.015, path.volume(), stepped.volume());
}

#[test]
fn a_sparse_solid_has_skins_under_and_over_every_face() {
    let stepped =
        swept(90, |_| vec![(8.0, 0.0), (8.0, 8.0), (11.0, 8.0), (11.0, 16.0), (5.0, 16.0), (5.0, 0.0)]);
    let path = sliced(&stepped, &on(10.0)).unwrap();
    let filled = |layer, range: std::ops::Range<f64>| {
        Cover::of(&path, layer, 16.0).share(1, |_, y| range.contains(&y))
    };
    for (layer, hub, rim) in
        [(3, true, true), (4, false, false), (10, false, false), (11, true, false), (14, true, false)]
    {
        assert_eq!(
            (filled(layer, 2.0..7.0) > 0.99, filled(layer, 10.0..14.0) > 0.99),
            (hub, rim),
            "layer {layer}"
        );
    }
    assert!(filled(25, 10.0..14.0) < 0.3 && filled(26, 10.0..14.0) > 0.99);
}

#[test]
fn the_narrow_skin_under_a_steep_face_is_one_bead_and_not_dashes() {
    let tapered = swept(90, |_| vec![(10.0, 2.0), (10.0, 12.0), (5.0, 14.0), (5.0, 0.0)]);
    let path = sliced(&tapered, &on(10.0)).unwrap();
    assert!(beads(&path, 12).all(|leg| leg.step.role != Role::Skin));
    // The face leans in by 0.32 mm over the four layers of a skin, beyond the two perimeters.
    let solid = |_: f64, y: f64| (1.0 + 2.0 * PITCH..1.3 + 2.0 * PITCH).contains(&y);
    assert!(Cover::of(&path, 12, 14.0).touched(solid) > 0.99);
}

#[test]
fn a_wall_that_is_no_whole_number_of_layers_keeps_its_diameter() {
    let path = sliced(&ring([10.0, 11.09], [0.0, 5.0], 180), &on(20.0).infill(100.0)).unwrap();
    assert_within(0.005, path.volume(), ring_volume(20.0, 5.0, 1.09));
    assert_within(1e-3, path.report().figure("outer_diameter").unwrap(), 22.18);
    assert_eq!(codes(&path), ["layers-fitted"]);
}

#[test]
fn overlapping_shells_print_as_one_and_a_mesh_may_be_inside_out() {
    let both = together(&[ring([5.0, 6.0], [0.0, 6.0], 90), ring([5.0, 7.0], [4.0, 8.0], 90)]);
    let expected = ring_volume(10.0, 4.0, 1.0) + ring_volume(10.0, 4.0, 2.0);
    assert_within(0.005, sliced(&both, &on(10.0).infill(100.0)).unwrap().volume(), expected);
    let mirrored = CAM.mesh().moved(|at| Point::new(-at.x, at.y, at.z)).unwrap();
    assert_within(0.005, sliced(&mirrored, &on(12.0).infill(100.0)).unwrap().volume(), CAM.mesh().volume());
}

#[test]
fn an_island_in_the_air_is_found_once_even_across_the_seam() {
    let solid =
        together(&[ring([10.0, 11.0], [0.0, 10.0], 90), block([-5.0, 5.0], [3.0, 7.0], [12.05, 13.0])]);
    let path = sliced(&solid, &on(20.0)).unwrap();
    let island = path.report().finding("unsupported-island").unwrap();
    let at = Cylindrical::of(island.locations[0], 0.0);
    assert_eq!(island.count, 1);
    assert!(
        at.angle.abs() <= 5.0 && (3.0..=7.0).contains(&at.axial) && (at.radius - 12.1).abs() < 1e-6,
        "{at:?}"
    );
}

#[test]
fn a_ledge_that_is_carried_from_beyond_the_seam_is_an_overhang_and_no_island() {
    let post = block([-12.0, -4.0], [3.0, 7.0], [10.5, 12.5]);
    let solid =
        together(&[ring([10.0, 11.0], [0.0, 10.0], 90), post, block([-11.0, 9.0], [3.1, 6.9], [12.2, 13.0])]);
    let path = sliced(&solid, &on(20.0)).unwrap();
    assert!(
        codes(&path).contains(&"overhang") && !codes(&path).contains(&"unsupported-island"),
        "{:?}",
        codes(&path)
    );
}

#[test]
fn a_face_that_leans_by_45_degrees_is_no_overhang() {
    let flared =
        |lean: f64| swept(90, |_| vec![(7.0, 6.0 - 2.0 * lean), (7.0, 10.0), (5.0, 10.0), (5.0, 6.0)]);
    assert!(codes(&sliced(&flared(1.0), &on(10.0)).unwrap()).is_empty());
    assert!(codes(&sliced(&flared(2.5), &on(10.0)).unwrap()).contains(&"overhang"));
}

#[test]
fn a_solid_that_does_not_touch_the_mandrel_is_refused_with_its_bore() {
    let path = sliced(&ring([10.0, 11.0], [0.0, 5.0], 90), &on(16.0)).unwrap();
    let refusal = path.report().refusal().unwrap();
    assert_eq!((&*refusal.code, refusal.value, refusal.limit), ("off-the-mandrel", Some(20.0), Some(16.0)));
}

#[test]
fn the_bore_is_found_along_any_axis_and_far_from_the_origin() {
    let home = sliced(&CAM.mesh(), &on(12.0).infill(100.0)).unwrap();
    let far = Vector::new(4.2e6, -5.1e6, 300.0);
    for (turn, shift) in [
        (Vector::x(), Vector::zeros()),
        (Vector::z(), -Vector::x()),
        (Vector::x(), far),
        (Vector::zeros(), Vector::new(1.0, 0.0, 0.3)),
    ] {
        let pose = Pose::new(shift, turn * FRAC_PI_2);
        let solid = CAM.mesh().moved(|at| pose * at).unwrap();
        let sleeve =
            slice_solid(&solid, &BoreSettings::default(), &on(12.0).infill(100.0), &Context::new()).unwrap();
        assert_eq!(codes(sleeve.toolpath()), ["solid-placed"]);
        assert_within(0.002, sleeve.toolpath().volume(), home.volume());
        let on_axis = sleeve.pose() * pose * Point::new(0.0, 3.0, 0.0);
        assert!((on_axis - Point::new(0.0, 3.0, 0.0)).norm() < 0.002, "{on_axis}");
    }
}

#[test]
fn a_solid_that_is_round_the_mandrel_already_stays_where_it_is() {
    let path = sliced(&ring([10.0, 11.0], [-7.0, -2.0], 90), &on(20.0)).unwrap();
    assert!(codes(&path).is_empty());
    assert_within(1e-4, path.bounds().min.y, -7.0 + PITCH / 2.0);
}

#[test]
fn a_given_axis_and_centre_are_obeyed() {
    let solid = ring([10.0, 11.0], [0.0, 5.0], 90).moved(|at| at + Vector::x() * 3.0).unwrap();
    let run = |bore: BoreSettings| slice_solid(&solid, &bore, &on(20.0), &Context::new());
    assert!(run(BoreSettings::default().axis(BoreAxis::Y).centre(Some(Point::new(3.0, 9.0, 0.0)))).is_ok());
    let off_centre =
        run(BoreSettings::default().axis(BoreAxis::Y).centre(Some(Point::origin()))).unwrap_err();
    assert!(off_centre.message().contains("cuts into the mandrel"));
    assert!(run(BoreSettings::default().axis(BoreAxis::Z)).is_err());
}
