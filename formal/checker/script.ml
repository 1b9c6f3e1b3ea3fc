(* A certificate as a Coq file. The kernel checks that file, so nothing here needs to be trusted. *)

let z n = if Z.sign n < 0 then "(" ^ Z.to_string n ^ ")" else Z.to_string n

open Proved

let apply name arguments = "(" ^ String.concat " " (name :: arguments) ^ ")"
let list ?(gap = " ") item items = "[" ^ String.concat (";" ^ gap) (List.map item items) ^ "]"
let rows item = list ~gap:"\n  " item
let option item = function None -> "None" | Some x -> apply "Some" [ item x ]
let pair first second (a, b) = "(" ^ first a ^ ", " ^ second b ^ ")"
let nat n = string_of_int (Value.of_nat n) ^ "%nat"
let fraction q = "(" ^ z q.qnum ^ " # " ^ z q.qden ^ ")"
let pattern = list string_of_bool

let question = function
  | AllLines r -> apply "AllLines" [ z r ]
  | Lines (r, alpha) -> apply "Lines" [ z r; fraction alpha ]
  | TwoDistance (r, beta, gamma) -> apply "TwoDistance" [ z r; fraction beta; fraction gamma ]

let claim c = apply "Claim" [ question c.about; z c.bound ]

let pillar p =
  apply "Pillar"
    [ z p.minority; z p.pillar_count; fraction p.ell; fraction p.pillar_beta; fraction p.pillar_gamma;
      z p.pillar_size; option z p.pillar_premise ]

let case c = apply "Case" [ z c.base; z c.case_bound; rows pillar c.pillars ]

let sdp_block b =
  apply "SdpBlock"
    [ list pattern b.sdp_reference; nat b.sdp_degree; list (option pattern) b.sdp_rows; z b.sdp_denominator;
      rows (list z) b.sdp_matrix ]

let pair_block b =
  apply "PairBlock"
    [ list pattern b.pair_reference; nat b.pair_degree; nat b.pair_wedge;
      rows (list (pair pattern z)) b.pair_rows; z b.pair_denominator; rows (list z) b.pair_squares ]

let dual block d = apply "Dual" [ nat d.points; nat d.greatest_degree; rows block d.blocks ]

let equation e = apply "Equation" [ list pattern e.equation_type; list nat e.common; z e.multiplier ]

let cut c = apply "Cut" [ list pattern c.cut_reference; rows (pair (list pattern) z) c.cut_terms; z c.cut_multiplier ]
let counting c = apply "Counting" [ z c.counting_denominator; rows equation c.equations; rows cut c.cuts ]

let rule = function
  | Gerzon -> "Gerzon"
  | Relative -> "Relative"
  | Neumann -> "Neumann"
  | OneThird -> "OneThird"
  | OneFifth -> "OneFifth"
  | Absolute -> "Absolute"
  | Negative -> "Negative"
  | GlazyrinYu -> "GlazyrinYu"
  | Monotone k -> apply "Monotone" [ z k ]
  | AsLines k -> apply "AsLines" [ z k ]
  | AnglesLrs ks -> apply "AnglesLrs" [ list z ks ]
  | AnglesNeumann ks -> apply "AnglesNeumann" [ list z ks ]
  | Split ks -> apply "Split" [ list z ks ]
  | PlainPillar cases -> apply "PlainPillar" [ rows case cases ]
  | SharpPillar cases -> apply "SharpPillar" [ rows case cases ]
  | PillarFifth cases -> apply "PillarFifth" [ rows case cases ]
  | Sdp d -> apply "Sdp" [ dual sdp_block d ]
  | PairSdp d -> apply "PairSdp" [ dual pair_block d ]
  | SizeSdp (d, c) -> apply "SizeSdp" [ dual pair_block d; counting c ]

let step s = apply "Step" [ claim s.step_claim; rule s.step_rule ]

let graph { graph_parameters = p; eigenvalue; ruled_out } =
  apply "Graph"
    [ apply "GraphParameters" (List.map z [ p.graph_v; p.graph_k; p.graph_lambda; p.graph_mu ]); z eigenvalue;
      string_of_bool ruled_out ]

let refutation r =
  apply "Refutation"
    [ nat r.refutation_points; nat r.refutation_degree; rows (pair z (rows pair_block)) r.eigenspaces;
      counting r.refutation_counting ]

let certificate = function
  | UpperBound (c, steps, g) -> apply "UpperBound" [ claim c; rows step steps; option graph g ]
  | NoGraphProof (c, g, r) -> apply "NoGraphProof" [ claim c; graph g; refutation r ]

let rec conclusion = function
  | Bound c -> apply "Bound" [ claim c ]
  | RuledOut (v, k, lambda, mu) -> apply "RuledOut" (List.map z [ v; k; lambda; mu ])
  | Both (a, b) -> apply "Both" [ conclusion a; conclusion b ]

let rec meaning = function
  | Bound c -> "holds R " ^ claim c
  | RuledOut (v, k, lambda, mu) -> String.concat " " ("no_graph" :: List.map z [ v; k; lambda; mu ])
  | Both (a, b) -> meaning a ^ " /\\ " ^ meaning b

let citation = function
  | LemmensSeidel45 -> "LemmensSeidel45"
  | LemmensSeidel57 -> "LemmensSeidel57"
  | CaoKoolenLinYu -> "CaoKoolenLinYu"
  | GlazyrinYu4 -> "GlazyrinYu4"

let of_certificate file hypotheses proved =
  let binder, field = match proved with RuledOut _ -> ("", "NoGraph.reals") | _ -> (" (R : rcfType)", "R") in
  let assumed = String.concat "" (List.map (fun t -> Words.citation t ^ " R -> ") hypotheses) in
  Printf.sprintf
    {|(** %s. *)
From Coq Require Import ZArith QArith List.
From mathcomp Require Import ssrnum.
From Equicert Require Import Statement Rules.Cited Programs.Data Certificate Steps Check Big.
Import ListNotations.
Local Open Scope Z_scope.

Definition file : certificate :=
  %s.

Definition expected : verdict := Accepted %s %s.

Lemma checked : check big file = expected.
Proof. vm_cast_no_check (eq_refl expected). Qed.

Theorem proved%s : %s%s.
Proof. exact (check_sound %s checked). Qed.
|}
    (String.capitalize_ascii (Words.conclusion proved))
    (certificate file) (list citation hypotheses) (conclusion proved) binder assumed (meaning proved) field
