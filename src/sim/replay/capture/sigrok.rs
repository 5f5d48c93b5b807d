//! A sigrok session: a zip of an INI file, and of raw samples in numbered chunks.

use std::boxed::Box;
use std::io::{self, Read};
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use zip::ZipArchive;
use zip::result::ZipError;

use super::{Capture, Channel, Format, Input, Route, Sink, Step};
use super::{SALEAE_EXPORT, foreign, parse_hz, period_ns, within_time_limit};
use crate::sim::replay::Error;

const MAX_METADATA_BYTES: u64 = 1 << 16;
const MAX_SAMPLE_BYTES: usize = 8;
const MAX_GIBIBYTES: u64 = 256;
const BLOCK_SAMPLES: usize = 1 << 16;
/// Most samples repeat the last, and are passed over this many at a time.
const STRIDE_SAMPLES: usize = 256;

struct Session<'a> {
    archive: ZipArchive<&'a mut dyn Input>,
    /// The archive's entries with samples, in order, each with its stated size.
    chunks: Vec<(usize, u64)>,
    sample_bytes: usize,
    samples: u64,
    hz: u64,
}

fn damaged(reason: impl core::fmt::Display) -> Error {
    Error::Format(format!("the sigrok session is damaged or cut short: {reason}"))
}

/// The system's errors stay what they are; the others come from the content.
fn unreadable(cause: impl Into<ZipError>) -> Error {
    match cause.into() {
        ZipError::Io(cause) if cause.raw_os_error().is_some() => Error::Io(cause),
        ZipError::Io(cause) => damaged(cause),
        cause => damaged(cause),
    }
}

pub fn open(file: &mut dyn Input) -> Result<Capture<'_>, Error> {
    let mut archive = ZipArchive::new(file).map_err(unreadable)?;
    refuse_other_archives(&archive)?;
    let metadata = read_metadata(&mut archive)?;
    let entries = || metadata.lines().filter_map(|line| line.split_once('='));
    let value = |key: &str| entries().find(|entry| entry.0.trim() == key).map(|e| e.1.trim());

    let no_logic = || Error::Format("the sigrok session has no logic channels".into());
    let stem = value("capturefile").ok_or_else(no_logic)?;
    let hz = value("samplerate").and_then(parse_hz);
    let hz = hz.ok_or_else(|| Error::Format("the sigrok session has no sample rate".into()))?;
    let sample_bytes = match value("unitsize").and_then(|size| size.parse().ok()) {
        Some(size @ 1..=MAX_SAMPLE_BYTES) => size,
        Some(0) | None => return Err(damaged("it has no unitsize")),
        Some(_) => {
            let limit = 8 * MAX_SAMPLE_BYTES;
            return Err(Error::Format(format!(
                "the session is past the limit of {limit} channels"
            )));
        }
    };
    let channel = |signal: usize| {
        let name = value(&format!("probe{}", signal + 1))?.replace("\\s", " ");
        Some(Channel { name, scope: "".into(), signal })
    };
    let channels = (0..8 * sample_bytes).filter_map(channel).collect();

    let chunks = find_chunks(&mut archive, stem)?;
    if chunks.iter().any(|(_, size)| size % sample_bytes as u64 != 0) {
        return Err(damaged("a chunk ends in the middle of a sample"));
    }
    let bytes = chunks.iter().fold(0_u64, |sum, (_, size)| sum.saturating_add(*size));
    if bytes > MAX_GIBIBYTES << 30 {
        let message = format!("the session is past the limit of {MAX_GIBIBYTES} GiB of samples");
        return Err(Error::Format(message));
    }
    let samples = bytes / sample_bytes as u64;
    within_time_limit(time_ns(samples, hz))?;
    let format = Box::new(Session { archive, chunks, sample_bytes, samples, hz });
    Ok(Capture { period_ns: Some(period_ns(hz)), ..Capture::new(channels, format) })
}

fn refuse_other_archives(archive: &ZipArchive<&mut dyn Input>) -> Result<(), Error> {
    let has = |name: &str| archive.index_for_name(name).is_some();
    if has("meta.json") && archive.file_names().any(|name| name.ends_with(".bin")) {
        return Err(Error::Format(format!(
            "this is a Saleae session (.sal), whose format is not published. {SALEAE_EXPORT}"
        )));
    }
    if has("xl/workbook.xml") || has("content.xml") {
        return Err(foreign("it is a spreadsheet, so save it as CSV"));
    }
    Ok(())
}

fn read_metadata(archive: &mut ZipArchive<&mut dyn Input>) -> Result<String, Error> {
    let entry = archive.by_name("metadata").map_err(|cause| match cause {
        ZipError::FileNotFound => foreign("it is a zip without sigrok's metadata"),
        cause => unreadable(cause),
    })?;
    let mut bytes = Vec::new();
    entry.take(MAX_METADATA_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > MAX_METADATA_BYTES {
        return Err(damaged("its metadata is longer than 64 KiB"));
    }
    Ok(String::from_utf8_lossy(&bytes).into())
}

/// Old sessions have one chunk, without a number.
fn find_chunks(
    archive: &mut ZipArchive<&mut dyn Input>,
    stem: &str,
) -> Result<Vec<(usize, u64)>, Error> {
    let is_numbered = |name: &&str| name.strip_prefix(stem).is_some_and(|n| n.starts_with('-'));
    let count = archive.file_names().filter(is_numbered).count();
    let mut chunks = Vec::new();
    for number in 1..=count.max(1) {
        let name = if count == 0 { stem.into() } else { format!("{stem}-{number}") };
        let index = archive.index_for_name(&name);
        let index =
            index.ok_or_else(|| damaged(format!("chunk {number} of its samples is missing")))?;
        chunks.push((index, archive.by_index_raw(index).map_err(unreadable)?.size()));
    }
    Ok(chunks)
}

fn time_ns(sample: u64, hz: u64) -> u128 {
    u128::from(sample) * 1_000_000_000 / u128::from(hz)
}

/// Calls `visit` with the number and bits of the first sample, and of all that differ from the last.
fn for_each_change(block: &[u8], size: usize, mut visit: impl FnMut(u64, u64) -> bool) -> bool {
    let mut start = 0;
    while start < block.len() {
        let end = block.len().min(start + STRIDE_SAMPLES * size);
        if start == 0 || block[start..end] != block[start - size..end - size] {
            let mut last = None;
            for (index, sample) in block[start..end].chunks_exact(size).enumerate() {
                let bits = sample.iter().rev().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
                if last.replace(bits) != Some(bits) && !visit((start / size + index) as u64, bits) {
                    return false;
                }
            }
        }
        start = end;
    }
    true
}

impl Format for Session<'_> {
    fn scan(&mut self, routes: &[Route], sink: &mut Sink<'_>) -> Result<(), Error> {
        let (size, samples, hz) = (self.sample_bytes, self.samples, self.hz);
        let mut step =
            Step { known: routes.iter().fold(0, |all, r| all | r.line), ..Step::default() };
        let mut buffer = vec![0; BLOCK_SAMPLES * size];
        let mut done: u64 = 0;
        for &(index, mut left) in &self.chunks {
            let mut chunk = self.archive.by_index(index).map_err(unreadable)?;
            while left > 0 {
                let block = &mut buffer[..left.min((BLOCK_SAMPLES * size) as u64) as usize];
                chunk.read_exact(block).map_err(unreadable)?;
                step.progress = (done as f64 / samples as f64) as f32;
                let wants_more = for_each_change(block, size, |offset, bits| {
                    let high = routes.iter().filter(|route| bits >> route.signal & 1 != 0);
                    let levels = high.fold(0, |levels, route| levels | route.line);
                    if offset != 0 && levels == step.levels {
                        return true;
                    }
                    (step.time_ns, step.levels) = (time_ns(done + offset, hz) as u64, levels);
                    sink(step).is_continue()
                });
                if !wants_more {
                    return Ok(());
                }
                left -= block.len() as u64;
                done += (block.len() / size) as u64;
            }
            // Reading to the end is what tests the checksum.
            if io::copy(&mut chunk.take(1), &mut io::sink()).map_err(unreadable)? != 0 {
                return Err(damaged("a chunk is longer than it claims"));
            }
        }
        if samples == 0 {
            return Err(Error::Format("the sigrok session has no samples".into()));
        }
        let _ = sink(Step { time_ns: time_ns(samples, hz) as u64, progress: 1.0, ..step });
        Ok(())
    }
}
