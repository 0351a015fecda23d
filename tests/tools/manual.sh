# shellcheck shell=bash
# The manual is well formed, and leaves out no option, pass, op or member of a library.

root=${BASH_SOURCE[0]%/*}/../..

# documents PAGE WORD...: the page's source has each word in bold.
documents() {
  local word
  (($# > 1)) || fail "found nothing to look for in $1"
  for word in "${@:2}"; do
    grep -qF -- "*$word*" "$root/man/$1.scd" || fail "$1 does not document $word"
  done
}

test_pages_are_built_and_lint_clean() {
  for source in "$root"/man/*.scd; do
    prints '' mandoc -Tlint  "$TA_BUILD/man/$(basename "$source" .scd)"
  done
}

test_references_lead_to_pages() {
  mapfile -t pages < <(grep -ohE '\*ta[a-z-]+\*\([0-9]\)' "$root"/man/*.scd | tr -d '*)' | tr '(' . | sort -u)
  ((${#pages[@]} > 0))
  for page in "${pages[@]}"; do
    [[ -f $root/man/$page.scd ]] || fail "there is no $page"
  done
}

test_every_option() {
  for tool in "$TA_BUILD"/bin/*; do
    [[ ! -L $tool ]] || continue
    mapfile -t options < <("$tool" --help | sed -nE 's/^  (-[-[:alnum:]]+).*/\1/p')
    documents "${tool##*/}.1" "${options[@]}"
  done
}

test_every_pass() {
  mapfile -t passes < <(ta-opt --list-passes | cut -d ' ' -f 1)
  documents ta-opt.1 "${passes[@]}"
}

test_every_op() {
  mapfile -t ops < <(sed -nE 's/^OP\(\w+, *"([^"]+)".*/\1/p' "$root/check/ir/ops.def")
  documents ta-ir.5 "${ops[@]}"
}

test_every_type_kind_and_effect() {
  mapfile -t names < <(grep -oE '\{(Type|Kind|Effect)::\w+, "\w+"' "$root/check/ir/type.h" | cut -d '"' -f 2)
  documents ta-ir.5 "${names[@]}"
}

test_every_record_and_field_of_the_ir() {
  mapfile -t names < <(grep -oE 'record(\[|\.is\()"\w+"' "$root/check/ir/stream.cc" | cut -d '"' -f 2)
  ((${#names[@]} > 0))
  sed -n '/^# RECORDS/,/^# TEXT/p' "$root/man/ta-ir.5.scd" >records
  for name in "${names[@]}"; do grep -qw "$name" records || fail "ta-ir.5 does not document $name"; done
}

test_every_member_of_tachyons_library() {
  mapfile -t members < <(sed -nE 's/^    (\w+): .*/\1/p' "$root/rt/tachyon/prelude.tachyon")
  ((${#members[@]} > 0))
  for member in "${members[@]}"; do
    grep -qE "[*.]${member}[*(]" "$root/man/tachyon.7.scd" || fail "tachyon.7 does not document $member"
  done
}

test_every_kind_of_node() {
  mapfile -t kinds < <(sed -nE 's/^  \{\w+, +"([a-z-]+)".*/\1/p' "$root"/parse/ast/shapes/*.cc)
  documents ta-stream.5 "${kinds[@]}"
}

test_every_member_of_tangents_library() {
  mapfile -t members < <(cat "$root"/rt/tangent/prelude/*.tan | sed -nE 's/^ *(\([^)]*\)|\w+)\.([A-Z]\w*).*=>.*/\2/p' | sort -u)
  ((${#members[@]} > 0))
  for member in "${members[@]}"; do
    grep -qE "[*.]${member}[*(]" "$root/man/tangent.7.scd" || fail "tangent.7 does not document $member"
  done
}
