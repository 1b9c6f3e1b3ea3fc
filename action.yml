name: Audit tables of bounds with equicert
description: Fails unless every entry of a table of bounds on equiangular lines is proved in exact arithmetic.

inputs:
  table:
    description: A manifest (.toml), as `equicert audit --init` writes it, or a table.
    default: audit.toml
  arguments:
    description: Further arguments of `equicert audit`, quoted as in a shell. Nothing in them is expanded.
    default: ""
  evidence:
    description: A folder in which to save the certificates behind the verdicts. Not for an audit of supplied certificates.
    default: ""

runs:
  using: composite
  steps:
    # The runner has fetched this repository for the action, so no URL, variable or secret is needed.
    - id: build
      name: Name the build after its sources
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        sources="Cargo.toml Cargo.lock src tables schemas docs/format.md certificates/verify.py certificates/check.html"
        digest=$(find $sources -type f | LC_ALL=C sort | xargs cat | git hash-object --stdin)
        echo "key=equicert-$RUNNER_OS-$RUNNER_ARCH-${ImageOS:-}-$digest" >> "$GITHUB_OUTPUT"
        echo "folder=$RUNNER_TEMP/equicert" >> "$GITHUB_OUTPUT"
    - id: cache
      uses: actions/cache/restore@v5
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ steps.build.outputs.folder }}
    - name: Build
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      working-directory: ${{ github.action_path }}
      env:
        FOLDER: ${{ steps.build.outputs.folder }}
      run: cargo install --locked --path . --root "$FOLDER"
    # Now, and not at the end of the job, so that a failing audit keeps its build.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ steps.build.outputs.folder }}
    - name: Audit
      shell: bash
      env:
        FOLDER: ${{ steps.build.outputs.folder }}
        TABLE: ${{ inputs.table }}
        ARGUMENTS: ${{ inputs.arguments }}
        EVIDENCE: ${{ inputs.evidence }}
      run: |
        echo "$FOLDER/bin" >> "$GITHUB_PATH"
        arguments=(--format github --summary "$GITHUB_STEP_SUMMARY" --quiet)
        [ -z "$EVIDENCE" ] || arguments+=(--out "$EVIDENCE")
        # Splits and unquotes as a shell does. `eval` would also expand.
        rest="$ARGUMENTS " word="" is_word="" quote=""
        while [ -n "$rest" ]; do
          c=${rest:0:1} next=${rest:1:1} rest=${rest:1}
          case $quote:$c$next in
            :[\'\"]*) quote=$c is_word=1 ;;
            \':\'* | \":\"*) quote="" ;;
            :\\$'\n' | \":\\$'\n') rest=${rest:1} ;;
            :\\? | \":\\[\"\\\$\`]) word+=$next is_word=1 rest=${rest:1} ;;
            :[[:space:]]*) [ -z "$is_word" ] || arguments+=("$word"); word="" is_word="" ;;
            *) word+=$c is_word=1 ;;
          esac
        done
        if [ -n "$quote$is_word" ]; then echo "::error::a quotation is not closed in the input \`arguments\`"; exit 2; fi
        "$FOLDER/bin/equicert" audit "${arguments[@]}" -- "$TABLE"
