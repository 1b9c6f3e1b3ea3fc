(** The steps of an upper bound: each is checked by its rule, from the claims of the steps before it. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum.
From Equicert Require Import Statement Certificate.
From Equicert.Rules Require Import Cited Questions Closed Transfer Angles Split Pillar Fifth.
From Equicert.Programs Require Import Arithmetic Sdp PairSdp SizeSdp.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive citation := LemmensSeidel45 | LemmensSeidel57 | CaoKoolenLinYu | GlazyrinYu4.

Definition stated (R : rcfType) (t : citation) : Prop :=
  match t with
  | LemmensSeidel45 => Lemmens_Seidel_4_5 R
  | LemmensSeidel57 => Lemmens_Seidel_5_7 R
  | CaoKoolenLinYu => Cao_Koolen_Lin_Yu R
  | GlazyrinYu4 => Glazyrin_Yu R
  end.

Definition cites (r : rule) (t : citation) : bool :=
  match r, t with
  | OneThird, LemmensSeidel45 | PillarFifth _, LemmensSeidel57
  | OneFifth, CaoKoolenLinYu | GlazyrinYu, GlazyrinYu4 => true
  | _, _ => false
  end.

Definition cited_in (steps : list step) (t : citation) : bool := has (fun s => cites (step_rule s) t) steps.

Section Steps.
Variable A : arithmetic.

(** [size-sdp] has no value of its own: it tests the claimed bound. *)
Definition rule_value (before : earlier) (claimed : Z) (r : rule) : question -> option Z :=
  match r with
  | Gerzon => gerzon
  | Relative => relative
  | Neumann => neumann
  | OneThird => one_third
  | OneFifth => one_fifth
  | Absolute => absolute
  | Negative => negative
  | GlazyrinYu => glazyrin_yu
  | Monotone premise => monotone before premise
  | AsLines premise => as_lines before premise
  | AnglesLrs premises => angles_lrs before premises
  | AnglesNeumann premises => angles_neumann before premises
  | Split premises => split_lines before premises
  | PlainPillar cases => pillar_rule before false cases
  | SharpPillar cases => pillar_rule before true cases
  | PillarFifth cases => pillar_fifth before cases
  | Sdp d => fun q => sdp_value A q d
  | PairSdp d => fun q => pair_sdp_value A q d
  | SizeSdp d c => fun q => if refutes_size A q d c claimed then Some claimed else None
  end.

Lemma rule_sound R before claimed r :
  (forall t, cites r t -> stated R t) -> all_hold R before -> sound R (rule_value before claimed r).
Proof.
move=> cited proved; case: r cited => [||||||||?|?|?|?|?|?|?|?|?|?|? ?] cited.
- exact: gerzon_sound.
- exact: relative_sound.
- exact: neumann_sound.
- exact/one_third_sound/(cited LemmensSeidel45).
- exact/one_fifth_sound/(cited CaoKoolenLinYu).
- exact: absolute_sound.
- exact: negative_sound.
- exact/glazyrin_yu_sound/(cited GlazyrinYu4).
- exact: monotone_sound.
- exact: as_lines_sound.
- exact: angles_lrs_sound.
- exact: angles_neumann_sound.
- exact: split_sound.
- exact: pillar_sound.
- exact: pillar_sound.
- exact: pillar_fifth_sound (cited LemmensSeidel57 isT) proved _.
- by move=> q b _; apply: sdp_sound.
- by move=> q b _; apply: pair_sdp_sound.
- by move=> q b _ /=; case: ifP => // refuted [<-]; apply: size_sdp_sound refuted.
Qed.

Definition extend (before : earlier) (k : Z) (c : claim) : earlier :=
  fun j => if Z.eqb j k then Some c else before j.

(** The proved claims, or else the number of the first wrong step and its rule's value, if it has one. *)
Fixpoint check_steps (before : earlier) (k : Z) (steps : list step) : earlier + Z * option Z :=
  if steps is Step c r :: rest then
    let value := if valid (about c) then rule_value before (bound c) r (about c) else None in
    if oapp (Z.eqb (bound c)) false value then check_steps (extend before k c) (Z.succ k) rest
    else inr (k, value)
  else inl before.

Theorem check_steps_sound R before k steps after :
  (forall t, cited_in steps t -> stated R t) -> all_hold R before ->
  check_steps before k steps = inl after -> all_hold R after.
Proof.
elim: steps before k => [|[[q b] r] rest IH] before k cited proved /=; first by case=> <-.
case ok: (valid q) => //; case value: rule_value => [v|] //=; case: Z.eqb_spec => // ->.
apply: IH => [t uses|j c]; first by apply: cited; rewrite /= uses orbT.
rewrite /extend; case: ifP => [_ [<-]|_ /proved //].
by apply: rule_sound proved _ _ ok value => t uses; apply: cited; rewrite /= uses.
Qed.

End Steps.
