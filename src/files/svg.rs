//! SVG drawings as curves in the XY plane, seen as on the screen, from the page's lower left corner.
//!
//! `usvg` resolves styles, transforms, shapes and copies. Groups are the layers.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, ParsingOptions};
use usvg::tiny_skia_path::{self, PathSegment};
use usvg::{Group, ImageHrefResolver, Node, Options, Resolvers, Tree};

use super::import::millimetres_in;
use super::scene::{Body, DEPTH, Found, Kind, Object, Scene, Shape, Transform, WITHIN, join};
use super::spline::Spline;
use super::text;
use crate::error::{ensure, error};
use crate::geometry::{Point, Vector};
use crate::limits::Limit;
use crate::{Context, Finding, Result};

const BYTES: Limit = Limit::new(100_000_000, "bytes in an SVG file").costing(30);
const MOST_NODES: u32 = 1_000_000;
const MOST_LEVELS: u32 = 100;
/// The millimetres in a pixel, which CSS takes for a 96th of an inch.
const PIXEL: f64 = 25.4 / 96.0;
const ALL_DISPLAYED: &str = "* { display: inline !important }";

/// One path of the drawing, with the names of the groups round it.
#[derive(PartialEq)]
struct Drawn<'a> {
    groups: Vec<&'a str>,
    id: &'a str,
    outline: &'a tiny_skia_path::Path,
    transform: Transform,
    is_visible: bool,
}

/// Whether text starts as an SVG file does.
pub(super) fn is_opening(opening: &str) -> bool {
    opening.trim_start().starts_with('<') && opening.contains("<svg")
}

pub(super) fn read(bytes: &[u8], select: &str, context: &Context) -> Result<Found> {
    BYTES.check(bytes.len() as f64, "take its pictures out, or simplify it")?;
    ensure!(!bytes.starts_with(b"\x1f\x8b"), Unsupported, "the SVG file is compressed: save it as plain SVG");
    let source = text::decode(bytes);
    let is_clipped = ["<clipPath", "<mask"].iter().any(|tag| source.contains(tag));
    let source = without_links(source.trim_start());
    // The pool's threads have the stack for the parser's recursion, whatever the host's has.
    let mut found = context.run(|| drawing(&source, select, context))?;
    let message = "clipping and masks are not applied, so curves are whole: cut them in the drawing";
    found.draft.report.extend(is_clipped.then(|| Finding::note("file-clipped", message)));
    found.draft.curves = join(std::mem::take(&mut found.draft.curves));
    Ok(Found { is_plan: true, ..found })
}

/// The text with a colour for every `url(…)`. Markers would add arrowheads to the curves, and
/// patterns, masks and filters that refer to each other would be followed to any depth.
fn without_links(source: &str) -> String {
    let mut pieces = source.split("url(");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let link = piece.split_once(')').filter(|(link, _)| !link.contains(['<', '>']));
        plain.extend(["#000", link.map_or(piece, |(_, rest)| rest)]);
    }
    plain
}

fn drawing(source: &str, select: &str, context: &Context) -> Result<Found> {
    let damaged = |cause: &dyn std::fmt::Display| {
        let cause: String =
            cause.to_string().chars().filter(|letter| !letter.is_control()).take(200).collect();
        error!(Format, "the SVG file is cut off, damaged or too intricate ({cause}): save it as plain SVG")
    };
    let options = ParsingOptions { allow_dtd: true, nodes_limit: MOST_NODES, ..ParsingOptions::default() };
    let document = Document::parse_with_options(source, options).map_err(|cause| damaged(&cause))?;
    ensure!(document.root_element().has_tag_name("svg"), Format, "this XML is no SVG: save it as plain SVG");
    let (mut scene, mut labels) = (Scene::new(select), FxHashMap::default());
    for node in document.descendants() {
        let mut words = node.attributes().map(|attribute| attribute.value()).chain(node.text());
        ensure!(
            !words.any(|word| word.contains("url(")),
            Format,
            "a link is disguised: save it as plain SVG"
        );
        let label = node.attributes().find(|attribute| ["label", "data-name"].contains(&attribute.name()));
        labels.extend(node.attribute("id").zip(label.map(|label| label.value())));
        if let Some(what) =
            [("text", "text"), ("image", "pictures")].iter().find(|tag| node.has_tag_name(tag.0))
        {
            scene.add(
                Scene::MODEL,
                Object { names: Vec::new(), is_hidden: false, body: Body::Other(what.1) },
            )?;
        }
    }
    let tree = |style_sheet: Option<&str>| {
        let options = Options {
            style_sheet: style_sheet.map(Into::into),
            max_depth: MOST_LEVELS,
            ..Options::default()
        };
        // No picture is decoded, and no other file is opened.
        let image_href = ImageHrefResolver {
            resolve_data: Box::new(|_, _, _, _| None),
            resolve_string: Box::new(|_, _, _| None),
        };
        context.check()?;
        Tree::from_xmltree(&document, &options, &Resolvers { image_href }).map_err(|cause| damaged(&cause))
    };
    // What is not displayed is missing from a tree, so a second tree tells what is hidden.
    let (shown, whole) =
        (tree(None)?, source.contains("display").then(|| tree(Some(ALL_DISPLAYED))).transpose()?);
    let (pixels, unit, warning) = scale(&document, &shown);
    let to_plan = Transform::new_nonuniform_scaling(&Vector::new(1.0 / pixels, -1.0 / pixels, 1.0))
        .prepend_translation(&Vector::new(0.0, -f64::from(shown.size().height()), 0.0));
    let (shown, all) = (paths(shown.root()), whole.as_ref().map(|whole| paths(whole.root())));
    let mut ahead = shown.iter().peekable();
    let hidden: Vec<_> = all.iter().flatten().filter(|path| ahead.next_if_eq(path).is_none()).collect();
    let paths =
        shown.iter().map(|path| (path, !path.is_visible)).chain(hidden.into_iter().map(|path| (path, true)));
    for (path, is_hidden) in paths {
        context.check()?;
        let label = |id| labels.get(id).copied().unwrap_or(id);
        let groups: Vec<_> = path.groups.iter().map(|&id| label(id)).collect();
        let mut names = Vec::new();
        for depth in 1..=groups.len().min(DEPTH) {
            names.extend(scene.names.number("layer", &groups[..depth].join(WITHIN))?);
        }
        names.extend(scene.names.number("object", label(path.id))?);
        for curve in curves(path.outline, to_plan * path.transform) {
            let body = curve.map_or_else(
                |error| Body::Unread(Kind::Curve, error),
                |curve| Body::Shape(Shape::Curve(curve)),
            );
            scene.add(Scene::MODEL, Object { names: names.clone(), is_hidden, body })?;
        }
    }
    let mut found = scene.finish(unit, context)?;
    found.draft.report.extend(warning);
    Ok(found)
}

/// The pixels and the millimetres in one of the drawing's own units, and any doubt about those.
fn scale(document: &Document, tree: &Tree) -> (f64, Option<f64>, Option<Finding>) {
    let root = document.root_element();
    let view = root.attribute("viewBox").unwrap_or_default().split([' ', ',', '\t', '\n']);
    let view: Vec<f64> = view.filter_map(|word| word.parse().ok()).collect();
    let pixels = match view[..] {
        [_, _, width, height] if width > 0.0 && height > 0.0 => {
            (f64::from(tree.size().width()) / width).min(f64::from(tree.size().height()) / height)
        }
        _ => 1.0,
    };
    let sides = ["width", "height"].into_iter().filter_map(|side| root.attribute(side));
    let units: Vec<_> =
        sides.map(|side| side.trim().trim_start_matches(|c: char| !c.is_alphabetic() && c != '%')).collect();
    let doubt = |taken: &str| {
        let message = format!(
            "the page has no size in mm or inches, so {taken}: give the page such a size, or name the unit \
             of the drawing's numbers with --units"
        );
        Some(Finding::warning("file-pixels", message))
    };
    if units.iter().any(|unit| millimetres_in(unit).is_some() || ["pt", "pc"].contains(unit)) {
        (pixels, Some(pixels * PIXEL), None)
    } else if units.iter().all(|&unit| unit == "%") {
        (pixels, None, doubt("its numbers are taken as they are"))
    } else {
        (pixels, Some(pixels * PIXEL), doubt("96 pixels are taken for an inch"))
    }
}

/// Every path in the order of drawing.
fn paths(root: &Group) -> Vec<Drawn<'_>> {
    let mut paths = Vec::new();
    let mut open = vec![(root.children().iter(), Transform::identity(), "")];
    while let Some((nodes, transform, _)) = open.last_mut() {
        let transform = *transform;
        match nodes.next() {
            None => drop(open.pop()),
            Some(Node::Group(group)) => {
                let usvg::Transform { sx, kx, ky, sy, tx, ty } = group.transform();
                let rows = [[sx, kx, 0.0, tx], [ky, sy, 0.0, ty], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]];
                let own = Transform::from_fn(|row, column| rows[row][column].into());
                open.push((group.children().iter(), transform * own, group.id()));
            }
            Some(Node::Path(path)) => {
                let groups = open.iter().map(|group| group.2).filter(|id| !id.is_empty()).collect();
                let (id, outline, is_visible) = (path.id(), path.data(), path.is_visible());
                paths.push(Drawn { groups, id, outline, transform, is_visible });
            }
            Some(_) => {}
        }
    }
    paths
}

/// A path's subpaths, each as a chain of cubic Bézier curves.
fn curves(path: &tiny_skia_path::Path, transform: Transform) -> Vec<Result<Spline>> {
    let place = |point: tiny_skia_path::Point| {
        transform.transform_point(&Point::new(point.x.into(), point.y.into(), 0.0))
    };
    let mut chains: Vec<Vec<Point>> = Vec::new();
    for segment in path.segments() {
        let (first, last) =
            chains.last().map_or(Default::default(), |chain| (chain[0], chain[chain.len() - 1]));
        let line = |to: Point| [last + (to - last) / 3.0, to + (last - to) / 3.0, to];
        let controls = match segment {
            PathSegment::MoveTo(to) => {
                chains.push(vec![place(to)]);
                continue;
            }
            PathSegment::LineTo(to) => line(place(to)),
            PathSegment::Close => line(first),
            PathSegment::QuadTo(by, to) => {
                let [by, to] = [by, to].map(place);
                [by + (last - by) / 3.0, by + (to - by) / 3.0, to]
            }
            PathSegment::CubicTo(first, second, to) => [first, second, to].map(place),
        };
        chains.last_mut().into_iter().for_each(|chain| chain.extend(controls));
    }
    let spline = |chain: Vec<Point>| {
        let joints: Vec<_> = (0..=chain.len() / 3).map(|k| k as f64).collect();
        Spline::beziers(3, &joints, chain.into_iter().map(|point| (point, 1.0)).collect())
    };
    chains.into_iter().filter(|chain| chain.len() > 1).map(spline).collect()
}
