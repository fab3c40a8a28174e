//! The two macros in which settings and their choices are declared.

/// Declares a struct of settings. Each field is `name: Type = default, "unit", least..=most;`.
///
/// The unit, or the unit and the range, may be left out. The types are `f64`, `u32`, `Point`, an
/// `Option` of those three (`None` is `auto`), `bool`, `String`, `Vec<f64>` and any [`choices`].
/// `tools/generate` reads the defaults, so they are literal: `3`, `-0.5`, `None`, `Some(1.0)`,
/// `Pattern::Spiral`, `vec![0.0, 90.0]`, `Point::new(0.0, 0.0, 1.0)`, `String::new()` or
/// `String::from("text")`. The order is that of the C struct: once released, only append.
macro_rules! settings {
    (
        $(#[doc = $doc:literal])+
        pub struct $name:ident {
            $(
                $(#[doc = $help:literal])+
                $field:ident: $type:ty = $default:expr $(, $unit:literal $(, $least:literal ..= $most:literal)?)?;
            )+
        }
    ) => {
        $(#[doc = $doc])+
        #[derive(Debug, Clone, PartialEq)]
        #[non_exhaustive]
        pub struct $name {
            $(
                $(#[doc = $help])+
                #[doc = concat!("\n\nDefault: `", stringify!($default), "` " $(, $unit)?)]
                pub $field: $type,
            )+
        }

        #[allow(dead_code, reason = "a struct that only jobs read is never built by hand")]
        impl $name {
            $(
                $(#[doc = $help])+
                #[must_use]
                pub fn $field(mut self, $field: $type) -> Self {
                    self.$field = $field;
                    self
                }
            )+
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default),+ }
            }
        }

        impl $crate::settings::Settings for $name {
            const FIELDS: &'static [$crate::settings::Field] = &[$(
                $crate::settings::Field {
                    name: stringify!($field),
                    help: concat!($($help),+).trim_ascii(),
                    unit: concat!("" $(, $unit)?),
                    kind: <$type as $crate::settings::Setting>::KIND,
                    optional: <$type as $crate::settings::Setting>::OPTIONAL,
                    range: [$($(Some(($least as f64, $most as f64)),)?)? None][0],
                }
            ),+];

            fn from_values(values: &serde_json::Map<String, serde_json::Value>) -> $crate::Result<Self> {
                let mut settings = Self::default();
                let [$($field),+] = Self::FIELDS else { unreachable!("one declaration per field") };
                $(
                    if let Some(value) = values.get($field.name) {
                        settings.$field = $field.read(value)?;
                    }
                )+
                Ok(settings)
            }

            fn to_values(&self) -> serde_json::Map<String, serde_json::Value> {
                let mut values = serde_json::Map::new();
                $(values.insert(stringify!($field).into(), $crate::settings::Setting::to_json(&self.$field));)+
                values
            }

            fn validate(&self) -> $crate::Result<()> {
                let [$($field),+] = Self::FIELDS else { unreachable!("one declaration per field") };
                $($field.check(&self.$field)?;)+
                Ok(())
            }
        }
    };
}

/// Declares an enumeration for every front. Each variant is `Variant = "name-in-jobs",`.
///
/// A variant's place, from 0, is its number in C: once released, only append.
macro_rules! choices {
    (
        $(#[doc = $doc:literal])+
        pub enum $name:ident {
            $($(#[doc = $help:literal])+ $variant:ident = $word:literal,)+
        }
    ) => {
        $(#[doc = $doc])+
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[doc = $help])+ $variant,)+
        }

        #[allow(dead_code, reason = "a choice that only the C API uses is never named")]
        impl $name {
            /// Its name in jobs, flags and tables.
            pub fn name(self) -> &'static str {
                <Self as $crate::settings::Choice>::NAMES[self as usize]
            }
        }

        impl $crate::settings::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const NAMES: &'static [&'static str] = &[$($word),+];

            fn index(self) -> usize {
                self as usize
            }
        }
    };
}

pub(crate) use {choices, settings};
