(* From JSON to the data of Certificate.v. *)

open Proved
open Verdict
open Value

let degree = natural 0 40

let fraction json =
  let q = rational json in
  { qnum = q.num; qden = q.den }

let claim =
  record @@ fun fields ->
  let r = field fields "dimension" (between 1 1_000_000) in
  let about =
    match field fields "of" text with
    | "all-lines" -> AllLines r
    | "lines" -> Lines (r, field fields "angle" fraction)
    | "two-distance" -> (
      match field fields "products" (list fraction) with
      | [ beta; gamma ] -> TwoDistance (r, beta, gamma)
      | _ -> reject "there must be two products")
    | other -> reject "unknown question %s" (quote other)
  in
  { about; bound = field fields "bound" integer }

let pillar =
  record @@ fun fields ->
  { minority = field fields "n" integer;
    pillar_count = field fields "count" integer;
    ell = field fields "ell" fraction;
    pillar_beta = field fields "beta" fraction;
    pillar_gamma = field fields "gamma" fraction;
    pillar_size = field fields "size" integer;
    pillar_premise = optional fields "premise" integer }

let case =
  record @@ fun fields ->
  { base = field fields "base" integer;
    case_bound = field fields "bound" integer;
    pillars = field fields "pillars" (list pillar) }

let sdp_block =
  let row json = if text json = "*" then None else Some (pattern json) in
  record @@ fun fields ->
  { sdp_reference = field fields "reference" gram_type;
    sdp_degree = field fields "degree" degree;
    sdp_rows = field fields "rows" (list row);
    sdp_denominator = field fields "denominator" denominator;
    sdp_matrix = field fields "matrix" (list (list long)) }

let pair_block =
  let point = function
    | Json.Array [ signs; weight ] -> (pattern signs, between (-20) 20 weight)
    | _ -> reject "a further point is a pattern and a weight"
  in
  record @@ fun fields ->
  { pair_reference = field fields "reference" gram_type;
    pair_degree = field fields "degree" degree;
    pair_wedge = field fields "wedge" degree;
    pair_rows = field fields "rows" (list (list point));
    pair_denominator = field fields "denominator" denominator;
    pair_squares = field fields "squares" (list (list long)) }

let dual about block fields =
  { points = field fields "points" (natural 2 (match about with Lines _ -> 8 | _ -> 6));
    greatest_degree = field fields "degree" degree;
    blocks = field fields "blocks" (list block) }

let signed = between (-largest) largest

let cut =
  record @@ fun fields ->
  let flags = field fields "flags" (list (list pattern)) and values = field fields "values" (list signed) in
  if List.compare_lengths flags values <> 0 then reject "a cut needs one value for each flag";
  { cut_reference = field fields "reference" gram_type;
    cut_terms = List.combine flags values;
    cut_multiplier = field fields "multiplier" long }

let cuts = list ~most:2_000 cut

let counting ~common cuts fields =
  let equation =
    record @@ fun fields ->
    { equation_type = field fields "type" gram_type; common = common fields; multiplier = field fields "multiplier" long }
  in
  { counting_denominator = field fields "denominator" denominator;
    equations = field fields "equations" (list ~most:2_000 equation);
    cuts }

let rule ~version about =
  record @@ fun fields ->
  let premise () = field fields "premise" integer
  and premises () = field fields "premises" (list integer)
  and cases () = field fields "cases" (list case) in
  match field fields "rule" text with
  | "gerzon" -> Gerzon
  | "relative" -> Relative
  | "neumann" -> Neumann
  | "one-third" -> OneThird
  | "one-fifth" -> OneFifth
  | "absolute" -> Absolute
  | "negative" -> Negative
  | "glazyrin-yu" -> GlazyrinYu
  | "monotone" -> Monotone (premise ())
  | "as-lines" -> AsLines (premise ())
  | "angles-lrs" -> AnglesLrs (premises ())
  | "angles-neumann" -> AnglesNeumann (premises ())
  | "split" -> Split (premises ())
  | "pillar" -> PlainPillar (cases ())
  | "sharp-pillar" -> SharpPillar (cases ())
  | "pillar-fifth" -> PillarFifth (cases ())
  | "sdp" -> Sdp (dual about sdp_block fields)
  | "pair-sdp" when version >= 2 -> PairSdp (dual about pair_block fields)
  | "size-sdp" when version >= 3 ->
    SizeSdp (dual about pair_block fields, counting ~common:(fun _ -> []) (field fields "cuts" cuts) fields)
  | other -> reject "version %d has no rule %s" version (quote other)

let premises_of = function
  | Monotone k | AsLines k -> [ k ]
  | AnglesLrs ks | AnglesNeumann ks | Split ks -> ks
  | PlainPillar cases | SharpPillar cases | PillarFifth cases ->
    List.concat_map (fun case -> List.filter_map (fun p -> p.pillar_premise) case.pillars) cases
  | _ -> []

let steps ~version json =
  let step i =
    within (Printf.sprintf "step %d" (i + 1)) @@ record @@ fun fields ->
    ignore (field fields "step" (between (i + 1) (i + 1)));
    let step_claim = field fields "claim" claim in
    { step_claim; step_rule = field fields "proof" (rule ~version step_claim.about) }
  in
  let steps = List.mapi step (list ~most:10_000 Fun.id json) in
  let cited = List.sort_uniq compare (List.concat_map (fun s -> premises_of s.step_rule) steps) in
  if List.length cited < List.length steps - 1 then reject "every step but the last must be a premise";
  steps

let graph ~most_vertices =
  record @@ fun fields ->
  { graph_parameters =
      { graph_v = field fields "v" (between 0 most_vertices);
        graph_k = field fields "k" integer;
        graph_lambda = field fields "lambda" integer;
        graph_mu = field fields "mu" integer };
    eigenvalue = field fields "eigenvalue" signed;
    ruled_out = field fields "ruled_out" truth }

let refutation ~version =
  let eigenspace = record @@ fun fields -> (field fields "eigenvalue" signed, field fields "blocks" (list pair_block))
  and common fields = field fields "common" (list (natural 0 5)) in
  record @@ fun fields ->
  let cuts =
    match optional fields "cuts" cuts with
    | None -> []
    | Some _ when version < 3 -> reject "version %d has no cuts" version
    | Some [] -> reject "an empty list of cuts must be left out"
    | Some cuts -> cuts
  in
  { refutation_points = field fields "points" (natural 2 6);
    refutation_degree = field fields "degree" degree;
    eigenspaces = field fields "eigenspaces" (list eigenspace);
    refutation_counting = counting ~common cuts fields }

let body ~version fields =
  let claim = field fields "claim" claim in
  match field fields "kind" text with
  | "upper-bound" ->
    let graph = optional fields "strongly_regular" (graph ~most_vertices:largest) in
    UpperBound (claim, field fields "steps" (steps ~version), graph)
  | "no-graph" when version >= 2 ->
    let graph = field fields "strongly_regular" (graph ~most_vertices:1_000_000) in
    NoGraphProof (claim, graph, field fields "refutation" (refutation ~version))
  | ("lower-bound" | "witness") as kind -> reject "the kind %s is not proved in Coq: use equicert verify" kind
  | other -> reject "version %d has no kind %s" version (quote other)

let certificate =
  record @@ fun fields ->
  if List.exists (fun (key, _) -> String.contains key Json.lone_surrogate) !fields then
    reject "a key has a lone surrogate";
  if field fields "format" text <> "equicert" then reject "the format must be equicert";
  let version = field fields "version" (small 1 largest) in
  if version > 3 then unreadable "the format version is %d, and this checker reads up to 3" version;
  let file = body ~version fields in
  Limits.enforce ~version file;
  file
