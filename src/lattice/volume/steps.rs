//! A volume in words, for jobs: steps such as `box 0 0 0 300 300 300; subtract sphere 0 0 300 200`.

use super::Volume;
use crate::Result;
use crate::error::{ensure, error};
use crate::geometry::Point;

const FORMS: &str = "a step is sphere X Y Z R, box X Y Z X Y Z, cylinder X Y Z X Y Z R or torus X Y Z R R, \
                     each perhaps after subtract or intersect, or offset D, or gyroid PERIOD THICKNESS";

impl Volume {
    /// Applies steps, which semicolons part, to a volume or to nothing. A shape alone is added.
    pub(crate) fn from_steps(mut volume: Option<Self>, steps: &str) -> Result<Self> {
        for step in steps.split(';').map(str::trim).filter(|step| !step.is_empty()) {
            let applied = apply(volume.as_ref(), step);
            volume = Some(applied.map_err(|error| error.within(format_args!("shape \"{step}\"")))?);
        }
        volume.ok_or_else(|| error!(Setting, "there is no solid: give a file, or a shape"))
    }
}

fn apply(volume: Option<&Volume>, step: &str) -> Result<Volume> {
    let words: Vec<_> = step.split_whitespace().collect();
    let (names, numbers) =
        words.split_at(words.iter().take_while(|word| word.parse::<f64>().is_err()).count());
    let numbers: Vec<f64> = numbers.iter().map_while(|word| word.parse().ok()).collect();
    ensure!(names.len() + numbers.len() == words.len(), Setting, "{FORMS}");
    let so_far =
        || volume.ok_or_else(|| error!(Setting, "there is no solid yet: start with a file or a shape"));
    match (names, &numbers[..]) {
        (["offset"], &[distance]) => so_far()?.offset(distance),
        (["gyroid"], &[period, thickness]) => so_far()?.gyroid(period, thickness),
        (["subtract", name], _) => so_far()?.difference(&shape(name, &numbers)?),
        (["intersect", name], _) => so_far()?.intersection(&shape(name, &numbers)?),
        ([name], _) => {
            let added = shape(name, &numbers)?;
            volume.map_or_else(|| Ok(added.clone()), |volume| volume.union(&added))
        }
        _ => Err(error!(Setting, "{FORMS}")),
    }
}

fn shape(name: &str, numbers: &[f64]) -> Result<Volume> {
    let point = |first: usize| Point::from_slice(&numbers[first..first + 3]);
    match (name, numbers.len()) {
        ("sphere", 4) => Volume::sphere(point(0), numbers[3]),
        ("box", 6) => Volume::cuboid(point(0), point(3)),
        ("cylinder", 7) => Volume::cylinder(point(0), point(3), numbers[6]),
        ("torus", 5) => Volume::torus(point(0), numbers[3], numbers[4]),
        _ => Err(error!(Setting, "{FORMS}")),
    }
}
