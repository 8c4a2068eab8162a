-- Has wrk post the bodies in the files 0, 1, 2, ... of a folder in turn. Arguments: the folder, the Content-Type.
local requests, turn = {}, 0

function init(args)
  for i = 0, math.huge do
    local file = io.open(args[1] .. "/" .. i, "rb")
    if not file then break end
    requests[i + 1] = wrk.format("POST", wrk.path, { ["Content-Type"] = args[2] }, file:read("*a"))
    file:close()
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end
