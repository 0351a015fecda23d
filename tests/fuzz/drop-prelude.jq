# A token or AST stream, slurped, without its prelude, which is source 0.
(map(select(.record == "node" and .span[0] == 0)) | length) as $nodes
| def back(by): if . == null then . else . - by end;
  .[]
| select(.role != "prelude" and .span[0] != 0)
| reduce ("span", "anchor") as $key (.; if .[$key] then .[$key][0] -= 1 else . end)
| if .words then .words[][0] -= 1 else . end
| if .target then .target -= 1 else . end
| if .record == "node" then .id -= $nodes | .children = ((.children // []) | map(back($nodes))) else . end
