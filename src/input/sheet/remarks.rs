//! Words that stand where a value belongs, and words that say more of a drive than its figures do.

use super::grid::Row;
use super::listing::Shape;
use super::notes::{is_a_sentence, missing_figure_in, noted_figures};
use super::numbers::range_in;
use super::table::{Column, Grounds, Meaning};
use crate::belt::Belt;
use crate::catalog::{Catalog, Section};
use crate::input::values::{self, Figure, belt_in, figures};
use crate::input::vocabulary::{Concept, Concepts, Phrase};
use crate::spec::{Choice, Field, FieldKind, Raw, Starting};

/// Whether it is no value of its field, and the drive can be judged without one. That is so where the fact would only
/// narrow the result, and for the motor's rating where the row `has_load`.
pub fn is_harmless(
    column: &Column,
    raw: &Raw,
    has_load: bool,
    shape: &Shape,
    catalog: &Catalog,
) -> bool {
    use Field::*;
    let Some(key) = column.meaning.key().filter(|_| raw.text().is_some() && !raw.is_unknown())
    else {
        return false;
    };
    let is_form = matches!(shape, Shape::Gathered(_));
    let can_do_without = match key.field {
        Starting | Bore | Duty | TensionState | Family => {
            is_form || column.heading != key.to_string()
        }
        Alignment | Angular | Offset => Phrase::in_cell(raw).is_only(Concept::Good),
        // A range is what to set, and not what was measured.
        DeflectionForce | SpanFrequency | InitialTension => range_in(&raw.shown(), false).is_some(),
        Power => has_load,
        _ if says_there_is_none(key.field, raw) => true,
        field => is_form && (field == HoursPerDay || matches!(field.kind(), FieldKind::Choice(_))),
    };
    can_do_without && !values::fits(key, raw, catalog)
}

/// Whether it is the "none" or "DOL" of a drive that has no gearbox or no inverter, where others in its table do.
fn says_there_is_none(field: Field, raw: &Raw) -> bool {
    let says_no = || {
        Phrase::in_cell(raw).is_only(Concept::Nothing | Concept::Direct | Concept::Not)
            || raw.shown().eq_ignore_ascii_case("no")
    };
    let starter = || raw.text().filter(|_| !raw.has_digits()).and_then(Starting::from_word);
    match field {
        Field::GearboxRatio | Field::GearboxSpeed => says_no(),
        Field::TopSpeed | Field::TopFrequency => {
            says_no() || starter().is_some_and(|it| it != Starting::Inverter)
        }
        _ => false,
    }
}

/// Whether it is a remark such as "guarded" or "ask the fitter" in place of a figure. One word in a column with no
/// figures at all is refused instead, as that column may hold something else.
pub fn hides_a_figure(column: &Column, raw: &Raw, catalog: &Catalog) -> bool {
    let Some(text) = raw.text().filter(|_| !raw.has_digits() && !raw.is_unknown()) else {
        return false;
    };
    let Some(key) = column.meaning.key().filter(|key| key.field.kind().dimension().is_some())
    else {
        return false;
    };
    (column.has_figures || text.contains(' '))
        && !Phrase::of(text).has(Concept::Direct)
        && !says_there_is_none(key.field, raw)
        && !values::fits(key, raw, catalog)
}

/// Whether a cell that is read as mere words, or not at all, holds a fact that its row gives nowhere else.
/// `is_stated` says whether the row gives a field.
pub fn says_more(column: &Column, raw: &Raw, row: &Row, is_stated: impl Fn(Field) -> bool) -> bool {
    let field = column.meaning.key().map(|key| key.field);
    let is_a_note = field == Some(Field::Notes) || column.meaning == Meaning::Unknown;
    let is_of_words = matches!(field, Some(Field::Name | Field::Machine | Field::Starting))
        || matches!(column.meaning, Meaning::Unrelated | Meaning::InDoubt { .. });
    if !(is_a_note || is_of_words)
        || !column
            .concepts
            .is_disjoint(Concept::Address | Concept::Thing | Concept::Flow | Concept::Stock)
    {
        return false;
    }
    let words = Phrase::in_cell(raw);
    // A column of gearboxes is set aside only where they are known to come after the belt.
    let heading = column.concepts
        - if column.grounds == Grounds::OtherSubject { Concept::GEARS } else { Concepts::empty() };
    if let Some(missing) = missing_figure_in(&words, heading) {
        return !missing.is_met(is_stated);
    }
    let is_a_sentence = column.meaning == Meaning::Unrelated && is_a_sentence(&words, heading);
    let is_repeated = |figure: &Figure| {
        row.cells.iter().any(|cell| cell.column != column.index && states(&cell.raw, figure.digits))
    };
    (is_a_note || is_a_sentence) && !noted_figures(&words).iter().all(is_repeated)
}

/// Whether a column that lost to the belt's own names another belt than any other cell of its row.
pub fn names_another_belt(column: &Column, raw: &Raw, row: &Row, catalog: &Catalog) -> bool {
    let belt = if column.grounds == Grounds::Outranked { belt_in(raw, catalog) } else { None };
    // A model's number may read as a belt too.
    let Some(belt) =
        belt.filter(|it| it.count.is_some() || column.concepts.contains(Concept::Belt))
    else {
        return false;
    };
    let others = row.cells.iter().filter(|cell| cell.column != column.index);
    let others: Vec<Belt> = others.filter_map(|cell| belt_in(&cell.raw, catalog)).collect();
    // An order's number may read as a belt of any length, but only one of about this length could have been fitted.
    let could_serve = |other: &Belt| {
        other.length.zip(belt.length).is_some_and(|(own, it)| (it / own - 1.0).abs() < 0.25)
    };
    let is_same = |other: &Belt| (other.name(), other.length) == (belt.name(), belt.length);
    others.iter().any(could_serve) && !others.iter().any(is_same)
}

/// Whether an unread column of the pulleys' gives a groove that is far wider or narrower than the row's belt.
pub fn names_another_groove(column: &Column, raw: &Raw, row: &Row, catalog: &Catalog) -> bool {
    const TOLERANCE: f64 = 0.15;
    let is_unread = matches!(column.meaning, Meaning::Unknown | Meaning::Unrelated);
    if !is_unread
        || column.concepts.is_disjoint(Concept::Pulley | Concept::Grooves)
        || column.concepts.contains(Concept::Bushing)
    {
        return false;
    }
    let width = |section: &Section| catalog.limits.top_widths.value.get(section.grooves()).copied();
    let Some(groove) = raw.text().and_then(|name| width(catalog.section(&name.to_uppercase())?))
    else {
        return false;
    };
    let others = row.cells.iter().filter(|cell| cell.column != column.index);
    let mut belts =
        others.filter_map(|cell| width(belt_in(&cell.raw, catalog)?.section()?)).peekable();
    belts.peek().is_some() && belts.all(|belt| (groove / belt - 1.0).abs() > TOLERANCE)
}

fn states(raw: &Raw, digits: &str) -> bool {
    figures(&Phrase::of(&raw.shown())).iter().any(|figure| figure.digits == digits)
}
