//! Rigid blocks against the closed forms of statics.

use std::f64::consts::PI;

use dauber::geometry::{Point, Vector};
use dauber::structure::blocks::{Balance, Block, Contact, balance};
use dauber::structure::plate::PointLoad;
use dauber::{Context, ErrorKind};

fn solved((blocks, contacts): &(Vec<Block>, Vec<Contact>), friction: f64) -> Balance {
    balance(blocks, contacts, friction, &Context::new()).unwrap()
}

/// A semicircle of radial voussoirs that weighs 1,000 N, with a middle radius of 1,000 mm, far from the origin.
fn arch(count: usize, thickness: f64) -> (Vec<Block>, Vec<Contact>) {
    let (inner, outer, step) = (1000.0 - 500.0 * thickness, 1000.0 + 500.0 * thickness, PI / count as f64);
    let at =
        |angle: f64, radius: f64, y: f64| Point::new(5e8 + radius * angle.cos(), y, radius * angle.sin());
    let centroid = 4.0 / 3.0 * (outer.powi(3) - inner.powi(3)) / (outer * outer - inner * inner)
        * (step / 2.0).sin()
        / step;
    let weight = -Vector::z() * 1000.0 / count as f64;
    let blocks = (0..count).map(|index| Block::new(at((index as f64 + 0.5) * step, centroid, 0.0), weight));
    let mut contacts = Vec::new();
    for joint in 0..=count {
        let angle = joint as f64 * step;
        let onwards = Vector::new(-angle.sin(), 0.0, angle.cos());
        for place in
            [inner, outer].into_iter().flat_map(|radius| [-200.0, 200.0].map(|y| at(angle, radius, y)))
        {
            contacts.push(match joint < count {
                true => Contact::new(joint, joint.checked_sub(1), place, onwards),
                false => Contact::new(joint - 1, None, place, -onwards),
            });
        }
    }
    (blocks.collect(), contacts)
}

/// A block of 100 N with a square base of 100 mm, on a plane that slopes by so many degrees.
fn on_incline(degrees: f64, height: f64) -> (Vec<Block>, Vec<Contact>) {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let (uphill, normal) = (Vector::new(0.6 * cos, 0.8 * cos, sin), Vector::new(-0.6 * sin, -0.8 * sin, cos));
    let corner = |[a, b]: [f64; 2]| Point::from(uphill * a + normal.cross(&uphill) * b);
    let corners = [[50.0, 50.0], [50.0, -50.0], [-50.0, 50.0], [-50.0, -50.0]].map(corner);
    let block = Block::new(Point::from(normal * height / 2.0), -Vector::z() * 100.0);
    (vec![block], corners.map(|place| Contact::new(0, None, place, normal)).to_vec())
}

#[test]
fn a_semicircular_arch_needs_milankovitchs_thickness_and_opens_at_five_hinges() {
    // The exact ratio is 0.10748, with hinges at the feet, the crown and 54.5° from the crown.
    assert!(solved(&arch(60, 0.1078), 0.6).stands);
    let thin = arch(60, 0.1071);
    let fallen = solved(&thin, 0.6);
    assert_eq!((fallen.stands, fallen.friction_needed), (false, None));
    let from_crown = |&contact: &usize| {
        let place = thin.1[contact].place;
        (place.x - 5e8).atan2(place.z).to_degrees().abs()
    };
    let angles: Vec<_> = fallen.giving.iter().map(from_crown).collect();
    assert!(angles.iter().any(|angle| (angle - 54.5).abs() < 2.0), "{angles:?}");
    assert!(
        angles.iter().all(|angle| [0.0, 54.5, 90.0].iter().any(|hinge| (angle - hinge).abs() < 2.0)),
        "{angles:?}"
    );
}

#[test]
fn the_thinnest_arch_thrusts_with_two_fifths_of_half_its_weight_and_needs_that_friction() {
    // Its thrust is 0.621 of the weight of one radian, which is 0.396 of the load on a foot.
    let standing = solved(&arch(60, 0.1076), 0.6);
    let foot: Vector = standing.forces[..4].iter().sum();
    assert!((foot - Vector::new(-198.0, 0.0, 500.0)).norm() < 1.0, "{foot}");
    assert_eq!(standing.friction_needed, Some(0.4));
}

#[test]
fn an_arch_of_three_hundred_blocks_rests_its_weight_on_its_feet() {
    let forces = solved(&arch(300, 0.15), 0.6).forces;
    let total: Vector = forces[..4].iter().chain(&forces[1200..]).sum();
    assert!((total - Vector::z() * 1000.0).norm() < 0.01, "{total}");
}

#[test]
fn a_block_on_an_incline_needs_the_tangent_of_its_slope() {
    for (degrees, needed) in
        [(0.0, 0.0), (10.0, 0.18), (20.0, 0.37), (30.0, 0.58), (40.0, 0.84), (60.0, 1.74)]
    {
        let found = solved(&on_incline(degrees, 10.0), 0.6);
        assert_eq!((found.friction_needed, found.stands), (Some(needed), needed < 0.6), "{degrees}°");
        assert_eq!(found.giving.is_empty(), found.stands);
        assert!((found.forces.iter().sum::<Vector>() - Vector::z() * 100.0).norm() < 0.01);
    }
}

#[test]
fn a_tall_block_tips_once_its_centre_is_past_its_toe() {
    // 100 mm by 400 mm tips at 14.04°, and lifts its uphill corners.
    assert!(solved(&on_incline(13.9, 400.0), 0.6).stands);
    let tipped = solved(&on_incline(14.2, 400.0), 0.6);
    assert_eq!((tipped.stands, tipped.friction_needed, tipped.giving), (false, None, vec![0, 1]));
}

#[test]
fn a_push_at_the_top_tips_a_block_by_the_lever_rule() {
    let pushed = |force: f64| {
        let (blocks, contacts) = on_incline(0.0, 400.0);
        let load = PointLoad::new(Point::new(0.0, 0.0, 400.0), Vector::new(0.6, 0.8, 0.0) * force);
        solved(&(vec![blocks[0].loaded(&load)], contacts), 0.6).stands
    };
    assert!(pushed(12.4) && !pushed(12.6));
}

#[test]
fn a_block_in_the_air_is_loose_and_the_rest_keep_their_forces() {
    let (mut blocks, contacts) = on_incline(0.0, 10.0);
    blocks.push(Block::new(Point::new(0.0, 0.0, 900.0), -Vector::z()));
    let found = solved(&(blocks, contacts), 0.6);
    assert_eq!((found.stands, found.loose), (false, vec![1]));
    assert!(found.forces.len() == 4 && found.forces.iter().all(|force| (force.z - 25.0).abs() < 0.01));
}

#[test]
fn bad_blocks_and_a_cancelled_call_are_errors() {
    let (blocks, contacts) = on_incline(10.0, 10.0);
    let kind = |blocks: &[Block], contacts: &[Contact], friction, context: &Context| {
        balance(blocks, contacts, friction, context).unwrap_err().kind()
    };
    let (context, origin) = (Context::new(), Point::origin());
    assert_eq!(kind(&blocks, &contacts, f64::NAN, &context), ErrorKind::Setting);
    assert_eq!(kind(&[], &[], 0.6, &context), ErrorKind::Geometry);
    assert_eq!(
        kind(&[Block::new(origin, Vector::z() * f64::INFINITY)], &contacts, 0.6, &context),
        ErrorKind::Setting
    );
    assert_eq!(
        kind(&blocks, &[Contact::new(0, Some(1), origin, Vector::z())], 0.6, &context),
        ErrorKind::Index
    );
    assert_eq!(
        kind(&blocks, &[Contact::new(0, None, origin, Vector::zeros())], 0.6, &context),
        ErrorKind::Geometry
    );
    context.cancel();
    assert_eq!(kind(&blocks, &contacts, 0.6, &context), ErrorKind::Cancelled);
}
