(** The equations between the counts: those of a set of known size, and those of a strongly regular graph. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Equicert Require Import Statement.
From Equicert.Programs Require Import Data Arithmetic Types Tuples Forms Sets.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** n_S, where it is known: the number of vectors that have + with all the points S of a type. *)
Definition neighbours := type -> seq nat -> option Z.

Definition of_size (n : Z) : neighbours := fun _ S => if S is [::] then Some n else None.

Definition of_graph (p : parameters) : neighbours := fun T S =>
  let: GraphParameters v k lambda mu := p in
  match S with
  | [::] => Some v
  | [:: _] => Some k
  | [:: i; j] => if i < j then Some (if entry true T i j then lambda else mu) else None
  | _ => None
  end.

Definition equation_allowed (known : neighbours) (k : nat) (e : equation) :=
  let: Equation T points _ := e in
  [&& size T < k, well_formed T, all (fun i => i < size T) points & isSome (known T points)].

(** E. For lines it takes the new point with both its signs, so a type that is not empty gets 2 E. *)
Definition equation_terms (A : arithmetic) lines (known : neighbours) (e : equation) : seq (type * A) :=
  let T := equation_type e in
  let inside a := all (fun i => link T a (i, false) == apart true) (common e) in
  (T, of_Z A (Z.sub (Z.of_nat (count inside (positions lines (size T)))) (odflt Z0 (known T (common e))))) ::
  [seq (rcons T u, of_Z A 1) | u <- patterns (fun _ _ => true) (size T) & all (nth true u) (common e)].

Local Open Scope ring_scope.

Section Equations.
Variables (lines : bool) (V : configuration lines).

Definition joined (s : seq V) S (v : V) := all (fun i => relate v (pick_at s (i, false)) == apart true) S.

Definition has_neighbours (known : neighbours) := forall T S n s,
  all (fun i => i < size T)%N S -> known T S = Some n -> s \in tuples V T -> \sum_(v | joined s S v) 1 = n.

Lemma size_neighbours : has_neighbours (of_size (Z.of_nat #|V|)).
Proof. by move=> T [|//] n s _ [<-] _; rewrite [LHS](sumr_const V); move: #|V| => N; lia. Qed.

Theorem equation_holds A known k e :
  has_neighbours known -> equation_allowed known k e -> total V (equation_terms A lines known e) = 0.
Proof.
case: e => T S m counted /and4P[_ _ inT]; rewrite /equation_terms /equation_type /common.
case known_n: (known T S) => [n|//] _; have {}counted := counted _ _ _ _ inT known_n; move/allP in inT.
rewrite total_cons /total big_map of_ZK -sum_tuples_const.
under [X in _ + X]eq_bigr do rewrite of_ZK Y_rcons.
rewrite exchange_big -big_split big1_seq // => s /andP[_ sT].
have outside v u : fits s v u -> joined s S v = all (nth true u) S.
  move=> vu; apply: eq_in_all => i /inT; rewrite -(size_tuples sT) => /(fits_nth vu) E.
  by rewrite [relate _ _]E; case: nth.
rewrite [odflt _ _]/= -(counted _ sT); set us := filter _ _; set c := count _ _.
rewrite (@sum_vertices _ _ _ T s us (joined s S)) ?filter_uniq ?patterns_uniq // => [|v u + vu]; last first.
  by rewrite mem_filter (outside _ _ vu) -(size_tuples sT) -(fits_size vu) mem_patterns // => ->.
have -> : \sum_(a <- positions lines (size T) | joined s S (pick_at s a)) 1 = Z.of_nat c.
  rewrite big_const_seq iter_addr_0 (_ : count _ _ = c); first lia.
  apply: eq_in_count => a; rewrite mem_positions => va; apply: eq_in_all => i /inT iT.
  by rewrite (relate_link sT) // /valid iT.
rewrite (@eq_big_seq _ _ _ _ us _ (fun u => \sum_(v | fits s v u) 1)) => [|u].
  by move: (\sum_(u <- us) _) => x /=; lia.
by rewrite mem_filter => /andP[uS _]; apply: eq_bigl => v; apply: andb_idr => /outside->.
Qed.

End Equations.

Lemma graph_neighbours n (i0 : 'I_n) (adjacent : rel 'I_n) k lambda mu
    (adjacentC : forall i j, adjacent i j = adjacent j i) :
  strongly_regular adjacent k lambda mu ->
  has_neighbours (points_of i0 adjacentC)
    (of_graph (GraphParameters (Z.of_nat n) (Z.of_nat k) (Z.of_nat lambda) (Z.of_nat mu))).
Proof.
case=> loopless _ degree common T S m s + + sT.
have -> : \sum_(v | joined s S v) 1 = Z.of_nat #|[set v | all (fun i => adjacent (nth i0 s i) v) S]|.
  rewrite sumr_const (@eq_card _ _ [set v | all (fun i => adjacent (nth i0 s i) v) S]) => [|v]; first lia.
  rewrite inE; apply: eq_all => i; rewrite /pick_at /= adjacentC.
  by case: (eqVneq v) => [<-|_]; rewrite ?loopless //; case: (adjacent _ _).
case: S => [|i [|j []]] //=; first by move=> _ [<-]; rewrite cardsT card_ord.
  by move=> _ [<-]; under eq_finset do rewrite andbT; rewrite degree.
rewrite !andbT => /andP[iT jT]; case: ifP => // /ltn_eqF ij [<-]; under eq_finset do rewrite andbT.
have := @relate_link _ _ T s (i, false) (j, false) sT.
rewrite /valid /link /pick_at /= iT jT eqnE ij addbF => /(_ isT isT)[distinct].
by rewrite distinct common ?distinct //= => ->; case: ifP.
Qed.
