use std::fmt::Write;
use std::sync::LazyLock;

use dauber::files::parse_sensor_log;
use dauber::mandrel::*;
use dauber::toolpath::Event;
use dauber::{Context, Result};

use crate::bodies::*;

static BALLOON: LazyLock<Mandrel> = LazyLock::new(|| on_y(&tube(120.0, [240, 120], balloon)));

fn rehearse(scan: &ScanSettings, sensor: &SensorSettings, noise: &NoiseSettings) -> String {
    virtual_scan(&BALLOON, scan, sensor, noise, &Context::new()).unwrap().to_csv()
}

fn loft(log: &str, scan: &ScanSettings, sensor: &SensorSettings) -> Result<Mandrel> {
    Mandrel::from_scan(&parse_sensor_log(log.as_bytes(), &Context::new())?, scan, sensor, &Context::new())
}

fn read(log: &str) -> Result<Mandrel> {
    loft(log, &ScanSettings::default(), &SensorSettings::default())
}

fn worst_error(body: &Mandrel) -> f64 {
    let places = (0..72).flat_map(|a| (1..120).map(move |y| (f64::from(a) * 5.0, f64::from(y))));
    places.map(|(a, y)| (body.radius(a, y).unwrap() - balloon(a.to_radians(), y)).abs()).fold(0.0, f64::max)
}

/// Thirteen rings of eight points at a radius of 25, less those that `value` leaves out.
fn rings(value: impl Fn(u32, u32) -> Option<&'static str>) -> String {
    let mut log = String::from("y,angle,mA\n");
    for (y, angle) in (0..13).flat_map(|ring| (0..8).map(move |point| (ring * 10, point * 45))) {
        value(y, angle).inspect(|value| writeln!(log, "{y},{angle},{value}").unwrap());
    }
    log
}

#[test]
fn both_strategies_recover_a_balloon_through_noise_drop_outs_and_spikes() {
    let sensor = SensorSettings::default();
    let rings = ScanSettings::default();
    let lines = ScanSettings::default().strategy(ScanStrategy::Lines);
    for (scan, spikes) in [(rings, "scan-spikes"), (lines, "scan-strays")] {
        for seed in 0..5 {
            let noise = NoiseSettings::default().drop_outs(3.0).spikes(2.0).seed(seed);
            let body = loft(&rehearse(&scan, &sensor, &noise), &scan, &sensor).unwrap();
            assert!(worst_error(&body) < 0.08, "{:?}, seed {seed}: {}", scan.strategy, worst_error(&body));
            assert!(
                body.report().finding("scan-drop-outs").is_some() && body.report().finding(spikes).is_some()
            );
            assert!((body.report().figure("fit_residual").unwrap() - 0.05).abs() < 0.01);
        }
    }
}

#[test]
fn counts_go_through_a_two_point_calibration_that_may_fall() {
    let sensor = SensorSettings::default().signal(SensorSignal::Counts).adc_bits(12);
    let sensor =
        sensor.low_reading(Some(3000.0)).low_radius(10.0).high_reading(Some(1000.0)).high_radius(30.0);
    let body = loft(&rings(|_, _| Some("1750")), &ScanSettings::default(), &sensor).unwrap();
    assert!((body.radius(17.0, 33.0).unwrap() - 22.5).abs() < 1e-6);
    let log = rehearse(&ScanSettings::default(), &sensor, &NoiseSettings::default().noise(0.0));
    assert!(log.lines().nth(1).unwrap().ends_with(",2600"));
}

#[test]
fn every_form_of_a_log_gives_the_same_body() {
    let scan = ScanSettings::default().samples(2).scan_start(Some(5.0)).scan_length(Some(110.0));
    let log = rehearse(&scan, &SensorSettings::default(), &NoiseSettings::default());
    let rows: Vec<Vec<f64>> =
        log.lines().skip(1).map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect()).collect();
    let form = |header: &str, row: &dyn Fn(&[f64], &[f64]) -> String| {
        header.to_owned() + &rows.chunks(2).map(|pair| row(&pair[0], &pair[1])).collect::<String>()
    };
    let forms = [
        form("", &|a, b| format!("{}\n{}\n", a[2], b[2])),
        form("", &|a, b| format!("{} {} {} {}\n", a[0], a[1], a[2], b[2])),
        form("Angle (rad);Y [cm];Reading 1;Reading 2\r\n", &|a, b| {
            format!("{};{};{};{}\r\n", a[1].to_radians(), a[0] / 10.0, a[2], b[2]).replace('.', ",")
        }),
        form("time,machine_y,angle,current (mA)\n", &|a, b| {
            format!("1,{0},{1},{2}\n2,{0},{1},{3}\n", a[0] - 60.0, a[1] + 720.0, a[2], b[2])
        }),
    ];
    let radius =
        |log: &str| loft(log, &scan, &SensorSettings::default()).unwrap().radius(100.0, 47.0).unwrap();
    for form in forms {
        assert!(
            (radius(&form) - radius(&log)).abs() < 1e-5,
            "{}: {}",
            &form[..40],
            radius(&form) - radius(&log)
        );
    }
}

#[test]
fn a_faulty_log_is_refused_with_its_line() {
    let with = |faulty: fn(u32, u32) -> bool, value| {
        rings(|y, angle| if faulty(y, angle) { value } else { Some("12") })
    };
    let cases = [
        (with(|y, _| y == 30, None), "line 26: a ring is missing between Y 20 and Y 40"),
        (with(|y, _| y == 10 || y == 20, None), "line 10: a ring is missing between Y 0 and Y 30"),
        (with(|y, _| y == 20 || y == 40, None), "line 18: a ring is missing between Y 10 and Y 30"),
        (with(|y, _| y == 10 || y == 30, None), "line 10: a ring is missing between Y 0 and Y 20"),
        (with(|y, angle| y == 20 && angle > 200, None), "line 18: the ring at Y 20 has 5 usable points"),
        (with(|y, _| y == 20, Some("0")), "line 18: the ring at Y 20 has 0 usable points"),
        (with(|y, _| y > 10, None), "line 17: the log ends with ring 2"),
        (with(|y, angle| y == 10 && angle == 90, Some("27.5")), "line 12: the reading 27.5 is outside"),
        (
            with(|y, angle| y == 10 && angle == 90, Some("3.9")),
            "line 12: the radius is -0.31 mm, so the body does not surround",
        ),
        (with(|_, angle| angle > 230, None), "line 2: the ring at Y 0 has no points for 135°"),
        ("12\n".repeat(960), "line 960: the log ends after 960 readings, but 13 rings of 80 make 1040"),
    ];
    for (log, expected) in cases {
        let message = read(&log).map(|_| ()).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
    for lost in [None, Some("0"), Some("nan"), Some("")] {
        let body = read(&with(|y, angle| y == 50 && angle == 90, lost)).unwrap();
        assert!((body.radius(90.0, 50.0).unwrap() - 25.0).abs() < 1e-6);
    }
}

#[test]
fn a_missing_line_is_named() {
    let scan = ScanSettings::default().strategy(ScanStrategy::Lines);
    let log = rehearse(&scan, &SensorSettings::default(), &NoiseSettings::default());
    let without =
        |angle: &str| log.lines().filter(|line| !line.contains(angle)).collect::<Vec<_>>().join("\n");
    assert!(
        read(&without(",90,"))
            .unwrap_err()
            .message()
            .starts_with("line 484: a scan line is missing between 45° and 135°")
    );
    assert!(read(&without(",315,")).unwrap_err().message().contains("between 270° and 0°"));
}

#[test]
fn the_ring_program_stops_at_each_point_with_the_laser_over_it() {
    let path = plan_scan(&ScanSettings::default(), &SensorSettings::default()).unwrap();
    assert_eq!((path.moves().len(), path.volume()), (13 * 8, 0.0));
    for (row, step) in path.moves().iter().enumerate() {
        let wanted = at((45.0 * row as f64).to_radians(), 10.0 * (row / 8) as f64 - 60.0, 60.0);
        assert!((step.tip - wanted).norm() < 1e-9);
        assert_eq!(path.events()[row], (row, Event::Wait(1.3)));
    }
}

#[test]
fn the_line_program_runs_at_the_papers_300_mm_a_minute() {
    let path = plan_scan(&ScanSettings::default().strategy(ScanStrategy::Lines), &SensorSettings::default())
        .unwrap();
    let lines: Vec<_> =
        path.lengths().step_by(2).map(|(step, length)| (step.speed * 60.0, length.round())).collect();
    assert_eq!(lines, [(300.0, 120.0); 8]);
}

#[test]
fn a_spike_in_a_single_reading_is_told_by_its_neighbours() {
    let body = read(&rings(|y, angle| Some(if (y, angle) == (50, 90) { "13" } else { "12" }))).unwrap();
    assert!((body.radius(90.0, 50.0).unwrap() - 25.0).abs() < 1e-3);
    assert_eq!(body.report().finding("scan-strays").unwrap().count, 1);
    assert!(body.report().finding("scan-uncalibrated").is_some());
}

#[test]
fn a_scan_within_reach_of_the_body_is_warned_of() {
    let low =
        plan_scan(&ScanSettings::default().scan_height(Some(30.0)), &SensorSettings::default()).unwrap();
    assert_eq!(low.report().finding("scan-low").unwrap().limit, Some(50.0));
}
