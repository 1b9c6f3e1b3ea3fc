(* The command line. *)

let usage =
  {|Check certificates with the checker that is proved correct in Coq

Usage: formal/check [--quiet] PATH...
       formal/check --coq OUT.v FILE

  PATH         Certificates, or folders to search for .json files
  --quiet      Print only the files that fail, and the summary
  --coq OUT.v  Also write FILE's claim as a theorem, for Coq's kernel to check:
               coqc -Q formal Equicert OUT.v
               If FILE is not accepted, an earlier OUT.v is removed.

Exit 0: every file is accepted. 1: one is rejected. 2: one is unreadable, or the call is wrong.
|}

let fail format = Printf.ksprintf (fun reason -> prerr_endline ("error: " ^ Escape.terminal reason); exit 2) format
let print_line line = print_endline (Escape.terminal line)

(* Prints the verdict on one file, and returns its exit code. *)
let judge ~quiet ~keep (path, fault) =
  let refuse word code reason = print_line (Printf.sprintf "%s %s: %s" word path reason); code in
  match
    Option.iter (Verdict.unreadable "%s") fault;
    let file = Read.certificate (Json.parse (Text.read path)) in
    (file, Words.accepted (Proved.verify file))
  with
  | file, (hypotheses, proved) ->
    keep file hypotheses proved;
    if not quiet then begin
      print_line (Printf.sprintf "accepted %s: %s" path (Words.conclusion proved));
      print_line ("  " ^ Words.hypotheses hypotheses)
    end;
    0
  | exception Verdict.Rejected reason -> refuse "rejected" 1 reason
  | exception Verdict.Unreadable reason -> refuse "unreadable" 2 reason
  | exception (Stack_overflow | Out_of_memory) -> refuse "unreadable" 2 "too large to check"

let check_all ~quiet paths =
  let cited = ref [] in
  let keep _ hypotheses _ = cited := List.sort_uniq compare (hypotheses @ !cited) in
  let codes = List.map (judge ~quiet ~keep) (List.concat_map Files.find paths) in
  let count code = List.length (List.filter (( = ) code) codes) in
  if quiet || List.length codes > 1 then begin
    Printf.printf "%d accepted, %d rejected, %d unreadable\n" (count 0) (count 1) (count 2);
    if !cited <> [] then print_line ("  " ^ Words.hypotheses !cited)
  end;
  List.fold_left max 0 codes

let write_script out file hypotheses proved =
  let draft = Printf.sprintf "%s.%d.tmp" out (Unix.getpid ()) in
  try
    let channel = open_out_bin draft in
    output_string channel (Script.of_certificate file hypotheses proved);
    close_out channel;
    Sys.rename draft out
  with Sys_error reason ->
    if Sys.file_exists draft then Sys.remove draft;
    fail "cannot write %s: %s" out reason

(* An earlier theorem must not pass for that of a file that has none. *)
let certify ~quiet out path =
  let code = judge ~quiet ~keep:(write_script out) (path, None) in
  if code <> 0 && Sys.file_exists out then begin
    (try Sys.remove out with Sys_error reason -> fail "cannot remove the earlier %s" reason);
    print_line ("  removed the earlier " ^ out)
  end;
  code

let is_coq_file path =
  let letter c = c = '_' || ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') in
  match Filename.chop_suffix_opt ~suffix:".v" (Filename.basename path) with
  | Some name -> name <> "" && letter name.[0] && String.for_all (fun c -> letter c || ('0' <= c && c <= '9')) name
  | None -> false

let rec run ~quiet ~out paths = function
  | ("--help" | "-h") :: _ -> print_string usage; 0
  | ("--quiet" | "-q") :: rest -> run ~quiet:true ~out paths rest
  | "--coq" :: name :: rest when is_coq_file name -> run ~quiet ~out:(Some name) paths rest
  | "--coq" :: _ -> fail "--coq needs a name of letters, digits and underscores, such as Bound_547.v"
  | option :: _ when String.starts_with ~prefix:"-" option -> fail "unknown option %S; try --help" option
  | path :: rest -> run ~quiet ~out (path :: paths) rest
  | [] -> (
    match (out, paths) with
    | _, [] -> fail "name a certificate; try --help"
    | None, _ -> check_all ~quiet (List.rev paths)
    | Some _, [ path ] when Filename.check_suffix path ".v" -> fail "%s is a Coq file: name a certificate" path
    | Some out, [ path ] -> certify ~quiet out path
    | Some _, _ -> fail "--coq takes one certificate")

let () = exit (run ~quiet:false ~out:None [] (List.tl (Array.to_list Sys.argv)))
