//! PNG pictures as grey levels, for reliefs.

use std::io::Cursor;

use png::{BitDepth, Decoder, Transformations};

use crate::Result;
use crate::error::{ensure, error};
use crate::limits::Limit;

const PIXELS: Limit = Limit::new(50_000_000, "pixels in a picture").costing(16);
const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// Deflate cannot shrink anything further than this.
const MOST_INFLATION: f64 = 1040.0;
/// The shares of red, green and blue in brightness, from ITU-R BT.601.
const LUMA: [f32; 3] = [0.299, 0.587, 0.114];

/// Whether the bytes start as a PNG file does.
pub fn is_picture(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// The grey levels of a picture.
#[derive(Debug, Clone, PartialEq)]
pub struct Picture {
    width: usize,
    levels: Vec<f32>,
}

impl Picture {
    /// Reads a PNG file of any colour type and depth. What is transparent counts as white.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        ensure!(is_picture(bytes), Format, "the picture is not a PNG file: save it as one");
        let damaged = |cause| error!(Format, "the PNG file is cut off or damaged ({cause}): save it again");
        let mut decoder = Decoder::new(Cursor::new(bytes));
        decoder.set_transformations(Transformations::EXPAND);
        decoder.set_ignore_text_chunk(true);
        decoder.set_ignore_iccp_chunk(true);
        let header = decoder.read_header_info().map_err(damaged)?;
        let pixels = PIXELS.check(f64::from(header.width) * f64::from(header.height), "scale it down")?;
        ensure!(
            pixels as f64 * header.bits_per_pixel() as f64 / 8.0 <= MOST_INFLATION * bytes.len() as f64,
            Format,
            "the PNG file is too short for its {pixels} pixels: it is cut off or damaged"
        );
        let mut reader = decoder.read_info().map_err(damaged)?;
        let mut samples = vec![0; reader.output_buffer_size().unwrap_or_default()];
        let frame = reader.next_frame(&mut samples).map_err(damaged)?;
        let sample_bytes = if frame.bit_depth == BitDepth::Sixteen { 2 } else { 1 };
        let pixels = samples[..frame.buffer_size()].chunks_exact(frame.color_type.samples() * sample_bytes);
        Ok(Self {
            width: frame.width as usize,
            levels: pixels.map(|pixel| level(pixel, sample_bytes)).collect(),
        })
    }

    /// The pixels in a row.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.levels.len() / self.width
    }

    /// From 0 for black to 1 for white, row after row from the top left.
    pub fn levels(&self) -> &[f32] {
        &self.levels
    }
}

fn level(pixel: &[u8], sample_bytes: usize) -> f32 {
    // An 8-bit sample is the 16-bit one with its byte written twice.
    let sample = |k: usize| {
        let bytes = [pixel[k * sample_bytes], pixel[(k + 1) * sample_bytes - 1]];
        f32::from(u16::from_be_bytes(bytes)) / f32::from(u16::MAX)
    };
    let samples = pixel.len() / sample_bytes;
    let grey = if samples < 3 { sample(0) } else { (0..3).map(|k| LUMA[k] * sample(k)).sum() };
    let opacity = if samples.is_multiple_of(2) { sample(samples - 1) } else { 1.0 };
    (grey * opacity + (1.0 - opacity)).min(1.0)
}
