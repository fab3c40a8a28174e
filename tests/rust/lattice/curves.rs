use dauber::Context;
use dauber::geometry::{Point, Polyline, Vector};
use dauber::lattice::*;
use dauber::toolpath::{Event, Toolpath};

use crate::brute_force;
use crate::solids::*;

fn line(curves: &[&[[f64; 3]]], extruder: &ExtruderSettings) -> Lattice {
    let curve =
        |points: &&[[f64; 3]]| Polyline::new(points.iter().map(|&point| point.into()).collect()).unwrap();
    Lattice::from_curves(&curves.iter().map(curve).collect::<Vec<_>>(), extruder).unwrap()
}

fn printed(curves: &[&[[f64; 3]]]) -> Toolpath {
    extruded(&line(curves, &ExtruderSettings::default()))
}

const TENT: &[[f64; 3]] = &[[0.0; 3], [20.0, 0.0, 20.0], [40.0, 0.0, 0.0]];

#[test]
fn a_truss_of_several_curves_that_share_nodes_prints() {
    let beside: &[[f64; 3]] = &[[0.0, 30.0, 0.0], [20.0, 30.0, 20.0], [40.0, 30.0, 0.0], [40.0, 0.0, 0.0]];
    let toolpath = printed(&[TENT, beside, &[[20.0, 0.0, 20.0], [20.0, 30.0, 20.0]]]);
    assert_eq!(errors(&toolpath), [""; 0]);
    let travels =
        toolpath.moves().windows(2).filter(|pair| !pair[1].prints() && pair[0].tip.xy() != pair[1].tip.xy());
    assert_eq!(travels.map(|pair| pair[0].tip.z.min(pair[1].tip.z)).filter(|&z| z >= 21.5 + 30.0).count(), 2);
}

#[test]
fn a_descent_of_80_degrees_with_a_taper_of_30_is_located_and_refused() {
    let foot = [20.0 + 20.0 / 80.0_f64.to_radians().tan(), 0.0, 0.0];
    let toolpath =
        extruded(&line(&[&[[0.0; 3], [20.0, 0.0, 20.0], foot]], &ExtruderSettings::default().taper(30.0)));
    let finding = toolpath.report().refusal().unwrap();
    assert_eq!((&*finding.code, &*finding.locations), ("strut-too-steep", &[Point::from(foot)][..]));
    assert!((finding.value.unwrap() - 80.0).abs() < 1e-9 && finding.limit.unwrap() < 60.0);
}

#[test]
fn each_way_of_failing_has_its_finding() {
    let mast: &[[f64; 3]] = &[[0.0; 3], [0.0, 0.0, 40.0]];
    let cases: [(&[&[[f64; 3]]], _); 7] = [
        (&[TENT, &[[20.0, -20.0, 0.0], [20.0, 20.0, 0.0]]], "nozzle-collision"),
        (&[mast, &[[45.0, 0.0, 0.0], [90.0, 0.0, 0.0]]], "body-collision"),
        (&[TENT, &[[20.0, 4.0, 20.0], [20.0, 30.0, 20.0]]], "strut-in-air"),
        (&[&[[0.0; 3], [20.0, 0.0, 20.0], [200.0, 0.0, 20.0], [220.0, 0.0, 0.0]]], "strut-span"),
        (&[TENT, &TENT[..2]], "strut-repeated"),
        (&[&[[0.0; 3], [50.0, 0.0, 0.0], [20.0, 0.0, 0.0]]], "strut-repeated"),
        (&[&[[0.0; 3], [50.0, 0.0, -2.0]]], "strut-below-bed"),
    ];
    for (curves, code) in cases {
        assert_eq!(errors(&printed(curves)), [code]);
    }
    assert_eq!(errors(&printed(&[mast, &[[52.0, 0.0, 0.0], [90.0, 0.0, 0.0]]])), [""; 0]);
}

#[test]
fn fine_sampling_hides_neither_a_repeat_nor_a_long_span() {
    let ring = |k: u32| (f64::from(k) * 0.01).sin_cos();
    let twice: Vec<_> = (0..900).map(ring).map(|(x, y)| [40.0 * x, 40.0 * y, 0.0]).collect();
    assert_eq!(errors(&printed(&[&twice[..600]])), [""; 0]);
    assert_eq!(errors(&printed(&[&twice])), ["strut-repeated"]);
    let ramp: Vec<_> = (0..600).map(|k| [0.4 * f64::from(k), 0.0, 0.1 * f64::from(k)]).collect();
    assert_eq!(errors(&printed(&[&ramp])), ["strut-span"]);
}

#[test]
fn the_proof_agrees_with_brute_force_on_random_curves() {
    let (mut random, mut verdicts) = (fastrand::Rng::with_seed(6), [0; 3]);
    let extruder = ExtruderSettings::default().plunge_depth(20.0).body_diameter(40.0);
    for _ in 0..1500 {
        let points: Vec<_> = (0..5).map(|_| [60.0, 60.0, 24.0].map(|side| side * random.f64())).collect();
        let settings = StrutSettings::default().sag_angle(0.0);
        let toolpath =
            extrude_line(&line(&[&points], &extruder), &settings, &Context::new().with_threads(1)).unwrap();
        if errors(&toolpath).contains(&"strut-repeated") {
            continue;
        }
        let collides =
            errors(&toolpath).iter().any(|code| code.ends_with("collision") || code.ends_with("steep"));
        // Each strut in six, since samples can only miss a touch.
        let share =
            |pair: &[[f64; 3]], k: u32| Point::from(pair[0]).lerp(&pair[1].into(), f64::from(k) / 6.0);
        let pieces: Vec<_> =
            points.windows(2).flat_map(|pair| (0..6).map(|k| [share(pair, k), share(pair, k + 1)])).collect();
        let depth = brute_force::deepest(&extruder, &pieces, &pieces);
        let is_doubtful = depth <= 0.06 && collides && {
            let sunk: Vec<_> = pieces.iter().map(|piece| piece.map(|point| point - Vector::z())).collect();
            brute_force::deepest(&extruder, &sunk, &pieces) > 0.0
        };
        assert!(collides == (depth > 0.06) || is_doubtful, "{points:?} at {depth}");
        verdicts[if is_doubtful { 2 } else { usize::from(collides) }] += 1;
    }
    let [clear, colliding, doubtful] = verdicts;
    assert!(clear > 400 && colliding > 400 && doubtful < 75, "{verdicts:?}");
}

#[test]
fn a_strut_that_ends_in_the_air_is_turned_back_about_its_foot() {
    let settings = StrutSettings::default().sag_angle(5.0);
    let toolpath =
        extrude_line(&line(&[TENT], &ExtruderSettings::default()), &settings, &Context::new()).unwrap();
    let [foot, top, landing] = [1, 2, 3].map(|row| toolpath.moves()[row].tip);
    let turned =
        Vector::new(50.0_f64.to_radians().cos(), 0.0, 50.0_f64.to_radians().sin()) * 800.0_f64.sqrt();
    assert!((top - foot - turned).norm() < 1e-9);
    assert_eq!((foot, landing), (at(0.0, 0.0, 1.5), at(40.0, 0.0, 1.5)));
}

#[test]
fn each_kind_of_strut_has_its_speed_flow_and_waits() {
    let curve = [[-30.0, 0.0, 0.0], [0.0; 3], [20.0, 0.0, 20.0], [50.0, 0.0, 20.0], [70.0, 0.0, 0.0]];
    let settings = StrutSettings::default().ready_signal(true);
    let toolpath =
        extrude_line(&line(&[&curve], &ExtruderSettings::default()), &settings, &Context::new()).unwrap();
    let speeds: Vec<_> = toolpath.moves().iter().map(|step| step.speed).collect();
    assert_eq!(speeds, [50.0, 50.0, 40.0, 12.0, 15.0, 10.0, 50.0]);
    assert!((toolpath.moves()[4].bead / toolpath.moves()[3].bead - 1.05).abs() < 1e-12);

    use Event::*;
    let at_row = |row| {
        toolpath.events().iter().filter(|event| event.0 == row).map(|event| event.1).collect::<Vec<_>>()
    };
    assert_eq!(at_row(1), [WaitReady, PreFlow(0.1)]);
    assert_eq!(at_row(2), [Cooling(true)]);
    assert_eq!(at_row(3), [SuckBack(5.0), Wait(3.0), WaitReady, PreFlow(0.1)]);
    assert_eq!(at_row(4), [SuckBack(5.0), Wait(3.0), WaitReady, PreFlow(0.3)]);
    assert_eq!(at_row(5), [SuckBack(5.0), Wait(0.5), Cooling(false)]);
}

#[test]
fn the_peaks_of_a_curve_get_bulky_nodes() {
    let wide: &[[f64; 3]] = &[[0.0; 3], [30.0, 0.0, 20.0], [60.0, 0.0, 0.0]];
    let line = line(&[wide], &ExtruderSettings::default().node_diameter(9.0));
    let on_rim = line.points().filter(|(point, _)| ((point - at(30.0, 0.0, 20.0)).norm() - 3.0).abs() < 1e-9);
    assert_eq!(on_rim.count(), 12 + 2);
    assert_eq!(errors(&extruded(&line)), [""; 0]);
}

#[test]
fn a_curve_that_is_laid_over_and_over_is_refused_without_comparing_every_pair() {
    let laps: Vec<_> = TENT.iter().copied().cycle().take(300_001).collect();
    assert!(errors(&printed(&[&laps])).contains(&"strut-repeated"));
}
