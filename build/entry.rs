//! One message as it is declared, and the check that every language says it with the same arguments.

use std::collections::BTreeSet;

use fluent_syntax::ast::{Entry as FluentEntry, Expression, InlineExpression};
use fluent_syntax::ast::{Pattern, PatternElement};
use serde_yaml::Value;

/// What an argument holds. docs/words.md describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Count,
    Amount,
    Flag,
    Text,
    Field,
    Message,
}

#[derive(Debug)]
pub struct Entry {
    pub name: String,
    pub arguments: Vec<(String, Kind)>,
    /// One for each language, in order.
    pub patterns: Vec<String>,
}

impl Entry {
    /// `signature` is like `too_few(fitted: count, design: amount)`, and `texts` maps each language to its pattern.
    pub fn read(signature: &str, texts: &Value, languages: &[String]) -> Result<Self, String> {
        let (name, arguments) = signature.split_once('(').unwrap_or((signature, ")"));
        let arguments = arguments.strip_suffix(')').ok_or("its arguments lack their `)`")?;
        let arguments = arguments.split_terminator(',').map(argument).collect::<Result<_, _>>()?;
        let mut entry = Self { name: name.into(), arguments, patterns: Vec::new() };
        for language in languages {
            let pattern = texts[language].as_str().filter(|pattern| !pattern.is_empty());
            let pattern = pattern.ok_or_else(|| format!("it has no `{language}` text"))?;
            entry.check(pattern).map_err(|fault| format!("its `{language}` text {fault}"))?;
            entry.patterns.push(pattern.into());
        }
        if texts.as_mapping().is_some_and(|texts| texts.len() > languages.len()) {
            return Err("it has a language that words/languages.yaml does not list".into());
        }
        entry.check_counts()?;
        Ok(entry)
    }

    fn check(&self, pattern: &str) -> Result<(), String> {
        let uses = Uses::of(pattern)?;
        let is_declared = |name: &String| self.arguments.iter().any(|(own, _)| own == name);
        if let Some(name) = uses.all().find(|name| *name != "file" && !is_declared(name)) {
            return Err(format!("uses `${name}`, which is not an argument"));
        }
        for (name, kind) in &self.arguments {
            if *kind != Kind::Count && !uses.all().any(|used| used == name) {
                return Err(format!("leaves out `${name}`"));
            }
        }
        Ok(())
    }

    /// A count that only picks a plural form may go unused in a language that has no such forms.
    fn check_counts(&self) -> Result<(), String> {
        let uses: Vec<Uses> = self.patterns.iter().flat_map(|pattern| Uses::of(pattern)).collect();
        for (name, _) in self.arguments.iter().filter(|(_, kind)| *kind == Kind::Count) {
            let printed_in = uses.iter().filter(|uses| uses.printed.contains(name)).count();
            if printed_in > 0 && printed_in < uses.len() {
                return Err(format!("only some languages print `${name}`"));
            }
            if !uses.iter().flat_map(Uses::all).any(|used| used == name) {
                return Err(format!("no language uses `${name}`"));
            }
        }
        Ok(())
    }
}

fn argument(declaration: &str) -> Result<(String, Kind), String> {
    let (name, kind) = declaration.split_once(':').ok_or("an argument is written `name:kind`")?;
    let kind = match kind.trim() {
        "count" => Kind::Count,
        "amount" => Kind::Amount,
        "flag" => Kind::Flag,
        "text" => Kind::Text,
        "field" => Kind::Field,
        "message" => Kind::Message,
        other => return Err(format!("`{other}` is not a kind of argument")),
    };
    Ok((name.trim().into(), kind))
}

/// The pattern as a Fluent resource of one message, or nothing if it is plain text.
pub fn as_fluent(pattern: &str) -> Option<String> {
    pattern.contains('{').then(|| format!("message =\n {}", pattern.replace('\n', "\n ")))
}

/// The arguments that a pattern prints, and those that it chooses its wording by.
#[derive(Default)]
struct Uses {
    printed: BTreeSet<String>,
    chosen_by: BTreeSet<String>,
}

impl Uses {
    fn of(pattern: &str) -> Result<Self, String> {
        let mut uses = Self::default();
        let Some(source) = as_fluent(pattern) else { return Ok(uses) };
        let resource = fluent_syntax::parser::parse(source.as_str())
            .map_err(|(_, errors)| format!("is not valid Fluent: {}", errors[0]))?;
        match resource.body.as_slice() {
            [FluentEntry::Message(message)] if message.attributes.is_empty() => {
                message.value.iter().try_for_each(|pattern| uses.add_pattern(pattern))?;
            }
            _ => return Err("has a line that Fluent takes for something else".into()),
        }
        Ok(uses)
    }

    fn all(&self) -> impl Iterator<Item = &String> {
        self.printed.union(&self.chosen_by)
    }

    fn add_pattern(&mut self, pattern: &Pattern<&str>) -> Result<(), String> {
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { .. } => {}
                PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                    self.printed.extend(argument_in(inline)?);
                }
                PatternElement::Placeable {
                    expression: Expression::Select { selector, variants },
                } => {
                    self.chosen_by.extend(argument_in(selector)?);
                    variants.iter().try_for_each(|variant| self.add_pattern(&variant.value))?;
                }
            }
        }
        Ok(())
    }
}

/// `$field-is` and `$field-name` are uses of `$field`.
fn argument_in(expression: &InlineExpression<&str>) -> Result<Option<String>, String> {
    match expression {
        InlineExpression::VariableReference { id } => {
            let name = id.name.strip_suffix("-is").or(id.name.strip_suffix("-name"));
            Ok(Some(name.unwrap_or(id.name).into()))
        }
        InlineExpression::FunctionReference { id, arguments } if id.name == "A_OR_AN" => {
            arguments.positional.first().map_or(Ok(None), argument_in)
        }
        InlineExpression::StringLiteral { .. } => Ok(None),
        _ => Err("has braces with no `$argument` in them".into()),
    }
}
