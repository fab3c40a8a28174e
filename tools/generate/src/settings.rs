//! What `settings!` and `choices!` declare.

use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, ExprRange, Ident, Lit, LitStr, Token, Type, UnOp, braced};

use crate::source::{between, doc, join, literal, spell};

pub struct Settings {
    pub name: String,
    pub doc: String,
    pub file: String,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub name: String,
    pub help: String,
    pub kind: Kind,
    pub optional: bool,
    pub default: Value,
    pub unit: String,
    pub range: Option<(f64, f64)>,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    Number,
    Count,
    Switch,
    Choice(String),
    Numbers,
    Point,
    Text,
}

pub enum Value {
    Auto,
    Number(f64),
    Switch(bool),
    Variant(String),
    Numbers(Vec<f64>),
    Text(String),
}

#[derive(Clone)]
pub struct Choice {
    pub name: String,
    pub doc: String,
    pub file: String,
    pub variants: Vec<Variant>,
}

#[derive(Clone)]
pub struct Variant {
    pub name: String,
    pub word: String,
    pub help: String,
}

impl Settings {
    pub fn parse(input: ParseStream, file: &str) -> syn::Result<Self> {
        let (name, doc) = head::<Token![struct]>(input)?;
        let body;
        braced!(body in input);
        let fields = body.parse_terminated(Field::parse, Token![;])?.into_iter().collect();
        Ok(Self { name, doc, file: file.into(), fields })
    }
}

impl Choice {
    pub fn parse(input: ParseStream, file: &str) -> syn::Result<Self> {
        let (name, doc) = head::<Token![enum]>(input)?;
        let body;
        braced!(body in input);
        let variants = body.parse_terminated(Variant::parse, Token![,])?.into_iter().collect();
        Ok(Self { name, doc, file: file.into(), variants })
    }
}

impl Variant {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let (name, help) = documented_name(&input.call(Attribute::parse_outer)?, input)?;
        input.parse::<Token![=]>()?;
        Ok(Self { name, help, word: input.parse::<LitStr>()?.value() })
    }
}

impl Field {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let (name, help) = documented_name(&input.call(Attribute::parse_outer)?, input)?;
        input.parse::<Token![:]>()?;
        let ty = spell(&input.parse::<Type>()?);
        input.parse::<Token![=]>()?;
        let not_literal = || input.error(format!("the default and range of {name} must be literal"));
        let default = value(&input.parse()?).ok_or_else(not_literal)?;
        let more = || input.parse::<Option<Token![,]>>().map(|comma| comma.is_some());
        let unit = if more()? { input.parse::<LitStr>()?.value() } else { String::new() };
        let range = if more()? { Some(range(&input.parse()?).ok_or_else(not_literal)?) } else { None };
        let inner = between(&ty, "Option<", ">");
        let kind = match inner.unwrap_or(&ty) {
            "f64" => Kind::Number,
            "u32" => Kind::Count,
            "bool" => Kind::Switch,
            "Vec<f64>" => Kind::Numbers,
            "Point" => Kind::Point,
            "String" => Kind::Text,
            choice => Kind::Choice(choice.into()),
        };
        if inner.is_some() && !matches!(kind, Kind::Number | Kind::Count | Kind::Point) {
            return Err(input.error(format!("{name} cannot be an Option: only f64, u32 and Point can")));
        }
        Ok(Self { name, help, kind, optional: inner.is_some(), default, unit, range })
    }

    /// `0.1 to 5`, if it has a range.
    pub fn range_in_words(&self) -> Option<String> {
        self.range.map(|(least, most)| format!("{least} to {most}"))
    }

    /// The help, then the unit, the range and the default, which is spelt as the front spells it.
    pub fn described(&self, default: &str, auto: &str) -> String {
        let range = self.range_in_words().map(|range| format!("From {range} {}", self.unit));
        let unit = (!self.unit.is_empty()).then(|| format!("Unit: {}", self.unit));
        let auto = self.optional.then(|| format!("{auto} is auto"));
        let facts = [range.or(unit), auto, Some(format!("Default: {default}"))];
        format!("{} {}.", self.help, join(facts.iter().flatten(), ". ", |fact| fact.trim_end().into()))
    }
}

impl Value {
    /// As a manual would print it. `variant` spells a choice.
    pub fn in_words(&self, variant: impl Fn(&str) -> String) -> String {
        match self {
            Self::Auto => "auto".into(),
            Self::Number(number) => number.to_string(),
            Self::Switch(on) => on.to_string(),
            Self::Variant(name) => variant(name),
            Self::Numbers(numbers) if numbers.is_empty() => "empty".into(),
            Self::Numbers(numbers) => join(numbers, ", ", f64::to_string),
            Self::Text(text) if text.is_empty() => "empty".into(),
            Self::Text(text) => format!("{text:?}"),
        }
    }
}

/// The name and doc of `pub struct Name` or `pub enum Name`.
fn head<Keyword: syn::parse::Parse>(input: ParseStream) -> syn::Result<(String, String)> {
    let attributes = input.call(Attribute::parse_outer)?;
    input.parse::<Token![pub]>()?;
    input.parse::<Keyword>()?;
    documented_name(&attributes, input)
}

fn documented_name(attributes: &[Attribute], input: ParseStream) -> syn::Result<(String, String)> {
    let name = input.parse::<Ident>()?.to_string();
    let doc = doc(attributes, &name).map_err(|fault| input.error(fault))?;
    Ok((name, doc))
}

fn range(range: &ExprRange) -> Option<(f64, f64)> {
    number(range.start.as_deref()?).zip(number(range.end.as_deref()?))
}

fn number(expression: &Expr) -> Option<f64> {
    match (expression, literal(expression)) {
        (Expr::Unary(unary), _) if matches!(unary.op, UnOp::Neg(_)) => number(&unary.expr).map(|n| -n),
        (_, Some(Lit::Float(float))) => float.base10_parse().ok(),
        (_, Some(Lit::Int(integer))) => integer.base10_parse().ok(),
        _ => None,
    }
}

fn value(expression: &Expr) -> Option<Value> {
    let spelt = |path: &syn::Path| join(&path.segments, "::", |segment| segment.ident.to_string());
    let numbers = |items: &Punctuated<Expr, Token![,]>| items.iter().map(number).collect::<Option<_>>();
    match (expression, literal(expression)) {
        (_, Some(Lit::Bool(on))) => Some(Value::Switch(on.value)),
        (_, Some(Lit::Str(text))) => Some(Value::Text(text.value())),
        (Expr::Path(path), _) => match spelt(&path.path).rsplit_once("::") {
            Some((_, variant)) => Some(Value::Variant(variant.into())),
            None => path.path.is_ident("None").then_some(Value::Auto),
        },
        (Expr::Macro(list), _) => {
            numbers(&list.mac.parse_body_with(Punctuated::parse_terminated).ok()?).map(Value::Numbers)
        }
        (Expr::Call(call), _) => {
            let Expr::Path(function) = call.func.as_ref() else { return None };
            match spelt(&function.path).as_str() {
                "Some" | "String::from" => value(call.args.first()?),
                "String::new" => Some(Value::Text(String::new())),
                "Point::new" | "Vec::new" => numbers(&call.args).map(Value::Numbers),
                "Point::origin" => Some(Value::Numbers(vec![0.0; 3])),
                _ => None,
            }
        }
        _ => number(expression).map(Value::Number),
    }
}
