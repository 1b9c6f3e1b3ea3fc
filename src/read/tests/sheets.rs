//! Spreadsheets, written as small as their formats allow.

use std::io::{Cursor, Write};

use zip::write::{SimpleFileOptions, ZipWriter};

use super::{read, shown};

fn archive(parts: &[(String, String)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(vec![]));
    for (name, contents) in parts {
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        writer.write_all(contents.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// A workbook of sheets, each with its name and its XML.
pub fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    archive(&workbook(sheets))
}

fn workbook(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: &str, kind, to: &str| {
        format!(r#"<Relationship Id="{id}" Type="{KINDS}/{kind}" Target="{to}"/>"#)
    };
    let each = |part: &dyn Fn(&str) -> String| String::from_iter(sheets.iter().map(|(name, _)| part(name)));
    let names = each(&|name| format!(r#"<sheet name="{name}" r:id="{name}"/>"#));
    let links = each(&|name| link(name, "worksheet", &format!("worksheets/{name}.xml")));
    let mut parts = vec![
        (
            "_rels/.rels".into(),
            format!("<Relationships>{}</Relationships>", link("1", "officeDocument", "xl/workbook.xml")),
        ),
        (
            "xl/workbook.xml".into(),
            format!(r#"<workbook xmlns:r="{KINDS}"><sheets>{names}</sheets></workbook>"#),
        ),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
    ];
    parts.extend(
        sheets.iter().map(|(name, xml)| {
            (format!("xl/worksheets/{name}.xml"), format!("<worksheet>{xml}</worksheet>"))
        }),
    );
    parts
}

pub fn excel_rows(rows: &[Vec<&str>]) -> String {
    let cell = |text: &&str| match text.parse::<f64>() {
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let rows = rows.iter().map(|row| format!("<row>{}</row>", String::from_iter(row.iter().map(cell))));
    format!("<sheetData>{}</sheetData>", String::from_iter(rows))
}

pub fn ods(rows: &str) -> Vec<u8> {
    let table = format!(
        r#"<office:spreadsheet><table:table table:name="S">{rows}</table:table></office:spreadsheet>"#
    );
    archive(&[("content.xml".into(), table)])
}

pub fn open_rows(rows: &[Vec<&str>]) -> String {
    let cell = |text: &&str| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    rows.iter()
        .map(|row| format!("<table:table-row>{}</table:table-row>", String::from_iter(row.iter().map(cell))))
        .collect()
}

/// One row of these cells, repeated.
fn open_row(repeats: &str, cells: &str) -> String {
    let cells = cells
        .replace("<c", "<table:table-cell")
        .replace("</c", "</table:table-cell")
        .replace("times", "table:number-columns-repeated");
    format!(r#"<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>"#)
}

#[test]
fn each_sheet_is_a_table() {
    let merged = excel_rows(&[vec!["r", "N", ""], vec!["7", "0.14285714285714285"]])
        + r#"<mergeCells><mergeCell ref="B1:C1"/></mergeCells>"#;
    let far = r#"<sheetData><row r="900000"><c r="C900000"><v>28</v></c><c r="D900000"><f>1+1</f></c></row></sheetData>"#;
    let book = xlsx(&[("A", &merged), ("Empty", "<sheetData/>"), ("B", far)]);
    assert_eq!(
        shown(&book, ""),
        "r|N|N / 7|0.14285714285714285| <A> ++ ||28|#N/A (a formula with no saved value) <B>"
    );
    assert_eq!(read(&book, "").unwrap().pick(Some("B")).unwrap().0[0].line, 900_000);
}

#[test]
fn an_open_document_has_its_repeats_and_spans() {
    let rows = [
        open_row(
            "1",
            r#"<c table:number-columns-spanned="2"><text:p>N</text:p></c><table:covered-table-cell/><c office:date-value="2026-01-07"/>"#,
        ),
        open_row("2", r#"<c times="2" office:value="0.1428571"><text:p>0.14</text:p></c><c times="16000"/>"#),
        open_row(
            "1",
            "<c><office:annotation><text:p>9</text:p></office:annotation><text:p>1</text:p><text:p>128</text:p></c>",
        ),
        open_row("1048000", r#"<c times="16384"/>"#),
    ];
    let meant = "N|N|#VALUE! (a date) / 0.1428571|0.1428571| / 0.1428571|0.1428571| / 1; 128|| <S>";
    assert_eq!(shown(ods(&rows.concat()), ""), meant);
}

#[test]
fn a_small_spreadsheet_that_stands_for_a_huge_one_is_refused() {
    let sheet =
        |cells: &str, more: &str| xlsx(&[("A", &format!("<sheetData><row>{cells}</row></sheetData>{more}"))]);
    let with = |name: &str, part: String| {
        archive(&[workbook(&[("A", "<sheetData/>")]), vec![(name.into(), part)]].concat())
    };
    let far_apart = String::from_iter((1..400).map(|row| format!(r#"<c r="XFD{row}"><v>1</v></c>"#)));
    for (bytes, limit) in [
        (with("xl/styles.xml", " ".repeat(33 << 20)), "bytes of text"),
        (with("xl/sharedStrings.xml", r#"<sst uniqueCount = "99999999999"></sst>"#.into()), "cells"),
        (sheet(r#"<c><f t="shared" ref="A1:A2" si="4000000000">1</f></c>"#, ""), "cells"),
        (sheet(&far_apart, ""), "cells"),
        (sheet("<c><v>1</v></c>", r#"<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>"#), "cells"),
        (ods(&open_row("1000000", r#"<c times="16000" office:value="1"/>"#)), "cells"),
        (ods(&open_row(&"9".repeat(30), r#"<c office:value="1"/>"#).repeat(2)), "cells"),
        (ods(&open_row("1", &format!(r#"<c times="{}"/><c office:value="1"/>"#, "9".repeat(30)))), "cells"),
    ] {
        let found = shown(bytes, "");
        assert!(found.contains("beyond the limit") && found.ends_with(limit), "{limit}: {found:.200}");
    }
}

#[test]
fn a_broken_spreadsheet_and_another_archive_are_named() {
    for cell in [
        r#"<c r="AAAAAAAAAAAAAAAA1"><v>1</v></c>"#,
        r#"<c r="A99999999999"><v>1</v></c>"#,
        r#"<c t="s"><v>7</v></c>"#,
        "<c><v>1",
    ] {
        let found = shown(xlsx(&[("A", &format!("<sheetData><row>{cell}</row></sheetData>"))]), "");
        assert!(found.starts_with("the spreadsheet is broken"), "{cell}: {found}");
    }
    assert!(shown(&ods("")[..60], "").ends_with("broken or cut short"));
    assert!(shown(archive(&[("word/document.xml".into(), String::new())]), "").contains("a zip archive"));
}
