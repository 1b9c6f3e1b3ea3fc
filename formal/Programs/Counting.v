(** The argument of [size-sdp] and [no-graph]: a sum of blocks, equations and cuts that is negative
    by its coefficients, though it cannot be on a real set. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Equicert.Programs Require Import Data Arithmetic Tuples Forms Remainders Blocks Sets PairBlocks.
From Equicert.Programs Require Import Equations Cuts.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.

Section Counting.
Variables (A : arithmetic) (lines : bool) (points degree : nat) (known : neighbours) (c : counting).

(** The spaces that the set lies in, each with its blocks. *)
Variable spaces : seq (space * seq pair_block).

Definition counting_allowed : bool :=
  [&& all (fun e => all (pair_block_allowed A lines e.1 points degree) e.2) spaces,
      all (equation_allowed known points) (equations c),
      all (cut_allowed lines points) (cuts c)
    & Z.ltb 0 (counting_denominator c)].

(** A positive multiple of the whole sum. The factors undo the 2 E of [equation_terms] and the 4 C of [add_cut]. *)
Definition expansion : form A :=
  let base := Z.mul 4 (counting_denominator c) in
  let sum := combine lines base (flatten [seq map (of_pair_block A lines e.1) e.2 | e <- spaces]) in
  let unit := Z.abs (Z.div sum.1 base) in
  let add_equation e :=
    let factor := Z.div 4 (sheets (lines && ~~ nilp (equation_type e))) in
    add_terms (of_Z A (unit * factor * multiplier e)) (equation_terms A lines known e) in
  let add_one_cut x := add_cut lines (Z.mul unit (cut_multiplier x)) (cut_reference x) (cut_terms x) in
  foldr add_one_cut (foldr add_equation sum.2 (equations c)) (cuts c).

Definition contradicts : bool :=
  let realisable_in_all T := all (fun e => realisable e.1 T) spaces in
  if counting_allowed then
    if free_coefficient lines realisable_in_all [::] expansion is Some c0 then Z.ltb c0 0 else false
  else false.

Variables (K : rcfType) (V : configuration lines).
Hypotheses (embedded : List.Forall (embeds K V) (unzip1 spaces)) (counted : has_neighbours V known).

Lemma expansion_ge0 : counting_allowed -> (0 <= value V expansion)%R.
Proof.
case/and4P => blocks_ok equations_ok cuts_ok _; rewrite /expansion; move: (Z.div _.1 _) => unit.
elim: (cuts c) cuts_ok => [_|[R ts m] xs IH /andP[/andP[m0 _] /IH]]; last first.
  by move/le_trans; apply; apply: cut_holds; rewrite [cut_multiplier _]/=; nia.
elim: (equations c) equations_ok => [_|e es IH /andP[allowed /IH]]; last first.
  by rewrite value_add_terms (equation_holds _ counted allowed) mulr0 add0r.
apply: (@combine_ge0 _ _ K); elim: spaces embedded blocks_ok => [|e es IH]; first by constructor.
case/List.Forall_cons_iff => emb /IH rest /andP[allowed /rest ?]; apply/List.Forall_app; split=> //.
exact: pair_blocks_sound allowed.
Qed.

Theorem no_contradiction : ~ contradicts.
Proof.
rewrite /contradicts; case: ifP => // /expansion_ge0; case free: free_coefficient => [c0|//].
suff : (value V expansion <= c0)%R by move: (value _ _) => v; lia.
apply: (free_coefficient_bound _ free) => T s sT.
elim: (spaces) embedded => // e es IH /List.Forall_cons_iff[emb /IH rest].
by apply/andP; split=> //; apply: tuples_realisable emb sT.
Qed.

End Counting.
