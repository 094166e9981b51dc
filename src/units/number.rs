//! Numbers as people write them: `5,5`, `2,600`, `21 1/2`.

/// The decimal mark that the rest of a table uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DecimalMark {
    #[default]
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Numeral {
    /// A whole number or a fraction, which says nothing of the decimal mark.
    Plain(f64),
    Decimal(f64, DecimalMark),
    /// `1,450` or `1.450`: a decimal, or a thousand times as much.
    Ambiguous {
        decimal: f64,
        grouped: f64,
        mark: DecimalMark,
    },
}

/// The usual case: digits and perhaps a point, in a form that can be read in only one way.
pub fn plain_number(text: &str) -> Option<f64> {
    let bytes = text.as_bytes();
    let has_three_decimals = bytes.len() > 3 && bytes[bytes.len() - 4] == b'.';
    if has_three_decimals { None } else { decimal(text) }
}

/// The number that digits and perhaps a point make, if the text has nothing else.
pub fn decimal(text: &str) -> Option<f64> {
    let is_plain = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    text.parse().ok().filter(|_| is_plain)
}

/// Splits text into its leading number and whatever follows.
pub fn split_numeral(text: &str) -> Option<(Numeral, &str)> {
    let (sign, text) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (-1.0, rest),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    if let Some((value, rest)) = fraction(text) {
        return Some((Numeral::Plain(sign * value), rest.trim_start()));
    }
    let (digits, rest) = text.split_at(numeral_length(text));
    let (scale, rest) = exponent(rest).unwrap_or((1.0, rest));
    let factor = sign * scale;
    let numeral = match numeral(digits)? {
        Numeral::Plain(value) => Numeral::Plain(value * factor),
        Numeral::Ambiguous { decimal, grouped, mark } if scale == 1.0 => {
            Numeral::Ambiguous { decimal: decimal * sign, grouped: grouped * sign, mark }
        }
        Numeral::Decimal(value, mark) | Numeral::Ambiguous { decimal: value, mark, .. } => {
            Numeral::Decimal(value * factor, mark)
        }
    };
    Some((numeral, rest.trim_start()))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn leading_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// A space or an apostrophe belongs to the number only before a group of exactly three digits.
fn numeral_length(text: &str) -> usize {
    let belongs = |&(at, byte): &(usize, u8)| match byte {
        b'0'..=b'9' | b'.' | b',' => true,
        b' ' | b'\'' => at > 0 && leading_digits(&text[at + 1..]).0.len() == 3,
        _ => false,
    };
    text.bytes().enumerate().take_while(belongs).count()
}

fn exponent(text: &str) -> Option<(f64, &str)> {
    let text = text.strip_prefix(['e', 'E'])?;
    let sign = usize::from(text.starts_with(['+', '-']));
    let (power, rest) = text.split_at(sign + leading_digits(&text[sign..]).0.len());
    Some((10f64.powi(power.parse().ok()?), rest))
}

/// `3/4`, `21 1/2` or `21-1/2`, in the binary fractions of an inch rule or in thirds.
/// Others, such as the `50/60` of two mains frequencies, are not numbers.
fn fraction(text: &str) -> Option<(f64, &str)> {
    let (first, rest) = leading_digits(text);
    let (whole, (top, rest)) = match rest.strip_prefix([' ', '-']) {
        Some(rest) => (first, leading_digits(rest)),
        None => ("0", (first, rest)),
    };
    let (bottom, rest) = leading_digits(rest.strip_prefix(['/', '⁄'])?);
    let top: u32 = top.parse().ok()?;
    let bottom: u32 = bottom.parse().ok()?;
    let usual = top < bottom && (bottom == 3 || (bottom.is_power_of_two() && bottom <= 64));
    usual.then_some((whole.parse::<f64>().ok()? + f64::from(top) / f64::from(bottom), rest))
}

fn numeral(digits: &str) -> Option<Numeral> {
    let Some(at) = digits.rfind(['.', ',']) else {
        return ungrouped(digits).map(Numeral::Plain);
    };
    let (whole, rest) = digits.split_at(at);
    let (mark, tail) = rest.split_at(1);
    if whole.contains(mark) {
        return ungrouped(digits).map(Numeral::Plain);
    }

    let decimal: f64 = if mark == "." && is_digits(whole) {
        digits.parse().ok()?
    } else if tail.is_empty() {
        return None;
    } else {
        format!("{}.{tail}", if whole.is_empty() { 0.0 } else { ungrouped(whole)? }).parse().ok()?
    };
    let mark = if mark == "," { DecimalMark::Comma } else { DecimalMark::Point };
    let may_be_grouped =
        tail.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
    Some(if may_be_grouped {
        Numeral::Ambiguous { decimal, grouped: (decimal * 1000.0).round(), mark }
    } else {
        Numeral::Decimal(decimal, mark)
    })
}

/// A whole number whose thousands may be set apart.
fn ungrouped(digits: &str) -> Option<f64> {
    let Some(separator) = digits.chars().find(|c| !c.is_ascii_digit()) else {
        return digits.parse().ok();
    };
    let mut groups = digits.split(separator);
    let regular = (1..=3).contains(&groups.next()?.len()) && groups.all(|group| group.len() == 3);
    let joined = digits.replace(separator, "");
    if regular && is_digits(&joined) { joined.parse().ok() } else { None }
}

#[cfg(test)]
mod tests {
    use super::{DecimalMark::*, Numeral::*, *};

    #[test]
    fn reads_each_way_of_writing_a_number() {
        for (text, numeral, rest) in [
            ("2600", Plain(2600.0), ""),
            ("5.5kW", Decimal(5.5, Point), "kW"),
            ("5,5 kW", Decimal(5.5, Comma), "kW"),
            ("0,750", Decimal(0.75, Comma), ""),
            ("1,450", Ambiguous { decimal: 1.45, grouped: 1450.0, mark: Comma }, ""),
            ("1,234.5", Decimal(1234.5, Point), ""),
            ("1.234,5", Decimal(1234.5, Comma), ""),
            ("1 450 rpm", Plain(1450.0), "rpm"),
            ("1,000,000", Plain(1e6), ""),
            ("21 1/2\"", Plain(21.5), "\""),
            ("21-1/2", Plain(21.5), ""),
            ("1450 1/min", Plain(1450.0), "1/min"),
            ("-30", Plain(-30.0), ""),
            ("2.6E+03", Decimal(2600.0, Point), ""),
            ("10'", Plain(10.0), "'"),
            ("50/60", Plain(50.0), "/60"),
        ] {
            assert_eq!(split_numeral(text), Some((numeral, rest)), "{text}");
        }
    }

    #[test]
    fn a_decimal_has_no_sign_and_no_exponent() {
        assert_eq!(decimal("05.50"), Some(5.5));
        for text in ["-1", "+1", "1e3", "inf", "1 ", "１"] {
            assert_eq!(decimal(text), None, "{text}");
        }
    }

    #[test]
    fn refuses_what_is_not_a_number() {
        for text in ["", ".", ",", "1,2,3", "1.2.3", "NaN", "inf", "12,34.5", "5,"] {
            assert_eq!(split_numeral(text), None, "{text}");
        }
    }
}
