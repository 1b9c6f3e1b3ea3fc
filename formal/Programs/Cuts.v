(** The cuts: over each tuple of a reference, f is a whole number, and so f (f - 1) >= 0. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Equicert.Programs Require Import Data Arithmetic Types Tuples Placements Forms PairBlocks.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.

(** s_F = 2: two further points with the same pattern on the reference. *)
Definition swappable (F : type) := if F is [:: u; w] then w == rcons u (last true w) else false.

(** 2 f, as a combination of the numbers n_F. *)
Definition doubled (ts : seq (type * Z)) := [seq (t.1, if swappable t.1 then t.2 else Z.double t.2) | t <- ts].

Section Cuts.
Variables (A : arithmetic) (lines : bool).

Definition cut_allowed (k : nat) (c : cut) :=
  let: Cut R ts multiplier := c in
  let term_allowed t := [&& size t.1 <= 2, size R + 2 * size t.1 <= k & flag_allowed lines R 0 t.1] in
  [&& Z.leb 0 multiplier, ~~ nilp R, ~~ nilp ts & all term_allowed ts].

(** M[F, G], with l = q = 0. *)
Definition products_of (R F G : type) : seq (type * A) :=
  let one := of_Z A 1 in [seq (p.1, one) | p <- place lines (R ++ F) (unswitched (size R)) G].

(** f + 4 k C, where 4 C is the sum of 2 f (2 f - 2). *)
Definition add_cut (k : Z) (R : type) (ts : seq (type * Z)) (f : form A) : form A :=
  let add x y := add_terms (of_Z A (k * (x.2 * y.2))) (products_of R x.1 y.1) in
  foldr (fun x f => foldr (add x) f (([::], Zneg 2) :: doubled ts)) f (doubled ts).

Variable V : configuration lines.
Local Open Scope ring_scope.

(** n_F *)
Definition ways (r : seq V) (F : type) : Z := \sum_(s <- extensions r F) 1.

Lemma total_products R F G : total V (products_of R F G) = \sum_(r <- tuples V R) ways r F * ways r G.
Proof.
have := sum_placements V (fun=> 1 : Z) R F G; rewrite /total !big_map /= of_ZK => <-.
by apply: eq_bigr => r _; rewrite mulr_suml mul1r.
Qed.

Lemma symmetric_even (I : Type) (e : I -> I -> Z) s : (forall i j, e i j = e j i) -> (forall i, e i i = 0) ->
  Z.divide 2 (\sum_(i <- s) \sum_(j <- s) e i j).
Proof.
move=> sym loopless; elim: s => [|i s [half E]]; first by exists 0; rewrite big_nil.
exists (\sum_(j <- s) e i j + half); rewrite !big_cons loopless.
under [X in _ + X = _]eq_bigr do rewrite big_cons sym.
by rewrite big_split /= E; move: (\sum_(j <- s) _) => x; lia.
Qed.

Lemma ways_even r F : swappable F -> Z.divide 2 (ways r F).
Proof.
case: F => [|u [|w []]] //= /eqP->; move: (last _ _) => sign.
pose e (x y : V) : Z := if [&& fits r x u, fits r y u & relate y x == apart sign] then 1 else 0.
have -> : ways r [:: u; rcons u sign] = \sum_x \sum_y e x y.
  rewrite /ways sum_extensions big_mkcond; apply: eq_bigr => x _; rewrite /e.
  case: (fits r x u); last by rewrite big1.
  rewrite sum_extensions big_mkcond; apply: eq_bigr => y _.
  by rewrite big_seq1 /fits !map_rcons eqseq_rcons.
apply: symmetric_even => [x y|x]; first by rewrite /e andbCA relateC.
by rewrite /e relate_refl !andbF.
Qed.

Lemma doubled_even r ts : Z.divide 2 (\sum_(t <- doubled ts) t.2 * ways r t.1).
Proof.
rewrite big_map; apply: big_ind => [||t _]; [exact: Z.divide_0_r | exact: Z.divide_add_r |].
rewrite [_.1]/= [_.2]/=; case: ifP => [/(ways_even r)|_]; first exact: Z.divide_mul_r.
by apply: Z.divide_mul_l; exists t.2; rewrite Z.double_spec Z.mul_comm.
Qed.

Lemma value_foldr (I : Type) (add : I -> form A -> form A) (gain : I -> Z) s f :
  (forall i g, value V (add i g) = gain i + value V g) -> value V (foldr add f s) = \sum_(i <- s) gain i + value V f.
Proof. by move=> E; elim: s => [|i s IH]; rewrite ?big_nil ?add0r // big_cons -addrA -IH -E. Qed.

Lemma value_add_cut k R ts f : let g r := \sum_(t <- doubled ts) t.2 * ways r t.1 in
  value V (add_cut k R ts f) = \sum_(r <- tuples V R) k * (g r * (Zneg 2 + g r)) + value V f.
Proof.
move=> g; pose gain (x y : type * Z) := \sum_(r <- tuples V R) k * (x.2 * ways r x.1 * (y.2 * ways r y.1)).
rewrite (@value_foldr _ _ (fun x => \sum_(y <- ([::], Zneg 2) :: doubled ts) gain x y)) => [|x f']; last first.
  apply: value_foldr => y f''; rewrite value_add_terms of_ZK total_products mulr_sumr; congr (_ + _).
  by apply: eq_bigr => r _; rewrite [in RHS]mulrACA [RHS]mulrA.
congr (_ + _); under eq_bigr do rewrite exchange_big.
rewrite exchange_big; apply: eq_bigr => r _; rewrite mulr_suml mulr_sumr; apply: eq_bigr => x _.
by rewrite -2!mulr_sumr big_cons [ways r [::]]big_seq1.
Qed.

Theorem cut_holds k R ts f : 0 <= k -> value V f <= value V (add_cut k R ts f).
Proof.
move=> k0; rewrite value_add_cut ler_addr; apply: sumr_ge0 => r _; apply: mulr_ge0 k0 _.
by have [whole ->] := doubled_even r ts; nia.
Qed.

End Cuts.
