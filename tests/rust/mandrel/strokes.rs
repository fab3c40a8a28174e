use std::collections::{BTreeMap, BTreeSet};

use dauber::Context;
use dauber::geometry::{Point, Polyline};
use dauber::pattern::strokes::join_lines;

pub type Key = [i64; 3];

pub fn key(point: Point) -> Key {
    [point.x, point.y, point.z].map(|c| (c * 1e4).round() as i64)
}

fn segments(curves: &[Polyline]) -> Vec<[Key; 2]> {
    let ordered = |(a, b)| [key(a).min(key(b)), key(a).max(key(b))];
    let mut all: Vec<_> = curves.iter().flat_map(Polyline::segments).map(ordered).collect();
    all.sort();
    all
}

/// For each connected part, half its odd nodes and at least one.
pub fn eulers_bound(curves: &[Polyline]) -> usize {
    let mut neighbours = BTreeMap::<Key, BTreeSet<Key>>::new();
    for [a, b] in segments(curves) {
        neighbours.entry(a).or_default().insert(b);
        neighbours.entry(b).or_default().insert(a);
    }
    let mut bound = 0;
    while let Some(&start) = neighbours.keys().next() {
        let (mut pending, mut odd) = (vec![start], 0);
        while let Some(node) = pending.pop() {
            let next = neighbours.remove(&node).unwrap_or_default();
            odd += next.len() % 2;
            pending.extend(next);
        }
        bound += (odd / 2).max(1);
    }
    bound
}

fn line(a: [f64; 2], b: [f64; 2]) -> Polyline {
    Polyline::new(vec![Point::new(a[0], a[1], 0.0), Point::new(b[0], b[1], 0.0)]).unwrap()
}

fn travel(strokes: &[Polyline]) -> f64 {
    strokes.windows(2).map(|pair| (pair[1].points()[0] - pair[0].walk().next_back().unwrap()).norm()).sum()
}

#[test]
fn random_graphs_take_the_fewest_strokes_and_draw_each_line_once() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..500 {
        let nodes: Vec<_> =
            (0..random.usize(2..60)).map(|_| [random.f64() * 99.0, random.f64() * 99.0]).collect();
        let pairs = (0..random.usize(1..150)).map(|_| [0, 1].map(|_| random.usize(..nodes.len())));
        let lines: Vec<_> = pairs.filter(|[a, b]| a != b).map(|[a, b]| line(nodes[a], nodes[b])).collect();
        let strokes = join_lines(&lines, 1e-6, &Context::new()).unwrap();
        let mut once = segments(&lines);
        once.dedup();
        assert_eq!(segments(&strokes), once);
        assert_eq!(strokes.len(), eulers_bound(&lines));
    }
}

#[test]
fn travel_over_a_brick_wall_is_near_one_joint_a_stroke() {
    let mut lines = Vec::new();
    for (i, j) in (0..40).flat_map(|i| (0..40).map(move |j| (i, j))) {
        let (x, y) = (f64::from(i), f64::from(j));
        lines.push(line([x, y], [x + 1.0, y]));
        lines.extend(((i + j) % 2 == 0).then(|| line([x, y], [x, y + 1.0])));
    }
    fastrand::Rng::with_seed(1).shuffle(&mut lines);
    let strokes = join_lines(&lines, 1e-6, &Context::new()).unwrap();
    let least = (strokes.len() - 1) as f64;
    assert!(travel(&strokes) < 1.2 * least, "{} against {least}", travel(&strokes));
}

#[test]
fn separate_lines_are_drawn_to_and_fro() {
    let lines = [0.0, 3.0, 1.0, 4.0, 2.0].map(|y| line([0.0, y], [50.0, y]));
    assert_eq!(travel(&join_lines(&lines, 1e-6, &Context::new()).unwrap()), 4.0);
}

#[test]
fn ends_within_the_tolerance_meet() {
    let lines = [line([0.0, 0.0], [0.795, 0.0]), line([0.805, 0.0], [9.0, 0.0])];
    let count = |tolerance| join_lines(&lines, tolerance, &Context::new()).unwrap().len();
    assert_eq!((count(0.1), count(0.001)), (1, 2));
    assert!(join_lines(&lines, f64::NAN, &Context::new()).is_err());
}

#[test]
fn no_part_is_left_behind_for_a_long_way_back() {
    // The nearest part each time would be 0, 1, 3.5, 7, 12 and then all the way back to -2.
    let lines = [0.0, 1.0, 3.5, 7.0, 12.0, -2.0].map(|y| line([0.0, y], [0.1, y]));
    assert!((travel(&join_lines(&lines, 1e-6, &Context::new()).unwrap()) - 16.0).abs() < 0.1);
}
