//! Whether a message can be a module.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use super::Problem;
use super::dbc::Definition;
use super::signal::{Number, Signal};
use crate::can::Frame;

pub(super) const NAME_LIMIT: usize = 256;
/// Selectors above a signal.
const NESTING_LIMIT: usize = 8;
/// Separate runs of selector values for a signal.
const RANGE_LIMIT: usize = 256;

/// The selectors above a signal, nearest first. It has no end if they form a circle.
fn conditions<'a>(
    signals: &'a [Signal],
    signal: &'a Signal,
) -> impl Iterator<Item = (usize, &'a [RangeInclusive<u64>])> {
    std::iter::successors(signal.condition(), |&(selector, _)| signals[selector].condition())
}

/// Sorted, and with neighbours joined, so that the same values always read the same.
fn joined(mut ranges: Vec<RangeInclusive<u64>>) -> Vec<RangeInclusive<u64>> {
    ranges.sort_by_key(|range| *range.start());
    ranges.dedup_by(|next, kept| {
        let touches = *next.start() <= kept.end().saturating_add(1);
        if touches {
            *kept = *kept.start()..=*kept.end().max(next.end());
        }
        touches
    });
    ranges
}

/// Gives each multiplexed signal its selector.
fn resolve_pages(signals: &mut [Signal]) -> Result<(), Problem> {
    let selectors: Vec<_> =
        (0..signals.len()).filter(|&at| signals[at].is_selector && signals[at].page.is_none()).collect();
    for Signal { line, name, page, .. } in signals {
        let Some(page) = page else { continue };
        let fault = |cause: &str| Err(Problem::new(*line, format!("{name} {cause}")));
        match (page.selector, &selectors[..]) {
            (Some(_), _) => {}
            (None, &[only]) => page.selector = Some(only),
            (None, []) => return fault("is multiplexed, but no signal is marked M"),
            (None, _) => return fault("needs an SG_MUL_VAL_, since several signals are marked M"),
        }
        if page.values.iter().any(RangeInclusive::is_empty) {
            return fault("has a range of selector values that runs backwards");
        }
        page.values = joined(std::mem::take(&mut page.values));
        if page.values.len() > RANGE_LIMIT {
            return fault(&format!("has more than {RANGE_LIMIT} ranges of selector values"));
        }
    }
    Ok(())
}

fn fault_of(signal: &Signal, signals: &[Signal], length: usize) -> Option<String> {
    Some(if signal.name.len() > NAME_LIMIT {
        format!("has a name of more than {NAME_LIMIT} bytes")
    } else if signal.bits.bytes.end > length {
        format!("does not fit into the message's {length} bytes")
    } else if !signal.factor.is_normal() || !signal.offset.is_finite() {
        "needs a finite offset, and a finite factor other than 0".into()
    } else if signal.number == Number::Float && !matches!(signal.bits.length, 32 | 64) {
        "is a float, but has neither 32 nor 64 bits".into()
    } else if conditions(signals, signal).nth(NESTING_LIMIT).is_some() {
        format!("has selectors that form a circle, or more than {NESTING_LIMIT} levels")
    } else {
        return None;
    })
}

/// Checks a message, and completes its multiplexing.
pub(super) fn prepare(message: &mut Definition) -> Result<(), Problem> {
    let Definition { line, header, signals, fault, .. } = message;
    fault.take().map_or(Ok(()), Err)?;
    let fault = |cause: String| Err(Problem::new(*line, cause));
    if header.name.len() > NAME_LIMIT {
        return fault(format!("its name has more than {NAME_LIMIT} bytes"));
    } else if header.length > if header.is_fd { Frame::MAX_LENGTH } else { 8 } {
        return fault(format!("its {} bytes need a transport protocol; pass its frames through a FIFO", header.length));
    } else if signals.is_empty() {
        return fault("it has no signals; use a plain input or output for it".into());
    }
    resolve_pages(signals)?;
    let mut names = HashSet::new();
    for signal in signals.iter() {
        let twin = || (!names.insert(&signal.name)).then(|| "is the name of two signals".into());
        if let Some(cause) = fault_of(signal, signals, header.length).or_else(twin) {
            return Err(Problem::new(signal.line, format!("{:.NAME_LIMIT$} {cause}", signal.name)));
        }
    }
    Ok(())
}

/// The first two signals that share a bit of one frame.
pub(super) fn overlap(signals: &[Signal]) -> Option<[&Signal; 2]> {
    let share_bits = |one: &Signal, other: &Signal| {
        let mut frame = [0; Frame::MAX_LENGTH];
        one.bits.set(&mut frame, u64::MAX);
        other.bits.read(&frame) != Some(0)
    };
    // Both are sorted.
    let meet = |ours: &[RangeInclusive<u64>], theirs: &[RangeInclusive<u64>]| {
        ours.iter().any(|our| {
            let next = theirs.get(theirs.partition_point(|their| their.end() < our.start()));
            next.is_some_and(|their| their.start() <= our.end())
        })
    };
    let share_frame = |one, other| {
        conditions(signals, one).all(|(our_selector, ours)| {
            conditions(signals, other).all(|(selector, theirs)| selector != our_selector || meet(ours, theirs))
        })
    };
    let mut pairs =
        signals.iter().enumerate().flat_map(|(at, later)| signals[..at].iter().map(move |one| [one, later]));
    pairs.find(|&[one, other]| share_frame(one, other) && share_bits(one, other))
}
