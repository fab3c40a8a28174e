use dauber::Context;
use dauber::files::{self, ImportSettings};
use dauber::geometry::surface::Surface;
use dauber::geometry::{Mesh, Point, Polyline};
use dauber::mould::BedSettings;
use dauber::shell::{DivisionSettings, Panel, PanelSet, divide_shell};
use dauber::structure::hanging::{HangSettings, hang};

use crate::data;
use crate::shapes::*;

fn pavilion() -> Mesh {
    let settings = HangSettings::default().mesh_size(Some(80.0));
    hang(&[rectangle(2500.0, 2500.0)], &[], &settings, &Context::new()).unwrap().mesh().clone()
}

fn large_bed() -> BedSettings {
    BedSettings::default().bed_length(1400.0).bed_width(1400.0)
}

fn divided(
    shell: &Mesh,
    drawing: Option<&[Polyline]>,
    settings: DivisionSettings,
    bed: &BedSettings,
) -> dauber::Result<PanelSet> {
    divide_shell(&Surface::from_mesh(shell, &Context::new())?, drawing, &settings, bed, &Context::new())
}

/// The least distance from one printable panel's edge to another's.
fn least_gap(set: &PanelSet) -> f64 {
    let printable: Vec<_> =
        set.panels().iter().filter(|panel| !panel.mould().report().is_refused()).collect();
    let from = |(index, panel): (usize, &&Panel)| {
        let near = printable[..index]
            .iter()
            .filter(|other| other.mesh().bounds().grown(100.0).meets(&panel.mesh().bounds()));
        let edge: Vec<Point> = panel.outline().iter().flat_map(Polyline::walk).collect();
        near.flat_map(|other| edge.iter().map(|&point| other.mesh().closest(point).unwrap().distance))
            .fold(f64::INFINITY, f64::min)
    };
    printable.iter().enumerate().map(from).fold(f64::INFINITY, f64::min)
}

fn assert_sound(name: &str, set: &PanelSet) {
    for (index, panel) in set.panels().iter().enumerate() {
        assert_eq!(panel.mould().report().refusal(), None, "{name}, panel {index}");
        for vertex in panel.mould().field().mesh().vertices() {
            assert!(
                set.shell().closest(panel.pose() * vertex).unwrap().distance < 1e-4,
                "{name}, panel {index}"
            );
        }
    }
}

#[test]
fn the_papers_layouts_interlock_a_gap_apart_with_full_fillets() {
    for count in [5, 9] {
        let set = divided(&pavilion(), None, DivisionSettings::default().panels(Some(count)), &large_bed())
            .unwrap();
        assert_sound(&format!("layout{count}"), &set);
        assert_eq!(set.panels().len(), count as usize);
        assert!((19.9..20.5).contains(&least_gap(&set)));
        assert!((set.panels()[0].middle().xy() - Point::new(1250.0, 1250.0, 0.0).xy()).norm() < 30.0);
        for panel in set.panels() {
            assert_eq!(panel.fillet_radius(), 150.0);
            let radius = least_radius(&panel.outline()[0].simplified(0.5));
            assert!(radius > 165.0, "{radius}");
        }
        let [left, right] = [1, 2].map(|index| set.panels()[index].mesh().bounds());
        let overlap = left.max.inf(&right.max) - left.min.sup(&right.min);
        assert!(overlap.xy().min() > 30.0, "a notch reaches into its neighbour: {overlap}");
    }
}

#[test]
fn a_drawing_is_projected_and_the_area_adds_up() {
    let flat = sheet(2000.0, 7, |x, _| 0.2 * x);
    let cross = [line([-1000.0, 0.0], [1000.0, 0.0]), line([0.0, -1200.0], [0.0, 1200.0])];
    let set = divided(&flat, Some(&cross), DivisionSettings::default(), &large_bed()).unwrap();
    assert_sound("cross", &set);
    let plan = 990.0 * 990.0 - (4.0 - std::f64::consts::PI) * 175.0 * 175.0;
    assert_eq!(set.panels().len(), 4);
    assert!(
        set.panels()
            .iter()
            .all(|panel| (panel.mesh().area() / (plan * 0.2_f64.hypot(1.0)) - 1.0).abs() < 1e-4)
    );
}

#[test]
fn a_flat_square_takes_no_more_panels_than_it_must() {
    let settings = DivisionSettings::default().max_panel(Some(900.0));
    let set = divided(&sheet(2700.0, 11, |_, _| 0.0), None, settings, &large_bed()).unwrap();
    assert_sound("flat", &set);
    assert_eq!(set.panels().len(), 9);
    assert!((least_gap(&set) - 20.0).abs() < 0.05);
}

#[test]
fn cuts_that_keep_off_the_feet_leave_no_slivers() {
    let wavy = sheet(2500.0, 40, |x, y| 70.0 * (x / 400.0 + 0.3).sin() * (y / 500.0 + 0.8).cos());
    let set = divided(&wavy, None, DivisionSettings::default().max_panel(Some(900.0)), &large_bed()).unwrap();
    assert_sound("wavy", &set);
    assert!(set.shell().area() > wavy.area() && set.panels().len() <= 18, "{}", set.panels().len());
    assert_eq!(set.report().finding("offcut"), None);
}

#[test]
fn any_other_count_gives_equal_panels() {
    let set = divided(&pavilion(), None, DivisionSettings::default().panels(Some(6)), &large_bed()).unwrap();
    assert_sound("six", &set);
    let areas: Vec<_> = set.panels().iter().map(|panel| panel.mesh().area()).collect();
    assert!(areas.len() == 6 && areas.iter().all(|area| (area / areas[0] - 1.0).abs() < 0.03), "{areas:?}");
}

#[test]
fn short_pins_and_a_low_slope_limit_make_more_panels() {
    let dome = sheet(1800.0, 24, |x, y| -(x * x + y * y) / 3000.0);
    let count = |settings, bed: BedSettings| {
        let set = divided(&dome, None, settings, &bed).unwrap();
        assert_sound(&format!("dome{}", set.panels().len()), &set);
        set.panels().len()
    };
    let usual = count(DivisionSettings::default(), large_bed());
    assert!(count(DivisionSettings::default().max_slope(15.0), large_bed()) > usual);
    assert!(count(DivisionSettings::default(), large_bed().pin_travel(70.0).pin_pitch(50.0)) > usual);
}

#[test]
fn a_shell_that_overhangs_is_divided_on_its_own_surface() {
    let Some(path) = data::find("shells/funnel_shell_hole.obj") else { return };
    let model = files::read(&path, &ImportSettings::default().fit(Some(6000.0)), &Context::new()).unwrap();
    let set =
        divided(model.mesh().unwrap(), None, DivisionSettings::default(), &BedSettings::default()).unwrap();
    assert!(least_gap(&set) > 17.0);
    let to_a_panel = |vertex: &Point| {
        set.panels()
            .iter()
            .map(|panel| panel.mesh().closest(*vertex).unwrap().distance)
            .fold(f64::INFINITY, f64::min)
    };
    let barest = set.shell().vertices().iter().step_by(3).map(to_a_panel).fold(0.0, f64::max);
    assert!(barest < 200.0, "no fillet cuts a corner back by much more than its radius: {barest}");
    let refusal =
        divided(model.mesh().unwrap(), None, DivisionSettings::default().panels(Some(5)), &large_bed());
    assert!(refusal.unwrap_err().message().contains("overhangs itself at ("));
}

#[test]
fn the_division_does_not_depend_on_the_threads() {
    let surface = Surface::from_mesh(&sheet(2000.0, 12, |x, y| x * y / 3000.0), &Context::new()).unwrap();
    let [one, three] = [1, 3].map(|threads| {
        let context = Context::new().with_threads(threads);
        divide_shell(&surface, None, &Default::default(), &Default::default(), &context).unwrap().transforms()
    });
    assert_eq!(one, three);
}

#[test]
fn what_cannot_be_divided_says_why_and_where() {
    let dome = sheet(2000.0, 20, |x, y| -(x * x + y * y) / 3000.0);
    let refusal = |drawing, settings, bed| divided(&dome, drawing, settings, &bed).unwrap_err().to_string();
    let defaults = DivisionSettings::default;
    let short = [line([-1000.0, 0.0], [1000.0, 0.0]), line([0.0, 1000.0], [0.0, 70.0])];
    let beside = [line([5000.0, 0.0], [6000.0, 0.0])];
    assert!(
        refusal(Some(&short), defaults(), large_bed()).contains("curve 2 ends at (0, 70, 0), 70 mm from")
    );
    assert!(refusal(Some(&beside), defaults(), large_bed()).contains("misses the shell"));
    assert!(refusal(None, defaults(), large_bed().bed_width(100.0)).contains("no division fits"));
    let stiff = refusal(None, defaults(), large_bed().pin_travel(1.0));
    assert!(
        stiff.contains("no division fits this bed") && stiff.contains("at (") && stiff.contains("pin travel"),
        "{stiff}"
    );
}

#[test]
fn a_panel_that_does_not_fit_is_listed_with_the_reason() {
    let set =
        divided(&pavilion(), None, DivisionSettings::default().panels(Some(5)), &BedSettings::default())
            .unwrap();
    let listed: Vec<_> =
        set.report().findings().iter().filter(|finding| finding.code == "unprintable-panel").collect();
    assert_eq!(listed.len(), 4);
    assert!(listed.iter().all(|finding| finding.message.contains("mm are missing")));
    assert_eq!(set.assembly_drawing().matches("#f2b0a8").count(), 4);
}
