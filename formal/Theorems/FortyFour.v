(** There are at most 421 equiangular lines in R^44, with no cited theorem. *)
From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrnum.
From Equicert Require Import Statement Known.
From Equicert Require lines_0046_1_3_pairs_4pt lines_0046_1_5_pairs_4pt lines_0044_1_7_size_6pt.
Import ListNotations.
Local Open Scope Z_scope.

(** The angle 1/9 is left to the relative bound. *)
Definition facts : list fact :=
  [Fact lines_0046_1_3_pairs_4pt.proved; Fact lines_0046_1_5_pairs_4pt.proved; Fact lines_0044_1_7_size_6pt.proved].

Theorem forty_four (R : rcfType) : holds R (Claim (AllLines 44) 421).
Proof. by apply: (@follows_at_all_angles_holds R facts); vm_compute. Qed.
