//! From bytes to text, in the encodings that editors, spreadsheets and PowerShell write.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const TEXT_BYTES: u64 = 256 << 20;
/// Text that is not in UTF-8 is copied, and may grow threefold.
const RECODED_BYTES: u64 = 64 << 20;

/// How the files start that people take for text.
const SIGNATURES: [(&[u8], &str); 8] = [
    (b"PK\x03\x04", "a zip archive, such as .docx or .npz"),
    (b"\xd0\xcf\x11\xe0", "an old Excel or Word file"),
    (b"%PDF-", "a PDF"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"\x93NUMPY", "a NumPy .npy file"),
    (b"MATLAB 5.0 MAT", "a MATLAB .mat file"),
    (b"MATLAB 7.3 MAT", "a MATLAB .mat file"),
    (b"\x89HDF", "an HDF5 file"),
];

/// Whether the path is `-`, which stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads a table, a configuration or a solver's output. Lines end in `\n` afterwards.
///
/// Bytes that are not Unicode are taken as Windows-1252.
pub fn read_text(path: &Path) -> io::Result<String> {
    decode_text(read_bytes(path)?)
}

/// The same file as it is, for a format that may not be text.
pub fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    read_at_most(path, TEXT_BYTES)?.ok_or_else(|| beyond(TEXT_BYTES, ""))
}

/// What [`read_text`] makes of a file's contents.
pub fn decode_text(bytes: Vec<u8>) -> io::Result<String> {
    if let Some((_, format)) = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(invalid(format!("the file is not text, but {format}")));
    }
    let (encoding, mark) = sniff(&bytes);
    let mut text = if encoding == UTF_8 && str::from_utf8(&bytes).is_ok() {
        bytes
    } else if bytes.len() as u64 > RECODED_BYTES {
        return Err(beyond(RECODED_BYTES, " for text that is not UTF-8"));
    } else if (encoding, mark) == (UTF_8, 0) {
        WINDOWS_1252.decode(&bytes).0.into_owned().into_bytes()
    } else {
        decode_unicode(&bytes)?.into_bytes()
    };
    if text.contains(&0) {
        return Err(invalid("the file is not text".into()));
    }
    // All in place, since the file may be large.
    text.drain(..if encoding == UTF_8 { mark } else { 0 });
    let mut previous = 0;
    text.retain_mut(|byte| {
        let is_second_half = (std::mem::replace(&mut previous, *byte), *byte) == (b'\r', b'\n');
        *byte = if *byte == b'\r' { b'\n' } else { *byte };
        !is_second_half
    });
    String::from_utf8(text).map_err(io::Error::other)
}

/// The bytes of a file or of standard input, or nothing if there are more than `limit`. Safe on an endless stream.
pub(super) fn read_at_most(path: &Path, limit: u64) -> io::Result<Option<Vec<u8>>> {
    let (source, length): (Box<dyn Read>, _) = if is_standard_stream(path) {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path)?;
        let length = file.metadata()?.len();
        (Box::new(file), length)
    };
    if length > limit {
        return Ok(None);
    }
    let mut bytes = Vec::with_capacity(length as usize + 1);
    source.take(limit + 1).read_to_end(&mut bytes)?;
    bytes.shrink_to_fit();
    Ok((bytes.len() as u64 <= limit).then_some(bytes))
}

pub(super) fn decode_unicode(bytes: &[u8]) -> io::Result<String> {
    let (encoding, mark) = sniff(bytes);
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    Ok(text.ok_or_else(|| invalid(format!("the file is not valid {}", encoding.name())))?.into_owned())
}

/// The encoding, and the length of its byte-order mark.
fn sniff(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, _, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    })
}

fn beyond(limit: u64, of: &str) -> io::Error {
    invalid(format!("the file is beyond the limit of {} MiB{of}", limit >> 20))
}

fn invalid(cause: String) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, cause)
}
