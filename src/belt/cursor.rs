//! Reads a designation from left to right.

#[derive(Clone, Copy)]
pub struct Cursor<'t>(pub &'t str);

impl<'t> Cursor<'t> {
    pub fn eat(&mut self, expected: &str) -> bool {
        let Some(rest) = self.0.strip_prefix(expected) else { return false };
        self.0 = rest;
        true
    }

    /// The item with the longest name that comes next.
    pub fn longest<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        name: impl Fn(&T) -> &str,
    ) -> Option<T> {
        let coming = items.into_iter().filter(|item| self.0.starts_with(name(item)));
        let item = coming.max_by_key(|item| name(item).len())?;
        self.0 = &self.0[name(&item).len()..];
        Some(item)
    }

    pub fn one_of<T: Copy>(&mut self, codes: &[(&str, T)]) -> Option<T> {
        self.longest(codes, |(code, _)| code).map(|(_, value)| *value)
    }

    pub fn digits(&mut self) -> &'t str {
        let (digits, rest) = self.0.split_at(
            self.0.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count(),
        );
        self.0 = rest;
        digits
    }

    pub fn number(&mut self) -> Option<f64> {
        size(self.digits())
    }

    pub fn end(self) -> Option<()> {
        self.0.is_empty().then_some(())
    }
}

/// A number that could be a size or a count.
pub fn size(digits: &str) -> Option<f64> {
    digits.parse().ok().filter(|number| (1.0..1e7).contains(number))
}
