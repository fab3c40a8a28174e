use dauber::Level;
use dauber::pattern::TightTurns;
use dauber::toolpath::{PathSettings, Toolpath};

use crate::shapes::*;

fn codes(toolpath: &Toolpath) -> Vec<&str> {
    toolpath.report().findings().iter().map(|finding| &*finding.code).collect()
}

#[test]
fn uphill_downhill_and_across_are_told_apart() {
    let on = |degrees, from, to| print(&incline(degrees), &[line(&[from, to])], &PathSettings::default());
    assert_eq!(codes(&on(31.0, [0.0, 0.0], [300.0, 0.0])), ["slope-uphill"]);
    assert_eq!(codes(&on(31.0, [300.0, 0.0], [0.0, 0.0])), ["slope-downhill"]);
    assert_eq!(codes(&on(31.0, [0.0, 0.0], [0.0, 300.0])), ["slope-across"]);
    assert_eq!(codes(&on(30.0, [0.0, 0.0], [300.0, 0.0])), [""; 0]);
}

#[test]
fn a_bowl_that_is_too_steep_gives_its_steep_places() {
    // The slope is 30° where x = 500 tan 30° = 289.
    let bowl = field(90, |x, y| (x * x + y * y) / 1000.0);
    let toolpath = print(&bowl, &[line(&[[-400.0, 3.0], [400.0, 3.0]])], &PathSettings::default());
    for (code, side) in [("slope-downhill", -1.0), ("slope-uphill", 1.0)] {
        let finding = toolpath.report().finding(code).unwrap();
        assert_eq!((finding.level, finding.limit), (Level::Error, Some(30.0)));
        // The two triangles that meet at the path's end have gradients of 0.79 and 0.81.
        assert!((0.79..=0.81).contains(&finding.value.unwrap().to_radians().tan()));
        assert!(finding.count > 3 && finding.locations.iter().all(|place| place.x * side > 285.0));
    }
}

#[test]
fn the_shear_stress_is_the_papers() {
    for (degrees, stress, warned) in [(10.0, 111.0, false), (40.0, 413.0, true)] {
        let settings = PathSettings::default().layer_height(9.5).max_slope(45.0).max_shear_stress(400.0);
        let toolpath = print(&incline(degrees), &[line(&[[0.0, 0.0], [300.0, 0.0]])], &settings);
        assert_eq!(toolpath.report().figure("shear_stress_max").unwrap().floor(), stress);
        assert_eq!(codes(&toolpath) == ["shear-stress"], warned);
    }
}

#[test]
fn the_turning_limit_is_wider_on_an_incline() {
    let on = |degrees, radius| print(&incline(degrees), &[circle(radius)], &PathSettings::default());
    assert_eq!(codes(&on(0.0, 100.0)), [""; 0]);
    assert_eq!(codes(&on(0.0, 80.0)), ["turning-radius-flat"]);
    assert_eq!(codes(&on(15.0, 150.0)), [""; 0]);
    assert_eq!(codes(&on(15.0, 140.0)), ["turning-radius-inclined"]);
    assert_near(on(15.0, 140.0).report().findings()[0].value.unwrap(), 140.0, 1.0);
}

#[test]
fn a_sharp_corner_is_located() {
    let toolpath =
        print(&incline(0.0), &[line(&[[-300.0, 0.0], [0.0, 0.0], [0.0, 300.0]])], &PathSettings::default());
    let finding = toolpath.report().finding("turning-radius-flat").unwrap();
    assert!(finding.locations.iter().all(|place| place.xy().coords.norm() <= 25.0));
}

#[test]
fn beads_that_cross_heap_up_until_the_nozzle_hits_them() {
    // Before the last pass of layer n, 2n − 1 beads lie there, and the face is n + 1 beads up.
    let cross = [line(&[[-300.0, 0.0], [300.0, 0.0]]), line(&[[0.0, -300.0], [0.0, 300.0]])];
    let layers = |count| print(&incline(0.0), &cross, &PathSettings::default().layers(count));
    assert_eq!(codes(&layers(2)), ["heap"]);
    let three = layers(3);
    let finding = three.report().finding("bead-hit").unwrap();
    assert_eq!((finding.level, finding.value), (Level::Error, Some(-10.0)));
    assert!(finding.locations.iter().all(|place| place.xy().coords.norm() < 50.0));
}

#[test]
fn a_wide_low_nozzle_hits_the_bead_beside_it() {
    let pair = [0.0, 50.0].map(|y| line(&[[-300.0, y], [300.0, y]]));
    let low = PathSettings::default().standoff(5.0);
    assert_eq!(codes(&print(&incline(0.0), &pair, &low.clone().nozzle_diameter(80.0))), ["bead-hit"]);
    assert_eq!(codes(&print(&incline(0.0), &pair, &low.nozzle_diameter(45.0))), [""; 0]);
}

#[test]
fn a_tall_wall_does_not_heap_up_at_its_seam() {
    for curve in [circle(300.0), line(&[[-300.0, 0.0], [300.0, 0.0]])] {
        let settings = PathSettings::default().layers(40).standoff(10.0).max_shear_stress(1e6);
        assert_eq!(codes(&print(&incline(12.0), &[curve], &settings)), [""; 0]);
    }
}

#[test]
fn a_seam_on_a_corner_is_a_corner_like_the_others() {
    let settings = PathSettings::default().layers(12);
    for far in [[200.0, 200.0], [200.0, 340.0], [100.0, 170.0]] {
        let ring = line(&[[0.0, 0.0], [200.0, 0.0], far, [0.0, 0.0]]);
        assert!(!print(&incline(0.0), &[ring], &settings).report().is_refused());
    }
    let square = [[0.0, 0.0], [200.0, 0.0], [200.0, 200.0], [0.0, 200.0], [0.0, 0.0]];
    assert!(!print(&incline(0.0), &[line(&square)], &settings).report().is_refused());
    let eight = line(&[square[0], square[2], square[1], square[3], square[0]]);
    assert!(print(&incline(0.0), &[eight], &settings).report().is_refused());
}

#[test]
fn easing_lays_less_through_a_tight_turn_by_the_share_of_the_radius_that_it_has() {
    let eased = PathSettings::default().tight_turns(TightTurns::Ease).layers(1);
    for (radius, bead) in [(300.0, 500.0), (80.0, 400.0), (30.0, 250.0)] {
        let toolpath = print(&incline(0.0), &[circle(radius)], &eased);
        toolpath.moves()[1..].iter().for_each(|step| assert_near(step.bead, bead, 0.02 * bead));
        assert_eq!(warnings(&toolpath), [""; 0]);
    }
    let cannot = print(&incline(0.0), &[circle(80.0)], &eased.narrowest_bead(100.0));
    assert_eq!(warnings(&cannot), ["turning-radius-flat"]);
}
