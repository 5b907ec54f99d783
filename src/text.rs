//! Text as people save and type it.

/// Why bytes are not text.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DecodeError {
    #[error("line {0} is not UTF-8; save the file as UTF-8")]
    NotUtf8(usize),
    #[error("the file starts like UTF-16 but is not; save it as UTF-8")]
    NotUtf16,
}

/// Decodes UTF-8 or UTF-16, drops a byte-order mark, and ends every line with a line feed.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => decode_utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => decode_utf16(bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let valid = &bytes[..error.utf8_error().valid_up_to()];
            DecodeError::NotUtf8(1 + valid.iter().filter(|&&byte| byte == b'\n').count())
        })?,
    };
    Ok(text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n"))
}

/// Like [`decode`], but takes what is not UTF-8 as code page 1252, in which Windows tools save.
pub(crate) fn decode_with_cp1252(bytes: &[u8]) -> Result<String, DecodeError> {
    const FROM_0X80: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}', '\u{90}', '‘',
        '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
    ];
    match decode(bytes) {
        Err(DecodeError::NotUtf8(_)) => {
            let character = |&byte: &u8| match byte {
                0x80..=0x9F => FROM_0X80[usize::from(byte - 0x80)],
                _ => char::from(byte),
            };
            // A file that two tools have saved has some of each.
            let chunks = bytes.utf8_chunks();
            let text: String =
                chunks.flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(character))).collect();
            decode(text.as_bytes())
        }
        result => result,
    }
}

/// The first line that is not UTF-8 and does not look Western: it has four non-ASCII bytes in a row, or a
/// symbol such as ° in an East Asian code page.
pub(crate) fn line_in_another_code_page(bytes: &[u8]) -> Option<usize> {
    let Err(DecodeError::NotUtf8(_)) = decode(bytes) else { return None };
    let is_foreign =
        |run: &[u8]| matches!(run, [_, _, _, _, ..] | [0x81 | 0xA1..=0xA8, _, ..]) && str::from_utf8(run).is_err();
    let mut lines = bytes.split(|&byte| byte == b'\n');
    lines.position(|line| line.split(u8::is_ascii).any(is_foreign)).map(|index| index + 1)
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, []) = bytes.as_chunks() else {
        return Err(DecodeError::NotUtf16);
    };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().map_err(|_| DecodeError::NotUtf16)
}

/// Reads a decimal number, or a hexadecimal one after `0x`.
pub(crate) fn parse_number<T: TryFrom<u64>>(text: &str) -> Option<T> {
    let text = text.trim();
    let number = match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(digits) => return parse_hex(digits),
        None => text.parse::<u64>().ok()?,
    };
    T::try_from(number).ok()
}

/// Reads hexadecimal digits, and nothing else: no sign and no prefix.
pub(crate) fn parse_hex<T: TryFrom<u64>>(digits: &str) -> Option<T> {
    let plain = digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    T::try_from(u64::from_str_radix(digits, 16).ok().filter(|_| plain)?).ok()
}

/// Whether it is a space of any kind, or shows as nothing. DOS ends a file with ^Z.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}' | '\u{1A}')
}

/// The remedy for a word that is not known: the nearest one that is.
pub(crate) fn suggest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let word: String = word.to_lowercase().chars().take(64).collect();
    let likeness = |candidate: &str| strsim::jaro_winkler(&word, &candidate.to_lowercase());
    let nearest = known.into_iter().max_by(|left, right| likeness(left).total_cmp(&likeness(right)));
    nearest.map_or("there is none to choose from".into(), |nearest| format!("did you mean {nearest:?}?"))
}

/// Control characters become escapes, so that they steer no terminal and break no line.
pub(crate) fn printable(text: &str) -> String {
    let visible = |character: char| {
        if character.is_control() { character.escape_default().to_string() } else { character.into() }
    };
    text.chars().map(visible).collect()
}

/// As `01 A0 FF`.
pub(crate) fn spaced_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// Reads pairs of hexadecimal digits, with or without spaces between them.
pub(crate) fn parse_bytes(text: &str) -> Option<Vec<u8>> {
    let pairs = text.split_whitespace().flat_map(|group| group.as_bytes().chunks(2));
    pairs.map(|pair| parse_hex(str::from_utf8(pair).ok().filter(|pair| pair.len() == 2)?)).collect()
}

/// As "3 expired, 1 invalid", or "none".
pub(crate) fn list_counts(counts: &[(&str, u64)]) -> String {
    let counted: Vec<_> =
        counts.iter().filter(|(_, count)| *count > 0).map(|(name, count)| format!("{count} {name}")).collect();
    if counted.is_empty() { "none".into() } else { counted.join(", ") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| -> Vec<u8> { text.encode_utf16().flat_map(unit).collect() };
        for bytes in [
            "a\nä€\n".as_bytes().to_vec(),
            "\u{FEFF}a\r\nä€\r\n".as_bytes().to_vec(),
            "a\rä€\r".as_bytes().to_vec(),
            utf16("\u{FEFF}a\r\nä€\r\n", u16::to_le_bytes),
            utf16("\u{FEFF}a\nä€\n", u16::to_be_bytes),
            utf16("a\nä€\n", u16::to_le_bytes),
            b"a\r\n\xE4\x80\r\n".to_vec(),
            b"\xEF\xBB\xBFa\n\xE4\xE2\x82\xAC\n".to_vec(),
        ] {
            assert_eq!(decode_with_cp1252(&bytes).unwrap(), "a\nä€\n");
        }
    }

    #[test]
    fn broken_text_names_its_line() {
        assert_eq!(decode(b"a\n\xE4\n"), Err(DecodeError::NotUtf8(2)));
        assert_eq!(decode(b"\xFF\xFEa"), Err(DecodeError::NotUtf16));
    }

    #[test]
    fn numbers_may_be_hexadecimal() {
        assert_eq!(parse_number(" 0xFFff "), Some(0xFFFF_u16));
        assert_eq!(parse_number("42"), Some(42_u16));
        assert_eq!(parse_number::<u16>("0x10000"), None);
        assert_eq!(parse_number::<u16>("0x+1"), None);
    }
}
