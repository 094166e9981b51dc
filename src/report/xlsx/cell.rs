//! What one cell of a table holds, and what heads its column.

use crate::audit::{Audited, Badge, Verdict};
use crate::rules::Severity;
use crate::text::Text;
use crate::units::{Amount, Dimension, UnitSystem, significant};
use crate::words::report::{headings, xlsx as words};
use crate::words::{Message, Voice};

/// Columns at least this wide hold sentences, and wrap.
const WRAPS_FROM: u8 = 36;

pub enum XlsxCell {
    Blank,
    Text(Text),
    Number(f64),
    /// A word in a verdict's colours.
    Toned(Badge, Text),
}

impl XlsxCell {
    pub fn said(words: impl Into<Message>, voice: Voice) -> Self {
        voice.say(words).into()
    }

    /// A line for each item, after a bullet, since a long item takes several lines.
    pub fn list(items: impl IntoIterator<Item = Message>, voice: Voice) -> Self {
        Self::with_list(Message::NOTHING, items, voice)
    }

    /// A statement, and the list that goes on from it.
    pub fn with_list(
        first: Message,
        items: impl IntoIterator<Item = Message>,
        voice: Voice,
    ) -> Self {
        let lines = std::iter::once(first).chain(items.into_iter().map(words::bullet));
        let said: Vec<String> =
            lines.filter(|line| !line.is_empty()).map(|line| voice.say(line)).collect();
        said.join("\n").into()
    }

    pub fn verdict(badge: Badge, voice: Voice) -> Self {
        Self::Toned(badge, voice.say(badge).into())
    }

    pub fn severity(severity: Severity, voice: Voice) -> Self {
        Self::Toned(Badge::Of(Verdict::of_severity(severity)), voice.say(severity).into())
    }

    /// A bare number, for a column whose heading has its unit.
    pub fn measure(amount: impl Into<Amount>, units: UnitSystem) -> Self {
        significant(units.number(amount), 5).into()
    }

    pub fn percent(share: Option<f64>) -> Self {
        share.map(|share| (share * 1000.0).round() / 10.0).into()
    }
}

impl From<&str> for XlsxCell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for XlsxCell {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<Text> for XlsxCell {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for XlsxCell {
    fn from(number: f64) -> Self {
        if number.is_finite() { Self::Number(number) } else { Self::Blank }
    }
}

impl From<usize> for XlsxCell {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl<T: Into<XlsxCell>> From<Option<T>> for XlsxCell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Blank, Into::into)
    }
}

pub struct XlsxColumn {
    pub heading: Message,
    /// The width in digits. A wide character takes two.
    pub width: u8,
    /// Whether it stays in view as the sheet scrolls sideways.
    pub is_frozen: bool,
    pub wraps: bool,
}

impl XlsxColumn {
    pub fn wrapped(self) -> Self {
        Self { wraps: true, ..self }
    }
}

pub fn column(heading: Message, width: u8) -> XlsxColumn {
    XlsxColumn { heading, width, is_frozen: false, wraps: width >= WRAPS_FROM }
}

pub fn columns_of<const N: usize>(headings: [Message; N], widths: [u8; N]) -> Vec<XlsxColumn> {
    headings.into_iter().zip(widths).map(|(heading, width)| column(heading, width)).collect()
}

/// A column of bare numbers, with their unit in its heading.
pub fn measured(what: Message, dimension: Dimension, units: UnitSystem) -> XlsxColumn {
    if dimension == Dimension::Number {
        column(what, 14)
    } else {
        column(words::with_unit(what, units.symbol(dimension)), 14)
    }
}

pub fn site_column() -> XlsxColumn {
    XlsxColumn { is_frozen: true, ..column(headings::site(), 14) }
}

pub fn drive_column() -> XlsxColumn {
    XlsxColumn { is_frozen: true, ..column(headings::drive(), 16) }
}

/// The columns that say which drive a row is about, and then these.
pub fn drive_columns(more: impl IntoIterator<Item = XlsxColumn>) -> Vec<XlsxColumn> {
    [site_column(), drive_column()].into_iter().chain(more).collect()
}

/// A row for [`drive_columns`].
pub fn drive_row(drive: &Audited, more: impl IntoIterator<Item = XlsxCell>) -> Vec<XlsxCell> {
    let identity = [drive.identity.site.clone().into(), drive.identity.id.clone().into()];
    identity.into_iter().chain(more).collect()
}
