(** The data of a certificate, named as docs/format.md names it. *)
From Coq Require Import ZArith.
From Equicert Require Import Statement Programs.Data.

Record pillar := Pillar {
  minority : Z;  (* the key n *)
  pillar_count : Z;
  ell : rational;
  pillar_beta : rational;
  pillar_gamma : rational;
  pillar_size : Z;
  pillar_premise : option Z }.

Record case := Case { base : Z; case_bound : Z; pillars : list pillar }.

(** A premise is the number of an earlier step, counting from 1. *)
Inductive rule :=
| Gerzon | Relative | Neumann | OneThird | OneFifth | Absolute | Negative | GlazyrinYu
| Monotone (premise : Z)
| AsLines (premise : Z)
| AnglesLrs (premises : list Z)
| AnglesNeumann (premises : list Z)
| Split (premises : list Z)
| PlainPillar (cases : list case)
| SharpPillar (cases : list case)
| PillarFifth (cases : list case)
| Sdp (d : dual sdp_block)
| PairSdp (d : dual pair_block)
| SizeSdp (d : dual pair_block) (c : counting).

Record step := Step { step_claim : claim; step_rule : rule }.

(** The key [strongly_regular]. *)
Record graph := Graph { graph_parameters : parameters; eigenvalue : Z; ruled_out : bool }.

Inductive certificate :=
| UpperBound (c : claim) (steps : list step) (g : option graph)
| NoGraphProof (c : claim) (g : graph) (r : refutation).

(** The claims that are proved so far, by the number of their step. *)
Definition earlier := Z -> option claim.
