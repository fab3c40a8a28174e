//! How a Rust name is spelt on the other fronts.

use heck::{ToShoutySnakeCase, ToSnakeCase};

use crate::Result;

/// What opens every generated file.
pub const BANNER: &str = "Written by tools/generate from the Rust source. Do not edit.";

/// The types of `src/ffi/boundary`.
pub const BOUNDARY_TYPES: [&str; 8] =
    ["Bytes", "Context", "DistanceFunction", "Indices", "Numbers", "Progress", "Release", "Status"];

/// Types that the C# wrapper, the C++ header and the Python package define by hand.
pub const WRAPPER_TYPES: [&str; 17] = [
    "Api",
    "Call",
    "CancelledError",
    "DauberError",
    "Error",
    "Handle",
    "Library",
    "Native",
    "NativeModule",
    "Owned",
    "ProgressReport",
    "Recipe",
    "RefusedError",
    "Setting",
    "Settings",
    "Span",
    "Xyz",
];

/// Keywords of C and C++, macros of their platforms' headers, and names that generated code uses.
const RESERVED: &str = "and asm auto bool case catch char class compl concept default delete double errno \
    explicit export far float friend goto inline int interface linux long mutable namespace near new not \
    operator or private protected public register requires restrict short signed sizeof small struct_size \
    switch template this throw try typedef union unix unsigned using virtual void volatile xor";

/// Fails for the name of a parameter or field that some front cannot use.
pub fn usable(name: &str) -> Result<String> {
    if RESERVED.split_whitespace().any(|word| word == name) || name.starts_with("r#") {
        return Err(format!("`{name}` is a reserved word in C or C++: choose another name").into());
    }
    Ok(name.into())
}

/// `dauber_bed_settings`, for a type or a function.
pub fn c_name(name: &str) -> String {
    format!("dauber_{}", name.to_snake_case())
}

/// `DAUBER_ROLE_TRAVEL`.
pub fn c_constant(choice: &str, variant: &str) -> String {
    format!("DAUBER_{}_{}", choice.to_shouty_snake_case(), variant.to_shouty_snake_case())
}
