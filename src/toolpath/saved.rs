//! A toolpath as bytes, for hosts that keep one in their own files.
//!
//! One line of JSON holds the format's version and all that is small. The rows follow as
//! little-endian doubles: tip, axis, speed, bead, layer and role, then each channel, then the normals.

use serde_json::{Value, json};

use super::{Channel, Event, Flaw, FlawKind, Move, Process, Role, Sweep, Toolpath};
use crate::error::{ensure, error};
use crate::geometry::{Point, Vector};
use crate::settings::{Choice, Settings};
use crate::{Finding, Level, Report, Result};

const FORMAT: u64 = 1;
const NUMBERS_PER_MOVE: usize = 10;

impl Toolpath {
    /// Everything that the toolpath holds but its design, as bytes that every later version reads.
    pub fn to_bytes(&self) -> Vec<u8> {
        let channels =
            || Channel::ALL.iter().filter_map(|&channel| Some((channel.name(), self.channel(channel)?)));
        let head = json!({
            "dauber_toolpath": FORMAT,
            "rows": self.moves().len(),
            "sweep": self.sweep().name(),
            "process": self.process().to_values(),
            "events": self.events().iter().map(event_to_json).collect::<Vec<_>>(),
            "channels": channels().map(|(name, _)| name).collect::<Vec<_>>(),
            "normals": self.normals().is_some(),
            "report": self.report().to_json(),
            "flaws": self.flaws().iter().map(flaw_to_json).collect::<Vec<_>>(),
        });
        let moves = self.moves().iter().flat_map(|&Move { tip, axis, speed, bead, layer, role }| {
            [tip.x, tip.y, tip.z, axis.x, axis.y, axis.z, speed, bead, layer.into(), role.index() as f64]
        });
        let normals = self.normals().unwrap_or_default().iter().flatten();
        let numbers = moves.chain(channels().flat_map(|(_, values)| values).chain(normals).copied());
        let mut bytes = format!("{head}\n").into_bytes();
        numbers.for_each(|number| bytes.extend(number.to_le_bytes()));
        bytes
    }

    /// The toolpath that [`Toolpath::to_bytes`] was called on. Its report is rounded to millionths.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let damaged = || error!(Format, "these bytes are no saved toolpath, or a damaged one: make it again");
        let end = bytes.iter().position(|&byte| byte == b'\n').ok_or_else(damaged)?;
        let head: Value = serde_json::from_slice(&bytes[..end]).map_err(|_| damaged())?;
        let format = head["dauber_toolpath"].as_u64().ok_or_else(damaged)?;
        ensure!(
            format <= FORMAT,
            Unsupported,
            "a newer Dauber saved this toolpath (format {format}): update"
        );
        restore(&head, &bytes[end + 1..]).ok_or_else(damaged)
    }
}

fn restore(head: &Value, body: &[u8]) -> Option<Toolpath> {
    let (rows, has_normals) = (head["rows"].as_u64()? as usize, head["normals"].as_bool()?);
    let channels = list(&head["channels"], |name| Channel::named(name.as_str()?))?;
    let per_row = NUMBERS_PER_MOVE + channels.len() + if has_normals { 3 } else { 0 };
    if rows.checked_mul(per_row * size_of::<f64>())? != body.len() {
        return None;
    }
    let numbers: Vec<_> = body.as_chunks().0.iter().map(|&bytes| f64::from_le_bytes(bytes)).collect();
    let (moves, rest) = numbers.split_at(rows * NUMBERS_PER_MOVE);
    let step = |&[x, y, z, i, j, k, speed, bead, layer, role]: &[f64; NUMBERS_PER_MOVE]| {
        let step = Move::print(Point::new(x, y, z), speed, bead, *Role::ALL.get(role as usize)?);
        Some(step.along(Vector::new(i, j, k)).in_layer(layer as u32))
    };
    let moves = moves.as_chunks().0.iter().map(step).collect::<Option<_>>()?;
    let process = Process::from_values(head["process"].as_object()?).ok()?;
    let mut toolpath = Toolpath::new(moves, Sweep::named(head["sweep"].as_str()?)?, process).ok()?;
    let (columns, normals) = rest.split_at(rows * channels.len());
    for (channel, values) in channels.into_iter().zip(columns.chunks(rows)) {
        toolpath = toolpath.with_channel(channel, values.to_vec()).ok()?;
    }
    if has_normals {
        toolpath = toolpath.with_normals(normals.chunks(3).map(Vector::from_column_slice).collect()).ok()?;
    }
    let toolpath = toolpath.with_events(list(&head["events"], event_from_json)?).ok()?;
    let flaws = head.get("flaws").map_or(Some(Vec::new()), |flaws| list(flaws, flaw_from_json))?;
    Some(toolpath.with_report(report_from_json(&head["report"])?).with_flaws(flaws))
}

fn flaw_to_json(&Flaw { kind, place, size }: &Flaw) -> Value {
    json!([kind.name(), place.x, place.y, place.z, size])
}

fn flaw_from_json(saved: &Value) -> Option<Flaw> {
    let place = Point::new(saved[1].as_f64()?, saved[2].as_f64()?, saved[3].as_f64()?);
    Some(Flaw { kind: FlawKind::named(saved[0].as_str()?)?, place, size: saved[4].as_f64()? })
}

fn list<T>(array: &Value, read: impl Fn(&Value) -> Option<T>) -> Option<Vec<T>> {
    array.as_array()?.iter().map(read).collect()
}

fn event_to_json(&(row, event): &(usize, Event)) -> Value {
    match event {
        Event::Stop => json!([row, "stop"]),
        Event::Wait(seconds) => json!([row, "wait", seconds]),
        Event::WaitReady => json!([row, "wait-ready"]),
        Event::SuckBack(volume) => json!([row, "suck-back", volume]),
        Event::PreFlow(seconds) => json!([row, "pre-flow", seconds]),
        Event::Cooling(on) => json!([row, "cooling", on]),
    }
}

fn event_from_json(saved: &Value) -> Option<(usize, Event)> {
    let event = match saved[1].as_str()? {
        "stop" => Event::Stop,
        "wait" => Event::Wait(saved[2].as_f64()?),
        "wait-ready" => Event::WaitReady,
        "suck-back" => Event::SuckBack(saved[2].as_f64()?),
        "pre-flow" => Event::PreFlow(saved[2].as_f64()?),
        "cooling" => Event::Cooling(saved[2].as_bool()?),
        _ => return None,
    };
    Some((saved[0].as_u64()? as usize, event))
}

fn report_from_json(saved: &Value) -> Option<Report> {
    let mut report = Report::new();
    report.extend(list(&saved["findings"], finding_from_json)?);
    for (name, value) in saved["figures"].as_object()? {
        let unit = saved["units"][name].as_str()?;
        report.set(name.clone(), value.as_f64().unwrap_or(f64::NAN), unit.to_owned());
    }
    Some(report)
}

fn finding_from_json(saved: &Value) -> Option<Finding> {
    let text = |key: &str| saved[key].as_str().map(str::to_owned);
    let place = |place: &Value| Some(Point::new(place[0].as_f64()?, place[1].as_f64()?, place[2].as_f64()?));
    let level = [Level::Note, Level::Warning, Level::Error]
        .into_iter()
        .find(|level| saved["level"] == level.name())?;
    Some(Finding {
        subject: text("subject")?,
        count: u32::try_from(saved["count"].as_u64()?).ok()? as usize,
        locations: list(&saved["locations"], place)?,
        line: saved["line"].as_u64().map(|line| line as usize),
        value: saved["value"].as_f64(),
        limit: saved["limit"].as_f64(),
        ..Finding::new(level, text("code")?, text("message")?)
    })
}
