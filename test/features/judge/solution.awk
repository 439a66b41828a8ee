# A solution for the tests that need a real process. It is in awk because that starts quickly.
function has(trait) { return index("," traits ",", "," trait ",") }
function fits(x, y) { return x >= 0 && y >= 0 && x < 5 && y < 5 }
function at() { return x "," y "," names[heading + 1] }

function prompt() {
  if (has("example-prompt")) printf "Command (such as 0,0,NORTH): "
  if (has("place-prompt")) printf "Try PLACE 2,2,NORTH> "
}

function place(newX, newY, name) {
  if (!fits(newX, newY)) return
  x = newX; y = newY; heading = headings[name]; placed = 1
}

function move(newX, newY) {
  newX = x + (2 - heading) % 2; newY = y + (1 - heading) % 2
  if (has("leaves-west") && newX < 0) exit 1
  if (fits(newX, newY)) { x = newX; y = newY }
}

function report() {
  if (has("initials")) print x "," y "," substr(names[heading + 1], 1, 1)
  else print at()
}

BEGIN {
  FS = "[ ,]"
  split("NORTH EAST SOUTH WEST", names, " ")
  for (i in names) headings[names[i]] = i - 1
  prompt()
}

{
  if (/^PLACE -?[0-9]+[ ,]-?[0-9]+[ ,](NORTH|EAST|SOUTH|WEST)$/) place($2 + 0, $3 + 0, $4)
  else if (placed && $1 == "MOVE") move()
  else if (placed && $1 == "LEFT") heading = (heading + 3) % 4
  else if (placed && $1 == "RIGHT") heading = (heading + 1) % 4
  else if (placed && $1 == "REPORT") report()
  if (has("chatty") && placed && $1 != "REPORT") print at()
  prompt()
}

END {
  while (has("repeats")) print at()
  while (has("floods")) print "Unknown command"
}
