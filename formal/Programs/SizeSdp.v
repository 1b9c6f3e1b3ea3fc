(** The rule [size-sdp]: no set has exactly one point more than the bound. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Equicert Require Import Statement.
From Equicert.Programs Require Import Data Arithmetic Tuples Sets Equations Counting.
Set Implicit Arguments.
Unset Strict Implicit.

Definition refutes_size (A : arithmetic) (q : question) (d : dual pair_block) (c : counting) (b : Z) : bool :=
  if setting q is Some (lines, sp) then
    let known := of_size (Z.mul (sheets lines) (Z.succ b)) in
    [&& Z.leb 0 b, 4 <= points d & contradicts A lines (points d) (greatest_degree d) known c [:: (sp, blocks d)]]
  else false.

Lemma counts_subset (R : rcfType) q m n r (x : 'I_n -> 'rV[R]_r) (fewer : m <= n) :
  counts q x -> counts q (x \o widen_ord fewer).
Proof.
have subset beta gamma : two_distance x beta gamma -> two_distance (x \o widen_ord fewer) beta gamma.
  by case=> unit two; split=> [i|i j ij]; [apply: unit | apply: two].
by case: q => [? [alpha [range /subset]]|? ? /subset|? ? ? /subset] //; exists alpha.
Qed.

Theorem size_sdp_sound (R : rcfType) A q d c b : refutes_size A q d c b -> holds R (Claim q b).
Proof.
rewrite /refutes_size; case set: setting => [[lines sp]|//]; case/and3P => b0 _ refuted n x xq.
apply/Z.nlt_ge => more; have {more} fewer : (Z.to_nat b).+1 <= n by move: more => /=; lia.
have [V emb card] := setting_configuration set (counts_subset fewer xq).
apply: (@no_contradiction _ _ _ _ _ _ _ R V _ _ refuted); first by constructor.
have -> : Z.succ b = Z.of_nat (Z.to_nat b).+1 by lia.
by rewrite -card; apply: size_neighbours.
Qed.
