(** The data of the semidefinite programs, named as docs/format.md names it. *)
From Coq Require Import ZArith.

(** [true] is the sign +. A type has a pattern for each point: its signs with the points before it. *)
Notation pattern := (list bool).
Notation type := (list pattern).

(** The blocks of an [sdp], a [pair-sdp] or a [size-sdp] step. *)
Record dual (block : Type) := Dual { points : nat; greatest_degree : nat; blocks : list block }.
Arguments Dual {block}.
Arguments points {block}.
Arguments greatest_degree {block}.
Arguments blocks {block}.

Record sdp_block := SdpBlock {
  sdp_reference : type;
  sdp_degree : nat;
  sdp_rows : list (option pattern);  (* [None] is the row "*" *)
  sdp_denominator : Z;
  sdp_matrix : list (list Z) }.      (* the lower triangle *)

(** A row lists its further points, each with its pattern and its weight. *)
Notation pair_row := (list (pattern * Z)).

Record pair_block := PairBlock {
  pair_reference : type;
  pair_degree : nat;
  pair_wedge : nat;
  pair_rows : list pair_row;
  pair_denominator : Z;
  pair_squares : list (list Z) }.

(** The parameters v, k, lambda and mu of a strongly regular graph. *)
Record parameters := GraphParameters { graph_v : Z; graph_k : Z; graph_lambda : Z; graph_mu : Z }.

(** In [size-sdp], [common] is empty. *)
Record equation := Equation { equation_type : type; common : list nat; multiplier : Z }.

(** A term is a flag F, as the patterns of its further points, and its integer v_F. *)
Record cut := Cut { cut_reference : type; cut_terms : list (type * Z); cut_multiplier : Z }.

(** What [size-sdp] and [no-graph] add to their blocks. The multipliers are over the denominator. *)
Record counting := Counting { counting_denominator : Z; equations : list equation; cuts : list cut }.

Record refutation := Refutation {
  refutation_points : nat;
  refutation_degree : nat;
  eigenspaces : list (Z * list pair_block);  (* an eigenvalue, and its blocks *)
  refutation_counting : counting }.
