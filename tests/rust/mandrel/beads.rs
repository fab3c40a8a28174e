use dauber::files::parse_traces;
use dauber::geometry::Point2;
use dauber::mandrel::{BeadQuality, BeadQualitySettings, Trace, measure_beads};
use dauber::{Context, Result};

/// A bell of this height and width at half height, on a circle of radius 30 that slopes by `tilt`.
fn trace(angle: f64, height: f64, width: f64, tilt: f64) -> Trace {
    let (sin, cos) = tilt.to_radians().sin_cos();
    let point = |k: i32| {
        let x = f64::from(k) * 0.02;
        let z = height * 0.5_f64.powf((2.0 * x / width).powi(2)) + (900.0 - x * x).sqrt() - 30.0;
        Point2::new(500.0 + x * cos - z * sin, 70.0 + x * sin + z * cos)
    };
    Trace::new("1", angle, (-120..=120).map(point).collect())
}

fn measure(traces: &[Trace]) -> Result<BeadQuality> {
    measure_beads(traces, &BeadQualitySettings::default(), &Context::new())
}

#[test]
fn a_bead_is_measured_from_its_curved_and_sloping_substrate() {
    // At 35° the bead's flank overhangs.
    for tilt in [0.0, -12.0, 35.0] {
        let size = measure(&[trace(0.0, 1.371, 0.804, tilt)]).unwrap().sizes()[0];
        assert!((size.height - 1.371).abs() < 1e-3 && (size.width - 0.804).abs() < 1e-3, "{tilt}: {size:?}");
    }
}

#[test]
fn three_groups_match_the_closed_form_of_their_p_value() {
    let heights = [(30.0, 1.0), (30.0, 1.2), (150.0, 1.5), (150.0, 1.7), (270.0, 2.0), (270.0, 2.2)];
    let quality = measure(&heights.map(|(angle, height)| trace(angle, height, 0.8, 0.0))).unwrap();
    let figure = |name| quality.report().figure(name).unwrap();
    assert!((figure("height_f") - 25.0).abs() < 1e-6 && (figure("height_mean_at_150") - 1.6).abs() < 1e-3);
    assert!((figure("height_p") - (1.0 + 2.0 * 25.0 / 3.0_f64).powf(-1.5)).abs() < 1e-9);
    assert_eq!(quality.report().finding("bead-varies-with-angle").unwrap().subject, "height");
}

#[test]
fn a_trace_with_no_bead_is_named_with_its_line() {
    let rows = |trace: u32, top: f64| {
        (0..20).map(move |k| format!("{trace},30,{k},{}\n", if k == 10 { top } else { 0.0 }))
    };
    let table: String =
        ["trace,angle,x,z\n".into()].into_iter().chain(rows(7, 1.0)).chain(rows(8, 0.0)).collect();
    let error = measure(&parse_traces(table.as_bytes(), &Context::new()).unwrap()).unwrap_err();
    assert!(error.message().starts_with("trace 8 (line 22): no bead"), "{error}");
    assert!(measure(&[]).is_err() && measure(&[Trace::new("", 0.0, vec![Point2::origin(); 9])]).is_err());
}
