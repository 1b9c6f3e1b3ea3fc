//! The library, as another program sees it.
#![cfg(feature = "generate")]

use std::fs;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use equicert::{
    Audit, AuditErrorKind, BundleError, Bundler, Cancel, Certificate, Checker, Event, Family, Found,
    GraphList, GraphProver, Method, Options, Problem, Progress, Prover, Question, ReadError, ReportError,
    Reporter, Rule, SetReader, SweepError, Unaccepted, Unproved, Verdict, catalogue, construct,
};

fn lines(dimension: u64, angle: &str) -> Question {
    Question::new(dimension, Family::Lines(angle.parse().unwrap())).unwrap()
}

fn prover(method: Method) -> Prover {
    Prover::new(Options::new().method(method)).unwrap()
}

fn cancelled() -> Cancel {
    let cancel = Cancel::new();
    cancel.cancel();
    cancel
}

#[test]
fn a_sweep_resumes_and_replaces_a_faulty_file() {
    let (prover, folder) = (prover(Method::Sdp), tempfile::tempdir().unwrap());
    let sweep = || prover.sweep([lines(60, "1/5"), lines(61, "1/5")]);
    let first = sweep().folder(folder.path()).run().unwrap();
    let bounds: Vec<_> =
        first.iter().map(|swept| swept.summary.overall.bound.clone().unwrap().value).collect();
    assert_eq!(bounds, [276, 279]);
    let file = first[1].file.as_ref().unwrap();
    assert_eq!(
        sweep().run().unwrap()[1].proof.as_ref().unwrap().certificate(),
        &Certificate::read(file).unwrap()
    );

    fs::write(file, fs::read_to_string(file).unwrap().replace("279", "278")).unwrap();
    let verdicts = Checker::new().verify_all(&[folder.path().into()], |_, verdict| verdict);
    assert!(matches!(verdicts[..], [Ok(_), Err(Unaccepted::Check(_))]));
    let second = sweep().folder(folder.path()).run().unwrap();
    assert!(matches!([&second[0].found, &second[1].found], [Found::Reusable, Found::Faulty(_)]));
    assert!(matches!(sweep().folder(file).run(), Err(SweepError::Write(..))));
}

#[test]
fn reach_finds_the_last_dimension() {
    let reach = prover(Method::Sdp).reach(lines(2, "1/5").family(), 276, None).unwrap().unwrap();
    assert_eq!(reach.last.certificate().claim().question, lines(60, "1/5"));
    assert_eq!(reach.next, Some(Ok(279)));
}

#[test]
fn a_certificate_is_read_from_bytes_and_shows_its_steps() {
    let proof = prover(Method::Pillar).prove(lines(236, "1/7")).unwrap();
    let text = format!("\u{feff}{}", proof.certificate().to_json());
    let wide: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let certificate = Certificate::from_bytes(&wide).unwrap();
    assert_eq!(&certificate, proof.certificate());
    let last = certificate.steps().last().unwrap();
    assert_eq!((last.rule(), last.claim, last.program()), (Rule::Pillar, certificate.claim(), None));
    assert!(last.premises().iter().any(|number| certificate.steps()[number - 1].program() == Some((3, 5))));
    assert!(matches!(Certificate::from_bytes(b"{"), Err(ReadError::NotJson(_))));
}

#[test]
fn a_constructed_set_is_inspected() {
    assert!(catalogue(7..=7).iter().any(|set| (set.dimension(), set.size()) == (7, 28)));
    let text = construct(lines(7, "1/3")).unwrap().certificate().to_json();
    let set = || SetReader::new().read(&text).unwrap().next().unwrap().unwrap();
    let inspect = |prover: Prover| prover.inspect(set(), Duration::MAX, |_| ());
    let found = inspect(prover(Method::Best)).unwrap();
    assert!(found.is_complete() && found.set.is_tight_frame());
    assert_eq!(
        found.base.lines.len() + found.pillars.iter().map(|pillar| pillar.lines.len()).sum::<usize>(),
        28
    );
    assert!(matches!(inspect(prover(Method::Best).cancelled_by(cancelled())), Err(Unproved::Cancelled)));
    assert!(matches!(SetReader::new().read("no matrix"), Err(Problem::Unreadable(_))));
}

#[test]
fn a_list_of_graphs_is_decided() {
    let list: GraphList = "v,k,lambda,mu\n28,9,0,4\n10,3,0,1\n".parse().unwrap();
    let ruled_out: Vec<_> =
        list.sets.iter().map(|&set| GraphProver::default().decide(set).ruled_out).collect();
    assert_eq!(ruled_out, [true, false]);
}

/// Gerzon's bound is at hand before the solve begins, and must not be given out in the place of the solve's.
#[test]
#[ignore = "slow"]
fn a_cancelled_solve_stops_at_once_and_leaves_no_trace() {
    let (options, question) = (Options::new().points(7), lines(174, "1/7"));
    let (cancel, heard) = (Cancel::new(), Arc::new(AtomicUsize::new(0)));
    let (switch, count) = (cancel.clone(), heard.clone());
    let prover = Prover::new(options).unwrap().cancelled_by(cancel).on_progress(move |_| {
        if count.fetch_add(1, Ordering::SeqCst) == 2 {
            switch.cancel();
        }
    });
    assert_eq!(prover.prove(question), Err(Unproved::Cancelled));
    assert_eq!(heard.load(Ordering::SeqCst), 3);
    let proof = prover.cancelled_by(Cancel::new()).prove(question).unwrap();
    assert_eq!(proof.certificate().claim().bound, 1128);
}

#[test]
fn cancelled_work_gives_no_result() {
    let (prover, question) = (prover(Method::Best).cancelled_by(cancelled()), lines(61, "1/5"));
    let folder = tempfile::tempdir().unwrap();
    assert!(matches!(prover.sweep([question]).folder(folder.path()).run(), Err(SweepError::Cancelled)));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    assert!(matches!(prover.reach(question.family(), 276, None), Err(Unproved::Cancelled)));
    assert_eq!(prover.witness(question), Err(Unproved::Cancelled));
    assert!(prover.refute(question, 100).is_none());

    let table = folder.path().join("bounds.csv");
    fs::write(&table, "r,bound\n61,279\n").unwrap();
    let audit = Audit::new(table).method(Method::Sdp).family(question.family());
    assert_eq!(audit.run().unwrap().findings().next().unwrap().1.verdict, Verdict::Certified);
    assert_eq!(audit.cancelled_by(cancelled()).run().unwrap_err().kind, AuditErrorKind::Cancelled);
}

#[test]
fn a_report_and_a_bundle_tell_their_progress_and_write_nothing_when_cancelled() {
    let (folder, samples) =
        (tempfile::tempdir().unwrap(), [concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/explain")]);
    let stopped = Progress::default().cancelled_by(cancelled());
    let report = Reporter::new(samples).page(folder.path().join("page.html")).progress(stopped.clone()).run();
    assert!(matches!(report, Err(ReportError::Cancelled)));
    let bundle = Bundler::new(samples).progress(stopped).write(&folder);
    assert!(matches!(bundle, Err(BundleError::Cancelled)));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);

    let done = Arc::new(AtomicUsize::new(0));
    let count = done.clone();
    let counting = Progress::default().heard_by(move |event| {
        if let Event::Done(more) = event {
            count.fetch_add(more, Ordering::SeqCst);
        }
    });
    assert!(Bundler::new(samples).progress(counting).write(&folder).unwrap().is_written());
    assert_eq!(done.load(Ordering::SeqCst), fs::read_dir(samples[0]).unwrap().count());
}
