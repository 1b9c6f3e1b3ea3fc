//! The checker as a WebAssembly module that imports nothing. `worker.js` is its one caller.
//!
//! The caller fills the memory from [`reserve`] with a request and a file, and reads JSON back from [`answer`].

use std::collections::BTreeMap;
use std::ffi::{CString, c_char};
use std::sync::Mutex;

use equicert::{Checker, Explanation, FileVerdict, Markup, Rule};
use serde::Deserialize;
use serde_json::{Value, json};

static INPUT: Mutex<Vec<u8>> = Mutex::new(Vec::new());

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
enum Request {
    /// The theorems that a proof may cite, each with a rule by which to forbid it.
    Theorems,
    Verdict {
        name: String,
        forbid: Vec<Rule>,
    },
    /// The verdict, and if the file is accepted its proof in HTML.
    Proof {
        name: String,
        forbid: Vec<Rule>,
    },
}

/// Makes room for `length` bytes of input.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    let mut input = INPUT.lock().expect("a panic ends the instance");
    input.resize(length, 0);
    input.as_mut_ptr()
}

/// Takes the input's first `request_length` bytes as the request, and the rest as the file. The answer ends with a zero.
#[unsafe(no_mangle)]
pub extern "C" fn answer(request_length: usize) -> *const c_char {
    let input = INPUT.lock().expect("a panic ends the instance");
    let (request, file) = input.split_at(request_length);
    let answer = match serde_json::from_slice(request).expect("the page wrote the request") {
        Request::Theorems => theorems(),
        Request::Verdict { name, forbid } => check(&name, file, forbid, false),
        Request::Proof { name, forbid } => check(&name, file, forbid, true),
    };
    CString::new(answer.to_string()).expect("JSON escapes a zero").into_raw()
}

fn theorems() -> Value {
    let cited: BTreeMap<_, _> = Rule::ALL.iter().filter_map(|rule| Some((rule.cites()?, rule))).collect();
    cited.iter().map(|(key, rule)| json!({ "key": key, "citation": key.to_string(), "rule": rule })).collect()
}

fn check(name: &str, file: &[u8], forbid: Vec<Rule>, with_proof: bool) -> Value {
    let checked = Explanation::of_bytes(name, file, &Checker::new().forbid(forbid));
    let mut answer = json!(FileVerdict::new(name, checked.as_ref().map(Explanation::verified)));
    if with_proof && let Ok(explanation) = checked {
        answer["html"] = explanation.render(Markup::Html).expect("it has been checked").into();
    }
    answer
}
