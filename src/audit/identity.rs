//! What a drive is known by.

use crate::policy::DriveName;
use crate::spec::{Field, Record};
use crate::text::Text;

pub struct Identity {
    pub(super) file: usize,
    pub id: Text,
    /// The site, which is empty if it is not stated.
    pub site: Text,
    /// An earlier drive with the same site and id.
    pub(super) twin: Option<usize>,
    /// How many such drives there are, or its number among them in the baseline.
    pub(super) twin_number: u32,
    /// The site and the id that it has without what was inferred from its sheet, as older waivers and baselines have them.
    plain: Option<Box<(Text, Text)>>,
    /// For a drive with no id, its place from the repository's root, where that is not its place as typed.
    from_root: Option<Box<Text>>,
}

impl Identity {
    /// A drive with no site is given its section's title for one.
    pub(super) fn of<'p>(
        record: &mut Record,
        file: usize,
        path: &str,
        path_from_root: impl FnOnce() -> Option<&'p str>,
        number: u32,
    ) -> Self {
        let setting = record.setting.take();
        let (stated_site, stated_id) = (record.text(Field::Site), record.text(Field::Id));
        let by_position =
            |path: &str| match setting.as_ref().and_then(|setting| setting.drive_name.as_ref()) {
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
        let from_root =
            stated_id.is_none().then(path_from_root).flatten().filter(|rooted| *rooted != path);
        let from_root = from_root.map(|rooted| Box::new(by_position(rooted)));
        let id = stated_id.unwrap_or_else(|| by_position(path));
        let plain = (area.is_some() || has_inferred_id).then(|| {
            Box::new((
                stated_site.clone().unwrap_or_default(),
                if has_inferred_id { by_position(path) } else { id.clone() },
            ))
        });
        Self {
            file,
            id,
            site: stated_site.or(area).unwrap_or_default(),
            twin: None,
            twin_number: 0,
            plain,
            from_root,
        }
    }

    /// The site, and an id that is the same wherever the run starts.
    pub fn lasting(&self) -> (&str, &str) {
        (&self.site, self.from_root.as_deref().unwrap_or(&self.id))
    }

    /// The drive's lasting name, the one that is shown, and the one that it has by its position.
    pub(super) fn names(&self) -> [(&str, &str); 3] {
        let shown = (self.site.as_str(), self.id.as_str());
        [self.lasting(), shown, self.plain.as_deref().map_or(shown, |(site, id)| (site, id))]
    }

    /// A waiver may name any.
    pub(super) fn ids(&self) -> [&str; 3] {
        self.names().map(|(_, id)| id)
    }

    pub(super) fn in_baseline(&self) -> DriveName<'_> {
        let (site, id) = self.lasting();
        (site, id, self.twin_number)
    }
}
