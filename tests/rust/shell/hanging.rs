use dauber::Context;
use dauber::geometry::Polyline;
use dauber::structure::hanging::{HangSettings, HungShell, hang};
use dauber::structure::plate::Supports;

use crate::shapes::*;

fn hung(plan: &[Polyline], supports: &[Polyline], settings: HangSettings) -> dauber::Result<HungShell> {
    hang(plan, supports, &settings, &Context::new())
}

#[test]
fn a_hung_strip_is_the_catenary() {
    let ends = [line([0.0, 0.0], [0.0, 200.0]), line([2000.0, 0.0], [2000.0, 200.0])];
    let parameter = 700.0;
    let catenary = |x: f64| parameter * ((1000.0_f64 / parameter).cosh() - ((x - 1000.0) / parameter).cosh());
    let settings = HangSettings::default().rise(Some(catenary(1000.0)));
    let strip = hung(&[rectangle(2000.0, 200.0)], &ends, settings).unwrap();
    let worst = strip.mesh().vertices().iter().map(|p| (p.z - catenary(p.x)).abs()).fold(0.0, f64::max);
    assert!(worst < 0.05, "{worst} mm; a parabola would be 30 mm off");
    assert!((strip.report().figure("catenary_parameter").unwrap() - parameter).abs() < 0.1);
}

#[test]
fn a_square_stands_on_its_corners_at_the_slope_wanted() {
    let shell = hung(&[rectangle(2500.0, 2500.0)], &[], HangSettings::default()).unwrap();
    let mesh = shell.mesh();
    let steepest =
        (0..mesh.triangles().len()).map(|t| mesh.normal(t).z.acos().to_degrees()).fold(0.0, f64::max);
    assert!((steepest - 30.0).abs() < 1e-6);
    assert_eq!(shell.supports().len(), 4);
    assert!(shell.supports().iter().all(|support| support.z == 0.0));
    let top = mesh.vertices().iter().max_by(|a, b| a.z.total_cmp(&b.z)).unwrap();
    assert!((top.x - 1250.0).hypot(top.y - 1250.0) < 1.0);
}

#[test]
fn given_supports_keep_their_places_and_heights() {
    let points = vec![0.0, 0.0, 0.0, 2000.0, 333.0, 100.0, 777.0, 1234.0, 40.0];
    let settings = HangSettings::default().support_points(points.clone()).rise(Some(500.0));
    let shell = hung(&[rectangle(2000.0, 1500.0)], &[], settings).unwrap();
    assert_eq!(shell.supports().len(), 3);
    for point in points.chunks(3) {
        assert!(shell.supports().iter().any(|support| (0..3).all(|k| (support[k] - point[k]).abs() < 1e-3)));
    }
    assert!((shell.mesh().bounds().max.z - 500.0).abs() < 1e-6);
}

#[test]
fn a_plan_that_cannot_hang_says_why_and_where() {
    let square = [rectangle(1000.0, 1000.0)];
    let refusal = |plan: &[Polyline], settings| hung(plan, &[], settings).unwrap_err().to_string();
    let defaults = HangSettings::default;
    assert!(refusal(&square, defaults().supports(Supports::Given)).contains("no supports"));
    assert!(
        refusal(&square, defaults().support_points(vec![1200.0, 0.0, 0.0]))
            .contains("(1200, 0, 0) is 200 mm outside")
    );
    assert!(refusal(&square, defaults().support_points(vec![1.0, 2.0])).contains("x, y and z"));
    assert!(refusal(&square, defaults().mesh_size(Some(0.001))).contains("raise the mesh size"));
    assert!(refusal(&[line([0.0, 0.0], [5.0, 0.0])], defaults()).contains("curve 1 of the plan is open"));
    let island = ring(&[[2000.0, 0.0], [2300.0, 0.0], [2000.0, 300.0]]);
    assert!(refusal(&[square[0].clone(), island], defaults()).contains("part of the plan at (2"));
}
