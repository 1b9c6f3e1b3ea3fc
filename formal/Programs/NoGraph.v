(** The kind [no-graph]: the counting argument in both eigenspaces at once. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra realalg ssrZ.
From Equicert Require Import Statement.
From Equicert.Programs Require Import Data Arithmetic Sets Eigenspaces Equations Counting StronglyRegular.
Set Implicit Arguments.
Unset Strict Implicit.

(** Any real closed field will do, as the conclusion is about graphs alone. *)
Definition reals := [rcfType of realalg].

Section NoGraph.
Variables (A : arithmetic) (p : parameters) (theta : Z) (r : refutation).

Definition eigenvalues := [:: theta; other_eigenvalue p theta].

Definition refutation_allowed : bool :=
  let listed := unzip1 (eigenspaces r) in
  [&& all (fun eta => projects p (eigenspace p eta)) eigenvalues,
      Z.ltb 0 (graph_mu p) && Z.ltb (graph_mu p) (graph_k p), 2 <= refutation_points r,
      uniq listed & all (fun eta => eta \in eigenvalues) listed].

(** The claim only names the set that the vertices would form. *)
Definition refutes (c : claim) : bool :=
  let with_blocks eta := (eigenspace p eta, flatten [seq e.2 | e <- eigenspaces r & Z.eqb e.1 eta]) in
  [&& describes p theta (about c), Z.eqb (bound c) (graph_v p), refutation_allowed
    & contradicts A false (refutation_points r) (refutation_degree r) (of_graph p) (refutation_counting r)
        (map with_blocks eigenvalues)].

Theorem refutes_sound c : refutes c -> no_such_graph p.
Proof.
case/and4P => described _ /andP[/and3P[first second _] _] refuted.
have ok : feasible p theta by case: (about c) described => // ? ? ? /andP[].
apply: (no_graph_intro ok) => n i0 adjacent k lambda mu sym regular E.
apply: (@no_contradiction _ _ _ _ _ _ _ reals (points_of i0 sym) _ _ refuted).
  by do !apply: List.Forall_cons => //; apply: (eigenspace_embeds _ _ regular); rewrite -E.
by rewrite E; apply: graph_neighbours.
Qed.

End NoGraph.
