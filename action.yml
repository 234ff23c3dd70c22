name: manwright
description: Lint man pages, and show the findings as annotations on a pull request
branding:
  icon: book-open
  color: gray-dark

inputs:
  paths:
    description: Pages or folders, one a line. By default the configured pages, or else the whole checkout.
  since:
    description: Report only lines changed since the merge base with this ref. Check out with fetch-depth 0.
  baseline:
    description: A baseline file of known findings to pass over.
  preset:
    description: recommended, man-pages or man-pages@RELEASE. By default the configured one.
  config:
    description: The configuration file, if it is not the nearest manwright.config.json.
  fail-on:
    description: The lightest finding that fails the step, warning or error.
    default: warning
  sarif-file:
    description: Also write the findings to this file as SARIF, for code scanning.
  untrusted:
    description: If true, run no converter or rule module that the configuration names, as for a stranger's branch.
    default: "false"

runs:
  using: composite
  steps:
    - name: Build manwright
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        [ -f dist/manwright.js ] && exit
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        node scripts/build.js

    # Inputs reach the script only as variables, so that none can become shell code.
    - name: Lint pages
      shell: bash
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_PRESET: ${{ inputs.preset }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        INPUT_UNTRUSTED: ${{ inputs.untrusted }}
      run: |
        set -- \
          ${INPUT_SINCE:+"--since=$INPUT_SINCE"} \
          ${INPUT_BASELINE:+"--baseline=$INPUT_BASELINE"} \
          ${INPUT_PRESET:+"--preset=$INPUT_PRESET"} \
          ${INPUT_CONFIG:+"--config=$INPUT_CONFIG"} \
          ${INPUT_FAIL_ON:+"--fail-on=$INPUT_FAIL_ON"} \
          --
        case $INPUT_UNTRUSTED in '' | false) ;; *) set -- --untrusted "$@" ;; esac
        while read -r path; do
          if [ -n "$path" ]; then set -- "$@" "$path"; fi
        done <<END
        $INPUT_PATHS
        END

        lint() { node "$GITHUB_ACTION_PATH/dist/manwright.js" lint "$@"; }
        if [ -n "$INPUT_SARIF_FILE" ]; then
          # The run below gives the same messages and the same status.
          lint --format=sarif "$@" >"$INPUT_SARIF_FILE" 2>/dev/null || true
          # Only a wrong input leaves it empty.
          [ -s "$INPUT_SARIF_FILE" ] || rm -f -- "$INPUT_SARIF_FILE"
        fi
        lint --format=github "$@"
