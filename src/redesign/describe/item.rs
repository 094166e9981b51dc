//! A thing to order. It is data, so that a fleet's orders add up and sort alike in every language.
//!
//! Its sizes are metric whatever the reader's units, as the maker's names for parts are.

use crate::spec::{PulleyId, Role, Surface};
use crate::text::Text;
use crate::words::Message;
use crate::words::redesign::order as words;

pub struct OrderLine {
    pub item: OrderItem,
    pub quantity: u32,
}

/// Items are equal if one order would do for both. They sort by kind, and then by code.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct OrderItem {
    pub(super) kind: ItemKind,
    /// Its part number, or else the section that it is for. It is empty if neither is known.
    pub(super) code: Text,
    pub(super) detail: ItemDetail,
    pub(super) notes: Vec<Note>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ItemKind {
    Belt,
    Idler,
    Pulley,
}

/// What has to be said beside an item's code to name it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ItemDetail {
    None,
    Grooves(u32),
    Pitch { diameter_mm: Text, grooves: u32 },
    Outside { diameter_mm: Text, grooves: u32 },
    Teeth { teeth: u32, belt_width_mm: Option<Text> },
    Idler { diameter_mm: Option<Text>, surface: Option<Surface> },
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Note {
    MatchedSet,
    ShortSeamless,
    MeasureDriven,
    MeasureDriver,
    MeasureListed(usize),
    VariablePitch { section: Text },
    PreferredDiameter,
    NotInStock,
    StockNotKnown,
    UnusualTeeth,
    SpecialDiameter,
    StandardDiameter,
    Grooves { angle: Text, width_mm: Text, pitch_mm: Option<Text> },
}

impl OrderItem {
    pub(super) fn new(kind: ItemKind, code: impl Into<Text>) -> Self {
        Self { kind, code: code.into(), detail: ItemDetail::None, notes: Vec::new() }
    }

    pub(super) fn with_detail(self, detail: ItemDetail) -> Self {
        Self { detail, ..self }
    }

    pub(super) fn with_note(mut self, note: impl Into<Option<Note>>) -> Self {
        self.notes.extend(note.into());
        self
    }

    pub fn kind(&self) -> Message {
        match self.kind {
            ItemKind::Belt => words::belt(),
            ItemKind::Idler => words::idler(),
            ItemKind::Pulley => words::pulley(),
        }
    }

    pub fn designation(&self) -> Message {
        let code = Message::text(&self.code);
        match &self.detail {
            ItemDetail::None => code,
            ItemDetail::Grooves(grooves) => Message::items([code, words::grooves(*grooves)]),
            ItemDetail::Pitch { diameter_mm, grooves } => {
                Message::items([code, words::pitch_diameter(diameter_mm), words::grooves(*grooves)])
            }
            ItemDetail::Outside { diameter_mm, grooves } => Message::items([
                code,
                words::outside_diameter(diameter_mm),
                words::grooves(*grooves),
            ]),
            ItemDetail::Teeth { teeth, belt_width_mm } => {
                let width = belt_width_mm.as_ref().map(words::for_width);
                Message::items([code, words::teeth(*teeth), width.unwrap_or_default()])
            }
            ItemDetail::Idler { diameter_mm, surface } => {
                let diameter = diameter_mm.as_ref().map(words::diameter);
                let surface = surface.map(Message::from);
                Message::items([code, diameter.unwrap_or_default(), surface.unwrap_or_default()])
            }
        }
    }

    /// The item's note, which may be empty.
    pub fn note(&self) -> Message {
        Message::items(self.notes.iter().map(Note::message))
    }
}

impl Note {
    pub(super) fn measure(id: PulleyId) -> Self {
        match id {
            PulleyId::OfTwo(Role::Driver) => Self::MeasureDriver,
            PulleyId::OfTwo(Role::Driven) => Self::MeasureDriven,
            PulleyId::Listed(_) => Self::MeasureListed(id.number()),
        }
    }

    fn message(&self) -> Message {
        match self {
            Self::MatchedSet => words::matched_set(),
            Self::ShortSeamless => words::short_seamless(),
            Self::MeasureDriver => words::measure_driver(),
            Self::MeasureDriven => words::measure_driven(),
            Self::MeasureListed(number) => words::measure_listed(*number),
            Self::VariablePitch { section } => words::variable_pitch(section),
            Self::PreferredDiameter => words::preferred_diameter(),
            Self::NotInStock => words::not_in_stock(),
            Self::StockNotKnown => words::stock_not_known(),
            Self::UnusualTeeth => words::unusual_teeth(),
            Self::SpecialDiameter => words::special_diameter(),
            Self::StandardDiameter => words::standard_diameter(),
            Self::Grooves { angle, width_mm, pitch_mm: None } => words::groove(angle, width_mm),
            Self::Grooves { angle, width_mm, pitch_mm: Some(pitch) } => {
                words::spaced_grooves(angle, width_mm, pitch)
            }
        }
    }
}

impl OrderLine {
    /// The quantity, the item and its note, in one line.
    pub fn message(&self) -> Message {
        let item = &self.item;
        if item.notes.is_empty() {
            words::line(self.quantity, item.kind(), item.designation())
        } else {
            words::line_with_note(self.quantity, item.kind(), item.designation(), item.note())
        }
    }
}
