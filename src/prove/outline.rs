//! A verified proof without its arithmetic, and how it stands to a method.

use super::candidate::{Candidate, Scope, closed};
use super::method::Method;
use super::options::Options;
use crate::certificate::{AngleRule, Claim, Proof, Rule};
use crate::check::Verified;

/// The steps of an upper bound. Each of them is proved.
pub struct Outline(Vec<Node>);

pub struct Node {
    pub claim: Claim,
    /// The rule that does the work. This looks through `monotone`, which only lends a bound.
    pub working_rule: Rule,
    rule: Rule,
    /// Earlier steps, counting from 0.
    premises: Vec<usize>,
    /// Points and degree.
    program: Option<(usize, usize)>,
}

impl Node {
    pub fn points(&self) -> Option<usize> {
        self.program.map(|(points, _)| points)
    }
}

/// The most points of the programs that a proof uses by one of `rules`.
pub fn most_points(proof: &Verified, rules: &[Rule]) -> Option<usize> {
    let proofs = proof.certificate().steps().iter().map(|step| &step.proof);
    proofs.filter(|proof| rules.contains(&proof.rule())).filter_map(Proof::points).max()
}

impl Outline {
    pub fn of(proof: &Verified) -> Self {
        let mut nodes: Vec<Node> = vec![];
        for step in proof.certificate().steps() {
            let (rule, program) = (step.rule(), step.proof.program());
            let premises: Vec<_> = step.premises().iter().map(|number| number - 1).collect();
            let working_rule = if rule == Rule::Monotone { nodes[premises[0]].working_rule } else { rule };
            nodes.push(Node { claim: step.claim, working_rule, rule, premises, program });
        }
        Self(nodes)
    }

    /// The last step. The proof must be an upper bound.
    pub fn conclusion(&self) -> &Node {
        &self.0[self.0.len() - 1]
    }

    /// The step that has the working rule of `node`.
    pub fn working_step<'a>(&'a self, node: &'a Node) -> &'a Node {
        if node.rule == Rule::Monotone { self.working_step(&self.0[node.premises[0]]) } else { node }
    }

    /// The bound at each angle, if `node` goes through the angles.
    pub fn angles(&self, node: &Node) -> Option<Vec<&Node>> {
        AngleRule::of(node.rule).map(|_| node.premises.iter().map(|&premise| &self.0[premise]).collect())
    }

    /// Whether the search could have ended in `node`: it is one of the method's candidates, no closed form of the method
    /// beats it, and the same holds at each angle.
    pub fn is_result_of(&self, node: &Node, options: &Options) -> bool {
        let Claim { question, bound } = node.claim;
        let candidates = Scope::Method(options.chosen_method()).candidates(question, options);
        let beats = |&candidate: &Candidate| matches!(candidate, Candidate::Closed(rule) if closed(rule, question).is_ok_and(|own| own < bound));
        node.program.is_none_or(|(points, _)| points <= options.stated_points())
            && self.angles(node).into_iter().flatten().all(|angle| self.is_result_of(angle, options))
            && candidates.iter().any(|candidate| candidate.rule() == node.working_rule)
            && !candidates.iter().any(beats)
    }

    /// Each step, and whether it and all that it rests on keep to the options, with programs up to this size.
    pub fn steps_within(
        &self,
        options: &Options,
        (most_points, highest_degree): (usize, usize),
    ) -> impl Iterator<Item = (&Node, bool)> {
        let scopes = || Method::ALL.iter().map(|&method| Scope::Method(method)).chain([Scope::FifthPremise]);
        // A method gives a premise other rules than its conclusion, so each step is weighed in every scope.
        let mut fitting: Vec<Vec<Scope>> = vec![];
        for node in &self.0 {
            let fits = |&scope: &Scope| {
                let is_best = scope == Scope::BEST;
                let lends = node.rule == Rule::Monotone;
                let is_candidate = || {
                    scope.candidates(node.claim.question, options).iter().any(|own| own.rule() == node.rule)
                };
                let beneath = if lends { scope } else { scope.beneath(node.rule) };
                options.allows(node.rule)
                    && (is_best || lends || is_candidate())
                    // `best` raises the degree as it needs.
                    && node.program.is_none_or(|(points, degree)| points <= most_points && (is_best || degree <= highest_degree))
                    && node.premises.iter().all(|&premise| fitting[premise].contains(&beneath))
            };
            let own = scopes().filter(fits).collect();
            fitting.push(own);
        }
        let stated = Scope::Method(options.chosen_method());
        self.0.iter().zip(fitting).map(move |(node, scopes)| (node, scopes.contains(&stated)))
    }
}
