(* The limits on work and on common denominators. They bound the time, and play no part in soundness. *)

(* Proved has a module Z of its own. *)
module Zarith = Z
open Proved
module Z = Zarith

let digits z = String.length (Z.to_string (Z.abs z))
let most_digits rows = List.fold_left (List.fold_left (fun z entry -> Stdlib.max z (digits entry))) 0 rows
let sum cost items = List.fold_left (fun total item -> Z.add total (cost item)) Z.zero items
let product_over divisor factors = Z.div (List.fold_left Z.mul Z.one (List.map Z.of_int factors)) (Z.of_int divisor)

let kernel ~e n reference l =
  let g = (l + 1) * (((List.length reference + 1) * e) + 7) in
  product_over 10_000 [ (n * n) + 20; l + 10; 100 + g; 100 + g ]

let sdp_work ~e b =
  let n = List.length b.sdp_rows in
  let length = 1000 + (n * most_digits b.sdp_matrix) in
  Z.add (kernel ~e n b.sdp_reference (Value.of_nat b.sdp_degree)) (product_over 1_000_000 [ n; n; n; length; length ])

let pair_work ~e b =
  let n = List.length b.pair_rows and length = 100 + most_digits b.pair_squares in
  let run (count, last) row =
    let flag = Some (List.map fst row) in
    ((if flag = last then count else count + 1), flag)
  in
  let runs, _ = List.fold_left run (0, None) b.pair_rows in
  sum Fun.id
    [ Z.mul (Z.of_int 10) (kernel ~e n b.pair_reference (Value.of_nat b.pair_degree + (2 * Value.of_nat b.pair_wedge)));
      product_over 1 [ 300; runs; runs ];
      product_over 10_000 [ n; n; List.length b.pair_squares; length; length ] ]

let limit_denominators denominators =
  let extend multiple denominator =
    let multiple = Z.lcm multiple denominator in
    if digits multiple > 200 then Verdict.reject "the common denominator has more than 200 digits" else multiple
  in
  ignore (List.fold_left extend Z.one denominators)

(* The cuts' work. Their denominator counts together with those of the blocks. *)
let counting_work c blocks =
  limit_denominators (c.counting_denominator :: List.map (fun b -> b.pair_denominator) blocks);
  sum (fun cut -> let n = List.length cut.cut_terms in product_over 1 [ 100; n; n ]) c.cuts

let step_work { step_claim; step_rule } =
  let e =
    match step_claim.about with
    | AllLines _ -> 1
    | Lines (_, alpha) -> digits alpha.qden
    | TwoDistance (_, beta, gamma) -> digits (Z.lcm beta.qden gamma.qden)
  in
  match step_rule with
  | Sdp d ->
    limit_denominators (List.map (fun b -> b.sdp_denominator) d.blocks);
    sum (sdp_work ~e) d.blocks
  | PairSdp d ->
    limit_denominators (List.map (fun b -> b.pair_denominator) d.blocks);
    sum (pair_work ~e) d.blocks
  | SizeSdp (d, c) -> Z.add (counting_work c d.blocks) (sum (pair_work ~e) d.blocks)
  | _ -> Z.zero

let refutation_work g r =
  let work (eta, blocks) =
    let { one; plus; minus; _ } = eigenspace g.graph_parameters eta in
    let e = digits (Z.div one (Z.max Z.one (Z.gcd one (Z.gcd plus minus)))) in
    sum (pair_work ~e) blocks
  in
  Z.add (counting_work r.refutation_counting (List.concat_map snd r.eigenspaces)) (sum work r.eigenspaces)

let enforce ~version file =
  let work =
    match file with
    | UpperBound (_, steps, _) -> sum step_work steps
    | NoGraphProof (_, g, r) -> refutation_work g r
  in
  let limit = match version with 1 -> 300_000_000 | 2 -> 500_000_000 | _ -> 1_000_000_000 in
  if Z.gt work (Z.of_int limit) then Verdict.reject "the work is %s, beyond the limit of %d" (Z.to_string work) limit
