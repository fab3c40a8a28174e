//! The exports, handles and records that the files in `src/ffi` state.

use heck::ToSnakeCase;
use syn::{FnArg, ItemFn, ItemStruct, Pat, ReturnType, Visibility};

use crate::Result;
use crate::names::usable;
use crate::shape::{Cell, Declared, Lookup, Shape};
use crate::source::{between, doc, spell};

/// A `pub type`, or a `pub struct` with a private field: opaque, immutable and freed by the caller.
pub struct Handle {
    pub name: String,
    pub doc: String,
    pub subject: String,
}

/// A `pub struct` of `pub` fields: the several outputs of one call.
pub struct Record {
    pub name: String,
    pub doc: String,
    pub fields: Vec<Output>,
}

/// A `pub fn`.
pub struct Export {
    pub name: String,
    pub doc: String,
    pub subject: String,
    pub inputs: Vec<Input>,
    pub outputs: Vec<Output>,
    /// The record whose fields the outputs are. Without one there is at most one output.
    pub record: Option<String>,
    pub fallible: bool,
}

pub struct Input {
    pub name: String,
    pub shape: Shape,
}

#[derive(Clone)]
pub struct Output {
    pub name: String,
    pub doc: String,
    pub shape: Shape,
    /// Whether Rust gives a reference, which has to be copied.
    pub borrowed: bool,
}

pub fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

impl Record {
    pub fn is_one(item: &ItemStruct) -> bool {
        item.fields.iter().all(|field| field.ident.is_some() && is_public(&field.vis))
    }

    pub fn parse(item: &ItemStruct, lookup: Lookup) -> Result<Self> {
        let field = |field: &syn::Field| {
            let name = usable(&field.ident.as_ref().map(ToString::to_string).unwrap_or_default())?;
            Ok(Output { doc: doc(&field.attrs, &name)?, name, ..Output::of(&spell(&field.ty), lookup)? })
        };
        let fields = item.fields.iter().map(field).collect::<Result<_>>()?;
        Ok(Self { name: item.ident.to_string(), doc: doc(&item.attrs, "it")?, fields })
    }
}

impl Output {
    /// A sole output, named after its kind.
    fn of(ty: &str, lookup: Lookup) -> Result<Self> {
        let shape = Shape::of_output(ty, lookup)?;
        let name = match &shape {
            Shape::Handle(name) | Shape::OptionalHandle(name) => &name.to_snake_case(),
            Shape::Text | Shape::Lines => "text",
            Shape::Array(Cell::Byte, _) => "bytes",
            Shape::Array(..) | Shape::Fixed(_) => "values",
            Shape::Xyz => "xyz",
            Shape::Pose => "matrix",
            _ => "value",
        };
        Ok(Self { name: name.into(), doc: String::new(), shape, borrowed: ty.contains('&') })
    }
}

impl Export {
    pub fn parse(item: &ItemFn, subject: &str, records: &[Record], lookup: Lookup) -> Result<Self> {
        let inputs =
            item.sig.inputs.iter().map(|input| Input::parse(input, lookup)).collect::<Result<Vec<_>>>()?;
        let place = |input: &Input| match input.shape {
            Shape::Settings(_) => 1,
            Shape::Context => 2,
            _ => 0,
        };
        if !inputs.is_sorted_by_key(place) {
            return Err("the order of parameters is inputs, settings, context".into());
        }
        let returned = match &item.sig.output {
            ReturnType::Default => "()".into(),
            ReturnType::Type(_, ty) => spell(ty),
        };
        let on_success = between(&returned, "Result<", ">");
        let ty = on_success.unwrap_or(&returned);
        let record = records.iter().find(|record| record.name == ty);
        let outputs = match record {
            Some(record) => record.fields.clone(),
            None if ty == "()" => Vec::new(),
            None if lookup(ty).is_ok_and(|kind| kind == Declared::Record) => {
                return Err(format!("mend {ty}").into());
            }
            None => vec![Output::of(ty, lookup)?],
        };
        Ok(Self {
            name: usable(&item.sig.ident.to_string())?,
            doc: doc(&item.attrs, "it")?,
            subject: subject.into(),
            inputs,
            outputs,
            record: record.map(|record| record.name.clone()),
            fallible: on_success.is_some(),
        })
    }

    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.inputs.iter().map(|input| &input.shape).chain(self.outputs.iter().map(|output| &output.shape))
    }

    /// How many inputs come before those at the end that can all be left out.
    pub fn required_inputs(&self) -> usize {
        self.inputs.iter().rposition(|input| !input.shape.can_be_left_out()).map_or(0, |last| last + 1)
    }
}

impl Input {
    fn parse(input: &FnArg, lookup: Lookup) -> Result<Self> {
        let FnArg::Typed(input) = input else { return Err("an export has no self".into()) };
        let Pat::Ident(name) = input.pat.as_ref() else {
            return Err("a parameter needs a plain name".into());
        };
        Ok(Self {
            name: usable(&name.ident.to_string())?,
            shape: Shape::of_input(&spell(&input.ty), lookup)?,
        })
    }
}
