//! A small model of a mathematical text, which `render` writes in each format.

/// A piece of a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span {
    Words(String),
    Emphasis(&'static str),
    /// A formula, in the notation of `render::formula`.
    Math(String),
    /// A name or a string, shown letter for letter.
    Code(String),
    /// A lemma, which LaTeX numbers itself.
    Lemma {
        number: usize,
        anchor: String,
    },
    /// A work in the bibliography, and perhaps a place in it.
    Cite {
        key: String,
        place: Option<String>,
    },
}

/// Running text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<Span>);

impl Text {
    /// Appends a user's string, which is never read as markup.
    pub fn code(mut self, code: &str) -> Self {
        self.0.push(Span::Code(code.into()));
        self
    }

    pub fn then(mut self, more: impl Into<Text>) -> Self {
        self.0.extend(more.into().0);
        self
    }
}

/// Reads our own markup: `$formula$`, `` `code` ``, `[2#anchor]` for a lemma, and `[@key, place]` for a source.
impl<S: AsRef<str>> From<S> for Text {
    fn from(markup: S) -> Self {
        let (mut rest, mut spans) = (markup.as_ref(), vec![]);
        while let Some(start) = rest.find(['$', '`', '[']) {
            let opening = &rest[start..=start];
            let closing = if opening == "[" { "]" } else { opening };
            let Some((inside, after)) = rest[start + 1..].split_once(closing) else { break };
            spans.push(Span::Words(rest[..start].into()));
            spans.push(match opening {
                "$" => Span::Math(inside.into()),
                "`" => Span::Code(inside.into()),
                _ => bracketed(inside).unwrap_or_else(|| Span::Words(format!("[{inside}]"))),
            });
            rest = after;
        }
        spans.push(Span::Words(rest.into()));
        Self(spans)
    }
}

fn bracketed(inside: &str) -> Option<Span> {
    if let Some(source) = inside.strip_prefix('@') {
        let (key, place) = source.split_once(", ").map_or((source, None), |(key, place)| (key, Some(place)));
        return Some(Span::Cite { key: key.into(), place: place.map(Into::into) });
    }
    let (number, anchor) = inside.split_once('#')?;
    Some(Span::Lemma { number: number.parse().ok()?, anchor: anchor.into() })
}

/// A paragraph, or something that stands between paragraphs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Element {
    Heading(&'static str),
    Paragraph {
        /// The bold opening, such as "Step 3."
        label: Option<String>,
        anchor: Option<String>,
        text: Text,
    },
    /// A formula on a line of its own.
    Display(String),
    /// Items that begin with their own labels.
    List(Vec<Text>),
    /// Lines that are shown letter for letter: commands, and a certificate's numbers.
    Listing(Vec<String>),
    Table(Table),
}

impl Element {
    pub fn paragraph(text: impl Into<Text>) -> Self {
        Self::Paragraph { label: None, anchor: None, text: text.into() }
    }

    pub fn labelled(label: impl Into<String>, text: impl Into<Text>) -> Self {
        Self::Paragraph { label: Some(label.into()), anchor: None, text: text.into() }
    }

    pub fn list<const N: usize>(items: [&str; N]) -> Self {
        Self::List(items.map(Into::into).into())
    }

    pub fn table<const N: usize, Cell: Into<Text>>(
        columns: [(&str, Align); N],
        rows: impl IntoIterator<Item = [Cell; N]>,
    ) -> Self {
        Self::Table(Table::of(columns, rows))
    }

    /// All the running text in it.
    pub fn texts(&self) -> Vec<&Text> {
        match self {
            Self::Paragraph { text, .. } => vec![text],
            Self::List(items) => items.iter().collect(),
            Self::Table(table) => table.rows.iter().flatten().collect(),
            Self::Heading(_) | Self::Display(_) | Self::Listing(_) => vec![],
        }
    }
}

/// What some blocks are to a mathematician. LaTeX has an environment for each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    Prose,
    Theorem,
    Lemma {
        number: usize,
        name: &'static str,
        anchor: String,
    },
    Proof,
    /// Paragraphs, each with the key of a source as its anchor.
    Bibliography,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    pub role: Role,
    pub blocks: Vec<Element>,
}

impl Role {
    pub fn of(self, blocks: Vec<Element>) -> Passage {
        Passage { role: self, blocks }
    }
}

/// For the formats without environments: each passage says in its first words what it is.
pub fn flattened(passages: &[Passage]) -> Vec<Element> {
    let flatten = |Passage { role, blocks }: &Passage| {
        let mut blocks = blocks.clone();
        match (role, blocks.first_mut()) {
            (Role::Theorem, Some(Element::Paragraph { label, .. })) => *label = Some("Theorem.".into()),
            (Role::Lemma { number, name, anchor: own }, Some(Element::Paragraph { label, anchor, .. })) => {
                (*label, *anchor) = (Some(format!("Lemma {number} ({name}).")), Some(own.clone()));
            }
            // A proof that opens with a labelled step stands under a heading.
            (Role::Proof, Some(Element::Paragraph { label: None, text, .. })) => {
                *text = Text(vec![Span::Emphasis("Proof.")]).then(" ").then(std::mem::take(text));
            }
            (Role::Bibliography, Some(_)) => blocks.insert(0, Element::Heading("References")),
            _ => {}
        }
        blocks
    };
    passages.iter().flat_map(flatten).collect()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
}

/// A table of any command. `render` writes it in each format.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub columns: Vec<Align>,
    pub header: Vec<Text>,
    pub rows: Vec<Vec<Text>>,
}

impl Table {
    /// From markup.
    pub fn of<const N: usize, Cell: Into<Text>>(
        columns: [(&str, Align); N],
        rows: impl IntoIterator<Item = [Cell; N]>,
    ) -> Self {
        Self {
            columns: columns.map(|(_, align)| align).into(),
            header: columns.map(|(name, _)| name.into()).into(),
            rows: rows.into_iter().map(|row| row.map(Into::into).into()).collect(),
        }
    }

    /// From plain words. Each heading starts with `<` or `>`, for the alignment of its column.
    pub fn new<'a>(
        headings: impl IntoIterator<Item = &'a str>,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        let words = |words: String| Text(vec![Span::Words(words)]);
        let column = |heading: &str| {
            (if heading.starts_with('>') { Align::Right } else { Align::Left }, words(heading[1..].into()))
        };
        let (columns, header) = headings.into_iter().map(column).unzip();
        let rows = rows.into_iter().map(|row| row.into_iter().map(words).collect()).collect();
        Self { columns, header, rows }
    }

    /// The header and then the rows, each cell as `write` has it and as wide as its column.
    pub fn padded(&self, write: impl Fn(&Text) -> String) -> Vec<Vec<String>> {
        let rows = [&self.header].into_iter().chain(&self.rows);
        let mut rows: Vec<Vec<_>> = rows.map(|row| row.iter().map(&write).collect()).collect();
        for (column, align) in self.columns.iter().enumerate() {
            let width = rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
            for cell in rows.iter_mut().map(|row| &mut row[column]) {
                *cell = match align {
                    Align::Left => format!("{cell:<width$}"),
                    Align::Right => format!("{cell:>width$}"),
                };
            }
        }
        rows
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    pub title: Text,
    pub passages: Vec<Passage>,
}

impl Document {
    pub fn blocks(&self) -> Vec<Element> {
        flattened(&self.passages)
    }
}
