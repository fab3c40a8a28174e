//! Tables with point numbers, with several curves and with units, as surveyors and Grasshopper write them.

use dauber::files::{parse_sensor_log, parse_traces};
use dauber::geometry::Point;
use dauber::mandrel::{Mandrel, SensorSettings};
use dauber::{Context, ErrorKind, Result};

use crate::samples::*;

/// A saddle of seven rows of six points.
fn grid() -> Vec<Point> {
    let point = |k: u32| {
        let (x, y) = (150.25 * f64::from(k / 6), 140.5 * f64::from(k % 6));
        Point::new(x, y, (((x - 450.0).powi(2) - (y - 350.0).powi(2)) / 5.0).round() / 1000.0)
    };
    (0..42).map(point).collect()
}

fn table(header: &str, points: &[Point], row: impl Fn(usize, Point) -> String) -> String {
    header.to_owned() + &points.iter().enumerate().map(|(k, &point)| row(k, point) + "\n").collect::<String>()
}

fn numbered(header: &str, points: &[Point], number: fn(usize) -> usize) -> String {
    table(header, points, |k, p| format!("{},{},{},{}", number(k), p.x, p.y, p.z))
}

/// The points of each curve.
fn curves(text: &str) -> Result<Vec<Vec<[f64; 3]>>> {
    let curves = parse_with("a.txt", text, &Default::default())?.curves()?;
    Ok(curves.iter().map(|curve| curve.points().iter().map(|&point| point.into()).collect()).collect())
}

#[test]
fn point_numbers_are_never_a_coordinate() {
    let numberings: [fn(usize) -> usize; 6] =
        [|k| k, |k| 1001 + k, |k| 1001 + k + 7 * (k / 5), |k| 10 * k, |k| 900 - k, |k| 1 + k * 5 % 42];
    let headers =
        ["", "Punkt,Rechtswert,Hochwert,Höhe\n", "N°,Est,Nord,Alt\n", "点号,东,北,高程\n", "Pt,A,B,C\n"];
    for (number, header) in numberings.into_iter().flat_map(|number| headers.map(|header| (number, header))) {
        for name in ["a.csv", "a.xyz"] {
            let text = numbered(header, &grid(), number);
            assert_eq!(*parse(name, &text).points(), grid(), "{text}");
        }
    }
}

#[test]
fn point_numbers_may_be_written_with_decimals() {
    let text = table("", &grid(), |k, p| format!("{:e} {:e} {:e} {:e}", 1001.0 + k as f64, p.x, p.y, p.z));
    assert_eq!(*parse("a.txt", text).points(), grid());
}

#[test]
fn a_first_column_that_cannot_number_the_points_is_x() {
    let whole: Vec<_> = grid().iter().map(|p| Point::new(p.x.round(), p.y, p.z)).collect();
    for points in [grid(), whole] {
        let text = table("", &points, |k, p| format!("{} {} {} {k}", p.x, p.y, p.z));
        assert_eq!(*parse("a.txt", text).points(), points);
    }
}

#[test]
fn two_readings_of_a_first_column_stop_until_a_header_settles_them() {
    let wave: Vec<_> = (0..20).map(f64::from).map(|t| Point::new(t.sin(), t.cos(), t / 7.0)).collect();
    let numberings: [fn(usize) -> usize; 3] = [|k| 10 * k, |k| 1 + k / 10, |k| k.max(1)];
    for number in numberings {
        assert_refused("a.csv", numbered("", &wave, number), ErrorKind::Format, &["column 1", "point,x,y,z"]);
        assert_eq!(*parse("a.csv", numbered("point,x,y,z\n", &wave, number)).points(), wave);
        assert_eq!(parse("a.csv", numbered("x,y,z,w\n", &wave, number)).points()[19].y, wave[19].x);
    }
    let flat = |header| table(header, &wave, |k, p| format!("{},{},{}", 101 + k, p.x, p.y));
    assert_refused("a.csv", flat(""), ErrorKind::Format, &["column 1"]);
    assert_refused("a.csv", flat("Nr,A,B\n"), ErrorKind::Format, &["needs three numbers"]);
}

#[test]
fn a_grasshopper_panel_is_read_with_either_decimal_mark() {
    for (lead, mark) in [(false, "."), (false, ","), (true, "."), (true, ",")] {
        let row = |k: usize, p: Point| {
            let point = format!("{{{}, {}, {}}}", p.x, p.y, p.z).replace('.', mark);
            if lead { format!("{k}. {point}") } else { point }
        };
        for path in ["", "{0;0}\n", "        {0;0;0}\n"] {
            let text = table(path, &grid(), row);
            assert_eq!(*parse("a.txt", &text).points(), grid(), "{text}");
        }
    }
}

#[test]
fn a_whole_point_between_semicolons_is_no_branch() {
    assert_eq!(parse("a.txt", "{0,5; 1; 2}\n{6; 7; 8}\n").points()[1], Point::new(6.0, 7.0, 8.0));
}

#[test]
fn decimal_commas_between_bare_commas_are_refused() {
    let text = table("", &grid(), |_, p| format!("{:.2},{:.1},{:.3}", p.x, p.y, p.z).replace('.', ","));
    assert_refused("a.csv", text, ErrorKind::Format, &["decimal marks", "semicolons"]);
    let text = table("", &grid(), |_, p| format!("{{{:.2} {:.1} {:.3}}}", p.x, p.y, p.z).replace('.', " "));
    assert_refused("a.csv", text, ErrorKind::Format, &["a point in braces"]);
    let text = table("", &grid(), |_, p| format!("{:.2};{:.1};{:.3}", p.x, p.y, p.z).replace('.', ","));
    assert_eq!(*parse("a.csv", text).points(), grid());
}

#[test]
fn several_curves_stay_several() {
    let two =
        vec![vec![[200.0, 150.0, 0.0], [700.0, 150.0, 0.0]], vec![[200.0, 550.0, 0.0], [700.0, 550.0, 0.0]]];
    for text in [
        "curve,x,y,z\n1,200,150,0\n1,700,150,0\n2,200,550,0\n2,700,550,0\n",
        "x;y;z;Line ID\n200;150;0;rib\n700;150;0;rib\n200;550;0;rim\n700;550;0;rim\n",
        "curve,point,x,y,z\nA,1,200,150,0\n,2,700,150,0\nB,3,200,550,0\n,4,700,550,0\n",
        "Zug,x,y,z\n7,200,150,0\n7,700,150,0\n3,200,550,0\n3,700,550,0\n",
        "point,x,y,z\n1,200,150,0\n2,700,150,0\n1,200,550,0\n2,700,550,0\n",
        "point,x,y,z,code\n1,200,150,0,K1\n2,700,150,0,K1\n3,200,550,0,K2\n4,700,550,0,K2\n",
        "a,200,150,0\na,700,150,0\nb,200,550,0\nb,700,550,0\n",
        "200 150 0\n700 150 0\n\n200 550 0\n700 550 0\n\n",
        "x,y,z\n200,150,0\n700,150,0\nx,y,z\n200,550,0\n700,550,0\n",
        "{0;0}\n0. {200, 150, 0}\n1. {700, 150, 0}\n{0;1}\n0. {200, 550, 0}\n1. {700, 550, 0}\n",
        "{0}\n{200, 150, 0}\n{700, 150, 0}\n{1}\n{200, 550, 0}\n{700, 550, 0}\n",
        "0. {200, 150, 0}\n1. {700, 150, 0}\n0. {200, 550, 0}\n1. {700, 550, 0}\n",
    ] {
        assert_eq!(curves(text), Ok(two.clone()), "{text}");
        assert_eq!(parse("a.txt", text).points().len(), 4, "{text}");
    }
    for text in [
        "point,x,y,z,speed\n1,200,150,0,5\n2,700,150,0,5\n3,200,550,0,9\n4,700,550,0,9\n",
        "200,150,0\n\n700,150,0\n\n200,550,0\n\n700,550,0\n",
    ] {
        assert_eq!(curves(text), Ok(vec![two.concat()]), "{text}");
    }
}

#[test]
fn curves_that_cannot_be_told_apart_are_refused_but_their_points_are_not() {
    for (text, phrase) in [
        ("0,0,0\n10,0,0\n\n20,0,0\n30,1,0\n", "line 4: the blank row"),
        ("curve,x,y,z\n1,0,0,0\n2,0,9,0\n1,9,0,0\n2,9,9,0\n", "line 2: this point is alone"),
    ] {
        assert!(curves(text).unwrap_err().message().contains(phrase), "{text}");
        assert_eq!(parse("a.csv", text).points().len(), 4);
    }
}

#[test]
fn a_unit_in_a_heading_is_used_or_refused() {
    for (header, millimetres) in [
        ("x (km),y,z", 1e6),
        ("x in cm,y in cm,z in cm", 10.0),
        ("x/dm,y/dm,z/dm", 100.0),
        ("\"Easting (UTM, m)\",Northing,Height", 1000.0),
        ("X (US survey ft),Y,Z", 1_200_000.0 / 3937.0),
        ("x (east),y (north),z (up)", 1.0),
        ("# Units: m\nx,y,z", 1000.0),
    ] {
        assert_eq!(
            *parse("a.csv", format!("{header}\n1,2,4")).points(),
            [Point::new(1.0, 2.0, 4.0) * millimetres]
        );
    }
    assert_eq!(*parse("a.txt", "Scan of roof (final)\n1 2 4").points(), [Point::new(1.0, 2.0, 4.0)]);
    for header in ["x (deg),y (deg),z (m)", "x_px,y_px,z", "x,y,z [furlong]", "x,y,z (mm/s)"] {
        assert_refused("a.csv", format!("{header}\n1,2,4"), ErrorKind::Format, &["no known unit of length"]);
    }
    assert_eq!(parse("a.csv", "x\\y (m),0,1,2\n0,1,2,3\n1,4,5,6\n").points()[5], Point::new(1e3, 2e3, 6e3));
    let trace =
        |unit| parse_traces(format!("angle ({unit}),x,z\n100,0,0\n100,1,1\n").as_bytes(), &Context::new());
    assert_eq!(trace("gon").unwrap()[0].angle, 90.0);
    assert!(trace("mm").unwrap_err().message().contains("no known unit of angle"));
}

#[test]
fn a_log_is_read_in_the_unit_of_its_heading() {
    let radius = |unit: &str, reading: f64, sensor: &SensorSettings| -> Result<f64> {
        let rows = (0..40).map(|k| format!("{},{},{reading}\n", k / 8 * 10, k % 8 * 45));
        let text = format!("y (mm),angle (deg),reading ({unit})\n{}", rows.collect::<String>());
        let log = parse_sensor_log(text.as_bytes(), &Context::new())?;
        assert_eq!(parse_sensor_log(log.to_csv().as_bytes(), &Context::new())?.to_csv(), log.to_csv());
        Ok(Mandrel::from_scan(&log, &Default::default(), sensor, &Context::new())?.radius(0.0, 20.0).unwrap())
    };
    let usual = SensorSettings::default();
    for (unit, reading) in [("mm", 25.0), ("cm", 2.5), ("mA", 12.0), ("A", 0.012), ("counts", 32767.5)] {
        assert!((radius(unit, reading, &usual).unwrap() - 25.0).abs() < 0.01, "{unit}");
    }
    let half = usual.clone().low_reading(Some(80.0));
    assert!(radius("mm", 70.0, &half).unwrap_err().message().contains("both low_reading and high_reading"));
    assert!((radius("mm", 70.0, &half.high_reading(Some(30.0))).unwrap() - 10.0).abs() < 0.01);
    assert!(radius("V", 5.0, &usual).unwrap_err().message().contains("\"v\": convert them"));
}
