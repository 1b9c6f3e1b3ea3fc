# `make` compiles the proofs and the checker, `make theorems` also what the kernel checks by
# computation, and `make Rules/Split.vo` one file with what it needs.
SOURCES := $(sort $(wildcard *.v Schoenberg/*.v Rules/*.v Programs/*.v))
COQ := $(MAKE) --no-print-directory -f Makefile.coq
MODULES := proved.mli proved.ml verdict.ml escape.ml text.ml json.ml files.ml value.ml limits.ml read.ml words.ml script.ml main.ml

THEOREMS := Theorems/KingTang.vo Theorems/FortyFour.vo Theorems/OneSeventh.vo Theorems/Graph1156.vo
CERTIFICATES := $(wildcard Theorems/certificates/*.json) ../certificates/graphs/srg-1156-540-293-216.json
COQC := coqc -w -notation-overridden,-ambiguous-paths -Q . Equicert

.PHONY: checker theorems clean FORCE
checker: build/check
theorems: $(THEOREMS)

build/proofs: $(SOURCES) _CoqProject | Makefile.coq
	+@$(COQ)
	@touch $@

build/check: build/proofs $(wildcard checker/*)
	cp checker/* build
	cd build && ocamllex -q escape.mll && ocamllex -q json.mll
	cd build && ocamlfind ocamlopt -O3 -w -a -package zarith,unix -linkpkg $(MODULES) -o check.new
	mv build/check.new $@

# The certificate a-b.json becomes the module a_b.
module = build/$(subst -,_,$(basename $(notdir $1)))
define certified
$(call module,$1).vo: $1 build/check
	build/check --coq $(call module,$1).v $1
	$(COQC) $(call module,$1).v
$(THEOREMS): $(call module,$1).vo
endef
$(foreach file,$(CERTIFICATES),$(eval $(call certified,$(file))))

$(THEOREMS): Theorems/Known.vo
$(THEOREMS) Theorems/Known.vo: %.vo: %.v build/proofs
	$(COQC) $<

%.vo: Makefile.coq FORCE
	+@$(COQ) $@

# Rewritten only when a file comes or goes.
build/sources: FORCE
	@mkdir -p build
	@echo $(SOURCES) | cmp -s - $@ || echo $(SOURCES) > $@

Makefile.coq: _CoqProject build/sources
	@coq_makefile -f _CoqProject $(SOURCES) -o $@

clean:
	rm -rf build Makefile.coq Makefile.coq.conf .Makefile.coq.d
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete
