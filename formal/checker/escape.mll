(* Text that is safe to print: a file's name must not be able to forge, hide or reorder a line of the output. *)

let tail = ['\x80'-'\xbf']
let beyond_ascii =
    ['\xc2'-'\xdf'] tail
  | ('\xe0' ['\xa0'-'\xbf'] | '\xed' ['\x80'-'\x9f'] | ['\xe1'-'\xec' '\xee' '\xef'] tail) tail
  | ('\xf0' ['\x90'-'\xbf'] | '\xf4' ['\x80'-'\x8f'] | ['\xf1'-'\xf3'] tail) tail tail

(* The controls U+80 to U+9F, and the marks that are invisible or set the direction of text:
   U+61C, U+200B to U+200F, U+2028 to U+202E, U+2060 to U+2069, and U+FEFF. *)
let unsafe =
    '\xc2' ['\x80'-'\x9f']
  | "\xd8\x9c"
  | "\xe2\x80" ['\x8b'-'\x8f' '\xa8'-'\xae']
  | "\xe2\x81" ['\xa0'-'\xa9']
  | "\xef\xbb\xbf"

(* Of two matches of one length, the first wins. The lone byte is an ASCII control, or is not UTF-8. *)
rule escape text = parse
  | "##[" { Buffer.add_string text "## ["; escape text lexbuf }  (* a command to GitHub's runner *)
  | [' '-'~'] as plain { Buffer.add_char text plain; escape text lexbuf }
  | (unsafe | _) as bytes
    { String.iter (fun c -> Printf.bprintf text "\\x%02x" (Char.code c)) bytes; escape text lexbuf }
  | beyond_ascii as plain { Buffer.add_string text plain; escape text lexbuf }
  | eof { Buffer.contents text }

{
let terminal line = escape (Buffer.create 80) (Lexing.from_string line)
}
