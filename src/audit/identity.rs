//! What a drive is known by.

use crate::policy::Baseline;
use crate::spec::{Field, Record};
use crate::text::Text;

pub struct Identity {
    pub(super) file: usize,
    pub id: Text,
    /// Empty if not stated.
    pub site: Text,
    /// An earlier drive with the same site and id.
    pub(super) twin: Option<usize>,
    /// The site and the id that it has without what was inferred from its sheet, as older baselines have them.
    plain: Option<Box<(Text, Text)>>,
}

impl Identity {
    /// A drive with no site is given its section's title for one.
    pub(super) fn of(record: &mut Record, file: usize, path: &str, number: u32) -> Self {
        let setting = record.setting.take();
        let (stated_site, stated_id) = (record.text(Field::Site), record.text(Field::Id));
        let by_position = || match setting.as_ref().and_then(|setting| setting.drive_name.as_ref())
        {
            Some(name) => Text::from(format!("{path}#{number} ({name})")),
            None => Text::from(format!("{path}#{number}")),
        };
        let area = setting
            .as_ref()
            .and_then(|setting| setting.area.clone())
            .filter(|_| stated_site.is_none());
        if let Some(area) = &area {
            record.set(Field::Site, area);
        }
        let has_inferred_id = setting.as_ref().is_some_and(|setting| setting.has_inferred_id);
        let id = stated_id.unwrap_or_else(by_position);
        let plain = (area.is_some() || has_inferred_id).then(|| {
            Box::new((
                stated_site.clone().unwrap_or_default(),
                if has_inferred_id { by_position() } else { id.clone() },
            ))
        });
        Self { file, id, site: stated_site.or(area).unwrap_or_default(), twin: None, plain }
    }

    /// The site and the id under which the baseline has this drive.
    pub(super) fn in_baseline(&self, baseline: &Baseline) -> (&str, &str) {
        match self.plain.as_deref() {
            Some((site, id)) if baseline.of_drive(&self.site, &self.id).is_empty() => (site, id),
            _ => (&self.site, &self.id),
        }
    }
}
