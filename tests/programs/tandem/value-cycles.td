node Same(x) x end
ring = [1]
ring.push [2, ring]
print ring ring[1]
twin = ring | Same
print (twin == ring) (twin[1][1][1][0])
twin[0] = 5
print (twin == ring) twin[1][1][0] ring[1][1][0]

# A cycle through a hash is copied with its shape.
parent = {"name" => "root", "children" => []}
parent["children"].push {"name" => "leaf", "parent" => parent}
copy = parent | Same
copy["name"] = "copy"
print copy["children"][0]["parent"]["name"] " " parent["children"][0]["parent"]["name"]

# What is shared but not within itself is printed in full.
part = [0]
print [part, [part]]
