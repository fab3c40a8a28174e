//! PNG files as grey levels.

use dauber::ErrorKind;
use dauber::files::Picture;
use png::{BitDepth, ColorType, Encoder};

fn png(size: [u32; 2], colour: ColorType, depth: BitDepth, samples: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = Encoder::new(&mut bytes, size[0], size[1]);
    encoder.set_color(colour);
    encoder.set_depth(depth);
    if colour == ColorType::Indexed {
        encoder.set_palette(&[255, 255, 255, 51, 51, 51][..]);
    }
    let mut writer = encoder.write_header().unwrap();
    if !samples.is_empty() {
        writer.write_image_data(samples).unwrap();
    }
    drop(writer);
    bytes
}

#[test]
fn every_colour_type_gives_levels_from_black_to_white() {
    let cases: [(_, _, &[u8], _); 6] = [
        (ColorType::Grayscale, BitDepth::One, &[0x00, 0x80], [0.0, 1.0]),
        (ColorType::Grayscale, BitDepth::Sixteen, &[0x80, 0x00, 0x00, 0xff], [0.5, 0.003_891]),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, &[0, 0, 0, 204], [1.0, 0.2]),
        (ColorType::Indexed, BitDepth::Eight, &[1, 0], [0.2, 1.0]),
        (ColorType::Rgb, BitDepth::Eight, &[255, 0, 0, 0, 255, 0], [0.299, 0.587]),
        (ColorType::Rgba, BitDepth::Eight, &[0, 0, 255, 255, 9, 9, 9, 0], [0.114, 1.0]),
    ];
    for (colour, depth, samples, levels) in cases {
        let picture = Picture::parse(&png([1, 2], colour, depth, samples)).unwrap();
        assert_eq!((picture.width(), picture.height()), (1, 2));
        assert!(picture.levels().iter().zip(levels).all(|(a, b)| (a - b).abs() < 1e-5), "{picture:?}");
    }
}

#[test]
fn a_picture_that_claims_more_than_it_can_hold_is_refused() {
    let claim = |side| {
        let bytes = png([side; 2], ColorType::Rgba, BitDepth::Sixteen, &[]);
        Picture::parse(&bytes).unwrap_err()
    };
    assert_eq!(claim(60_000).kind(), ErrorKind::TooLarge);
    assert!(claim(7000).message().contains("too short"));
    assert!(Picture::parse(b"\xff\xd8\xff").unwrap_err().message().contains("not a PNG"));
}
