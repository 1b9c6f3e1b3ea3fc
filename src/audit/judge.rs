//! From evidence to verdicts.

use std::cmp::Ordering;

use rayon::prelude::*;

use super::error::AuditError;
use super::evidence::{Proved, Refuted, Source, Upper};
use super::finding::{Finding, Verdict};
use super::table::{End, Entry};
use crate::certificate::{Family, Question};
use crate::progress::Progress;

/// Judges the entries in parallel, each distinct claim once. The findings are in the entries' order.
pub fn all(entries: &[Entry], source: &dyn Source, progress: &Progress) -> Result<Vec<Finding>, AuditError> {
    let claim = |&i: &usize| (entries[i].question, entries[i].end, entries[i].bound);
    let question = |&i: &usize| entries[i].question;
    let mut order: Vec<_> = (0..entries.len()).collect();
    order.sort_by_key(claim);

    let judge_question = |places: &[usize]| {
        let mut findings = vec![];
        for places in places.chunk_by(|a, b| claim(a) == claim(b)) {
            let finding = one(entries[places[0]], source)?;
            findings.extend(places.iter().map(|&i| (i, Finding { entry: entries[i], ..finding.clone() })));
        }
        progress.done(findings.len());
        Ok(findings)
    };
    let dimensions: Vec<_> =
        order.chunk_by(|a, b| question(a).dimension() == question(b).dimension()).collect();
    // A dimension is shared between threads only if there are too few to keep them busy.
    let piece = if dimensions.len() < 4 * rayon::current_num_threads() { 1 } else { usize::MAX };
    // As in a sweep, all lines go first: the angles then find their proofs made, or their programs solved.
    let judge_dimension = |places: &[usize]| -> Result<Vec<_>, AuditError> {
        let (all_lines, others): (Vec<_>, Vec<_>) =
            places.iter().partition(|&i| question(i).family() == Family::AllLines);
        let first = judge_question(&all_lines)?;
        let others: Vec<_> = others.chunk_by(|a, b| question(a) == question(b)).collect();
        let rest: Result<Vec<_>, _> =
            others.into_par_iter().with_min_len(piece).map(judge_question).collect();
        Ok([first].into_iter().chain(rest?).flatten().collect())
    };

    let judged: Result<Vec<_>, _> = dimensions.into_par_iter().with_max_len(1).map(judge_dimension).collect();
    let mut findings: Vec<_> = judged?.into_iter().flatten().collect();
    findings.sort_unstable_by_key(|&(i, _)| i);
    Ok(findings.into_iter().map(|(_, finding)| finding).collect())
}

/// Gives the entries that would fail for want of a proof a second hearing, with proofs by any rule.
pub fn again(findings: &mut [Finding], source: &dyn Source) -> Result<(), AuditError> {
    let key = |finding: &Finding| (finding.entry.question, finding.entry.end);
    let mut open: Vec<_> =
        findings.iter_mut().filter(|finding| finding.lacks_proof() && finding.exception.is_none()).collect();
    open.sort_by_key(|finding| (key(finding), finding.entry.bound));
    open.par_chunk_by_mut(|a, b| key(a) == key(b)).try_for_each(|same| {
        let Entry { question, end, bound, .. } = same[0].entry;
        let Some(proof) = source.further(question, end, bound)? else { return Ok(()) };
        let (own, reason) = (Some(&proof), upper_bound(question, &proof));
        for old in same {
            **old = match (end, proof.claim.bound.cmp(&old.entry.bound)) {
                (End::Upper, Ordering::Greater) => {
                    finding(old.entry, Verdict::Unproved, own, format!("at best, {reason}"), own)
                }
                (End::Upper, _) => proved(old.entry, &proof, reason.clone()),
                (End::Lower, Ordering::Less) => Finding {
                    reached: old.reached,
                    ..finding(old.entry, Verdict::False, None, reason.clone(), own)
                },
                (End::Lower, _) => continue,
            };
        }
        Ok(())
    })
}

fn one(entry: Entry, source: &dyn Source) -> Result<Finding, AuditError> {
    match entry.end {
        End::Upper => upper_end(entry, source),
        End::Lower => lower_end(entry, source),
    }
}

fn upper_end(entry: Entry, source: &dyn Source) -> Result<Finding, AuditError> {
    let Entry { question, bound, .. } = entry;
    let upper = source.upper(question)?;
    let own = upper.as_ref().ok();
    if let Some(proof) = own.filter(|proof| proof.claim.bound <= bound) {
        return Ok(proved(entry, proof, upper_bound(question, proof)));
    }
    if let Some(set) = source.lower(question, bound + 1)? {
        return Ok(finding(entry, Verdict::False, own, lower_bound(&set), Some(&set)));
    }
    let aside = source.near_miss(question, bound).map(|miss| format!("; {miss}")).unwrap_or_default();
    Ok(match source.refute(question, bound)? {
        Some(refuted) => {
            let reason = refutation(question, &refuted, &upper) + &aside;
            Finding { evidence: refuted.files, ..finding(entry, Verdict::Unsupported, own, reason, None) }
        }
        None => finding(entry, Verdict::Unproved, own, reach(question, &upper) + &aside, own),
    })
}

fn lower_end(entry: Entry, source: &dyn Source) -> Result<Finding, AuditError> {
    let Entry { question, bound, .. } = entry;
    let set = source.lower(question, 0)?;
    let own = set.as_ref();
    if let Some(set) = own.filter(|set| set.claim.bound >= bound) {
        return Ok(proved(entry, set, lower_bound(set)));
    }
    Ok(match source.upper(question)? {
        Ok(proof) if proof.claim.bound < bound => {
            finding(entry, Verdict::False, own, upper_bound(question, &proof), Some(&proof))
        }
        _ => {
            let reason =
                own.map_or("no set is at hand".into(), |set| format!("at best, {}", lower_bound(set)));
            finding(entry, Verdict::Unproved, own, reason, own)
        }
    })
}

fn proved(entry: Entry, by: &Proved, reason: String) -> Finding {
    let verdict = if by.claim.bound == entry.bound { Verdict::Certified } else { Verdict::Improvable };
    finding(entry, verdict, Some(by), reason, Some(by))
}

fn finding(
    entry: Entry,
    verdict: Verdict,
    own: Option<&Proved>,
    reason: String,
    grounds: Option<&Proved>,
) -> Finding {
    Finding {
        entry,
        verdict,
        reached: own.map(|proved| proved.claim.bound),
        reason,
        evidence: grounds.and_then(|proved| proved.file.clone()).into_iter().collect(),
        exception: None,
        fails: false,
        published: vec![],
    }
}

fn upper_bound(question: Question, Proved { claim, rule, .. }: &Proved) -> String {
    let wider = if claim.question == question { String::new() } else { format!(" for {}", claim.question) };
    format!("{} proves {}{wider}", rule.map_or("a certificate", |rule| rule.name()), claim.bound)
}

fn lower_bound(Proved { claim, .. }: &Proved) -> String {
    format!("a verified set shows {} ≥ {}", claim.question, claim.bound)
}

fn reach(question: Question, upper: &Upper) -> String {
    upper
        .as_ref()
        .map_or_else(ToString::to_string, |proof| format!("at best, {}", upper_bound(question, proof)))
}

fn refutation(question: Question, Refuted { least, witnesses, .. }: &Refuted, upper: &Upper) -> String {
    let grounds = match witnesses {
        0 => "its rules alone show".into(),
        1 => "a witness shows".into(),
        _ => format!("{witnesses} witnesses show"),
    };
    match least {
        Some(least) if upper.as_ref().is_ok_and(|proof| proof.claim.bound == *least) => {
            format!("the method gives {least}, and {grounds} that it gives no less")
        }
        Some(least) => {
            format!("the method gives no less than {least}, as {grounds}; {}", reach(question, upper))
        }
        None => format!("the method gives no bound, as {grounds}; {}", reach(question, upper)),
    }
}
