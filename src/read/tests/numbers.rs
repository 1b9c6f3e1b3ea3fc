//! The spellings of a number.

use crate::certificate::Angle;
use crate::read::{DecimalMark, Marks, Numeral, entry, integer, without_remark};

fn read(text: &str, marks: Marks) -> String {
    Numeral::parse(text, marks).map_or_else(|error| error.to_string(), |number| number.value.to_string())
}

#[test]
fn every_spelling_is_read_exactly() {
    for text in
        ["-1/5", "−0.2", "-0,2", "-.2", "-2e-1", "-2.*^-1", "-0.2`16.", "-2//10", "-2.0D-01", "–1 / 5"]
    {
        assert_eq!(read(text, Marks::PointOrComma), "-1/5", "{text}");
    }
    for text in
        ["", ".", "-", "1/0", "1e", "1e401", "nan", "--1", "1_0", "1.2.3", "1+2i", "1`x", "1/2/3", "1 0"]
    {
        assert!(Numeral::parse(text, Marks::PointOrComma).is_err(), "{text}");
    }
    assert_eq!(read("0,2", Marks::Point), "\"0,2\" is not a number");
}

#[test]
fn groups_of_digits_are_read_only_where_they_are_plain() {
    for (text, value) in [
        ("1,128.5", "2257/2"),
        ("1.128,5", "2257/2"),
        ("1 128", "1128"),
        ("1.128.000", "1128000"),
        ("0,200", "1/5"),
        ("422,4", "2112/5"),
        ("4.224e+02", "2112/5"),
        ("1,128", "`,` may group thousands or start a fraction"),
        ("422.400", "`.` may group thousands or start a fraction"),
        ("11 28", "\"11 28\" is not a number"),
    ] {
        assert_eq!(read(text, Marks::Grouped(None)), value, "{text}");
    }
    assert_eq!(read("1,128", Marks::Grouped(Some(DecimalMark::Point))), "1128");
    assert_eq!(read("1,128", Marks::Grouped(Some(DecimalMark::Comma))), "141/125");
}

#[test]
fn the_last_place_is_that_of_a_decimal() {
    for (text, place) in
        [("7", None), ("1/7", None), ("7.", Some(0)), ("0.250", Some(-3)), ("4.2e2", Some(1))]
    {
        assert_eq!(Numeral::parse(text, Marks::Point).unwrap().last_place, place, "{text}");
    }
}

#[test]
fn a_rounded_fraction_is_recognised() {
    let meant = |text| Numeral::parse(text, Marks::Point).unwrap().probably_meant().map(|x| x.to_string());
    for (text, fraction) in [
        ("0.142857", "1/7"),
        ("0.14", "1/7"),
        ("0.14285714285714285", "1/7"),
        ("0.33", "1/3"),
        ("0.666", "2/3"),
        ("-0.3846", "-5/13"),
    ] {
        assert_eq!(meant(text).as_deref(), Some(fraction), "{text}");
    }
    for text in ["0.2", "0.200000", "0.1", "0.125", "0.15", "0.02", "0.447", "142857/1000000", "0.0"] {
        assert_eq!(meant(text), None, "{text}");
    }
}

#[test]
fn a_float_stands_for_a_fraction_only_if_it_is_the_nearest() {
    let meant = |text| Numeral::parse(text, Marks::Point).unwrap().nearest_fraction().map(|x| x.to_string());
    for (text, fraction) in [
        ("0.14285714285714285", "1/7"),
        ("1.428571428571428492e-01", "1/7"),
        ("0.142857142857143", "1/7"),
        ("0.20000000000000001", "1/5"),
        ("-0.38461538461538464", "-5/13"),
    ] {
        assert_eq!(meant(text).as_deref(), Some(fraction), "{text}");
    }
    for text in
        ["0.2", "1/7", "0.142857", "0.14285714285714", "0.14285714285714288", "0.4472135954999579", "1e300"]
    {
        assert_eq!(meant(text), None, "{text}");
    }
}

#[test]
fn an_irrational_angle_is_refused_for_what_it_is() {
    for text in ["1/sqrt(5)", "1/√5", "1/Sqrt[5]"] {
        assert!(text.parse::<Angle>().unwrap_err().to_string().contains("irrational"), "{text}");
    }
}

#[test]
fn an_entry_may_carry_its_type() {
    for text in [
        "-0,2",
        "- 1/5",
        "np.float64(-0.2)",
        "Fraction(-1, 5)",
        "-Rational[1,5]",
        r"-\tfrac{1}{5}",
        r"-\frac15",
    ] {
        assert_eq!(entry(text).unwrap().value.to_string(), "-1/5", "{text}");
    }
    for text in ["", "nan", "exp(1)", "2*QQ(1)", "-QQ(-1)", "QQ(1)+QQ(2)", r"2\frac{1}{5}", r"\frac155"] {
        assert!(entry(text).is_err(), "{text}");
    }
}

#[test]
fn an_integer_may_be_grouped_or_a_float() {
    assert_eq!(["1,156", "1.156", "1156.0", "1 156"].map(integer), [Some(1156); 4]);
    assert_eq!(["1.000", "28.5", "-3", "", "3a"].map(integer), [None; 5]);
}

#[test]
fn a_remark_is_set_apart_and_kept() {
    for (text, parts) in [
        ("61 (ours)", ("61", "ours")),
        ("61(ours)", ("61", "ours")),
        ("276 [3]", ("276", "")),
        ("276* (275) [3]", ("276", "275")),
        ("276^[3] (lower bound)", ("276", "lower bound")),
        ("[57, 59]", ("[57, 59]", "")),
        ("(1/13, -5/13)", ("(1/13, -5/13)", "")),
        ("1/sqrt(5)", ("1/sqrt(5)", "")),
        ("10^3", ("10^3", "")),
    ] {
        assert_eq!(without_remark(text), parts);
    }
}
