//! One answer in a few plain lines.

use std::fmt::{self, Display};

use super::bounds::{Bounds, Decisive};
use super::table::{BoundTable, tabulated};
use crate::certificate::Family;
use crate::explain::words;
use crate::files::escape;
use crate::render::{Format, Render, Status};

impl Bounds {
    fn headline(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (question, r) = (self.question, self.question.dimension());
        let lower = self.lower().map(|lower| format!("{lower} ≤ ")).unwrap_or_default();
        match self.upper() {
            Some(exact) if self.is_exact() => writeln!(f, "{question} = {exact}  (exact)")?,
            Some(upper) if self.is_interrupted => {
                writeln!(f, "{lower}{question} ≤ {upper}  (interrupted: the best so far)")?
            }
            Some(upper) => writeln!(f, "{lower}{question} ≤ {upper}")?,
            None => writeln!(f, "{lower}{question}")?,
        }
        match question.family() {
            Family::AllLines => writeln!(f, "the most equiangular lines in R^{r}"),
            Family::Lines(angle) => writeln!(f, "the most equiangular lines in R^{r} at angle {angle}"),
            Family::TwoDistance(products) => {
                writeln!(f, "the most unit vectors in R^{r} with inner products {products}")
            }
        }
    }

    fn certified(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.set.as_ref().map(|set| set.certificate().claim()).zip(self.construction) {
            Some((claim, name)) => {
                let place = Some(claim.question).filter(|&own| own != self.question);
                let place =
                    place.map(|own| format!(", which gives {own} ≥ {}", claim.bound)).unwrap_or_default();
                writeln!(f, "  at least {}: {name}{place}", claim.bound)?;
            }
            None => writeln!(f, "  no lower bound: we construct no such set")?,
        }
        let proof = match &self.proof {
            Ok(proof) => proof,
            Err(cause) => return writeln!(f, "  no upper bound: {cause}"),
        };
        if let Some((upper, Decisive { angle, rule, points })) = self.upper().zip(self.decisive()) {
            let angle = angle.map(|angle| format!(" at angle {angle}, which no other angle exceeds"));
            writeln!(f, "  at most {upper}: {}{}", words::rule(rule, points), angle.unwrap_or_default())?;
        }
        writeln!(f, "    rests on {}", proof.rests_on())
    }
}

impl Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.headline(f)?;
        writeln!(f, "\nCertified:")?;
        self.certified(f)?;
        if let Some(command) = self.check_command() {
            writeln!(f, "  to check: {}", escape::terminal(&command))?;
        }
        if self.published.is_empty() {
            writeln!(f, "\nOur table of published bounds has nothing on this.")?;
        } else {
            writeln!(f, "\nPublished, and not checked here:")?;
            self.published.iter().try_for_each(|bound| writeln!(f, "  {bound}"))?;
        }
        match self.more_effort.filter(|_| !self.is_interrupted) {
            Some(effort) => writeln!(f, "\nThe effort `{}` may give a smaller upper bound.", effort.name()),
            None => Ok(()),
        }
    }
}

impl Render for Bounds {
    const FORMATS: &[Format] = BoundTable::FORMATS;

    fn write(&self, format: Format) -> String {
        match format {
            Format::Csv | Format::Markdown | Format::Latex => tabulated(std::slice::from_ref(self), format),
            Format::Html => format!("<pre>{}</pre>\n", escape::xml(&self.to_string())),
            _ => self.to_string(),
        }
    }

    fn status(&self) -> Status {
        Status::proved_if(self.is_answered())
    }
}
