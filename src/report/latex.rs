//! The figures for pgfplots, and the tables for LaTeX. Each is a file to `\input`.

use plotters::style::RGBColor;

use super::canvas::dimension_axis;
use super::curves::{Plot, Point, Trace};
use super::figures::{Figure, Subject, name};
use super::map::Map;
use super::results::Results;
use super::runs::{Cell, Run, runs};
use super::series::{Look, Mark};
use crate::certificate::Family;
use crate::explain::document::{Align, Table, Text};
use crate::explain::render::latex::line;

/// The names and contents of the files: each figure, and a table for each that has curves.
pub fn latex(results: &Results, figures: &[Figure]) -> Vec<(String, String)> {
    let mut files = vec![];
    for figure in figures {
        let axis = match &figure.subject {
            Subject::Curves(plot) => chart(plot),
            Subject::Rules(map) => rules(map),
        };
        let picture = format!(
            "% {}. {}\n% Needs \\usepackage{{pgfplots}} and \\pgfplotsset{{compat=1.16}} or later.\n\
             \\begin{{tikzpicture}}\n{axis}\\end{{axis}}\n\\end{{tikzpicture}}\n",
            figure.title, figure.caption
        );
        files.push((figure.name.clone(), picture));
        if let Subject::Curves(Plot { family, .. }) = figure.subject {
            let table = table(&runs(results, family), family).long_latex();
            let table = format!("% {}.\n% Needs \\usepackage{{longtable}}.\n{table}\n", figure.title);
            files.push((format!("table-{}", name(family)), table));
        }
    }
    files
}

fn table(runs: &[Run], family: Family) -> Table {
    let number = if let Family::Lines(angle) = family { format!("N(r, {angle})") } else { "N(r)".into() };
    let (lower, upper) = (format!("${number} ≥$"), format!("${number} ≤$"));
    let rows = runs.iter().map(|run| {
        let range = |value: fn(&Cell) -> Option<u64>| run.range(value, |_, number| number.to_string());
        let angle = run.last.step.and_then(|step| step.angle).filter(|_| family == Family::AllLines);
        let at = angle.map(|angle| format!(" at ${angle}$")).unwrap_or_default();
        [
            range(|cell| Some(cell.dimension)),
            range(|cell| Some(cell.lower?.bound)),
            range(|cell| Some(cell.bound)),
            format!("{}{at}", run.last.origin()),
        ]
    });
    Table::of(
        [("$r$", Align::Right), (&lower, Align::Right), (&upper, Align::Right), ("proof", Align::Left)],
        rows,
    )
}

/// The opening of an axis of dimensions, with a legend under it.
fn axis(span: &std::ops::RangeInclusive<u64>, options: &str) -> String {
    let x = dimension_axis(span);
    // Few dimensions would get ticks between the integers.
    let ticks = if span.end() - span.start() < 8 { " xtick distance=1," } else { "" };
    format!(
        "\\begin{{axis}}[width=0.9\\linewidth, height=0.62\\linewidth, xmin={}, xmax={},{ticks}\n  \
         xlabel={{dimension $r$}}, scaled x ticks=false, xticklabel style={{/pgf/number format/.cd, fixed, 1000 sep={{}}}},\n  \
         legend columns=3, legend cell align=left,\n  \
         legend style={{at={{(0.5,0)}}, anchor=north, yshift=-3em, draw=none, font=\\footnotesize, column sep=0.3em}},\n  \
         {options}]\n",
        x.start, x.end
    )
}

fn chart(plot: &Plot) -> String {
    let (bottom, top) = plot.scale();
    let options = format!(
        "ymode=log, ymin={bottom}, ymax={top}, ylabel={{number of lines}}, grid=major, grid style={{black!12}}"
    );
    let mut written = axis(&plot.span, &options);
    for Trace { series, label, lines, marks } in plot.traces(12) {
        let Look { colour, half_pixels, mark } = series.look();
        let stroke = format!("color={}, line width={:.2}pt", rgb(colour), f64::from(half_pixels) * 0.28);
        let shape = match mark {
            Some(Mark::Cross) => "mark=x, mark size=2.5pt",
            Some(Mark::Square) => "mark=square*, mark size=1.5pt",
            Some(Mark::Disc) => "mark=*, mark size=1.6pt",
            Some(Mark::Ring) => "mark=o, mark size=1.8pt",
            Some(Mark::Diamond) => "mark=diamond*, mark size=2pt",
            Some(Mark::Triangle) => "mark=triangle*, mark size=2pt",
            None => "mark=*, mark size=1pt",
        };
        let sample = if mark.is_some() { shape } else { "no marks" };
        written += &legend(&format!("{stroke}, {sample}"), &label);
        written
            .extend(lines.iter().map(|line| add_plot(&format!("{stroke}, line join=round, no marks"), line)));
        written
            .extend((!marks.is_empty()).then(|| add_plot(&format!("{stroke}, only marks, {shape}"), &marks)));
    }
    if let Some(((r, n), words)) = plot.plateau() {
        written += &format!("\\node[above left, font=\\footnotesize] at (axis cs:{r},{n}) {{{words}}};\n");
    }
    written
}

fn add_plot(style: &str, points: &[Point]) -> String {
    let row = |points: &[Point]| points.iter().map(|(r, n)| format!(" ({r},{n})")).collect::<String>();
    let rows: Vec<_> = points.chunks(8).map(row).collect();
    format!("\\addplot[{style}, forget plot] coordinates {{\n {}}};\n", rows.join("\n "))
}

fn rules(map: &Map) -> String {
    let rows = map.angles.len();
    let ticks = map.angles.iter().enumerate().step_by(rows.div_ceil(16));
    let (ticks, labels): (Vec<_>, Vec<_>) =
        ticks.map(|(row, angle)| (row.to_string(), format!("${angle}$"))).unzip();
    let options = format!(
        "ymin=-0.5, ymax={}, ytick={{{}}}, yticklabels={{{}}}, ylabel={{angle}}, tick align=outside, tick pos=left",
        rows as f64 - 0.5,
        ticks.join(","),
        labels.join(",")
    );
    let mut written = axis(&map.span, &options);
    for (label, colour) in map.key() {
        written += &legend(
            &format!("area legend, draw=none, fill={}", rgb(colour)),
            &label.replace("N(r)", "$N(r)$"),
        );
    }
    written.extend(map.stretches.iter().map(|stretch| {
        let ((x, y), fill) = (stretch.extent(), rgb(stretch.colour()));
        let edge = if stretch.has_edge() { ", draw=white, line width=0.2pt" } else { "" };
        format!(
            "\\path[fill={fill}{edge}] (axis cs:{},{:.2}) rectangle (axis cs:{},{:.2});\n",
            x.start, y.start, x.end, y.end
        )
    }));
    written.extend(
        map.digits(60.0)
            .map(|(points, (x, y))| format!("\\node[font=\\tiny] at (axis cs:{x},{y:.2}) {{{points}}};\n")),
    );
    written
}

fn legend(style: &str, label: &str) -> String {
    format!("\\addlegendimage{{{style}}}\\addlegendentry{{{}}}\n", line(&Text::from(label)))
}

fn rgb(RGBColor(red, green, blue): RGBColor) -> String {
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}
