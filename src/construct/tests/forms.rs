//! The short forms of a certificate against their whole graphs.

use crate::certificate::{Bases, Body, Configuration, Family, Question};
use crate::construct::kerdock::Kerdock;
use crate::construct::lines::{Lines, certify};
use crate::construct::{construct, expand};

#[test]
fn the_standard_vectors_add_the_rank_that_the_checker_says() {
    let (angle, whole) = ("1/5".parse().unwrap(), Kerdock::within(4, 25).unwrap().build());
    for (bases, standard, r) in [(1, 0, 16), (1, 1, 17), (3, 15, 19), (3, 16, 20), (8, 7, 24), (8, 16, 25)] {
        let set = Configuration::Bases(Bases { standard, functions: whole.functions[..bases].to_vec() });
        let graph = expand::graph(&set, angle).unwrap();
        let short = certify(Family::Lines(angle), r, graph.vertices() as u64, set).unwrap();
        assert_eq!(Lines { angle, graph }.certify(r).unwrap().lower_bound(), short.lower_bound());
    }
}

#[test]
fn every_form_has_the_rank_of_its_whole_graph() {
    for (r, angle) in [
        (20, "1/3"),
        (11, "1/5"),
        (12, "1/5"),
        (15, "1/7"),
        (9, "2/7"),
        (41, "1/7"),
        (41, "1/9"),
        (65, "1/9"),
    ] {
        let angle = angle.parse().unwrap();
        let verified = construct(Question::new(r, Family::Lines(angle)).unwrap()).unwrap();
        let Body::LowerBound { configuration } = &verified.certificate().body else {
            panic!("a lower bound")
        };
        let graph = expand::graph(configuration, angle).unwrap();
        let whole = Lines { angle, graph }.certify(r).unwrap();
        assert_eq!(whole.lower_bound(), verified.lower_bound());
    }
}
