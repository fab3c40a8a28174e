//! Panels as they are made, stood up: against the statics of a three-hinged vault.

use dauber::geometry::surface::Surface;
use dauber::geometry::{Mesh, Point, Vector};
use dauber::mould::BedSettings;
use dauber::pattern::PatternSettings;
use dauber::pattern::growth::GrowthSettings;
use dauber::pattern::stress::StressSettings;
use dauber::shell::{
    AssemblyStep, DivisionSettings, PanelSet, Standing, StandingSettings, divide_shell, stand,
};
use dauber::structure::plate::Supports;
use dauber::toolpath::{PathSettings, Toolpath};
use dauber::{Context, ErrorKind};

use crate::shapes::{line, ring, sheet};

/// A parabolic vault of 1,600 mm span, 600 mm width and 200 mm rise, with straight joints across it.
fn vault(joints: &[[f64; 2]]) -> PanelSet {
    vault_with_gap(joints, 20.0)
}

fn vault_with_gap(joints: &[[f64; 2]], gap: f64) -> PanelSet {
    let point = |i: usize, j: usize| {
        let x = 25.0 * i as f64 - 800.0;
        Point::new(x, 50.0 * j as f64, 200.0 * (1.0 - (x / 800.0).powi(2)))
    };
    let surface = Surface::from_mesh(&Mesh::grid(65, 13, point).unwrap(), &Context::new()).unwrap();
    let drawn = |&[near, far]: &[f64; 2]| {
        line([near - (far - near) / 6.0, -100.0], [far + (far - near) / 6.0, 700.0])
    };
    let joints: Vec<_> = joints.iter().map(drawn).collect();
    let (division, bed) =
        (DivisionSettings::default().fillet_radius(20.0).gap(gap), BedSettings::default().bed_length(1400.0));
    divide_shell(&surface, Some(&joints), &division, &bed, &Context::new()).unwrap()
}

fn printed(set: &PanelSet, layers: u32) -> Vec<Toolpath> {
    let (context, bead) = (Context::new(), PatternSettings::default().fillet_radius(20.0));
    let print = |panel: &dauber::shell::Panel| {
        let mould = panel.mould();
        let drawn = mould.draw(&bead, &GrowthSettings::default(), &StressSettings::default(), None, &context);
        mould.correct_path(&drawn.unwrap().0, &PathSettings::default().layers(layers), &context).unwrap()
    };
    set.panels().iter().map(print).collect()
}

fn on_the_ground() -> StressSettings {
    StressSettings::default().supports(Supports::Lowest)
}

fn stood(set: &PanelSet, paths: &[Toolpath], loading: &StressSettings, friction: f64) -> Standing {
    let settings = StandingSettings::default().friction(friction);
    stand(set, &paths.iter().collect::<Vec<_>>(), loading, &settings, &Context::new()).unwrap()
}

#[test]
fn a_vault_of_two_halves_thrusts_as_a_three_hinged_arch() {
    let set = vault(&[[0.0, 0.0]]);
    let standing = stood(&set, &printed(&set, 1), &on_the_ground(), 0.6);
    assert!(standing.stands() && standing.report().findings().is_empty(), "{:?}", standing.report());
    let weight = 9.81 * standing.report().figure("total_mass").unwrap();
    // A plate of 10 mm, whose arc is 1,664 mm long less the joint.
    assert!((weight / (9.81 * 2300e-9 * 10.0 * 600.0 * 1644.0) - 1.0).abs() < 0.02, "{weight}");
    assert_eq!(standing.feet().len(), 2);
    for foot in standing.feet() {
        // W L / 8 f, give or take the 10 mm within which the thrust may lie at the crown and at the feet.
        assert!((foot.force.x * -foot.place.x.signum() / weight - 1.0).abs() < 0.06, "{foot:?}");
        assert!((foot.force.z / weight - 0.5).abs() < 1e-3 && foot.place.x.abs() > 790.0, "{foot:?}");
    }
    // One half cannot stand without the other.
    let struck: Vec<_> = standing.steps().iter().map(|step| step.struck_after).collect();
    assert_eq!(struck, [Some(1), Some(1)]);
    assert_eq!(standing.report().figure("props"), Some(1.0));
}

#[test]
fn a_skew_joint_slides_until_it_has_the_friction_that_is_named() {
    let set = vault(&[[-225.0, 225.0]]);
    let paths = printed(&set, 3);
    let sliding = stood(&set, &paths, &on_the_ground(), 0.2);
    let finding = sliding.report().finding("shell-slides").unwrap();
    let needed = finding.value.unwrap();
    // The joint's 36.87° are shared with the floor: atan μ + atan(μ V / H). The least thrust, from the foot's
    // underside to the crown's top, has V / H = 0.575 and gives 0.42; the middle line has 0.5 and gives 0.45.
    assert!((0.41..=0.46).contains(&needed) && !sliding.stands(), "{needed}");
    assert!(finding.locations.iter().any(|place| (place.x - 0.75 * (place.y - 300.0)).abs() < 15.0));
    assert!(stood(&set, &paths, &on_the_ground(), needed).stands());
    assert!(!stood(&set, &paths, &on_the_ground(), needed - 0.01).stands());
}

#[test]
fn a_load_on_one_side_opens_a_vault_until_it_has_the_layers_that_are_named() {
    let set = vault(&[[-400.0, -400.0], [0.0, 0.0], [400.0, 400.0]]);
    let (paths, loaded) =
        (printed(&set, 2), on_the_ground().loads(vec![350.0, 300.0, 160.0, 0.0, 0.0, -300.0]));
    assert!(stood(&set, &paths, &on_the_ground(), 0.6).stands());
    let opened = stood(&set, &paths, &loaded, 0.6);
    let finding = opened.report().finding("shell-opens").unwrap();
    assert!(finding.locations.iter().any(|place| (place.x - 400.0).abs() < 30.0), "{finding:?}");
    assert_eq!(opened.report().figure("friction_needed"), None);
    let carried: Vector = opened.feet().iter().map(|foot| foot.force).sum();
    let weight = 9.81 * opened.report().figure("total_mass").unwrap();
    assert!((carried - Vector::z() * (weight + 300.0)).norm() < 0.1, "{carried}");

    let remedy = finding.message.split("raise layers to ").nth(1).unwrap();
    let layers = remedy.split(',').next().unwrap().parse().unwrap();
    let mended = stood(&set, &printed(&set, layers), &loaded, 0.6);
    assert!(mended.stands() && mended.report().findings().is_empty(), "{:?}", mended.report());

    // The feet go first, and no prop is struck before the vault is closed.
    let sides: Vec<_> = mended.steps().iter().map(|step| step.centre.x.abs() > 400.0).collect();
    assert_eq!(sides, [true, true, false, false]);
    let props: Vec<_> = (0..4).map(|now| AssemblyStep::propped(mended.steps(), now).count()).collect();
    assert_eq!(props, [1, 2, 3, 0]);
}

#[test]
fn supports_that_no_panel_reaches_leave_the_shell_loose() {
    let set = vault(&[[0.0, 0.0]]);
    let paths = printed(&set, 1);
    let at = |x: f64| StressSettings::default().support_points(vec![-x, 300.0, 0.0, x, 300.0, 0.0]);
    let loose = stood(&set, &paths, &at(815.0), 0.6);
    assert_eq!(loose.report().finding("shell-loose").unwrap().locations.len(), 2);
    assert_eq!(loose.report().finding("support-missed").unwrap().locations.len(), 2);
    assert!(loose.feet().is_empty() && loose.steps().iter().all(|step| step.struck_after.is_none()));
    assert!(stood(&set, &paths, &at(805.0), 0.6).stands());
}

#[test]
fn toolpaths_must_be_those_of_the_panels_in_their_order() {
    let set = vault(&[[200.0, 200.0]]);
    let paths = printed(&set, 1);
    for (given, words) in [(vec![&paths[0]], "2 panels but 1"), (vec![&paths[1], &paths[0]], "panels' order")]
    {
        let error =
            stand(&set, &given, &on_the_ground(), &StandingSettings::default(), &Context::new()).unwrap_err();
        assert!(error.kind() == ErrorKind::Setting && error.message().contains(words), "{error}");
    }
}

#[test]
fn a_panel_that_is_tucked_under_its_neighbour_is_not_lowered_straight_down() {
    // Built from one end, the last panel's joint leans over it by 14°: 7 mm in 30 mm of depth.
    let one_end = StressSettings::default().support_points(vec![-800.0, 300.0, 0.0]);
    let last_way = |gap| {
        let set = vault_with_gap(&[[-400.0, -400.0], [400.0, 400.0]], gap);
        stood(&set, &printed(&set, 3), &one_end, 0.6).steps()[2].way
    };
    assert_eq!(last_way(9.0), -Vector::z());
    let tilted = last_way(5.0);
    assert!(tilted.z < 0.0 && tilted.x / tilted.z > 0.25, "{tilted}");
}

#[test]
fn a_tight_keystone_has_no_way_into_a_saddle_until_the_gap_is_wider() {
    // Two of its sides close upwards and the other two downwards.
    let saddle =
        Surface::from_mesh(&sheet(900.0, 30, |x, y| (x * x - y * y) / 3000.0), &Context::new()).unwrap();
    let joint = [ring(&[[-200.0, -200.0], [200.0, -200.0], [200.0, 200.0], [-200.0, 200.0]])];
    let blocked = |gap| {
        let division = DivisionSettings::default().fillet_radius(20.0).gap(gap).supports(Supports::Edge);
        let set =
            divide_shell(&saddle, Some(&joint), &division, &BedSettings::default(), &Context::new()).unwrap();
        let standing = stood(&set, &printed(&set, 3), &StressSettings::default(), 0.6);
        standing.report().finding("no-way-in").map(|finding| finding.locations[0].xy().coords.norm())
    };
    assert!(blocked(1.0).is_some_and(|from_the_middle| from_the_middle < 5.0));
    assert_eq!(blocked(20.0), None);
}
