//! The estimates of energy: the fleet's list, and the table on a drive's page.

use super::block::Block;
use super::listings::HtmlList;
use crate::audit::{Audit, Audited, Review};
use crate::calc::{CoggedTwin, Energy};
use crate::report::energy::{self, figure};
use crate::words::report::{energy as words, headings, xlsx};
use crate::words::{Message, Voice};

pub fn listing(audit: &Audit, voice: Voice) -> Option<HtmlList> {
    let fleet = audit.energy()?;
    let head = [words::best(), headings::site(), words::loss(), words::twin(), words::saving()];
    let row = |(drive, each): &(&Audited, Energy)| {
        let figure = |energy| figure(energy, each.is_upper_bound, &audit.settings);
        [
            Message::text(&drive.identity.id),
            Message::text(&drive.identity.site),
            figure(each.loss),
            energy::twin(each),
            each.cogged_saving().map(figure).unwrap_or_default(),
        ]
    };
    let listing = HtmlList::new("energy", words::title(), head, fleet.best().map(row), voice);
    Some(listing.with_notes(energy::summary(audit, &fleet), voice))
}

pub fn block(review: &Review, voice: Voice) -> Block {
    let mut block = Block::new("energy", words::title(), &[], voice);
    let Ok(each) = review.energy() else { return block };
    let figure = |energy| figure(energy, each.is_upper_bound, review.settings);
    let percent = each.share_lost * 100.0;
    let mut rows = vec![
        [words::loss(), words::working(each.power, each.hours, percent, figure(each.loss))],
        [words::power_is(), energy::basis(&each)],
        [words::twin(), energy::twin(&each)],
    ];
    if let CoggedTwin::Saves { saving, .. } = each.twin {
        rows.push([words::saving(), figure(saving)]);
        rows.push([headings::note(), words::faster_fans()]);
    }
    rows.push([xlsx::source(), energy::method(review.settings)]);
    for row in rows {
        block.push(row.map(|cell| voice.say(cell)));
    }
    block
}
