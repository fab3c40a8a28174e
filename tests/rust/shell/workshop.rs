use std::f64::consts::PI;

use dauber::Context;
use dauber::geometry::{Point, Pose, Vector};
use dauber::mould::{BedSettings, Mould};
use dauber::pattern::{PatternSettings, draw};
use dauber::shell::{CastSettings, cast_fill, dry_run, milled_mould, reference_points, register, schedule};
use dauber::toolpath::{Channel, Event, PathSettings, Toolpath};

use crate::shapes::*;

fn ramp(degrees: f64) -> Mould {
    mould(900.0, &BedSettings::default(), |x, _| x * degrees.to_radians().tan())
}

fn walled(mould: &Mould) -> Toolpath {
    let (curves, _) = draw(mould.field(), &PatternSettings::default(), &Context::new()).unwrap();
    mould.correct_path(&curves, &PathSettings::default(), &Context::new()).unwrap()
}

#[test]
fn the_cast_volume_is_what_the_wall_holds() {
    let mould = ramp(0.0);
    let path =
        cast_fill(&mould, &walled(&mould), &CastSettings::default().cast_yield_stress(0.0), &Context::new())
            .unwrap();
    let litres = (800.0 * 800.0 - (4.0 - PI) * 125.0 * 125.0) * 30.0 / 1e6;
    assert!((path.report().figure("cast_volume").unwrap() / 1e6 / litres - 1.0).abs() < 1e-3);
    assert!(path.report().finding("cast-overflow").is_none());

    let table = schedule(&[&path, &path]);
    let total: Vec<f64> =
        table.lines().last().unwrap().split(',').filter_map(|cell| cell.parse().ok()).collect();
    let printed = (4.0 * 550.0 + 2.0 * PI * 150.0) * 50.0 * 30.0 / 1e6;
    for (found, expected) in total.iter().zip([0.81, printed, litres, 2.3 * (printed + litres)]) {
        assert!((found / (2.0 * expected) - 1.0).abs() < 0.01, "{table}");
    }
    assert!(table.lines().all(|row| row.split(',').count() == 11));
}

#[test]
fn wet_fill_runs_over_the_low_wall_by_de_larrards_rule() {
    let mould = ramp(20.0);
    let (wall, needed) = (walled(&mould), 2300.0 * 9.81 * 0.03 * 20.0_f64.to_radians().sin());
    let report = |settings| cast_fill(&mould, &wall, &settings, &Context::new()).unwrap().report().clone();
    let soft = report(CastSettings::default().cast_yield_stress(needed - 5.0));
    assert!((soft.figure("cast_yield_stress_needed").unwrap() - needed).abs() < 0.5);
    assert!(soft.finding("cast-overflow").unwrap().locations.iter().all(|place| place.x < 900.0));
    assert!(
        report(CastSettings::default().cast_yield_stress(needed + 1.0)).finding("cast-overflow").is_none()
    );
    assert!(
        report(CastSettings::default().cast_yield_stress(needed - 5.0).cast_depth(Some(20.0)))
            .finding("cast-overflow")
            .is_none()
    );
}

#[test]
fn the_milled_mould_is_a_closed_solid_of_the_right_volume() {
    let solid = milled_mould(&ramp(10.0), 50.0).unwrap();
    let volume = 900.0 * 900.0 * (50.0 + 450.0 * 10.0_f64.to_radians().tan());
    assert!(solid.is_closed() && (solid.volume() / volume - 1.0).abs() < 1e-9);
}

#[test]
fn the_dry_run_lays_nothing_and_keeps_clear() {
    let mould = ramp(20.0);
    let path = dry_run(&mould, &PathSettings::default(), &Context::new()).unwrap();
    assert_eq!(path.volume(), 0.0);
    let clear = 20.0 + 25.0 * 20.0_f64.to_radians().tan();
    let references = reference_points(&mould);
    assert_eq!(
        references.map(|point| [point.x, point.y]),
        [[60.0, 60.0], [940.0, 60.0], [940.0, 940.0], [60.0, 940.0]]
    );
    for (&(row, event), reference) in path.events().iter().zip(references) {
        assert!(matches!(event, Event::Wait(_)) && path.moves()[row].tip.xy() == reference.xy());
    }
    let heights: Vec<_> =
        path.moves().iter().map(|step| step.tip.z - mould.field().height(step.tip.xy()).unwrap()).collect();
    assert!(heights.iter().all(|&height| height >= 20.0));
    assert!(heights.iter().filter(|&&height| (height - clear).abs() < 0.2).count() >= 4);
}

#[test]
fn touched_points_give_the_shift_and_the_turn_and_move_the_job() {
    let mould = ramp(5.0);
    let references = reference_points(&mould);
    let truth = Pose::new(Vector::new(1234.5, -321.0, 17.25), Vector::z() * 137.0_f64.to_radians());
    let twist = [0.3, -0.3, 0.3, -0.3];
    let touched: Vec<_> =
        references.iter().zip(twist).map(|(point, z)| truth * point + Vector::z() * z).collect();
    let found = register(&references, &touched, 1.0).unwrap();
    assert!(
        (found.placement().coords - truth.translation.vector).norm() < 1e-9
            && (found.turn() - 137.0).abs() < 1e-9
    );
    assert!((found.report().figure("registration_residual").unwrap() - 0.3).abs() < 1e-9);

    let path = walled(&mould);
    let moved = found.move_toolpath(&path).unwrap();
    assert!(
        path.moves()
            .iter()
            .zip(moved.moves())
            .all(|(before, after)| (truth * before.tip - after.tip).norm() < 1e-9)
    );
    assert!(
        (moved.channel(Channel::Heading).unwrap()[1] - path.channel(Channel::Heading).unwrap()[1] - 137.0)
            .abs()
            < 1e-9
    );
    assert!(!moved.report().is_refused());

    let swapped = [touched[0], touched[3], touched[2], touched[1]];
    assert!(
        register(&references, &swapped, 1.0).unwrap().move_toolpath(&path).unwrap().report().is_refused()
    );
    assert!(register(&references, &touched[..3], 1.0).is_err());
    assert!(register(&[Point::origin(); 2], &[Point::origin(); 2], 1.0).is_err());
}
