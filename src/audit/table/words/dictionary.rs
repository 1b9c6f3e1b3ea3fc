//! The words that the reader knows, and the one tokeniser of headers and captions.

use std::collections::HashMap;
use std::sync::LazyLock;

/// The sense of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Dimension,
    Angle,
    Product,
    /// A letter of N(r, α), M(d), s(r, β, γ) or |X|.
    Letter,
    Upper,
    Lower,
    /// Like `Upper`, but with other uses.
    High,
    Low,
    Bound,
    Largest,
    /// What is counted.
    Size,
    Set,
    /// A source of upper bounds.
    Method,
    /// A source of lower bounds.
    Construction,
    Found,
    /// Said of bounds at either end.
    Known,
    /// Another problem than ours.
    Foreign,
    /// Beside an angle: the one at which a bound is largest, not the one for which it holds.
    Deciding,
    /// Beside an angle: any but this one.
    Except,
    /// Heads a column that holds no bounds, whatever qualifies it: "solver time".
    Other,
    /// The same, if the numbers are years.
    Year,
    /// The same, if it stands alone: "our method" may head bounds.
    Remark,
    /// Changes no meaning.
    Filler,
    Unknown,
    Number,
    Sign,
}

const DICTIONARY: &[(Sense, &str)] = &[
    (Sense::Dimension, "dim dims dimension dimensions"),
    (Sense::Angle, "angle angles alpha cos cosine theta arccos"),
    (Sense::Product, "beta gamma inner product products ip"),
    (Sense::Letter, "n m s g x r d"),
    (Sense::Upper, "upper upperbound ub"),
    (Sense::Lower, "lower lowerbound lb"),
    (Sense::High, "high hi most sup"),
    (Sense::Low, "low lo least inf"),
    (Sense::Bound, "bound bounds"),
    (Sense::Largest, "max maximum maximal largest biggest greatest"),
    (Sense::Size, "lines size sizes cardinality value values"),
    (Sense::Set, "set sets configuration configurations system systems"),
    (Sense::Method, "sdp lp semidefinite linear programming delsarte gerzon relative absolute pillar"),
    (Sense::Construction, "construction constructions constructed constructive"),
    (Sense::Found, "found search example examples exists existence achieved attained realised realized"),
    (Sense::Known, "known record records min minimum"),
    (Sense::Foreign, "complex quaternionic quaternion sic sics kissing subspaces hermitian unitary"),
    (
        Sense::Deciding,
        "arg argmax deciding optimal optimum best worst critical extremal tight maximising maximizing",
    ),
    (Sense::Except, "except excluding other not without but besides unless remaining"),
    (Sense::Other, "time times runtime walltime cputime elapsed duration seconds sec secs ms minutes hours"),
    (Sense::Other, "cpu memory ram mb gb iterations iters iter"),
    (Sense::Other, "source sources reference references ref refs citation cite doi arxiv page"),
    (Sense::Year, "year date published"),
    (Sense::Remark, "note notes comment comments remark remarks rule method status reason degree id key"),
    (Sense::Filler, "a an the of on for at in with to from by over table number common fixed given all any"),
    (Sense::Filler, "real spherical equiangular two three point distance exact small case"),
    (Sense::Filler, "our ours this paper work new old previous improved proved certified"),
    (Sense::Filler, "computed numerical rigorous final overall integer limit estimate end"),
    (Sense::Filler, "theorem thm corollary cor lemma proposition prop"),
];

static SENSES: LazyLock<HashMap<&str, Sense>> = LazyLock::new(|| {
    DICTIONARY.iter().flat_map(|&(sense, words)| words.split(' ').map(move |word| (word, sense))).collect()
});

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    pub sense: Sense,
}

/// A text as words, numbers and signs.
pub struct Phrase<'a>(pub Vec<Token<'a>>);

impl<'a> Phrase<'a> {
    /// The text must be [`spelled_out`].
    pub fn new(text: &'a str) -> Self {
        let mut tokens = vec![];
        for mut rest in text.split_whitespace().filter(|word| !word.contains("://")) {
            let mut follows_sign = true;
            while let Some(first) = rest.chars().next() {
                let (length, sense) = match number_length(rest, follows_sign) {
                    0 if first.is_alphabetic() => {
                        let length = rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len());
                        (length, SENSES.get(&rest[..length]).copied().unwrap_or(Sense::Unknown))
                    }
                    0 => (first.len_utf8(), Sense::Sign),
                    length => (length, Sense::Number),
                };
                tokens.push(Token { text: &rest[..length], sense });
                (rest, follows_sign) = (&rest[length..], sense == Sense::Sign);
            }
        }
        Self(tokens)
    }

    /// The token at `i`, or an empty one beyond either end.
    pub fn at(&self, i: usize) -> Token<'a> {
        self.0.get(i).copied().unwrap_or(Token { text: "", sense: Sense::Sign })
    }

    pub fn before(&self, i: usize, steps: usize) -> Token<'a> {
        self.at(i.wrapping_sub(steps))
    }

    pub fn words(&self) -> impl Iterator<Item = &Token<'a>> {
        self.0.iter().filter(|token| !matches!(token.sense, Sense::Number | Sense::Sign))
    }

    pub fn has(&self, senses: &[Sense]) -> bool {
        self.0.iter().any(|token| senses.contains(&token.sense))
    }

    pub fn has_text(&self, texts: &[&str]) -> bool {
        self.0.iter().any(|token| texts.contains(&token.text))
    }

    /// Whether no word is new to the reader or turns the meaning. In "4 points" and "degree 5" none is.
    pub fn is_known(&self) -> bool {
        !self.any(|i, token| match token.sense {
            Sense::Unknown => !(token.text == "points" && self.before(i, 1).sense == Sense::Number),
            Sense::Remark => self.at(i + 1).sense != Sense::Number,
            sense => matches!(sense, Sense::Except | Sense::Other | Sense::Year),
        })
    }

    pub fn only(&self, senses: &[Sense]) -> bool {
        self.words().all(|word| senses.contains(&word.sense))
    }

    /// Whether some token fits, given its position.
    pub fn any(&self, fits: impl Fn(usize, Token) -> bool) -> bool {
        self.0.iter().enumerate().any(|(i, &token)| fits(i, token))
    }
}

/// How many bytes make up `5`, `-5/13`, `.2` or `0,2` at the front. After a word, `-` is a hyphen.
fn number_length(text: &str, follows_sign: bool) -> usize {
    let bytes = text.as_bytes();
    let belongs = |&i: &usize| {
        let is_mark = match bytes[i] {
            b'-' => i == 0 && follows_sign,
            b'.' => i > 0 || follows_sign,
            b'/' => i > 0,
            b',' => matches!(&bytes[..i], b"0" | b"-0") && !text[i..].chars().take(5).any(|c| c == '/'),
            byte => return byte.is_ascii_digit(),
        };
        is_mark && bytes.get(i + 1).is_some_and(u8::is_ascii_digit)
    };
    (0..bytes.len()).take_while(belongs).count()
}

/// In lower case, with Greek in words and with one spelling of each sign.
pub fn spelled_out(text: &str) -> String {
    let mut spelled = String::with_capacity(text.len());
    for c in text.chars().flat_map(char::to_lowercase) {
        spelled += match c {
            'α' => " alpha ",
            'β' => " beta ",
            'γ' => " gamma ",
            'θ' => " theta ",
            'ℝ' => "r",
            'ℂ' => " complex ",
            '–' | '‑' => "-",
            '⩽' => "≤",
            '⩾' => "≥",
            '⅓' => " 1/3",
            '⅕' => " 1/5",
            '⅐' => " 1/7",
            '⅑' => " 1/9",
            '⁄' => "/",
            '₀'..='₉' => {
                if !spelled.ends_with(|c: char| c.is_ascii_digit() || c == '/') {
                    spelled.push('_');
                }
                spelled.extend(char::from_digit(c as u32 - '₀' as u32, 10));
                continue;
            }
            _ => {
                spelled.push(c);
                continue;
            }
        };
    }
    let signs = [("<=", "≤"), (">=", "≥"), ("!=", "≠"), (" / ", "/"), ("l.b.", "lb"), ("u.b.", "ub")];
    signs
        .iter()
        .fold(spelled, |text, (sign, one)| if text.contains(sign) { text.replace(sign, one) } else { text })
}

/// A header as it is compared with another.
pub fn key(header: &str) -> String {
    spelled_out(header).split_whitespace().collect()
}

/// The numbers that a text may offer as bounds: not those in a name, a citation, a sentence or a date.
pub fn loose_numbers(text: &str) -> Vec<u64> {
    if text.split(|c: char| !c.is_ascii_digit()).any(|digits| matches!(digits.parse(), Ok(1900..2100))) {
        return vec![];
    }
    let spelled = spelled_out(text);
    let phrase = Phrase::new(&spelled);
    let leads_to_a_number = |&(i, token): &(usize, &Token)| {
        matches!(token.sense, Sense::Number | Sense::Sign | Sense::Upper | Sense::Lower | Sense::Bound)
            || ["n", "at", "most", "least", "about", "now"].contains(&token.text)
            || phrase.before(i, 1).text == "\\"
    };
    let tokens = phrase.0.iter().enumerate().take_while(leads_to_a_number);
    let is_index =
        |i| matches!([2, 1].map(|steps| phrase.before(i, steps).text), [_, "[" | "^" | "_"] | ["n", "("]);
    let free = tokens.filter(|&(i, _)| !is_index(i));
    free.filter_map(|(_, token)| token.text.split('.').next()?.parse().ok()).collect()
}
