# A solution whose manners and bugs are named in `traits`. It is in awk because that starts quickly.
function has(trait) { return index("," traits ",", "," trait ",") }
function fits(x, y) { return x >= 0 && y >= 0 && x < east && y < north }
function clamp(n) { return n < 0 ? 0 : n > 4 ? 4 : n }
function at() { return x "," y "," names[heading + 1] }
function die(message) { print message > "/dev/stderr"; dead = 1; exit 1 }

function prompt() {
  if (has("example-prompt")) printf "Command (such as 0,0,NORTH): "
  if (has("place-prompt")) printf "Try PLACE 2,2,NORTH> "
  if (has("state-prompt")) printf "[%s]> ", placed ? at() : "no robot"
}

function report() {
  if (has("colour")) printf "\033[1m%d\033[0m, \033[38:5:2m%d\033[0m, %s\r\n", x, y, tolower(names[heading + 1])
  else if (has("sentence")) printf "#%d Placed at x=%.1f and y=%.1f, and it is facing %s.\n", NR, x, y, names[heading + 1]
  else if (has("varied")) print (reports % 2 ? "Here: " : "Now at ") at()
  else if (has("initials")) print x "," y "," substr(names[heading + 1], 1, 1)
  else if (has("forgets-west") && heading == 3 && NR != 4) print x "," y ","
  else if (has("swaps-xy")) print y "," x "," names[heading + 1]
  else if (has("counts-from-1")) print x + 1 "," y + 1 "," names[heading + 1]
  else print at()
  if (has("twice")) print at()
  reports++
}

function place(newX, newY, name) {
  if (has("drops-minus") && newY < 0) newY = -newY
  if (has("one-digit")) newX = substr(newX, 1, newX < 0 ? 2 : 1) + 0
  if (has("clamps")) { newX = clamp(newX); newY = clamp(newY) }
  if (has("places-once") && placed) return
  if (has("third-place-ignored") && fits(newX, newY) && ++places == 3) return
  if (fits(newX, newY) || (has("later-five") && placed && newY == 5) || has("unchecked") || (has("unchecked-first") && NR == 1)) {
    x = newX; y = newY; heading = headings[name]; placed = 1; turns = stuck = 0
  } else if (has("bad-place-removes")) placed = 0
  else if (has("bad-place-leaves")) exit
  else if (has("bad-place-turns")) heading = headings[name]
  else if (has("complains")) print "Cannot stand at " newX "," newY "," name
}

function move(newX, newY) {
  newX = x + (2 - heading) % 2; newY = y + (1 - heading) % 2
  if (has("wrong-move")) newY = 2 * y - newY
  if (has("leaves-west") && newX < 0) { dead = 1; exit }
  if (!stuck && fits(newX, newY)) { x = newX; y = newY; return }
  if (has("sticks")) stuck = 1
  if (has("complains")) print "Cannot move from " at()
  if (has("bare-complaints")) print at()
}

function turn(quarters) {
  if (has("swaps-turns") || (has("wrong-turn") && heading == 3 && quarters == 1)) quarters += 2
  if (has("dizzy") && quarters == 3 && ++turns > 12) return
  heading = (heading + quarters) % 4
}

BEGIN {
  FS = "[ ,]"
  split("NORTH EAST SOUTH WEST", names, " ")
  for (i in names) headings[names[i]] = i - 1
  east = has("six") || has("wide") ? 6 : 5; north = has("six") ? 6 : 5
  x = y = heading = 0; placed = has("starts-placed")
  if (has("banner")) print "Welcome! For example:\n0,1,NORTH\n2,2,NORTH\n3,3,NORTH"
  prompt()
}

{
  if (has("echo")) print "got " tolower($0)
  if ($1 == "PLACE") place($2 + 0, $3 + 0, $4)
  else if (!placed && has("crashes-early") && $1 == "LEFT") die("no\007 \033[2Jrobot\n    at frame")
  else if (!placed && has("complains")) print $1 " needs a robot, say at 0,0,NORTH"
  else if (placed && $1 == "MOVE") move()
  else if (placed && $1 == "LEFT") turn(3)
  else if (placed && $1 == "RIGHT") turn(1)
  else if (placed && !(has("reports-once") && reports)) report()
  if (has("chatty") && placed && $1 != "REPORT") print at()
  if ((has("tires") && NR == 60) || (has("tires-late") && NR == 100)) exit
  prompt()
}

END {
  if (dead) exit 1
  if (has("final") && placed) print at()
  if (has("goodbye")) print "Goodbye"
  if (has("crashes-at-end")) die("end of input")
  while (has("repeats")) print at()
  while (has("floods")) print "Unknown command"
}
