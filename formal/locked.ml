(* Runs the command in its arguments once no other holds the lock, so that two calls of formal/check
   never build at once. The system frees the lock when the command ends, however it ends. *)

let () =
  (try Unix.lockf (Unix.openfile ".lock" [ O_WRONLY; O_CREAT ] 0o666) F_LOCK 0
   with Unix.Unix_error ((EACCES | EROFS), "open", _) -> (* Who cannot write here cannot build either. *) ());
  let command = Array.sub Sys.argv 1 (Array.length Sys.argv - 1) in
  Unix.execvp command.(0) command
