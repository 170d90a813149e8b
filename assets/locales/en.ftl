## Walks and tours

verbatim = { $text }
cannot-print = cannot write to standard output: { $cause }
tour-into-wall = move { $step } goes { $dir } from { $cell } into a wall
tour-not-home = the tour ends at { $cell }, not at the start
tour-runs-out = the battery runs out after move { $step }, in { $cell }
tour-missed = the tour misses { $count ->
        [one] the cell { $cell }
       *[other] { $count } cells, the first at { $cell }
    }
tour-unknown-move = move { $step } is “{ $name }”, which is no direction
walk-endless = the tour seems endless: { $steps } steps have reached only { $visited } cells
walk-too-far = move { $step } goes { $dir } from { $cell }, too far to get home on this charge
battery-bad = a battery holds a whole number of steps from { $least } to { $most }
battery = Battery
battery-switch = Robot has a battery
    .about = A charge lasts only for so many steps, and the robot has to come home to recharge.
    .steps = Steps on one charge
    .enough = { $steps } steps on a charge. That reaches every cell: the farthest is { $needed } steps there and back.
    .short = { $steps } steps on a charge. Some cells are out of reach: the farthest is { $needed } steps there and back.
battery-gauge = A full battery lasts for { $steps } steps. The orange part is needed for the way home.
battery-left = Steps left: { $steps }
    .short = Left: { $steps }
battery-way-home = Way home: { $steps }
battery-trip = Trip { $number }
    .about = Trip { $number }. Steps: { $steps }. New cells: { $cells }.
walk-no-route = the strategy knows no way to go on
recording-ended = the recording ends after { $steps } steps

## Strategies

unknown-strategy = there is no strategy “{ $id }”; choose from { $known }
unknown-level = there is no built-in level “{ $id }”
unknown-language = there is no language “{ $language }”; choose from { $known }
wrong-lattice = { $id } does not run on { $lattice ->
        [hex] hexagons
        [triangle] triangles
        [cube] cubes
       *[square] squares
    }: { $reason }
no-bound-start = No bound: the robot does not start with its back to the outer wall.
no-bound-holes = No bound: the proof needs a room without holes, and this one has { $holes }.
no-bound-lattice = No bound is proven on this lattice.
no-bound-unproven = No bound is proven for this strategy.
no-bound-battery = No bound is proven with a battery.

strategy-dfs = DFS
    .about = Goes as deep as it can, then retraces every step.
strategy-smart-dfs = SmartDFS
    .about = DFS that takes shortcuts back and finishes cut-off parts first.
    .needs = its layers and split cells need a flat room
strategy-ignore-splits = Corners last
    .about = SmartDFS that walks past split cells, and fetches what it has cut off later.
    .needs = it needs a flat room
strategy-cell-explore = CellExplore
    .about = Keeps the lane beside it free for the way back.
    .needs = its way back is defined on one floor of squares
strategy-cell-explore-shortcut = CellExplore+
    .about = CellExplore with shortcuts: skips what is done on the way back.
    .needs = its reserved lane needs right angles

# $near is the side with the hand on the wall and $far the other one: `side-left` or `side-right`.
# A `.why` stands under the room, where the robot's left is often the audience's right. So it names no side.
side-left = left
side-right = right
rule-own = The strategy decides
    .why = The strategy chose this move.
rule-recording = Follow the recorded tour
    .why = This move is the next one in the recorded tour.
rule-go-home = All visited: take the shortest way home
    .why = Every cell is visited, so the robot takes the shortest way home.
rule-recharge = Charge just enough for the way home: go and recharge
    .why = The charge only just lasts for the way home, so the robot goes back to recharge.
rule-resume = Back to where the strategy left off
    .why = The charge lasts for it now, so the robot returns to where it had to break off.
rule-scout = A cell seems too far: look for a shorter way there
    .why = The known ways to a cell are too long for the battery. The robot looks for a shorter one before the strategy goes on.
rule-mop-up = Fetch the cells that a shorter way has brought in reach
    .why = This cell seemed too far at first. Now the robot knows a shorter way, and fetches it.
rule-advance = New cell next door: enter the { $near }most one
    .why = There is a new cell next door. The robot takes the one that keeps its hand on the wall, or on its own track.
rule-backtrack = None: step back the way you came
    .why = Nothing new is next door, so the robot retraces one step.
rule-split = Own track cuts the rest in two: enter the closed-off part first
    .why = A split cell! The robot has met its own track. It finishes the closed-off part now, and keeps the part towards home for last.
rule-split-in-order = A wall or outer layer cuts it in two: keep { $near }
    .why = A split cell. The part along the wall is a side room, so the usual order already takes it first.
rule-return = Dead end: shortest way to the last cell with work left
    .why = Nothing new is next door. The robot takes a shortcut to the last cell where it left something undone.
rule-forward-near = Forward: turn { $near } if open, reserve the outer corner
    .why = Forward mode. The wall bends away, so the robot follows it round and reserves the outside of the bend for its way back.
rule-forward-straight = Else go straight, reserve the cell on the { $far }
    .why = Forward mode. The robot goes straight and, if it can, reserves the cell on the side away from the wall for the way back.
rule-forward-far = Else turn { $far }
    .why = Forward mode. The way ahead is closed, so the robot turns away from the wall.
rule-backward = Stuck: walk backward along the reserved cells
    .why = Backward mode. The robot returns over the cells that it reserved, and over its own track where it could reserve none.
rule-backward-shortcut = Stuck: shortest way to the last reserved cell
    .why = Backward mode. The robot takes the shortest way to the last reserved cell that still needs a visit.
rule-division = Open cell beside the way back: go forward again
    .why = A division cell! An unreserved part opens beside the way back, so the robot switches to forward mode.

## Rivals and Rover

strategy-nearest = Nearest
    .about = Always goes to the closest cell it has not visited.
rule-closest = None: shortest way to the closest unvisited cell
    .why = Nothing new is next door, so the robot heads for the closest cell that it has seen but not visited.
strategy-bounce = Cheap vacuum
    .about = Bounces off walls at random, with no plan. To finish, it needs our help.
rule-bounce-spiral = In the open, now and then: spiral outwards
    .why = The robot spirals outwards until it meets a wall.
rule-bounce-cross = Keep going straight
    .why = The robot keeps its course until it hits something. It does not remember where it has been.
rule-bounce-turn = At a wall: turn at random
    .why = The robot picks a new direction at random.
rule-bounce-wall = Or follow the wall for a while
    .why = The robot follows the wall for a few steps.
rule-bounce-help = Nothing new for long: be led to a missed cell
    .why = It has found nothing new for a long time, so we lead it to a cell that it has missed. A real one would leave that dirty.

strategy-spiral-stc = Spiral-STC
    .about = Grows a tree of 2×2 blocks and walks once round it.
    .needs = its blocks of 2×2 cells need one floor of squares
rule-stc-grow = New block on the { $near } or ahead: grow the tree into it
    .why = The robot has not been in this block of 2×2 cells yet, so it adds the block to its tree and enters.
rule-stc-circle = Else go on round the block
    .why = The robot goes on round the rim of its block of 2×2 cells.
rule-stc-back = Block done: back along the tree
    .why = This block and all that branches off it are done, so the robot returns to the block it came from.

strategy-rover = Rover
    .about = Plans a way through all it has seen, and mends it as it goes.
rule-rover-discover = New cells sensed: plan them first, enter the { $near }most
    .why = The robot has sensed a new cell and found no better place for it in its plan, so it goes there now.
rule-rover-replan = Another order is better: switch to it
    .why = With what it has just sensed, the robot has found a better order for the waiting cells, and it starts here.
rule-rover-follow = Nothing new: enter the next cell of the plan
    .why = No new cell has appeared, so the robot enters the next cell of its plan.
rule-rover-cross = Next cell further off: shortest way there
    .why = The next cell of the plan is not next door. The robot takes the shortest way there, over visited cells if need be.
rule-rover-glean = Charge too low for the plan: home, over new cells
    .why = The charge would not last for the plan’s next cell. Rover heads home, and picks the way with the most new cells.
rule-rover-set-out = Recharged: to a closest waiting cell, and plan anew
    .why = The battery is full again. Rover makes for a closest waiting cell, and plans the trip from there.

## Boundary first

strategy-boundary-first = Boundary first
    .about = Walks along the wall, then plans the rest as if it knew it.
    .needs = it follows the wall of a flat room
rule-seek-wall = No wall yet: go ahead until there is one
    .why = The robot started in the open, so it looks for a wall first.
rule-walk-wall = Walk once round the wall, { $near } hand on it
    .why = The robot keeps one hand on the wall until it is back where the lap began.
rule-plan-rest = Plan a short tour of the nearest part that is left
    .why = The robot takes every enclosed cell for free, plans a tour of the nearest part, and goes there.
rule-follow-plan = Follow the plan, skipping what is visited
    .why = The robot heads for the next new cell of its plan.
rule-surprise = A planned cell is blocked: walk round it, plan again
    .why = A surprise! The plan runs into a wall. The robot drops the plan and walks round this wall first.

## Strategies that run as other programs

program-no-command = the command is empty
program-open-quote = the command opens a quotation with { $quote } and never closes it
program-not-found = cannot find the program “{ $program }”; a path with spaces goes in quotes
program-windows-lines = the first line of “{ $program }” ends in CR LF, as on Windows, so its interpreter is not found; save it with LF line ends, or put the interpreter in front, as in “python3 robot.py”
program-no-interpreter = the first line of “{ $program }” names the interpreter “{ $interpreter }”, which is not there
program-cannot-start = cannot start “{ $program }”: { $cause }; a script may need its interpreter in front, as in “python3 robot.py”
program-gibberish = the program answered “{ $line }” for move { $step }; an answer starts with one of { $dirs }
program-long-line = the program’s answer for move { $step } has no line break within { $bytes } bytes
program-silent = the program gave no answer for move { $step } within { $seconds } s; it must end each answer with a line break and flush its output
program-not-reading = the program keeps answering without reading its input
program-closed = the program closed its output before move { $step }
program-exited = the program exited with status { $code } before move { $step }
program-killed = the program was killed before move { $step } ({ $signal })
program-store-stub = the program exited with status 9009, as the “python3” that comes with Windows does, which only points to the Microsoft Store; try “py” in its place, or install Python
program-last-words =
    { $cause }; its standard error ends with:
    { $words }

## Adversaries

adversary-corridor = Corridor
    .about = Builds a corridor around the robot's choices, until it has walked almost twice as far as was needed.
adversary-blocks = Blocks
    .about = Builds a room without holes block by block, each in the shape that suits the robot's first steps worst.

corridor-opening = A corridor runs both ways. The adversary has not decided where it ends: that depends on where the robot goes.
corridor-waits = The robot is back at the start, but only { $cells } of the room’s { $size } cells exist yet. So the ends stay open: the longer the corridor, the more a second walk costs.
corridor-closed = The robot is back at the start, so the corridor now ends just one cell past each place where it turned. It must walk it all again.
corridor-fork = The robot keeps pushing on, so the corridor forks. One branch will lead round to the other end, but which one is still open.
corridor-second-fork = The robot has tried the other end, so that forks too. Whichever branch it completes first will become a ring.
corridor-closed-fork = The robot is back at the start without finishing a branch. Every passage now ends just one cell past where it turned, so it must walk them all again.
corridor-ring = The robot has followed this branch all the way, so it closes into a ring. The other branch becomes a dead end, and the robot must go back for its last cell.

blocks-entered = Block { $number } begins here. The adversary leaves its shape open and watches which way the robot goes.
# $block is `blocks-this` or `blocks-last`.
blocks-settled = That step was the one to wait for: { $block } takes a shape that the robot can no longer finish without repeating cells. It needs at least { $steps } steps where { $cells } would have done.
blocks-settled-repeat = The robot has walked over its own track, so the adversary stops waiting and fixes { $block }. The robot needs at least { $steps } steps in it where { $cells } would have done.
blocks-this = this block
blocks-last = the last block

## Files

file-error = { $file }: { $cause }
file-error-on-line = { $file }, line { $line }: { $cause }
file-error-at = { $file }, line { $line }, column { $column }: { $cause }
file-not-found = there is no such file or folder
file-not-found-nor-level = there is no such file, and no built-in level of that name; “gridrover levels” lists them
file-no-permission = permission is denied
file-is-folder = this is a folder, not a file
file-not-regular = this is not an ordinary file
file-disk-full = the disk is full
file-cannot-save = not saved: { $cause }
file-is-input = not saved: this file is read by the same command; choose another name, or add --force to replace it
file-holds-other = not saved: the file there holds { $what }; choose another name, or add --force to replace it
file-holding =
    .level = a level
    .tour = a tour
    .lesson = a lesson
    .homework = a homework
    .backup = a backup
    .codes = pupils’ codes
    .other = something of another kind
    .table = a class’s results
file-empty = the file is empty
file-unknown-format = this is no level, tour, text room, Moving AI map, ROS map, CSV grid or PNG, PGM, BMP or JPEG picture
file-save-as-csv = this is a ZIP archive or a workbook; unpack it, or save the sheet as CSV
file-save-as-png = { $kind } files are not read; save the picture as PNG
file-unknown-extension = cannot write a room with the extension “{ $extension }”; choose from { $known }

file-too-long = the file is larger than the limit of { $mebibytes } MiB
file-too-many-lines = the file has more than the limit of { $lines } lines
file-grid-too-large = a grid of { $size } is too large: the limit is { $side } cells a side and { $area } in all
file-picture-too-large = a picture of { $width } × { $height } is too large: the limit is { $side } pixels a side and { $area } in all
file-too-deep = brackets are nested more than { $depth } deep
file-too-many-values = the file holds more values than any room needs

file-no-free-cell = the room has no free cell
file-start-blocked = the start { $cell } is not a free cell
file-second-start = this is a second start; the first is the cell { $cell }
file-no-rows = there are no rows of cells
file-ragged = this row has a length of { $found }, but others of { $wanted }; fill the short ones up
file-uneven-floors = this floor has a height of { $found }, but the first of { $wanted }
file-floors-need-cubes = the room has { $floors } floors, which only the lattice “cube” allows
file-unknown-letter = “{ $letter }” (U+{ $code }) is no cell; use # for a wall, . for floor and S for the start
file-ambiguous-space = this space could be a wall or floor, since the room has letters for both; write # or ., or say --wall space or --floor space
file-shifted-row = this row is shifted by half a cell; if the cells are hexagons, choose the lattice “hex”

file-header-lacks = the header has no “{ $key }”
file-bad-side = the { $key } is “{ $value }”, which is no possible number of cells
file-wrong-width = this row has a length of { $found }, but the header says width { $wanted }
file-wrong-height = the number of rows is { $found }, but the header says height { $wanted }
file-unknown-terrain = “{ $letter }” is no terrain; . G S are free and @ O T W are blocked; --wall and --floor name others

file-bad-ron = this is not valid here: { $detail }
    .word = “{ $word }” is not known here; write one of these: { $words }
    .bare = a word without quotes belongs here
    .comma = a comma is missing before this, perhaps at the end of the line above
file-no-version = the file needs a version, such as “version: { $newest }”
file-newer-version = the file has version { $version } and needs a newer Gridrover; this one reads up to version { $newest }
file-keeps-newer-version = not saved: the file there has version { $version }, from a newer Gridrover; choose another name
file-no-moves = the tour has a strategy but no “moves”

file-bad-picture = the picture is damaged: { $detail }
file-picture-cut-off = the picture is cut off before its end
file-bad-threshold = the threshold must be from 0 to 1, not { $threshold }
file-bad-cell-size = the cell size must be at least one pixel or letter, or a length above 0
file-no-picture = this is no PNG, PGM, BMP or JPEG picture
file-bad-yaml = this is not valid YAML: { $detail }
file-ros-too-long = the YAML file of a ROS map is larger than the limit of { $kibibytes } KiB
file-ros-lacks = the ROS map has no “{ $key }”
file-key-twice = “{ $key }” is given twice, with different values
file-ros-bad-value = { $key } is “{ $value }”, but must be { $wanted }
file-ros-fraction = a number from 0 to 1
file-ros-length = a number above 0
file-ros-switch = 0 or 1
file-ros-mode = trinary, scale or raw
file-ros-image = cannot read the map’s image “{ $image }”: { $cause }
file-bad-field = “{ $value }” is no cell that is known; name it with --wall or --floor, or use 1 for a wall, 0 for floor and S for the start
file-ambiguous-blank = this empty field could be a wall or floor, since the sheet has values for both; write 1 or 0, or say --wall empty or --floor empty

file-skips-prose = line { $line } is not read as part of the room: “{ $text }”
file-skips-labels = the first column holds labels, and is not read as part of the room
file-may-have-floors = empty lines are skipped; if they separate { $floors } floors, choose the lattice “cube”
file-not-utf8 = a letter here cannot be read, because the file is not valid UTF-8; save it as UTF-8
file-unknown-is-free = the threshold is { $threshold }, so the grey that marks unknown space counts as free; a threshold of { $usual } blocks it
file-unknown-is-blocked = the grey that marks unknown space is blocked, though free_thresh would let it pass; --threshold { $threshold } frees it
file-light-lines = the picture can be read in two ways: the thin light lines are walls, as here and with --invert, or passages, with --threshold 0.5
file-drops-infield = the band between two closed lines is taken for a track, and the infield and the margin are left out; --start { $cell }, or any cell of the infield, keeps them
file-ros-image-moved = there is no “{ $image }”, so the image of that name beside the map is read
file-grey-paper = the paper or the floor is not white, so the threshold is raised to { $threshold }
file-cell-size = a cell is { $pixels } pixels wide; a cell size of 1 keeps every pixel
file-cell-size-ros = a cell is { $pixels } pixels or { $millimetres } mm wide; a cell size of 1 keeps every pixel
file-drops-outside = the blank margin outside the building is left out; --start { $cell } takes it
file-ignores-picture-options = cell size and threshold are for pictures and ROS maps, and have no effect here
file-ignores-invert = this format says itself which cells are walls, so it is not inverted
file-ignores-legend = the letters of a level are fixed, so --wall and --floor have no effect
file-ignores-letters-per-cell = --letters-per-cell is for text rooms, and has no effect here
file-no-grid = this is no level, text room, map, sheet or picture, and no ROS map’s YAML file; if it is a grid of letters, name them with --wall and --floor
file-unknown-symbol = “{ $letter }” (U+{ $code }) is no cell that is known; name that letter with --wall or --floor, or use # for a wall, . for floor and S for the start
file-second-start-in-text = this is a second start; the first is the cell { $cell }; if the letter means something else, name it with --wall or --floor
file-no-floor-symbol = the room has no free cell; say what its symbols mean with --wall and --floor, or try --invert
file-no-light-pixel = the room has no free cell; if its floor is dark, try --invert or a higher --threshold
file-no-light-cell = the room has no free cell; try a smaller --cell-size, or --invert if its floor is dark
file-start-beyond = the start { $cell } lies outside the grid, whose cells go from 0,0 to { $last }
file-other-part = the part that is taken has { $taken } cells and begins at { $start }; the largest other one has { $count }, and --start { $cell } takes it
file-drops-unknown = the pale grey round the map is taken for unknown space and left out; --start { $cell } takes it
file-legend-guessed = read as { $legend }; --wall and --floor change that
file-symbol-absent = the room has no “{ $symbol }”
file-symbol-twice = “{ $symbol }” is named both as wall and as floor
file-first-room = only the first room is read; another begins on line { $line }
file-walls-between = the walls stand between the squares, so each square, passage and post becomes a cell; --letters-per-cell 1 keeps every letter
file-is-wide = each cell is { $letters } letters wide; --letters-per-cell 1 keeps every letter
file-may-be-wide = every letter stands { $letters } times; if the cells are drawn so wide, say --letters-per-cell { $letters }
file-array-abridged = NumPy has left out part of this array; save it with numpy.save or numpy.savetxt
file-wrong-count = the list has { $found } cells, but the size is { $width } × { $height }
file-bad-obstacle = the obstacle { $value } is no cell of a grid of { $width } × { $height }
file-tiles-damaged = this layer’s tiles cannot be read: “{ $name }” is damaged, or does not have { $width } × { $height } of them
file-bad-tiled = this Tiled map cannot be read: { $detail }
file-tiled-no-layer = this Tiled map has no tile layer, and no objects on a layer named “Walls” or “Collision”
file-too-many-tiles = the layers together have more than the limit of { $tiles } tiles
file-too-many-tilesets = the map has more than the limit of { $tilesets } tilesets
file-too-many-objects = the map’s objects are too many or too large; paint the walls on a tile layer
file-xml-cut-off = this XML file is cut off before its end
file-too-many-elements = the file is past the limit of { $elements } elements, nested up to { $depth } deep
file-layers-do-not-block = the tiles of { $names } do not block; a layer named “Walls” or “Collision” does
file-objects-do-not-block = the objects of { $names } do not block; those of a layer named “Walls” or “Collision” do
file-objects-block = a collision object blocks the cells whose middles it covers
file-skips-hidden = hidden layers are left out: { $names }
file-tiled-lacks-files = { $names } cannot be read, so any collision shapes in there are left out
file-first-level = only the first level, “{ $name }”, is read; for another, let LDtk save levels to separate files and open that one
file-ldtk-level = cannot read the LDtk level “{ $level }”: { $cause }
file-ldtk-no-intgrid = this LDtk level has no IntGrid layer; add one, and paint the walls on it
file-list-not-grid = this is a list of cells or of corners, and not a grid; a room needs a row for each row of cells, with 1 for a wall and 0 for floor, or a picture of its plan
file-table-not-grid = the values of this table hardly repeat, so it is not a grid of cells; a room has 1 for a wall and 0 for floor
file-bad-json = this is not valid JSON: { $detail }
file-json-without-room = this JSON file holds no room; it needs a list of rows, a map from Tiled or LDtk, or a width and a height with “data” or “obstacles”
file-may-be-inverted = 0 is read as floor, but lies round the room as a wall would; if 1 is the floor, use --invert
file-bad-xml = this is not valid XML: { $detail }
file-npy-damaged = this NumPy array is damaged or cut off
file-npy-unsupported = this NumPy array has the shape ({ $shape }) and the type { $kind }; a room needs rows and columns of numbers
file-has-no-scale = only a ROS map says how many metres a pixel is; give the cell size in pixels
file-painted-floor = the floor is coloured, so the threshold is raised to { $threshold }; if the dark part is the floor, use --invert
file-dark-floor = the picture can be read in two ways: the dark ground is the floor, as here and with --invert, or the bright parts, with --threshold 0.5
file-mostly-dark = most of the picture is dark, so it can be read in two ways: the light parts are the floor, as here and with --threshold { $threshold }, or the dark ones, with --invert
file-dark-hangs-together = the light part falls into pieces, so the picture can be read in two ways: the light part is the floor, as here and with --threshold { $threshold }, or the dark one, with --invert
file-outlined-floor = the floor is what lies within the coloured outline; --threshold goes by darkness instead
file-grid-lines = the lines between the squares are no walls; a square is { $pixels } pixels wide
file-door-swings = { $count ->
        [one] 1 thin arc is taken for the swing of a door, and is no wall
       *[other] { $count } thin arcs are taken for the swings of doors, and are no walls
    }
file-ros-translucent = pixels that are not fully opaque are unknown, as in Nav2 since Jazzy; ROS 1 and Humble read { $count } of them as free
file-ros-borderline = pixels up to free_thresh are free, as in Nav2 since Jazzy; ROS 1 and Humble block { $count } of them
file-ros-raw-negated = negate has no effect in raw mode, as in Nav2; ROS 1 applies it
meaning-wall = wall
meaning-floor = floor
meaning-start = start
meaning-unknown = unknown
legend-group = { $meaning } { $symbols }
legend-groups = { $first }, { $rest }
file-left-out = { $count ->
        [one] 1 free cell cannot be reached from the start and is left out
       *[other] { $count } free cells cannot be reached from the start and are left out
    }
file-kept-in-pieces = { $count ->
        [one] 1 free cell cannot be reached from the start; --one-part blocks it
       *[other] { $count } free cells cannot be reached from the start; --one-part blocks them
    }
file-heading-fitted = the robot cannot face { $wanted } in its first cell, so it faces { $heading }

file-holds-one-floor = this format holds one floor and the room has { $floors }; choose .ron or .txt
file-read-only-format = this format can be read but not written
file-loses-lattice = this format does not record the lattice; read the file as “{ $lattice }”, or save as .ron
file-loses-start = this format does not record the start, { $cell }
file-loses-heading = this format does not record the heading, { $heading }
file-loses-battery = this format does not hold the battery of { $steps } steps; .ron does
file-loses-moves = this format holds the tour’s room, but not its moves

## Built-in levels

shelf-showcase = Showcase
shelf-paper = From the paper
shelf-hex = Hexagons
shelf-triangle = Triangles
shelf-cube = Cubes
shelf-campaign = Campaign

chapter-first-steps = First steps
chapter-garden-paths = Garden paths
chapter-nooks = Nooks and crannies
chapter-patchwork = Patchwork
chapter-thresholds = Knock, knock
chapter-dust-sheets = Under the sheets
chapter-mischief = Mischief
chapter-hive = The hive
chapter-battery = Running low
chapter-either-way = Just in case
chapter-shards = Crazy paving
chapter-ladders = Ups and downs
chapter-crown = The crown

## Packs

pack-in-challenge = challenge { $number }: { $cause }
pack-bad-id = it needs an id that no other challenge in the pack has
pack-blind = a person walks exactly one room, and the goal is “finish” or “stars”
pack-puzzle = a puzzle has exactly one room, and takes no goal
    .room = “play: puzzle” is for a room with a “puzzle”, and such a room can be played in no other way
pack-duel = a duel builds its own room, so it takes no rooms, and no goal but “finish”
pack-no-yardstick = a goal cannot be measured against { $id }
pack-no-walk = a pack that is passed on cannot hold a duel
pack-task = “task” is only for “play: by_program”
pack-too-large = the pack has no space for a room of this size
packs-about = A pack is your rooms in order, with a title and tips. Hand it on as one file or link, and your friend gets it as a chapter on their map.
packs-new = New pack
    .title = My pack
packs-title = Title
packs-add = Add the room that I am drawing
    .saved = Add a saved room
    .about = Adding the drawing saves it. The pack keeps a copy, which follows each time that you save the room again.
packs-room =
    .edit = Draw in this room
    .earlier = Move it up
    .later = Move it down
    .remove = Take it out of the pack
    .unnamed = Room { $number }
packs-play = Play it through
packs-remove = Delete the pack
    .question = Delete “{ $title }”? Your stars and your saved rooms stay.
packs-not-updated = “{ $title }” keeps the room as it was: { $cause }.
packs-link-too-long = This pack is too large for a link. Save it as a file instead.
pack-count =
    .challenges = a pack needs from 1 to { $most } challenges
    .rooms = it needs from 1 to { $most } rooms
    .hints = it may have at most { $most } hints
    .cells = its size must be from 1 to { $most } cells

## Puzzles

puzzle-kind-map = With the map
    .about = You see the whole room. Find a shortest tour.
    .rules = Visit every cell and come home, in as few steps as there can be. In some rooms even the best tour enters a cell twice.
puzzle-kind-doubt = In doubt
    .about = An adversary decides what lies under each sheet.
    .rules = Under each “?” there may be a crate, or floor that you must visit. The adversary decides when you first stand beside it, and chooses what hurts you most. Keep a good way open for either answer. It has up to three tricks: beat each one.
puzzle-kind-trap = Trap
    .about = Set blocks so that a robot wastes steps.
    .rules = Choose a cell to set or remove a block. Each step beyond the shortest tour of your room is wasted.
    .keys = Or press Tab, choose a cell with the arrow keys, and press Space.
puzzle-name = { $kind }, grade { $grade }, no. { $seed }
puzzle-too-hard = the search has given up after { $millions } million positions; try fewer cells, or fewer “?”
puzzle-too-large = a puzzle has at most { $most } cells, and this room has { $cells }
puzzle-too-many-doubts = a puzzle has at most { $most } cells in doubt
puzzle-has-battery = a puzzle cannot have a battery
puzzle-needs-no-doubt = only the kind “in_doubt” can have “?” in its rows
puzzle-bad-blocks = a trap has from 1 to { $most } blocks
puzzle-thinking = Working out the best that can be done…
puzzle-unjudged = This puzzle cannot be judged: { $cause }.
puzzle-goal =
    .map = Visit every cell and come home in { $steps } steps.
    .doubt = Each “?” hides a crate or floor. Whatever they hide, visit all floor and come home by a shortest tour.
    .par = Each “?” hides a crate or floor. Visit all floor and come home. You may exceed the shortest tour by { $par }.
    .trap = With { $blocks ->
        [one] one block
       *[other] { $blocks } blocks
    }, make the robot “{ $name }” take { $loss } steps more than the shortest tour. Choose a cell for a block.
puzzle-needs =
    .map = One star for any whole tour, two for at most { $two } steps, and three for { $three }.
    .doubt = One star for any whole tour. Two for { $par ->
        [0] a shortest tour of the room that comes out
       *[other] at most { $par } more than the shortest tour of the room that comes out
    }. Three for doing so against { $tricks ->
        [one] the adversary's trick
       *[other] each of the adversary's { $tricks } tricks
    }.
    .trap = Wasted steps needed: { $one } for one star, { $two } for two, and { $three } for three.
    .help = Undo is free, and so is asking whether you can still do it. Asking twice shows the move; more than { $helps } of those cost the third star.
    .trap-help = Undo is free, and so is the first hint. Asking twice shows a block, and costs the third star.
puzzle-tricks = Tricks beaten: { $met } of { $tricks }
puzzle-hint =
    .on-track = You can still do it. Ask again to see the next step.
    .go-back = From here it cannot be done. Ask again to go back { $steps ->
        [one] one step
       *[other] { $steps } steps
    }, to where it still could.
    .unknown = This position is too hard to work out, so there is no hint.
    .arrow = Follow the arrow. With that step, you can still do it.
puzzle-shortest = Home in { $steps } steps. No tour is shorter.
puzzle-overhelped = That is the best there is. With at most { $helps } moves shown by hints, it counts in full.
puzzle-trick-met = Trick { $met } of { $tricks } beaten!
    .why = The adversary has other answers in store. Beat them all for the third star.
puzzle-par-kept = Solved!
    .why = { $par ->
        [0] That is a shortest tour of this room
       *[other] That is within { $par } of the shortest tour
    }, and no other answer could have beaten you.
puzzle-mastered = Mastered!
    .why = You have beaten { $tricks ->
        [one] the adversary's trick
        [2] both of the adversary's tricks
       *[other] all { $tricks } of the adversary's tricks
    }.
puzzle-miss = { $extra ->
        [one] One step too many
       *[other] { $extra } steps too many
    }
    .shown = The two tours part at step { $step }. For the third star, restart and walk it without this help.
    .bet = The adversary chose these answers to beat you. { $flaw }
    .fork = Step { $step } was the mistake: after it you must guess, whichever way you go on. At the white arrows, the right step depends on the framed “?”, which is still hidden.
    .earlier = { $flaw } But step { $step } was a bet already: { $labels ->
        [0] other answers beat it.
        [one] the answer on the label would have beaten it.
       *[other] the answers on the labels would have beaten it.
    }
puzzle-flaw =
    .repeat = Step { $step } entered a cell again, and that repeat could have been avoided.
    .home = Step { $step } used the last new cell beside home. After that, the way back needed a repeat.
    .cut-off = Step { $step } cut off the framed { $cells ->
        [one] cell. To fetch it
       *[other] cells. To fetch them
    }, you had to cross your own track.
    .dead-end = Step { $step } made the framed cell a dead end: it had a way in, but no way out.
    .stranded = { $forced } Then the framed cell is a dead end, which costs extra steps.
    .crowded = { $forced } Then you pass the framed cell twice, which costs extra steps.
    .loop = { $forced } Those lines close into a ring that leaves cells out, and joining them on costs extra steps.
    .detour = Step { $step } was the mistake. After it, even the best way on, in white, needs { $repeats ->
        [one] one repeat
       *[other] { $repeats } repeats
    } (framed). Before it, there was a way with { $fewest ->
        [0] none
        [one] just one
       *[other] just { $fewest } repeats
    }.
    .forced = After step { $step }, { $count ->
        [0] only the white line avoids a repeat.
        [one] only the white line leads through A without a repeat.
       *[other] only the white lines lead through the lettered cells without a repeat. Check A first.
    }
puzzle-safe-way = A safe way
puzzle-show-way = Show me
    .about = Shows a better tour. This try can then no longer earn the third star.
puzzle-answer =
    .crate = if crate
    .floor = if floor
puzzle-back-to = Back to step { $step }
puzzle-again = Play again
puzzle-next-trick = Next trick
puzzle-next = Next puzzle
puzzle-new = Choose a kind
    .busy = Making one…
puzzle-home-early = You are home, but there are still cells to visit.
puzzle-grade = Grade
    .about = How hard it is, from 1 to 5, as measured by the fortunes of imperfect players.
puzzle-number = By number
    .about = Friends who choose the same kind, grade and number get the same puzzle.
trap-pointless = no blocks make this robot waste more steps than it does in the empty room
trap-blocks = { $set } of { $most } blocks set
trap-result = { $loss ->
        [0] No step wasted
        [one] One step wasted
       *[other] { $loss } steps wasted
    }
trap-block =
    .hurts = Without your last block it would waste { $loss_before }. Now it takes { $steps } steps where { $shortest } would do.
    .hurts-both = Your last block makes the robot’s tour longer ({ $steps_before } → { $steps }), but the shortest tour too ({ $shortest_before } → { $shortest }).
    .idle = Your last block adds no waste. { $weakness }
    .helps = Your last block helps it: without that, it wastes { $loss_before }. { $weakness }
    .not-yet = This block adds no waste yet, but blocks can work as a team. { $weakness }
trap-robot = How { $name } thinks: { $about }
trap-weakness = { $strategy ->
        [spiral-stc] The robot works in the outlined squares, and doubles back in each one that lacks a cell.
        [cell-explore] The robot saves a lane for the way back. Where a passage is one cell wide, it walks it twice.
        [cell-explore-shortcut] The robot saves a lane for the way back. Squeeze that lane, and it must return over its own track.
        [boundary-first] The robot runs along the wall first. Make that track split the rest of the room into pieces.
        [nearest] The robot takes the nearest new cell and never plans. Make it pass cells that it must fetch later.
        [smart-dfs] The robot keeps to the wall and spirals inwards. A block off the wall can make it end far from home.
       *[other] The robot cannot see a block until it stands beside it. A block off the wall surprises it most.
    }
trap-sprung = Trapped!
    .why = It wastes { $loss } steps. Nothing that you could build costs it more.
    .helped = It wastes { $loss } steps, the most there is. Build that without a block from a hint for the third star.
trap-shortest = Compare
    .about = Shows the shortest tour of this room, which the robot is measured against.
    .shown = The white line is a shortest tour, with { $shortest } steps. Even that may enter a cell twice. The robot takes { $steps }.
trap-hint =
    .on-track = You can still do it. { $weakness } Ask again to see a block, which costs the third star.
    .go-back = Not with these blocks. Ask again to take away the last { $blocks ->
        [one] one
       *[other] { $blocks }
    }.
    .cell = Set a block in the ring. With { $more ->
        [0] it
        [one] it and one more
       *[other] it and { $more } more
    }, the robot takes { $steps } steps where { $shortest } would do.
file-doubts-as-floor = it is a puzzle; its cells in doubt are taken as floor
file-loses-puzzle = this format cannot say that the room is a puzzle

## Generators

generator-simple = No holes
    .about = Halls and passages of many widths, with no obstacle to walk around.
generator-flat = Flat
    .about = A hallway, rooms with doors, and some furniture.
generator-cave = Cave
    .about = Rounded chambers, curving tunnels and columns of rock.
generator-maze = Maze
    .about = Branching corridors of one width, full of dead ends.
generator-winding = Winding corridor
    .about = One long corridor that bends left and right.
generator-scatter = Scattered obstacles
    .about = An open hall with pillars, crates and benches.
generator-bad-size = the size must be from { $least } to { $most }, not { $size }
generator-too-narrow = corridors must be at least one cell wide
generator-too-wide = corridors of width { $width } do not fit a room of size { $size }; the widest that does is { $widest }
generator-has-no-width = only mazes and winding rooms have a corridor width

## Export

export-unknown-extension = the extension “{ $extension }” names no picture format; choose from { $known }
export-too-many-cells = the room has { $cells } cells, and { $format } export takes at most { $most }
export-too-many-steps = the picture would show { $steps } steps, and { $format } export takes at most { $most }
export-cannot-encode = cannot encode the picture: { $cause }
export-no-such-step = there is no step { $step }: the tour ends after { $steps }
export-needs-strategy = this is a room, not a tour: choose a strategy with --strategy, or ask for a --worksheet
export-missing-letters = the font lacks the letters “{ $letters }”, which show as boxes; an SVG keeps them
export-walker =
    .optimal = Tour with the map known
    .player = Played tour
    .program = Outside program
    .script = Script
export-mirrored = { $strategy }, mirrored

export-whole-tour = complete tour
export-step = step { $step } of { $steps }
export-battery = { $state } · battery for { $steps } steps
    .task = The battery lasts for { $steps } steps, and only the start recharges it. Leave out the cells that are too far to get back from.
export-floor = Floor { $z }
export-figure =
    .steps = steps S
    .repeats = repeat visits
    .cells = cells C
    .edges = edges E
    .holes = holes H
export-key =
    .robot = robot
    .home = home
    .start = robot at its start
    .trail = trail
    .wall = wall
    .fog = not sensed
    .sensed = sensed
    .visited = visited once
    .twice = twice
    .thrice = more often
    .opening = stairs
    .floorchange = change of floor
    .beyond = out of reach
export-puzzle =
    .map =
        Draw a tour that leaves the robot’s cell, visits every cell and comes back. Each step goes to a cell that shares a
        side, and you may enter a cell more than once. It can be done in { $steps } steps, and in no fewer. Find out how.
    .doubt =
        For two. One of you draws the robot’s tour, step by step: visit all floor and come back. Each “?” is floor or a crate.
        When the robot first stands beside one, the other player decides which, and crosses it out if it is a crate.
        At the end, look for the shortest tour of the room that has come out. The robot wins if { $par ->
            [0] its own tour is just as short
           *[other] its own tour is at most { $par } longer
        }. It can always win, if it keeps a good way open for either answer. Swap places for the next board.
    .trap =
        Cross out { $blocks ->
            [one] one cell
           *[other] up to { $blocks } cells
        }, so that the robot { $name } takes { $loss } steps more than the shortest tour of your room. The robot senses only the
        cells next to it, visits all that it can reach, and comes back. It keeps its left hand on the wall. { $about }
    .steps = Steps
    .robot = The robot’s steps
    .shortest = Shortest tour
export-sheet =
    .heading = Gridrover worksheet
    .name = Name
    .task =
        Draw a tour that leaves the robot’s cell, visits every cell of the room and comes back. Each step goes to
        a cell that shares a side{ $lattice ->
            [cube] , or straight up or down where a small arrow shows a way
           *[other] {""}
        }. You may enter a cell more than once. How few steps can you manage?
    .cells = Cells: how many does the room have?
    .edges = { $lattice ->
            [cube] Edges: faces of cells against a wall, the ground or the ceiling
           *[other] Edges: sides of cells that lie against a wall
        }
    .steps = Steps: how long is your tour?
export-pair-too-large = a sheet for two needs a room of one floor that reaches at most { $across } cells across and { $down } up or down from its start
export-pair =
    .sensor = You are the sensor
    .answering = Keep this half hidden. Put a finger on the robot, and move it as your partner says. At the start and after each step, say for each side of that cell whether it is free or a wall, and nothing more. Up means the top of the page, whichever way the robot faces.
    .cut = Cut here
    .robot = You are the robot
    .name = Name
    .mapping = Visit every cell of a room that you cannot see, and come back here. Say each step aloud, and draw it. Your partner says which sides are free: draw the walls, and put a dot in each cell that still waits. At the end, look at the room together and find a shorter tour.
    .steps = My steps
    .with-map = With the map
export-tiles =
    .task = The robot does exactly what your arrows say. Make it visit every cell and come home. Let a partner try your program with a coin.
    .arrows = 1. Draw one arrow in each box:  ←  ↑  ↓  →
    .repeats = 2. Do you see a pattern? Write the same program again, shorter. Each frame repeats the arrows in it.
    .times = How often?
    .steps = Steps:
    .tiles = Arrows and frames in 2:
    .squares = arrows need a flat room of squares
export-plan = Gridrover · lesson plan for { $minutes } minutes
    .answer = Answer: { $answer }
    .too-long = the plan does not fit on one page; shorten the notes, or split the lesson

## The window

language-name = English
decimal-mark = {"."}
no-window = this build has no window; give a subcommand (see --help), or build with the default features
no-display = there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)
    .dead = no display answers at { $variable }={ $value }, or it does not let this user in
    .library = a library is missing; on Debian and Ubuntu, install the package { $package }
    .mesa = no Vulkan or OpenGL driver works; on Debian and Ubuntu, install mesa-vulkan-drivers, or libegl1 and libgl1-mesa-dri
    .driver = no graphics driver works; install the latest one for this machine
    .other = it failed to start: { $cause }
    .instead = no window was opened: { $cause }. The subcommands in --help need none.
    .needed = this needs a window, but { $cause }
window-failed = the window closed with an error
    .crash = Gridrover has stopped because of a fault of its own. Your drafts and scripts are kept. The fault was: { $cause }
close = Close
discard = What you have written here is not saved yet.
    .no = Go on writing
    .yes = Throw it away
menu = Menu
    .file = File
previous = Previous
next = Next
cancel = Cancel
delete = Delete
untitled = Untitled
doors = { $name }: go elsewhere
door =
    .watch = One robot
    .play = Rooms
    .learn = Lessons
room = Room
rooms = Rooms
strategies = Strategies
rules = Rules
bound = Proven bound
show = Show
look = Look
    .places = Show the room as a
voice-to-paper = Rules and formulas
voice-to-plain = Plain words
scenery-flat = Flat
scenery-garden = Garden
scenery-castle = Castle
scenery-cave = Cave
welcome = This robot sees only one cell far, yet it must visit the whole room and come home in as few steps as it can.
    .play = Be the robot
    .continue = Continue
    .learn = Learn how it works
    .draw = Draw a room
    .close = Just watch
floor = Floor { $floor }
by-author = By { $author }
drawer-browse = Choose
drawer-explain = Details
leave-presentation = Leave the presentation (Esc)
speed = { $steps }/s
    .about = Steps a second
shelf-own = Your rooms
delete-level = Delete this room?
    .question = “{ $name }” will be gone for good.

## Files and the store

saved = Saved { $file }
store-failed = { $file }: { $cause }
store-set-aside = { $cause }. The damaged file is kept as { $file }
store-kept-both = another window has changed this too, so both are kept: yours as “{ $own }”, and the other as “{ $other }”
store-not-kept = your latest change is not stored: { $cause }. “Save all” in Settings puts your work into a file
store-not-removed = another window has just changed this, so it was not deleted
typed-path = Type the path of the file.
    .save = Type the path to save it at.
    .ending = In the format that you chose, the name must end in .{ $ending }
    .why = This desktop has no file dialog. To get one, install xdg-desktop-portal or zenity.
    .exists = There is a file of that name already.
    .replace = Replace it
paste-name = Pasted room
paste-source = Pasted text
paste-nothing = the clipboard holds no room and no link
link-has-no-scene = this address names no room, mode or lesson
job-failed = a task in the background broke off: { $cause }
pick-both-files = choose or drop the map file and its picture together
tour-alone = only one tour can be shown at a time, so open this one by itself
too-many-cells = the room has { $cells } free cells, and the window takes at most { $most }; the command line takes more
cells-left-out = { $count ->
        [one] One free cell cannot be reached from the start and is left out
       *[other] { $count } free cells cannot be reached from the start and are left out
    }
tour-not-over = the tour is not complete yet
duel-room = The adversary's room

## Actions

action-watch = Watch
    .about = The robot senses only the cells next to it. It must visit every cell and come home, in as few steps as it can. Pick a room and a strategy, and watch.
action-race = Race
    .about = Two to four strategies explore the same room side by side.
action-play = Play
    .about = You are the robot. Move with the arrow keys or WASD, by clicking a known cell, or by swiping. On hexagons Q, E, Z and C go diagonally; among cubes Q goes down and E up.
action-duel = Duel
    .about = An adversary builds the room while the robot walks, always in the worst way for it. Send a strategy, go yourself with the arrow keys, or be the adversary.
action-edit = Edit
    .about = Draw a room, and see at once what each cell costs. The arrow keys move a cursor and the space bar uses the tool there.
action-learn = Learn
    .about = A guided course in which every slide is a live scene. A clicker turns the pages.
action-homework = Homework
    .about = Set rooms and questions, hand them out as a link, a QR code or a file, and paste the codes that come back. There is no server and no account.
action-code = Code
    .about = Program the robot in Python, and let the app find the room that breaks your program. In the editor, Tab and Shift+Tab indent, and Esc gives the keys back to the room.
action-run-script = Run
action-stop-script = Stop
action-save-script = Save as .py
action-find-worst-room = Find my worst room
action-toggle-edit = Edit the room, or return
action-open = Open a file
action-copy-room = Copy the room as text
action-open-pasted = Paste a room or a link
action-save-tour = Save the tour
action-export = Export a picture
action-sheets = Worksheets to print
action-copy-link = Copy link
action-present = Present
action-full-screen = Full screen
action-mute = Mute
action-voice = Rules and formulas
action-settings = Settings
action-help = Help
action-play-pause = Play or pause
action-step-back = One step back
action-step-forward = One step on
action-previous-event = Previous event
action-next-event = Next event
action-to-start = To the start
action-to-end = To the end
action-slower = Slower
action-faster = Faster
action-previous-level = Previous room
action-next-level = Next room
action-next-strategy = Next strategy
action-mirror = Right hand on the wall
action-solve = Start or stop the search
action-watch-optimum = Watch it
action-toggle-view = 2D or 3D
action-diagram = Diagram
action-next-scenery = Next place
action-next-camera = Next 3D camera
action-next-sight = Whole, known or visited
action-fit = Fit the room
action-zoom-in = Zoom in
action-zoom-out = Zoom out
action-pan-left = Look left
action-pan-right = Look right
action-pan-up = Look up
action-pan-down = Look down
action-floor-down = Show the floor below
action-floor-up = Show the floor above
action-show-trail = Trail
action-show-counts = Visit counts
action-show-layers = Layers
action-show-narrow = Narrow passages
action-show-splits = Split and division cells
action-show-reserved = Reserved cells and mode
action-show-squares = Squares of the sinuosity
action-show-coordinates = Coordinates
action-take-back = Undo
action-map = Map
action-rules = Rules
action-packs = Packs
action-restart = Restart
action-hint = Hint
action-new-level = New room
action-save-level = Save
action-save-level-as = Save as a file
action-generate = Generate
action-undo = Undo
action-redo = Redo
action-brush = Brush
action-eraser = Eraser
action-line = Line
action-rectangle = Rectangle
action-fill = Fill
action-place-start = Place the start
action-turn-start = Turn the start
action-doubt = In doubt
action-select = Select and move
action-select-all = Select all
action-cut = Cut
action-copy = Copy
action-paste = Paste
action-delete = Delete
action-flip-across = Mirror left to right
action-flip-upright = Mirror top to bottom
action-rotate = Rotate
action-previous-slide = Back
action-next-slide = Next
action-reset-slide = Back to the slide
action-capture-slide = Capture as a slide

## Help and settings

help-pointer = Drag to pan, and scroll or pinch to zoom.
    .drawing = Drag to draw. The right or middle button pans, and so do two fingers. Scroll or pinch to zoom.
    .building = While you build, move the camera with the right or middle button, or two fingers.
    .rest = Drop a file on the window to open it. Tab reaches every button, and Esc leaves it again.
    .touch = The list below is for a keyboard, if you have one.
help-general = Everywhere
help-replay = Replay
help-view = View
help-overlays = Overlays
help-game = Game
help-editor = Editor
help-lessons = Lessons
key-space = Space
key-home = Home
key-end = End
key-pageup = Page Up
key-pagedown = Page Down
key-delete = Del
key-backspace = Backspace
key-control = Ctrl
key-command = Cmd
key-shift = Shift
settings-language = Language
settings-theme = Theme
settings-dark = Dark
settings-light = Light, for projectors
settings-voice = Explanations
settings-plain = Plain words
settings-paper = Rules and formulas
settings-sound = Sound
settings-volume = Volume
settings-scale = Size of the interface
settings-motion = Reduce motion
    .about = The robot steps instead of gliding, and cameras cut instead of sweeping.

## The stage

sight-whole = The whole room
sight-known = What the robot knows
sight-visited = What it has visited
camera-orbit = Orbit
camera-follow = Follow
camera-eye = Robot's eye
legend-unknown = Unknown
legend-undecided = Undecided
legend-open = Floor to change
legend-fixed = Sensed and fixed
legend-loose-wall = Wall to change
legend-fixed-wall = Fixed wall
legend-wall = Wall
legend-narrow = Narrow
legend-often = More often
legend-layers = Layers
legend-too-far = Too far for this charge
legend-out-of-reach = Out of reach
    .known = Too far by any known way
legend-sensed = Sensed
legend-mapped = On the map
legend-visited = Visited
legend-repeated = Repeated
legend-reserved = Reserved
legend-division = Division
legend-split = Split cell
mode-forward = Forward mode
mode-backward = Backward mode
caption-home = Home after { $steps } steps. { $repeats ->
        [0] Not one of them was wasted.
        [one] One of them led into a cell visited before.
       *[other] { $wasted } of them led into a cell visited before.
    }
caption-home-in-lesson = Home after { $steps } steps.
caption-failed = The tour ends early: { $cause }.
caption-thinking = The robot is thinking…
rule-player = You decide
    .why = You chose this move.

## Drivers, measures and the meter

driver-optimal = Shortest tour
    .about = Planned with the map in hand. No tour is shorter.
driver-offline = Planned tour
    .about = Planned with the map in hand, and not proven to be the shortest.
driver-player = You
    .about = A tour walked by a person.
driver-program = Your program
    .about = A strategy of your own, in any language.
driver-script = Your script
    .about = A Python script from the Code tab.
driver-recording = Recorded tour
    .about = A tour from a file.
driver-named = A recorded tour, walked without the map.
start-program = Start
not-for-this-lattice = Not for this room: { $reason }.
bound-applies = At most { $steps } steps
bound-does-not-apply = No bound here
measure-cells = Cells C
    .about = The free cells. No tour has fewer steps.
measure-edges = Edges E
    .about = The sides between a free and a blocked cell. Thin rooms have many.
measure-holes = Holes H
    .about = Obstacles that do not touch the outer wall, not even at a corner.
measure-sinuosity = Sinuosity W
    .about = Clockwise / counterclockwise: how much corridor of odd width winds that way. On squares only.
measure-layers = Layers
    .about = How many rings of cells can be peeled off, from the walls inwards.
measure-narrow = Narrow cells
    .about = Cells in passages that are one or two cells wide.
meter-steps = { $steps ->
        [one] step
       *[other] steps
    }
meter-repeats = { $repeats } repeated
meter-cells = Cells C
meter-in-reach = Cells in reach
meter-optimum = Shortest tour
meter-bound = Proven bound
meter-twice = Plain DFS, 2C − 2
meter-total = This tour
meter-turns = Quarter turns so far
meter-over-optimum = Ratio to the shortest
meter-over-cells = Ratio to C
offline = With a map
offline-optimal = The shortest tour has { $steps } steps.
offline-between = The best tour found has { $steps } steps, and none has fewer than { $least }.
offline-unknown = How short could a tour be if the robot knew the room?
offline-cycle = It visits each cell just once: a Hamiltonian cycle.
offline-no-cycle = The room has no Hamiltonian cycle.
offline-search = Search
offline-stop = Stop

## Races

race-title = Who is home first?
    .about = The same room, the same start, the same short sight.
    .with-map = The same room and the same start, but one robot has the map.
    .with-vacuum = The cheap vacuum has no plan. To let it finish, it is led to the cells that it keeps missing, and home.
race-pick = Pick two to four.
race-plot = Wasted steps, as the race goes on
race-results = Results
race-steps = Steps
race-repeats = Again
race-behind = Behind
race-over-optimum = Ratio
race-over-cells = S/C
race-turns = Quarter turns
race-trips = Trips
title-at-step = { $mode }, step { $step } of { $steps }
title-with-best = { $mode }, best { $best }

## Playing

play-goal = Visit every cell and come home, in as few steps as you can. You sense only the cells next to you.
play-campaign = Map
play-endless = Endless
play-chapter = { $number }. { $place }
play-puzzles = Puzzles
play-others = Other
play-to-map = To the map
play-robots = Robots
play-understood = Got it
play-mist = Finish { $rooms ->
        [one] one more room
       *[other] { $rooms } more rooms
    } of chapter { $chapter } to lift the mist.
play-figure =
    .you = You
    .goal = Goal
    .best = Shortest
    .blocks = blocks
    .wasted = wasted
    .tricks = tricks beaten
daily = Puzzle of the day
daily-title = Puzzle of { $date }
daily-kind = { $kind }, grade { $grade }
daily-streak = { $days ->
        [one] One day
       *[other] { $days } days
    } in a row
daily-copy = Copy my result
play-stars = { $stars } of { $most } stars
play-how = How to play
    .touch-floors = Swipe, or tap any known cell to walk there. Where a small arrow shows stairs, the two buttons lead down and up.
    .square = Move with the arrow keys or WASD.
    .hex = A and D go sideways; Q, E, Z and C go diagonally. The arrow keys work too.
    .triangle = Move with the arrow keys or WASD. Up or down is open only through a flat side.
    .cube = Move with the arrow keys or WASD. E climbs a floor and Q descends; small arrows show where that is possible.
    .pointer = Or swipe, or click any known cell to walk there.
    .touch = Swipe, or tap any known cell to walk there.
    .battery = Each step uses charge, and home recharges. You cannot be stranded: a step that is too far is refused.
play-needs = What stars need
    .first = One for any whole tour, two for a good one, and three for matching the best robot that sees as little as you.
    .again = You have seen this room before, so three stars need the very shortest tour.
    .crown = Three stars on your first try win the room's crown. If you restart, that chance is gone.
    .help = { $helps } hints (H) or undos (U) are free. More cost the third star.
    .help-touch = { $helps } hints or undos are free. More cost the third star.
play-goal-and-tip = { $goal } Tip: { $tip }
play-helps = Used { $used } of { $free } free helps
    .last = More help costs a star
    .spent = Help has cost a star
play-restart = Start this room again?
    .cost = You have seen some of it, so a new start cannot win its crown. Undo takes back single steps.
    .no = Keep playing
    .yes = Start again
play-nearest =
    .up = { $news } The nearest is { $floors ->
        [one] one floor
       *[other] { $floors } floors
    } up.
    .down = { $news } The nearest is { $floors ->
        [one] one floor
       *[other] { $floors } floors
    } down.
gallery-secret = { $cells } cells
play-retry = The same room, turned another way. You know it now, so three stars need the very shortest tour.
play-best = Your best
play-up = Up
play-down = Down
play-hint =
    .new = Try the arrow. It points to a cell that you have not visited yet.
    .back = Try the arrow. It leads over your own track to a cell that still waits.
    .home = The arrow shows the shortest way home.
    .recharge = The battery is too low for the next cell. Follow the arrow home to recharge.
play-go-home = That was every cell! Only the way home is left.
play-bump = A wall. Bumping costs no step.
    .floors = No way up or down here. A small arrow marks each cell that has one.
play-home-early = You are home, but not done: { $cells ->
        [one] one cell that you have seen is still waiting.
       *[other] { $cells } cells that you have seen are still waiting.
    }
play-battery =
    .too-far = Too far! From there the battery would not get you home.
    .low = The battery only just lasts for the way home. Go and recharge!
    .full = Recharged! { $cells ->
        [one] At least one cell still waits.
       *[other] At least { $cells } cells still wait.
    }
    .done = That was every cell in reach! Only the way home is left.
    .goal = Visit every cell that your battery can reach and come home, in as few steps as you can. You sense only the cells next to you.
play-cheer =
    .crown = Three stars at first sight!
    .ahead = You beat every robot!
    .three = Perfect!
    .two = Well done!
    .one = You made it home!
play-lost = The marks show where you lost { $lost ->
        [one] one step
       *[other] { $lost } steps
    }. { $next }
play-next =
    .two = Two stars need { $steps }.
    .three = Three stars need { $steps }.
play-overhelped = Home in { $steps } steps. With at most { $helps } hints or undos, that is worth three stars.
play-ahead = Home in { $steps } steps. The best robot needs { $best }.
play-level = Home in { $steps } steps. None of our robots does better.
    .known = Home in { $steps } steps, as if you had a map.
play-behind = Home in { $steps } steps. { $next }
play-par = Three stars up to { $three } steps, two up to { $two }.
play-race = Race your tour against this one
    .about = Each name is a robot with a strategy of its own. Click one to race your tour against it.
two = Two at one screen
    .short = For two
two-player = Player { $number }
two-again = New game
two-no-link = a game for two has no link
two-race = Race a friend
    .about = You both walk the same dark room. Fewer steps win.
    .how = Each of you taps in your own half. Fewer steps win, however long they take.
    .keys = Player 1 moves with W, A, S and D, and player 2 with the arrows. Fewer steps win, however long they take.
    .waiting = Player { $number } has finished. That room is covered until both are home.
    .result = { $first } steps against { $second }.
two-build = Build against a friend
    .about = One walks, and the other builds walls in the way.
    .how = The walker taps cells that the robot has sensed. The builder taps any other, to set or take away a wall.
    .keys = The walker moves with W, A, S and D. The builder clicks cells in the dark, or uses the arrows and Enter.
    .result = { $extra ->
        [0] The walker wins: not one extra step!
        [one] The builder wins by one extra step!
       *[other] The builder wins by { $extra } extra steps!
    }
    .unbuilt = The walker wins: nothing was built!
endless-room = Run { $seed }  ·  Room { $number }
endless-about = New rooms without end. Friends who type the same number get the same rooms.
endless-stakes = You begin with 10 spare steps. Each step beyond a room's goal uses one, and reaching the goal earns two. A restart costs four. The run ends when they do not last.
endless-spare = { $steps ->
        [one] One spare step
       *[other] { $steps } spare steps
    }
endless-over = This run is over. It has lasted for { $rooms ->
        [one] one room
       *[other] { $rooms } rooms
    }.
endless-record = Your record: { $rooms ->
        [one] one room
       *[other] { $rooms } rooms
    }
endless-new = New run
endless-overdrawn = Your spare steps are used up, so the run ends when you finish. Undo or Restart may still save it.
endless-seed = Number of the run
endless-bad-seed = Type a whole number up to { $most }.
endless-play = Play room { $number }
endless-score = Room { $number }: { $steps } steps

## Duels

duel-title = { $walker } against “{ $adversary }”
duel-size = Cells, at least
duel-walker = Who walks
duel-choices = Duels
duel-by-hand = Walk it yourself
duel-goal = Goal: waste only { $least }
duel-yourself = Face the adversary yourself.
duel-opening = Nothing is decided beyond what the robot has sensed. The adversary waits for its moves.
duel-challenge = “Nobody gets through my room with fewer than { $least } wasted steps. Can you get down to that?”
duel-rulings = The adversary's choices
duel-at-step = Step { $step }
duel-steps = Walked
    .about = The steps of the online tour.
duel-offline = With a map
    .about = The steps of a checked tour through the final room.
duel-ratio = Ratio
    .about = The first divided by the second.
duel-race = Compare the two tours
duel-open = Open the room as a level
duel-keep = Keep it among your rooms
duel-kept = “{ $name }” is now in Watch, under “Your rooms”
duel-builder = Who builds
duel-you = You
duel-first-size = Cells to begin with
duel-title-building = { $walker } against you
duel-building = You are the adversary
    .about = Rebuild the room ahead of the robot, so that it walks further than a robot with a map would.
    .build = Tap or drag to turn floor into wall, and wall into floor.
    .fixed = What the robot has sensed is fixed.
    .pace = Start, pause or step the robot below, and choose its speed.
    .floors = The arrows above the room change the floor that you build on.
    .tip = Let it pass a free cell, then make that cell a dead end, so that the robot must come back for it.
duel-build-paused = Tap or drag to build walls and floor. Then let the robot walk.
duel-build-ahead = Build ahead of the robot. What it has sensed is fixed.
duel-fixed = The robot has sensed that cell, so it is fixed.
duel-built-solving = The robot is home. Looking for the shortest tour of your room…
duel-built-nothing = You built nothing.
duel-extra = Extra steps
    .about = The first less the second. With ≥, an even shorter tour may exist.

## Exporting from the window

exporting-what = What
exporting-tour = Whole tour
exporting-step = Step { $step }
sheets-map = With the map
    .about = Find a short tour, and count the room’s cells and edges.
    .puzzle = The puzzle to solve on paper: its rules, its goal, and its board several times over.
sheets-pair = For two
    .about = One pupil gets the room and answers as the sensor. The other maps it on a blank grid.
sheets-tiles = Programming
    .about = Draw a program of arrows, and shorten it with repeats.
sheets-preview = A preview of the sheet
sheets-previous = Previous sheet
sheets-next = Next sheet
exporting-format = Format
exporting-svg = SVG
    .about = Sharp at any size, for the web and for print.
exporting-png = PNG
    .about = A picture that every program takes.
exporting-gif = GIF
    .about = The robot's walk as an animation.
exporting-tex = TikZ
    .about = A LaTeX document, for papers and exercise sheets.
exporting-pdf = PDF
    .about = A page to print.
exporting-save = Save…

## Scenes in lessons and playlists

scene-too-hard = a scene can show the shortest tour only in rooms of up to { $most } cells
scene-too-large = an adversary builds at most { $most } cells
scene-battery-in-duel = a scene with an adversary has no battery
scene-strategy-count = { $most ->
        [one] this scene needs exactly one built-in strategy
       *[other] a scene needs from 1 to { $most } built-in strategies
    }

## A known gap between the paper's CellExplore and its bound

bound-exceeded = You have found one of the rare rooms in which our reading of this strategy exceeds the paper's bound.

## The editor

editor-lattice-square = Squares
    .about = Four neighbours, as in the paper. Every strategy runs here.
editor-lattice-hex = Hexagons
    .about = Six neighbours, and no cells that touch only at a corner.
editor-lattice-triangle = Triangles
    .about = Three neighbours, so detours are long.
editor-lattice-cube = Cubes
    .about = Floors of squares, joined upwards and downwards.
editor-hint-blank = Drag across the canvas to lay the first floor. Scroll for more space.
    .touch = Drag across the canvas to lay the first floor. Pinch for more space.
editor-hint-brush = Begin on a blank cell to lay floor, or on floor to take it away.
editor-hint-eraser = Drag to take floor away.
editor-hint-line = Drag from a blank cell for a corridor, or from floor for a wall. With Shift it is always floor.
    .touch = Drag from a blank cell for a corridor, or from floor for a wall.
editor-hint-rectangle = Drag from a blank cell for a hall, or from floor for an obstacle. With Shift it is always floor.
    .touch = Drag from a blank cell for a hall, or from floor for an obstacle.
editor-hint-fill = Click a blank area to fill it with floor, or floor to clear it.
editor-hint-doubt = Click a cell to put it in doubt: the adversary may make it a crate. Click it again to make it certain.
    .full = No more cells can be in doubt. Click one to make it certain again.
editor-kind = Played as: { $kind }
editor-blind = Blind
editor-blocks = Blocks to set
editor-play = Play it
editor-shortest = Shortest tour
    .about = The steps that three stars need.
editor-par = Par
    .about = The fewest steps beyond the shortest tour that a player can be sure of, whatever the adversary answers.
editor-best-loss = Most waste
    .about = The most steps beyond the shortest tour that the blocks can cost the robot.
editor-idle = { $count ->
        [one] The framed “?” makes no difference: knowing what it hides would never help a player.
       *[other] The { $count } framed “?” make no difference: knowing what one hides would never help a player.
    }
editor-hint-start = Click where the robot starts, or drag to aim it. Click it again to turn it.
editor-hint-select = Drag a frame around some floor, or click a piece.
editor-hint-selected = Drag the selection to move it. You can also mirror, rotate or copy it.
# Under a tool's icon on a phone, in at most eight letters.
editor-tile =
    .brush = Brush
    .eraser = Eraser
    .line = Line
    .rectangle = Box
    .fill = Fill
    .place-start = Start
    .doubt = Doubt
    .select = Select
    .more = More
editor-brush-width = Width of the brush, the eraser and the line
editor-in-pieces = the room is in { $pieces } pieces, and { $count ->
        [one] one cell is
       *[other] { $cells } cells are
    } out of reach
editor-join = Join
editor-drop = Remove
editor-off-wall = no bound holds unless the robot starts with its back to the outer wall
editor-to-wall = Move it there
editor-no-room-yet = your drawing cannot be explored yet: { $cause }. It waits in the editor
editor-too-large = the canvas ends here: a side has at most { $side } cells, and the whole at most { $area }
editor-other-lattice = what you copied has cells of another shape
editor-sinuosity = Sinuosity W
    .about = How much corridor of odd width winds the way that the robot pays for. On squares only.
editor-steps = Steps S
    .about = The length of the chosen strategy's tour.
editor-name = Name
editor-description = A tip for players
editor-author = Author
editor-scenery = Shown as: { $place }
    .shown = Show it while I draw

## Saving

editor-save-copy = Save a copy
editor-state-unsaved = There are unsaved changes.
editor-state-saved = Saved among your rooms.
editor-state-copy = Saving adds it to your rooms. No original is changed.
editor-saved = “{ $name }” is saved among your rooms
editor-saved-renamed = another room has that name, so this one is saved as “{ $name }”
editor-saved-empty = “{ $name }” is saved without any floor. “Earlier versions” has what it was before
editor-earlier = Earlier versions
    .version = { $saves ->
        [one] Before the last save
       *[other] { $saves } saves ago
    }: { $cells }
    .about = It comes back as an unsaved change, so you can look before you save.
    .restore = Bring it back
editor-copied-room = the whole room is on the clipboard, as text
editor-shape = Size and cells
    .lattice = Rows and columns stay as they are. Undo takes the change back.
    .one-floor = Only the floor on show is kept. Undo takes the change back.
    .columns = Columns
    .rows = Rows
    .floors = Floors
    .size = A larger room goes on with floor to the right and below, and a smaller one is cut off there.
    .too-large = That is more cells than the window can show.
    .apply = Apply
editor-drafts = { $count ->
        [one] 1 unsaved drawing
       *[other] { $count } unsaved drawings
    }
editor-not-saved = nothing was saved, and nothing overwritten. { $cause }
editor-no-draft = no draft could be kept, so a crash would lose your changes. { $cause }
editor-unsaved = Save your changes?
    .question = “{ $name }” has changes that are not saved.
    .emptied = You have erased all of “{ $name }”. Your saved room is still whole.
    .leave = Keep the saved room
    .save-empty = Save it empty
    .new = “{ $name }” is not saved among your rooms.
editor-discard = Discard
editor-recovered = An unsaved drawing is waiting
    .about = “{ $name }” was not saved when Gridrover ended, or is open in another window.
    .next = Show the next of { $count } more
    .waits = the drawing waits in the Edit tab
editor-continue = Go on drawing
editor-later = Later
editor-format-ron = Gridrover level
    .about = Everything: the room, the start, and your words.
editor-format-game = To be played  (.pack.ron)
    .about = A friend who opens it gets the room unsolved, with your tip and with stars to win.
editor-format-txt = Text
    .about = Rows of # and dots, for any text editor.
editor-format-map = Moving AI map
    .about = For pathfinding benchmarks.
editor-format-png = Picture
    .about = One pixel for each cell.
editor-format-csv = Spreadsheet
    .about = 1 for a wall and 0 for floor.

## Generating

editor-size = Size
editor-seed = Seed
editor-width = Corridor width
editor-take = Edit this room
editor-another = Another
editor-cell-count = { $count ->
        [one] one free cell
       *[other] { $cells } free cells
    }

## Importing

import = Import a floor plan
import-reading = Looking for a good cell size…
import-summary = { $name }: { $columns } × { $rows }, { $cells }
import-no-floor = No cell is free. Try smaller cells, another threshold, or inverting.
import-cell-pixels = Cell size in pixels
import-cell-metres = Cell size in metres
import-cell-size = Smaller cells keep narrow doors open; larger ones are easier to watch.
import-threshold = Threshold
    .about = Whatever is darker than this is a wall.
import-invert = Invert: swap wall and floor
import-two-readings = Which is the floor?
import-light = The light parts
import-dark = The dark parts
import-legend = What is what
    .about = Click one to turn wall into floor, or back.
    .space = space
    .empty = empty
import-doubt = Say what it is under “What is what”.
import-no-part = No part is kept. Click one in the picture.
colour-transparent = transparent
colour-white = white
colour-pale = light grey
colour-grey = grey
colour-black = black
colour-red = red
colour-orange = orange
colour-yellow = yellow
colour-green = green
colour-cyan = cyan
colour-blue = blue
colour-purple = purple
import-part = Parts to keep
    .number = Part { $number } of { $count }
    .several = { $kept } of { $count } parts
    .all = All
    .join = Join them by short passages
    .about = Blue is kept and orange is left out. Click a part to change that.
import-open = Open
import-reset = Reset

## Lessons

action-edit-slide-room = Edit this room, then return
action-present-from-start = Present from the first slide
action-present-from-here = Present from this slide
action-blank = Black screen
lessons-reveal = Reveal
lessons-predict = Make a prediction first.
lessons-way-back = Back to the slide
lessons-own = Your own lesson
    .about = Set up any scene, in any mode, and press { $key } to make it a slide.
lessons-own-title = My lesson
lessons-slide-title = Title
lessons-slide-answer = Text once the robot has walked
lessons-slide-text = Text
lessons-lesson-title = Name of the lesson
lessons-figures = These are filled in from the scene: { $names }
lessons-robot = a walk
    .best = the shortest tour
lessons-no-such-robot = “{ $name }” counts the steps of a robot that is not on this slide, which has { $robots }
lessons-no-answer = this question can have no answer, since the scene does not give the number that it asks for. Choose “None” or “Own choices”
lessons-ask = Question
    .nothing = None
    .prediction = Predict the result
    .choice = Own choices
    .right = Right
    .wrong = Wrong
lessons-add-to = Add to
lessons-new = A new lesson
lessons-add = Add the slide
lessons-added = This is now slide { $slide } of “{ $lesson }”, under Learn
lessons-reword = Change the text
lessons-earlier = Move earlier
lessons-later = Move later
lessons-delete = Delete this slide?
    .lesson = Delete this lesson?
lessons-unknown = there is no lesson “{ $id }”; choose from { $known }, or give a file
lessons-too-large = a lesson's file has at most { $most } MiB
lessons-slide-count = a lesson has from 1 to { $most } slides
lessons-in-slide = slide { $slide }: { $cause }
lessons-question-in-game = a slide that is played cannot also ask a question
lessons-lonely-race = the question Winner needs at least two strategies
lessons-option-count = a question has at most { $most } wrong choices
lessons-unknown-figure = there is no figure “{ $name }”; choose from { $known }
lessons-too-slow = a slide takes at most { $most } minutes
lessons-stop-in-game = a slide that is played can have neither stops nor a chart
lessons-stop-count = a slide has at most { $stops } stops, each with at most { $marks } marks
lessons-stop-order = the stops must stand in the order in which they are reached
lessons-bad-choice = a choice needs from 2 to { $most } options that are not empty, and one of them must be right, counted from 1
lessons-bad-beside = rooms side by side must both be fixed, flat and of the same cells, with no player and at most { $most } robots in all
lessons-not-stored = the lesson “{ $name }” is not stored here; a teacher’s own lesson travels as a file
lessons-unproven = This is the best tour that was found. It is not proven that none is shorter.
lessons-skip = Skip the walk
lessons-go-on = Go on
lessons-school = For ages 14 and up
lessons-young = For ages 8 to 12
lessons-deeper = The deeper course
lessons-length = { $slides ->
        [one] 1 slide
       *[other] { $slides } slides
    } · { $minutes } min
lessons-present = Present
lessons-plan = Plan
    .about = One page to print, with times, notes and answers
lessons-copy = Make a copy to change
    .done = This is now your own copy. The buttons under a slide change it
    .title = { $title }, my copy
lessons-one-more = One more
lessons-one-fewer = One fewer
lessons-add-stop = Stop here for the clicker
lessons-stop =
    .step = Stop { $stop }, at step { $step }
    .event = Stop { $stop }, at event { $event }
    .end = Stop { $stop }, at the end
lessons-marks = Show and count
    .about = To point at cells and edges, click them in the room before you add the stop. A right click picks an unvisited part.
    .placed = Pointed at: { $count }
    .always = Show all the time
lessons-more = Chart, notes and more
lessons-whole = The whole lesson
lessons-aim = Aim, for the plan
lessons-notes = Notes, for the plan
lessons-notes-window = Notes
    .about = Opens your notes in a second window, which stays on your own screen while you present
    .how = This window follows the slides in the other one. Keep it on your own screen, and move the other to the projector.
    .next = Next: { $title }
    .blocked = the browser has blocked the window for your notes. Allow pop-ups for this site
lessons-handout = Handout
    .too-long = a handout has at most { $most } pages
    .none = only a lesson with a handout can save one, and only as .pdf
lessons-view =
    .new = New slide
    .add-text = Slide with text only
    .add-picture = Slide with a picture
    .rules = Show the strategy’s rules, with the active one lit
    .picture-of = The picture of the slide “{ $name }”
lessons-bad-view = a slide with a chart or a game cannot have a “view”
    .rules = only a slide with a strategy can show rules
    .picture = a picture must be a PNG or JPEG file in base64
lessons-formulas = Formulas are set as you type them: S <= C + E/2, n^2 or S_opt. One on a line of its own gets stacked fractions.
lessons-minutes = minutes
lessons-walker = Name of a recorded tour
lessons-beside = Put it beside the room of the last slide
lessons-picture = Picture
    .line = Number line
    .bars = Bars
    .stop = from stop
    .lower = Lower bound
    .label = What this ratio stands for
    .about = Each ratio is a cost without knowing, over the best cost with hindsight. With stop 0 it shows at once.
mark =
    .neighbours = The sensor
    .waiting = Waiting cells
    .parts = Parts
    .tree = Tree
    .repeats = Wasted steps
    .cells = Cells
    .edges = Edges
    .layers = Layers
    .squares = Sinuosity
    .reserved = Reserved cells
mark-outside = a mark points at { $cell }, which is outside the room
mark-long-label = a label has at most { $most } letters
mark-no-side = the cell { $cell } has no side towards { $dir }
mark-uncountable = parts, cells, edges, layers and squares are shown only in a fixed, flat room of up to { $most } cells
tally =
    .cells = Cells: C = { $count }
    .edges = Edges: E = { $count }
    .offset = Edges of the { $layers }-offset: { $count }
    .layers = Layers: { $number }
    .squares = W = { $sum }
    .waiting = Waiting cells: { $number }
    .repeats = Wasted steps: { $count }
    .part = Cells in part { $letter }: { $number }
    .there = Edges of the tree: { $number }
    .back = Walked twice: { $number }
    .reserved = Reserved cells: { $number }
plain-tally =
    .cells = Cells: { $count }
    .there = Pieces of thread: { $number }
chart =
    .online = Not knowing the future
    .offline = With hindsight
    .perfect = 1: as good as with a map
    .impossible = No strategy can
    .open = Open
    .achieved = Achieved
chart-bad = a chart needs from 1 to { $most } ratios, each at least 1 and of numbers up to { $largest }

## The course. Every number that belongs to a scene is a variable, worked out from that scene.

lesson-school = Exploring blind
    .aim = For ages 14 and up; nothing is assumed. Pupils learn what an online problem is, measure a plan against hindsight, and see why no plan can be perfect. You need a projector. F5 starts, Page Down goes on, B blanks the screen. Take a vote before each answer. For a second hour: the sheet for two (under “Worksheets to print”), and the Homework tab.
slide-blind = You are the robot
    .text = You are a vacuum cleaner in a dark room, and you feel only the four cells next to you. Visit every cell and come home, in as few steps as you can. Use the arrow keys, or tap a cell.
    .answer = You took { $steps } steps. Now that you see the room: which of your choices were luck?
    .notes = Show nothing beforehand. One pupil steers while the class calls the moves. At a fork, ask: how do you know? Nobody can. Write the steps on the board.
slide-senses = What the robot knows
    .text = Now a robot called SmartDFS tries the same room. It has no camera and no map, but it forgets nothing.
    .first = This is all that it knows at the start: two ways are free, and two are walls.
    .second = It has felt the ringed cells, but not been there. Behind each there may be a wall, or a whole hall.
    .answer = Home after { $steps } steps. It knew that it was done when no cell was left waiting.
    .notes = At the second stop, ask: how will the robot know that it has been everywhere?
slide-fewest = With a map
    .text = This robot has the map, and plans before it moves. How many steps will it need?
    .first = First count the cells. Each must be entered, and home is entered last.
    .a = Fewer than { $cells }
    .b = Exactly { $cells }
    .c = More than { $cells }
    .answer = A step enters only one cell, so no tour has fewer than { $cells }. Here a map is enough to waste none.
    .notes = Give pairs a minute to trace a tour with a finger, then vote. In a room with dead ends even a map cannot save every step.
slide-online = Online and offline
    .text = A problem is online if you must decide before you know everything. That has nothing to do with the internet. With the map, the same problem is offline.
    .first = The numbered steps are the price of not knowing.
    .answer = To judge an online plan, divide: { $steps } steps by { $steps2 } is { $ratio }. A perfect plan would score 1.
    .notes = Have the class work out its own score: its steps from slide 1, divided by { $optimum }. Collect online choices from life, such as picking a queue or a parking space.
slide-skis = Rent or buy?
    .text = Skis cost €20 a day to rent, or €200 to buy. You do not know on how many days you will ski. Which plan can never go badly wrong?
    .a = Buy at once
    .b = Always rent
    .c = Rent for 9 days, then buy
    .buy = Buy at once: you give up after 1 day
    .rent = Always rent: you ski on 120 days
    .mix = Rent 9 days, then buy: you stop on day 10
    .first = Give each plan its worst luck. You buy, and hate skiing: you have paid ten times as much as was needed.
    .second = You rent, and love it for years: twelve times as much, and it gets worse with every day.
    .third = The worst that can happen to the third plan is that you stop just after you have bought.
    .answer = Whatever happens, it costs less than twice what hindsight would. Can a robot promise as much?
    .notes = Pairs find the worst luck for each plan before you show it. The scores are 10, 12 and growing, and 1.9. A plan is judged by its worst case, not by how likely that is.
slide-thread = A plan with a promise
    .text = This robot, DFS, unrolls a thread into each new cell. When it is stuck, it winds the thread back. How many steps will it take for { $cells } cells?
    .first = Stuck. Each piece has been walked once, and is now walked back.
    .answer = { $steps }: a piece for each cell but home, and each walked twice. So in any room it needs less than twice as many steps as a map would.
    .notes = This is depth-first search, DFS. Let the class count the pieces aloud. Ask for 100 cells: 2 × 99 = 198 steps, and a map needs at least 100.
slide-cut-off = Now or later?
    .text = Both robots take shortcuts. When its own track cuts off a corner, SmartDFS does that corner at once. The other leaves it for later. Who is home first?
    .first = Here the rest falls into two parts, A and B. Which would you do first, and why?
    .answer = SmartDFS, with { $steps } steps against { $steps2 }. The other has to walk all the way back for the part that it left out.
    .notes = At the stop, A is the one to do first: B is on the way home, and A is not. Did it happen to the class on slide 1?
slide-trickster = The worst luck
    .text = Could a cleverer robot always be nearly perfect? Try. This corridor does not exist yet: an adversary builds it as you walk, and never takes back what you have felt.
    .answer = You took { $steps } steps where { $optimum } would do: a score of { $ratio }. Was it your fault?
    .notes = Let two pupils try, one turning back and one pushing on; Backspace starts again. Turning back early does not help: the adversary waits until the corridor is long. It is the bad luck of the skis, since its room could have been there all along.
slide-trap-turns = If you turn back
    .robot = Turns back
    .text = A robot cannot see where a corridor ends. Sooner or later it turns back to try the other way, or it pushes on for good. The adversary has a room ready for each. This robot turns back.
    .first = It has turned back? Then each end was only one cell further on, and it must walk it all again.
    .answer = { $steps } steps against { $steps2 }: nearly twice as many.
    .notes = Ask: so should the robot never turn back? The next slide answers that.
slide-trap-pushes = If you push on
    .robot = Pushes on
    .text = This robot never turns back. The adversary has a room for that too.
    .first = It has pushed on? Then the corridor was a ring, and one cell at the far end is left over.
    .answer = { $steps } steps against { $steps2 }: nearly twice as many again. The longer the corridor, the closer it gets to twice. So no robot can promise a score below 2.
    .notes = Work it out for a shortest tour of 1000 steps: 1992 ÷ 1000 = 1.99. This is the idea of a proof about all robots at once, even those not yet invented. The thread’s promise is the best there is.
slide-vacuum = The one at home
    .text = A cheap vacuum cleaner has no plan: it bounces off the walls at random. Rover feels just as little, but it remembers and plans. How many times as far will the cheap one go?
    .answer = { $steps } steps against { $steps2 }. And that is with help: we led it to the cells that it kept missing, and home.
    .notes = Collect guesses first. Ask whose robot at home bumps about, and whose drives in lanes.
    .a = About twice
    .b = About six times
    .c = About fifty times
slide-school-recap = What to remember
    .text =
        - Online means deciding before you know everything.
        - We judge a plan by its worst luck, against hindsight.
        - The thread never needs more than twice the steps.
        - No robot can promise better, but in most rooms good ones waste little.
    .notes = Before you show it, each pupil writes one sentence: what does “online” mean?
lesson-young = A robot in the dark
    .aim = For ages 8 to 12. Children find out how little a robot senses, act as its sensor, and write their first programs, with a repeat. You need a projector, and for each pair one copy of the handout, scissors, a pencil and a coin. Tablets or computers are welcome for slide 7, but the handout’s last page does as well. F5 starts, and Page Down goes on.
slide-young-dark = In the dark
    .text =
        A robot has to clean a room at night. It cannot see.
        - It feels only the four cells next to it.
        - It must visit every cell.
        - Then it must find its way home.
        How would you do it?
    .notes = Let everybody close their eyes and point to the door. Ask: how do you find your way in the dark? Collect two or three ideas, such as feeling along the wall.
slide-young-walk = You are the robot
    .text = Visit every cell and come home. Which way shall we go?
    .answer = Home after { $steps } steps! Could you do it in fewer, now that you know the room?
    .notes = One child steers with the arrow keys while the class points the way. Write the steps on the board. Press Backspace, and let a second child try with what the class now knows. Ten steps are the fewest.
slide-young-feel = What the robot feels
    .text = The robot has a sensor. At every cell it asks: wall or free?
    .first = A tick means free. A cross means wall.
    .second = It has felt the cells with a ring, but it has not been there yet. It must not forget them!
    .notes = At the first stop, let the class call out the four answers: up, right, down, left. They do the same for a partner next.
slide-young-partner = Be the sensor
    .text =
        Work in pairs. Cut your sheet in two.
        - The sensor keeps the room secret, and says only “wall” or “free”.
        - The robot asks, draws what it hears, and moves its coin.
        - When the robot is home, count its steps. Then swap.
    .notes = Hand out pages 1 and 2, one for each round, and stand a book between the children. The sensor follows the robot with a finger. Ask afterwards: when did you know that you had been everywhere?
slide-young-arrows = A program
    .text = A program tells the robot what to do, one tile after another. Will this one visit every cell and come home?
    .a = Yes
    .b = No
    .answer = The tile that lights up is the one that the robot is doing.
    .notes = Let the children trace the arrows in the air before they vote. Press the left arrow key to go back step by step.
slide-young-repeat = Again and again
    .text = An orange block repeats the tiles inside it. How many steps will the robot take?
    .a = 4 steps
    .b = 6 steps
    .c = 12 steps
    .answer = Three times two steps down the stairs, and three times two steps up.
    .notes = Clap the pattern: right, down, right, down, right, down. Ask what would change for a hundred stairs: only the two numbers.
slide-young-program = Your turn
    .text =
        Now you write the program.
        - On a screen: open Code, and begin with “First steps”.
        - On paper: draw arrows in the boxes, and let your partner be the robot.
        If the robot bumps into a wall, find the tile that did it, and try again.
    .notes = On screens, exercises 1 to 4 fit the time, and quick pairs go on. On paper, hand out page 3. Its shortest program is 4 × (right, down) and 4 × (up, left): 16 steps from 4 arrows and 2 frames.
slide-young-recap = Feeling and repeating
    .text = This program does not count. It goes ahead until it feels a wall, turns right, and does that again.
    .answer = It works in a ring of any size. A sensor, a repeat and a few steps: that is how real robots are programmed.
    .notes = Ask what the program would do in a longer ring. Exercises 7 and 8 are the next lesson.

lesson-model = The problem
slide-robot = A short-sighted robot
    .text = A lawn mower or a vacuum cleaner starts in a room of square cells that it does not know. We see the whole room; it does not. This course follows the paper “Exploring Grid Polygons Online” by Icking, Kamphans, Klein and Langetepe.
    .first = It senses only whether the four cells next to it are free, and it remembers that.
slide-tour = Every cell, then home
    .text = The robot starts with its back to the outer wall. It must visit each cell and return. We count its steps, S.
    .first = Each step enters one cell, so no tour has fewer steps than the room has cells.
    .second = This one takes S = { $steps }. Every step beyond C = { $cells } enters a cell again, and is waste.
slide-your-turn = Your turn
    .text = Be the robot. Use the arrow keys, or tap a cell. Visit every cell and come home, and notice how often you have to choose without knowing enough.
    .answer = You took { $steps } steps. With a map, { $optimum } would have done.
slide-ratio = The price of not knowing
    .text = An online robot decides as it goes. An offline robot has the map. A strategy is called c-competitive if in every room it takes at most c times the offline steps.
    .answer = Here they take { $steps } and { $steps2 } steps, a ratio of { $ratio }. How small can c be?
slide-thin = Thin rooms
    .text = This room has C = { $cells } cells. How many steps does the best tour take, map in hand?
    .first = An edge is a side between floor and wall. A thin room has many.
    .answer = { $optimum }, which is 2C − 2. Every passage is a dead end, and must be walked in and out.
slide-thick = Thick rooms
    .text = Again C = { $cells }, but this room is thick.
    .first = The same floor has far fewer edges.
    .answer = The best tour takes { $optimum } steps. Waste happens along walls. So a good strategy should take C steps plus something that grows only with E.
slide-dfs = Depth-first search
    .text = DFS enters a new cell whenever it can. When it cannot, it steps back the way it came. How many steps will it take for these { $cells } cells?
    .first = The moves into new cells form a tree. From this dead end, DFS walks an edge for the second time.
    .answer = { $steps }. The tree has C − 1 edges, each walked twice. No tour is shorter than C, so DFS is 2-competitive.
slide-two-cases = Why 2 is the limit
    .turns = Turns back
    .pushes = Pushes on
    .text = Start any robot in a long corridor. It either comes back to its start or pushes on, and there is a room for each case.
    .first = Case 1: it is back. The corridor ends one cell beyond each place where it turned, so it walks everything again.
    .second = Case 2: it pushed on to a fork. The branch that it took is a ring, and the other is one cell deep.
    .answer = { $steps } against { $steps2 }, and { $steps3 } against { $steps4 }: twice the shortest tour, less 4 or 8 steps at any length. So in longer corridors both ratios tend to 2.
slide-two = The adversary at work
    .text = Nobody need know the case beforehand: an adversary builds the room while the robot walks. It wants a long corridor, so a robot that comes back early finds both ends still open. Only once the room has its size does a return close them.
    .answer = This robot pushed on, and took { $steps } steps against { $optimum }.
slide-model-recap = What to remember
    .text =
        - Every tour has at least C steps.
        - DFS takes 2C − 2, so it is 2-competitive.
        - Where there may be holes, no strategy has a better ratio.
        - Yet thick rooms allow far less waste. So we look for bounds in C and E.

lesson-smart-dfs = SmartDFS
slide-shortcut = First idea: shortcuts
    .text = The adversary needed a hole. In rooms without holes we can do better than DFS. First, do not retrace every step: take the shortest known way to the last cell that still has work.
    .answer = That brings { $steps2 } steps down to { $steps }.
slide-split = Second idea: split cells
    .text = At a split cell the unvisited cells fall into two parts. SmartDFS first finishes the part away from home. “Corners last” is the same robot without that rule. Who is home first?
    .first = The split cell is the diamond. Part B lies on the way home; part A is cut off.
    .answer = SmartDFS, with { $steps } steps against { $steps2 }. The other crosses the room twice more to fetch A.
slide-layers = Layers and offsets
    .text = With a hand on the wall, SmartDFS peels the room like an onion. What is left after k layers is the k-offset.
    .first = A cell’s layer is its distance from the wall, corners included.
    .second = Count the edges of the whole room.
    .third = One layer is gone, and with it 8 edges: one round turns four corners more one way than the other, and each costs two.
    .fourth = Another layer, and 8 edges fewer again.
    .answer = Each layer takes at least 8 edges with it. The proof spends those edges on the detours.
slide-type-one = Type I: enclosed
    .text = How does the robot know which part leads home? By the layers around it.
    .first = Part A is completely surrounded by the layer that the robot is walking. That is type I, and it comes first.
slide-type-two = Type II: untouched
    .text = Here the passage is one cell narrower, so the second layer cannot go through and back.
    .first = The current layer has not reached part A at all: only outer layers lie around it. That is type II, and it also comes first.
slide-type-three = Type III: begun
    .text = One part is always left for last. Watch the main hall wait at each diamond.
    .first = The current layer surrounds part B only partly. That is type III. The layer began there, so it is the way home.
slide-smart-bound = The guarantee
    .text = Without holes, SmartDFS takes at most C + E/2 − 3 steps. How many will it take here?
    .first = Count the cells.
    .second = With C = { $cells }, now count the edges.
    .answer = { $steps }, and { $cells } + { $edges }/2 − 3 = { $bound }. So the bound is tight: it cannot be lowered.
slide-narrow = Narrow passages
    .text = Passages of width 1 and 2, tinted here, have many edges but do no harm: SmartDFS walks them exactly as the best tour does. So the proof can cut them out, and look at the wide parts one by one. The trouble starts at width 3.
slide-four-thirds = The worst case: 4/3
    .text = In a corridor of three lanes, SmartDFS finishes the middle lane at the far end. The best tour zigzags.
    .first = It must walk the length a fourth time, where three would do.
    .answer = { $steps } steps against { $steps2 }, a ratio of { $ratio }. Longer corridors approach 4/3, and no room without holes is worse.
slide-straw-man = Why not look first?
    .text = An obvious plan: walk round the wall, which reveals the room, and then plan the rest perfectly. Who is home first?
    .answer = SmartDFS, with { $steps2 } steps against { $steps }. The other robot has to go all the way back for what it left out.
slide-smart-recap = What to remember
    .text =
        - SmartDFS takes shortcuts, and does cut-off parts first.
        - The layers tell it which part leads home.
        - Without holes it takes at most C + E/2 − 3 steps.
        - It is 4/3-competitive there, and three lanes are its worst case.

lesson-limits = What no robot can do
slide-blocks = The 7/6 adversary
    .text = This adversary builds no holes. It watches the first steps in each block, and only then gives the block its shape. Could some strategy still be perfect?
    .a = Yes, a clever one
    .b = No, none
    .answer = Each start has a shape in which it is a mistake. Here: { $steps } steps against { $optimum }. Chains of blocks force 7/6 on anyone.
slide-your-duel = Try to beat it
    .text = Now you walk. The cells with a question mark are not hidden: they do not exist yet. The adversary never takes back an answer, and still you cannot win.
    .answer = You took { $steps } steps where { $optimum } would do. On that room, any robot that starts as you did is caught.
slide-holes = Why holes break it
    .text = When the robot passes between two walls, it may have cut the room in two, or one of them may be only a pillar. It cannot tell which.
    .first = If the marked cell belonged to the outer wall, this would be a split. It is a pillar, so the rest still hangs together.
    .answer = With H = { $holes } holes, SmartDFS takes { $steps } steps. Without holes, its bound would be { $simple_bound }.
slide-limits-recap = What to remember
    .text =
        - An adversary proves a bound for all strategies at once.
        - Without holes the paper’s forces 7/6, and with holes 2.
        - Among holes, a robot cannot tell whether it has cut off a part.

lesson-cell-explore = CellExplore
slide-reserve = Keep a lane for later
    .text = CellExplore needs no split cells. In forward mode it follows the wall, and reserves the cells on its other side, shown as rings.
    .first = It is stuck, and turns to backward mode. The reserved lane leads home.
    .answer = It came home over fresh cells: { $steps } steps for { $cells } cells.
slide-division = Division cells
    .text = On the way back, a cell that is neither visited nor reserved may appear beside the lane.
    .first = This is a division cell. The robot switches to forward mode, treats the new part as a room of its own, and then resumes its way back.
slide-sinuosity = Sinuosity
    .text = Lanes come in pairs, so a corridor of odd width costs one extra pass. Its walls pay for that, except in bends.
    .first = As we read the paper: where the wall bends away twice in a row, grow a square from the first corner, and one more from the start. An odd side q adds q − 1.
    .answer = The sum is the sinuosity, W = { $sinuosity }. It pays for the extra pass in the bends.
slide-explore-bound = A bound with holes
    .text = The paper’s bound for CellExplore is C + E/2 + 3H + W − 2. Here C = { $cells } and H = { $holes }. How many steps will it take?
    .first = The edges of the hole count too.
    .second = With E = { $edges }, only the sinuosity is left.
    .answer = { $steps }, and the bound is { $bound }. The paper leaves details open, and our reading exceeds the bound in a few odd rooms.
slide-practice = Among pillars
    .text = CellExplore+ skips what is already done on its way back. It has the same bound. Who is home first?
    .answer = They take { $steps }, { $steps2 } and { $steps3 } steps. A bound speaks of the worst room; most rooms are kinder.
slide-explore-recap = What to remember
    .text =
        - CellExplore keeps a lane for the way back.
        - It needs no split cells, so holes do not mislead it.
        - The paper’s bound is C + E/2 + 3H + W − 2.
        - In thick rooms that is little more than C.

lesson-today = Known and open today
slide-gap = The gap is closing
    .text = What is the best ratio that a strategy can promise in rooms without holes?
    .first = Icking, Kamphans, Klein and Langetepe left it between their adversary and SmartDFS.
    .second = A better strategy has since lowered the upper bound.
    .third = And a harder adversary has raised the lower one.
    .a = 7/6
    .b = 4/3
    .c = Neither
    .blocks = The blocks adversary
    .smart = SmartDFS
    .better = Kolenderska, Kosowski, Małafiejski, Żyliński
    .harder = Brock, Brückmann, Langetepe, Wude
    .answer = It lies between 13/11 and 5/4, and where is open. With holes it is exactly 2.
slide-lattices = Other cells
    .text = Without holes, SmartDFS also works on hexagons, within C + E/4 − 5/2 steps, and on triangles, within C + E − 4. On both it is 4/3-competitive.
    .answer = It takes { $steps } steps for { $cells } cells, and the bound is { $bound }.
slide-cubes = The third dimension
    .text = Among cubes the robot has six neighbours, and a track no longer cuts a room in two. The arguments about layers fail, and we know of no bound below that of DFS, here { $twice }.
    .answer = Yet this robot takes only { $steps } steps for { $cells } cells.
slide-open = Over to you
    .text = Rover is built for practice, and has no proven bound below that of DFS. Who is home first in this cave?
    .answer = They take { $steps }, { $steps2 }, { $steps3 } and { $steps4 } steps. Can you draw a room that fools Rover?
slide-today-recap = What to remember
    .text =
        - With holes, the best ratio is 2.
        - Without, it lies between 13/11 and 5/4.
        - SmartDFS carries over to hexagons and triangles, but not to cubes.
        - A bound speaks of the worst room. In practice, other strategies win.
lesson-battery = With a battery
slide-recharge = Home to recharge
    .text = A real robot has a battery. This one lasts for { $battery } steps, and only home recharges it. Watch the orange part of the gauge: that much is needed for the way home.
slide-reach = How far can it get?
    .text = This battery lasts for { $battery } steps. How far from home can the robot go?
    .a = Half as many steps
    .b = Just as many steps
    .c = Anywhere, with enough trips
    .answer = Each step out needs a step back, and more trips do not help. Of the { $cells } cells, { $out_of_reach } are out of reach. The robot visits all the others.
slide-battery-turn = Your turn
    .text = Steer the robot with the arrow keys. It has { $battery } steps on a charge. Can you find new cells on the way home too?
slide-battery-race = Carry on, or plan again?
    .text = After each charge, DFS goes back to where it broke off. Rover plans each trip anew. Who is done first?
    .answer = They take { $steps } and { $steps2 } steps. Going back over old cells uses charge and finds nothing.
slide-battery-recap = What to remember
    .text =
        - Take a step only if the charge lasts for the way home from there.
        - Then the robot is never stranded, and misses nothing in reach.
        - Good trips find new cells on the way out and on the way home.

## The exhibit

kiosk-question = How do you clean a room that you cannot see?
    .race = Which robot is home first?
    .duel = What if the room is built against you?
    .about = The robot senses only the cells next to it. It must visit the whole room and come home.
kiosk-touch = Touch to try it yourself
kiosk-menu = Menu
kiosk-tally = Steps: { $steps }  ·  Repeated: { $repeats }
kiosk-game = Be the robot
    .about = Find your way through a dark room, and waste no step.
kiosk-sketch = Draw a room
    .about = Can you draw one that trips the robot up?
    .how = Drag to add floor. Tap floor to take it away.
    .apart = The robot will leave out the crossed cells, unless you join them to the room.
    .tour = The robot in your room
kiosk-duel = Face the adversary
    .about = It builds the room while you walk, as meanly as it can.
kiosk-build = Be the adversary
    .about = Build walls ahead of the robot. Can you fool it?
kiosk-puzzles = Solve a puzzle
    .about = You see the room. Can you find the shortest way?
kiosk-program = Program the robot
    .about = Lay arrows in a row, and the robot follows them.
kiosk-pass-on = Let someone else walk it
kiosk-about = About this exhibit
kiosk-still-there = Touch the screen to go on.
kiosk-in-field = { $field }: { $cause }
kiosk-bad-colour = the accent “{ $value }” is no colour; write one such as "#e8a33d"
kiosk-bad-activities = activities needs at least one entry, and none twice
kiosk-games-unused = nobody can play what games names, unless activities has { $activity }
kiosk-file-count = games and showpieces may each name at most { $most } files
kiosk-room-apart = some of its floor cannot be reached from the start; join it to the room, or make it wall
kiosk-no-task = the exhibit cannot offer a task for a program from a pack
kiosk-unfit-room = a room for visitors to play has one floor and at most { $most } cells; a larger one can be among the showpieces
kiosk-no-counts = this file does not hold an exhibit’s counts, so they are not written into it
kiosk-sound = The exhibit is in order. Activities: { $activities }. Rooms to play: { $rooms }. Puzzles: { $puzzles }. Scenes that run by themselves: { $scenes }.
kiosk-wait = Wait
kiosk-again = Once more
kiosk-arcade =
    .game = The arrows move the robot. Press the button to choose from the row below.
    .drawing = The button changes the marked cell. Go down past the edge for the row below.
    .row = Left and right choose, and up goes back to the room.
kiosk-range = { $field } must be from { $least } to { $most }
kiosk-clear = Clear
kiosk-send = Send the robot
kiosk-redraw = Change the room
kiosk-other-adversary = Another adversary
kiosk-scene-count = a playlist has at most { $most } scenes
kiosk-no-player = a playlist runs by itself and cannot have a player
kiosk-in-scene = scene { $scene }: { $cause }
kiosk-restart = the exhibit has ended with { $status }, and starts again
    .hung = the exhibit has drawn nothing for { $seconds } seconds, and is ended
    .never = the exhibit has ended { $times } times in a row just after its start, and is not started again

## Links

copied =
    .without-site = The link is on the clipboard. It opens when it is pasted into Gridrover.
    .result = Your result is on the clipboard
    .link = The link is on the clipboard
    .code = Your code is on the clipboard
    .homework = The link for pupils is on the clipboard
site = Address of the web version
    .about = With it, your links open in any browser. The web version is a folder of files that any web space can host, such as the school’s.
    .bad = This is no web address. One looks like https://school.example/gridrover/
link-failed = something is wrong with this link: { $cause }
link-damaged = its room is damaged, perhaps because the link was cut short on its way
link-too-long = it is longer than the limit of { $most } characters
link-room-too-large = its room is larger than the limit of { $mebibytes } MiB
link-bad-choice = “{ $option }” cannot be “{ $value }”; choose from { $known }
link-bad-step = “step” must be a whole number or “end”, not “{ $value }”
link-bad-slide = “slide” must be a whole number from 1 up, not “{ $value }”
link-bad-seed = “endless” must be a whole number up to { $most }, not “{ $value }”
link-bad-number = “{ $option }” must be a whole number from { $least } to { $most }, not “{ $value }”
link-lacks = it names a “{ $option }” but does not hold one, perhaps because the link was cut short on its way
link-player = “player” walks only in a duel; to play a room, use mode=play
link-program = a link cannot start a program; let it finish its tour, and the link will hold that
link-too-many = at most { $most } strategies can race
link-does-not-fit = this room is too large for a link; save it as a file and hand that out

## The browser

web-store-full = the browser’s storage for this site is full; save your rooms as files, then delete some here
backup = Your work
    .about = Rooms, scripts, lessons, homework and progress go into one file. Loading it adds to what is here.
    .browser = A browser may delete what a site has stored; Safari does after seven days without a visit.
    .save = Save all
    .load = Load
    .loaded = The backup is loaded, with its progress.{ $added ->
        [0] {""}
        [one] {" "}One file added.
       *[other] {" "}{ $added } files added.
    }{ $known ->
        [0] {""}
        [one] {" "}One was here already.
       *[other] {" "}{ $known } were here already.
    }
    .bad-entry = “{ $key }” is nothing that a backup holds
    .too-many = a backup holds at most { $most } files
web-store-off = this browser does not let the site store anything, so drafts, progress and settings last only until you leave; save your rooms as files
web-unreadable = the browser cannot read it; is it a folder?

## Verdicts

verdict-home = Home!
verdict-out-of-reach = { $cells ->
        [one] One cell is
       *[other] { $cells } cells are
    } out of reach. { $numbers }
verdict-perfect = Home, by a perfect tour!
verdict-numbers = { $steps } steps, { $repeats } of them repeated. { $against_map }
verdict-shortest = Even with a map, no tour of this room is shorter.
verdict-none-found = No shorter tour has been found, even with a map.
verdict-map-tour = With a map, { $shortest } would do{ $repeats ->
        [0] {""}
       *[other] , only { $repeats } of them repeated
    }
verdict-with-map = { $tour }: a ratio of { $ratio }.
verdict-tricked = You tricked it into { $extra } extra { $extra ->
        [one] step!
       *[other] steps!
    }
verdict-tricked-at-least = You tricked it into at least { $extra } extra { $extra ->
        [one] step!
       *[other] steps!
    }
verdict-not-tricked = The robot wins: it took no extra step.
verdict-not-seen-tricked = The robot may have found the best way.
verdict-adversary-wins = The adversary wins by { $extra } steps. It can be held to { $least }.
    .blocks = It shaped each part only after the first steps in it. { $numbers }
    .corridor = It chose where the corridor ends only after it saw the way taken. { $numbers }
verdict-adversary-held = The adversary wins by only { $extra } steps. Nobody can do better!
verdict-winner = { $name } wins!
verdict-you-win = You win!
verdict-tie = A tie!
verdict-race = Home in { $steps } steps, { $repeats } of them repeated.
    .last = { $winner } The last, { $name }, repeated { $repeats }.

## The plain voice. Each `plain-<id>` stands in for `<id>`, and needs no word that a child of ten lacks.

plain-verdict-with-map = { $tour }.
plain-strategy-dfs =
    .about = Goes on as far as it can, then walks all the way back.
plain-strategy-smart-dfs =
    .about = Follows the wall, takes shortcuts, and leaves no corner behind.
    .needs = it works only on one floor
plain-strategy-ignore-splits =
    .about = Follows the wall, and comes back later for the corners that it cut off.
plain-strategy-cell-explore-shortcut =
    .about = Keeps a lane free for the way back, and takes shortcuts.
    .needs = its lane for the way back needs squares
plain-strategy-spiral-stc =
    .about = Works through the room in squares of 2 × 2 cells.
plain-rule-advance =
    .why = A new cell next door! The robot takes the one that keeps it closest to the wall.
plain-rule-backtrack =
    .why = Nothing new here, so the robot goes one step back.
plain-rule-split =
    .why = Its own track has cut off a corner. It does that corner now, so that it need not come back.
plain-rule-split-in-order =
    .why = A side room! The robot does that first.
plain-rule-forward-near =
    .why = The robot turns the corner, and saves a lane for the way back.
plain-rule-forward-straight =
    .why = The robot goes on, and saves the cells beside it for the way back.
plain-rule-forward-far =
    .why = Only one way is open, so the robot turns.
plain-rule-backward =
    .why = No way on. The robot comes back over the cells that it saved.
plain-rule-backward-shortcut =
    .why = No way on. The robot takes a shortcut to the last cell that it saved.
plain-rule-division =
    .why = There is more floor beside the way back! The robot goes to look.
plain-rule-stc-grow =
    .why = The robot enters a new block of four cells.
plain-rule-stc-circle =
    .why = The robot goes on round its block of four cells.
plain-rule-stc-back =
    .why = This block is done, so the robot goes back to the one before.
plain-rule-rover-discover =
    .why = The robot has found a new cell, and goes there.
plain-rule-rover-replan =
    .why = The robot has had a better idea, and changes its plan.
plain-rule-rover-follow =
    .why = The robot goes to the next cell of its plan.
plain-rule-rover-cross =
    .why = The next waiting cell is further off. Each step over its own track is wasted.
plain-rule-plan-rest =
    .why = The robot guesses that the rest is empty, and plans a way through it.
plain-adversary-corridor =
    .about = It watches where you go, and only then decides where the corridor ends.
plain-adversary-blocks =
    .about = It builds the room piece by piece, each time in the shape that suits the last steps worst.
plain-duel-opening = “Go on, take a step. I build the walls afterwards.”
plain-corridor-opening = “Left or right? I have not decided where this ends.”
plain-corridor-waits = “Too early! I have built { $cells } of my { $size } cells, so the ends stay open. Walk on.”
plain-corridor-closed = “Back already? You turned one cell too soon. Walk it all again!”
plain-corridor-fork = “Still going? Then have a fork in the road.”
plain-corridor-second-fork = “Trying the other end? That forks too!”
plain-corridor-closed-fork = “Gave up? Every way ended just one cell further on!”
plain-corridor-ring = “Ha, you went in a circle! And you left a cell behind.”
plain-blocks-entered = “A new piece of room. Which way will you go? I am watching.”
plain-blocks-settled = “Got you! I have put the walls so that some cells must be walked twice.”
plain-blocks-settled-repeat = “Over your own track? Thank you, that saves me work!”
plain-legend-reserved = Saved for later
plain-legend-division = New part
plain-legend-split = Corner cut off
plain-legend-unknown = Not seen
plain-legend-sensed = Seen
plain-legend-fixed = Fixed floor
plain-meter-cells = Cells to visit
plain-meter-twice = Everything there and back
plain-measure-cells = Cells
plain-measure-edges = Walls
plain-measure-holes = Islands
plain-editor-sinuosity = Tight bends
    .about = Bends that cost steps, in corridors of an odd width. On squares only.
plain-editor-steps = Steps
plain-offline-cycle = It visits each cell just once.
plain-offline-no-cycle = Even then, some cells are visited twice.
plain-duel-steps =
    .about = The steps that were walked without a map.
plain-editor-off-wall = most robots do better if they start with their back to the outer wall

## Homework: files, codes and marks

homework-not-one = this is neither a homework’s file nor its link
homework-nothing-to-check = the homework holds no codes; name files or folders with codes, or - for standard input
homework-unread = files that were not taken in whole: { $count }
homework-no-room = it has no room yet
homework-in-room = room { $room }: { $cause }
homework-in-question = question { $question }: { $cause }
homework-large-room = a room for homework has at most { $cells } cells, on a grid of at most { $area }
homework-battery = homework takes no room with a battery; switch it off in the editor
homework-long-text = “{ $text }” is longer than { $most } letters
homework-blank-question = its text or one of its choices is empty
homework-bad-letter = the right answer must be the letter of a choice: { $letters }
homework-too-many =
    .rooms = a homework has at most { $most } rooms
    .questions = a homework has at most { $most } questions
    .choices = a question has at most { $most } choices
    .entries = a homework takes at most { $most } entries
    .left-out = a homework takes at most { $most } entries; codes left out from here on: { $count }
    .hints = it has more than { $most } hints
homework-code =
    .none = there is no code in it; a code begins with ROBO1-
    .newer = a code was made by a newer Gridrover
    .unreadable = a code is cut short or changed, so that not even its name can be read
    .twice = “{ $name }” has handed in the same code before; it counts once
    .other = the code of “{ $name }” is for other homework
    .filed = the code of “{ $name }” is for “{ $title }”, and has been added there
    .older = the code of “{ $name }” is an earlier state of the one that is here, and adds nothing
    .piece = a code of “{ $name }” is cut short or changed, and adds nothing to the one that is here; if it is newer, ask for it again
homework-note =
    .lost = lost from the code
    .unplayed = not played
    .blocks = its tour needs { $set } blocks, and the trap has { $most }
    .damaged = the code is cut short or changed, so ask for it again
    .other = made for other homework with the same rooms, so its answers are not marked
    .namesakes = number { $place } of { $count } different entries with this name, as they came in
    .unfinished = not finished after { $steps } steps

## Homework in the window

homework-welcome = Homework that comes back
    .prepare = Pick or draw a few rooms, and add questions.
    .play = Hand out one file or, if your school hosts the web version, a link or QR code for phones. Pupils walk the rooms unseen, and get a short code.
    .results = Paste all the codes, and see the class beside the robots. There is no server and no account.
    .pupil = Are you a pupil? Open the link or the file that your teacher gave you.
homework-new = New homework
homework-untitled = Homework
homework-list =
    .own = Set by you
    .received = Given to you
    .all = All homework
    .progress = Rooms done: { $done } of { $rooms }
homework-size = { $rooms ->
        [one] 1 room
       *[other] { $rooms } rooms
    } · { $questions ->
        [one] 1 question
       *[other] { $questions } questions
    }
homework-delete = Delete this homework?
    .question = “{ $title }” goes for good, with all the work that is kept in it.
    .entry = Remove this entry
homework-step =
    .prepare = 1  Prepare
    .hand-out = 2  Hand out
    .results = 3  Results{ $count ->
            [0] {""}
           *[other] {" "}({ $count })
        }
homework-rooms = Rooms
    .about = Two or three rooms of 20 to 50 cells make a short homework. Pupils do not see them beforehand.
homework-room = Room { $number }
    .of = Room { $number } of { $count }
    .done = Room { $number }: { $steps } steps
    .open = Room { $number } is not finished
homework-puzzle = Puzzle { $number }
    .of = Puzzle { $number } of { $count }
    .done = Puzzle { $number }: your best try is in the code
    .no-slide = A puzzle from a homework cannot be made a slide, since a slide gives hints
    .unjudged = puzzle { $number } will get no marks: { $cause }
    .open = Puzzle { $number } has no finished try
    .scores = A tick means that the goal is reached. A number says by how many steps the pupil’s best try missed it.
homework-add =
    .puzzle = Add a puzzle
    .puzzle-about = Pupils may try a puzzle as often as they like, but get no hints. To choose one yourself, open it in Play and then use “Pick rooms”.
    .room = Pick rooms
    .drawing = Draw a room
    .campaign = Made for playing
    .opened = Last opened
    .done = Done
    .count = { $count } picked, of at most { $most }
    .choice = Question with choices
    .written = Question with free text
    .exercise = Take an exercise
homework-way-back = Use in the homework
homework-questions = Questions
homework-question = Question { $number }
homework-right = The right answer, if it is to be marked
    .choice = Tick the right one. Pupils never see the tick.
    .accept = Count this answer as right
homework-locked = Pupils may have this by now, so its rooms and questions are fixed. You can still change the title and the right answers.
    .unlock = Nobody has it yet
homework-hand-out = Hand out
    .about = The link, the QR code and the file each hold the whole homework, without the right answers.
homework-not-ready = the homework is not ready: { $cause }
    .back = Prepare it
homework-not-out = there is no link yet; go on to “Hand out”
homework-qr = QR code of the link
    .present = Show it large
    .dense = This code is dense. Show it large, and send the link as well.
    .too-long = The link is too long for a QR code. Send it, or use fewer rooms and questions.
    .no-site = The link and its QR code need the address above. The file works without it.
homework-try = Try it as a pupil
homework-save =
    .pupils = File for pupils
    .own = Save your copy
    .about = Your copy, with the answers and all entries, is kept on this device only. Save it to mark elsewhere.
    .csv = Save for Excel
    .downloaded = A browser may forget this homework within a week, so your own copy has been downloaded. Keep that file: it has the right answers
homework-paste = Paste codes here
    .files = Open files
    .about = Nothing has come in yet. Paste the codes, or whole mails with codes in them, or drop the pupils’ files on this window, all at once if you like. Every tour is walked again here.
homework-none-here = these are codes for homework that is not here; first open its file or its link
homework-own-code = That is a pupil’s code for the homework that is being done here: give it to your teacher
homework-taken = Entries added: { $added }{ $problems ->
        [0] {""}
       *[other] . Not added here: { $problems }, named beside the table
    }
homework-differs = The file has other marks or right answers than the homework that is here. Both are kept, and the file’s is now “{ $title }”.
homework-problems = Not added here: { $count }
    .seen = Seen
homework-histogram = Pupils by their steps
    .puzzle = Pupils by their steps from the goal
homework-trust = A code shows that someone knew these tours. It cannot show who, or that it was their first try.
homework-script = Make a program that takes the robot through every cell of each room and home again, in as few steps as you can. At the end you get a code for your teacher, with your program in it.
    .puzzle = room { $room } is a puzzle, and a script walks only plain rooms
    .ask = Pupils hand in a program, of tiles or in Python, instead of walking
    .pick = Start a new program, or choose one that you have. Come back to this tab to see how it does in all rooms.
    .write = Start a new program
    .results = How “{ $name }” does
    .open = Open the script in the Code tab
    .none = no script was handed in
    .fails = in room { $room } the script fails: { $cause }
    .foreign = the tour of room { $room } is not the one that the script walks
    .unchecked = the script could not be checked: { $cause }
    .checking = Running the scripts again: { $done } of { $count } are checked.
    .trust = Each script is run again here, and a row gets a warning sign if its tours are not its script’s. A code cannot show who wrote the script.
    .rooms = Take several different rooms, so that a fixed list of moves does not pass.
    .afresh = The next pupil could read these scripts. Those that are ticked are deleted too:
    .enclosed = With the script “{ $name }”
    .missing = You have not chosen a script yet.
    .no-tour = the script finishes room { $room }, but the code was copied before that tour was in it, so ask for the code again
    .again = Try again
    .running = Your script is walking room { $room } of { $count }…
    .waiting = Your code comes once your script has been through all rooms.
    .with-task = You are going to program the robot. The task is on the next page. At the end you get a code for your teacher, with your program in it.
    .rooms-done = Rooms finished: { $done } of { $rooms }
    .same = the same program as that of { $names }
homework-column =
    .steps = In all
    .answer = Q{ $number }
    .right = Right
    .solved = Solved
    .sort = Sort by this
    .program = Size
homework-assess =
    .mark = Mark
    .comment = Comment
homework-race = Race the ticked
    .about = Tick up to four pupils or robots to race them in this room.
    .nobody = None of them has a tour of this room
    .other-room = Those whose puzzle became another room are left out
homework-replay = Replay this tour
    .back = Back to the class
homework-task = You are a robot that feels only the cells next to it. In each room, visit every cell and come home, in as few steps as you can. Tap a cell, swipe, or use the arrow keys.
    .once = You have one go at each room, and no step can be taken back. At the end you get a code for your teacher.
    .puzzles = A puzzle shows you its whole plan. You may take steps back there and try as often as you like. Your best try goes into the code for your teacher.
homework-name = Name
    .yours = Your name
    .about = It goes into your code and nowhere else. Your work is kept on this device, so you can go on later.
homework-afresh = Next pupil
    .question = This deletes the name, the tours and the answers on this device. Has the code been handed in?
    .others = This pupil’s name is also on other homework. Their work on each ticked one is deleted too:
homework-answer = Your answer
    .count = Questions answered: { $answered } of { $count }
homework-later = Later
homework-back = Back
homework-hand-in = Hand in
    .about = This code holds the work of { $name }. Nothing has been sent: give your teacher the code or its file.
    .copy = Copy the code
    .save = Save as a file

## Scripts

script-too-long = a script may have at most { $most } bytes
script-no-python = Python could not be loaded; in a browser, the first run needs the network
    .built = this program was built without Python; build it with the feature “python”
    .start = Python could not be started: { $cause }
    .outdated = Gridrover has been updated since this page was opened. Reload the page to run Python; your work is kept
script-crashed = Python broke down; the script probably took too much memory, or nested things too deeply
script-stopped = you stopped the script
script-line = line { $line }: { $cause }
script-meant = { $cause }. Did you mean { $meant }?
script-slow = the script ran for { $seconds } s without a move. Look for a loop that never ends
    .tour = the script took more than { $seconds } s for one small room
script-recursion = functions call each other too deeply. A function that calls itself needs a case in which it stops
script-memory = the script takes too much memory. Look for a list or a text that keeps growing
script-output = the script prints or marks too much. Look for a loop that never ends
script-outside = a script has no files, keyboard, clock or network. It has only the robot
script-finished =
    .unmoved = the script ended without a move. Try move("ahead")
    .uncalled = the script ended without a move. A function that you define runs only when you call it
    .skipped = the script ended before it got to a move. Check the condition of the if or while above it
    .early = the script ended too early: the robot has yet to visit { $cells ->
        [one] at least one cell
       *[other] { $cells } cells or more
    }
    .away = the script ended with every cell visited, but the robot is not home yet
script-wall = move({ $direction }) runs into a wall. Ask first, with free({ $direction })
    .floors = { $direction } leads to another floor, and this room has none. On the screen, "N" is up and "S" is down
script-direction = { $value } is no direction. There are "left", "ahead", "right" and "back", and "N", "E", "S" and "W"
    .list = one direction is needed here, not a list. Take the first with [0], or go through them with for
    .cell = a direction is needed here, not a cell. way_to(cell) gives the directions that lead there
script-cell = { $value } is neither a direction, such as "N", nor a cell, such as (2, 0)
script-colour = { $value } is no colour. There are { $known }
script-no-way = the robot knows no way to { $value }. It knows only cells that it has visited or seen
script-module = there is no module “{ $name }” here. You can import { $known }
script-lacks = the built-in Python lacks { $what }. Or begin the script with “from robot import *”, and run it in a full Python with --program "python3 script.py"
    .yield = yield. Collect the items in a list, and return that
    .match = match. Use if and elif
    .del = del for anything but items and slices. Set it to None
    .bases = classes with several bases, or with a built-in one. Keep such a value in an attribute
    .exception = exception classes of your own. Raise a built-in one, such as ValueError
    .import = “import *” for this module. Name what you need
    .callback = moves and marks inside an iterator or a special method. Move in a for loop
    .other = { $what }. Write it another way
    .unnamed = something that this line needs ({ $detail }). Write it another way
script-name = Python does not know the name “{ $name }”
    .early = “{ $name }” is used before its def has run. Move the def further up
    .quotes = Python does not know the name “{ $name }”. Put it in quotes: "{ $name }"
    .import = write “import { $name }” at the top first
    .turn = this robot turns as it moves. Try move("left") or move("right")
    .exit = a script need not be stopped: the tour ends by itself. To leave a loop, write “break”
    .robot = leave out “robot.” and write the function alone, like move("ahead")
    .axis = a cell is a pair of numbers. Take x with [0] and y with [1], or write x, y = position()
    .local = “{ $name }” has no value in this function yet. To change the one outside, write “global { $name }” first
    .hidden = a variable called “{ $name }” hides the function { $name }(). Give the variable another name
    .attribute = { $owner } has nothing called “{ $name }”
script-syntax = Python cannot read this line ({ $detail })
    .indent = the line after a colon must be indented. Put four more spaces in front of it
    .too-far = this line is indented too far. Line it up with the one above
    .uneven = this line does not line up with any line above it. Indent in steps of four spaces
    .quote = a text is missing its closing quote
    .equals = to compare two things, write == and not =
    .elif = to ask another question after an if, write “elif”
    .colon = a colon (:) is missing. It ends every line with if, else, while, for or def
    .bracket = this { $bracket } is never closed
    .curly = Python needs straight quotes, like "this"
    .and = Python writes “and” and “or”, not && and { "||" }
    .tabs = some lines are indented with tabs and others with spaces, which look alike. Delete the space in front of this line and of those above it, and indent them again
    .repeat = Python has no “{ $word }”. Write “for i in range(3):” to do something three times, or “while” to go on as long as something is true
    .increment = to count, write n += 1 or n -= 1
    .comment = in Python, a comment begins with #
    .branch = “{ $word }” must begin in the same column as its “if”, right after that block. Shift+Tab moves a line to the left
script-error = { $exception }: { $detail }
    .not-called = { $name } is a function. Call it with brackets: { $name }(…)
    .home = home() is the cell where the tour starts, and no question. To ask whether the robot is there, write at_home()
    .too-few = something is missing in the brackets. Write it like { $example }
    .too-many = the brackets hold too much. Write it like { $example }
    .empty = the list is empty, so there is nothing to take from it
    .index = the list has no item at that place. It may be empty, and its first item is [0]
    .key = there is no entry for { $key }. Ask first, with “in”
    .zero = nothing can be divided by 0
    .text-and-number = to join a text and a number, write "step " + str(n), or use an f-string
    .list-as-key = a list cannot go into a set or be a key. Use round brackets: (x, y)
    .range = to repeat something three times, write “for i in range(3):”
worst-standing =
    .none = Starting…
    .ratio = { $rooms } rooms tried. Worst so far: { $steps } steps where { $shortest } would do
    .failure = { $rooms } rooms tried. It fails in { $cells } cells; looking for a smaller room
worst-caveat =
    .some = { $rooms } rooms were tried, among them all of up to { $cells } cells. A search is no proof: there may be worse rooms.
    .all = { $rooms } rooms were tried, among them all of up to { $cells } cells. A search is no proof for larger rooms.
    .small = { $rooms } rooms were tried. A search is no proof: a smaller room may fail too, but none of up to { $cells } cells does.
    .smallest = No smaller room fails: all of them were tried.

## The Code tab

code-exercises = Exercises
    .of = Exercise { $number } of { $count }
    .tiles = Exercises with tiles
    .python = Exercises in Python
code-own = My scripts
code-new = New Python script
    .name = My script
    .tiles = New program of tiles
code-rename = Rename
code-delete = Delete this script?
    .copy = { $name } (deleted)
code-afresh = Start this exercise again
    .kept = What you had written is among your scripts, as “{ $name }”
code-indent = Indent
code-outdent = Indent less
code-status =
    .idle = Press Run to start the robot. What your script prints appears here
    .loading = Python is loading…
    .running = The script is running…
    .home = In this room, the robot visits every cell and is home after { $steps } steps
    .stale = Before your last change: { $status }
    .circles = The robot goes round in circles: after step { $step } it finds no new cell. Step on from there, and watch which lines run
    .go-to = Go to step { $step }
    .unreached = The tour ends with its last step, so a print after that does not run
    .idle-tiles = Tap the tiles below to build a program. Then press Run
code-move = Step { $number } was made by line { $line }
    .said = { $made }: “{ $said }”
    .tile = { $number }. { $tile }
code-tab =
    .task = Task
    .test = Test
    .functions = Functions
code-hint = Give me a hint
code-homework = Take the robot through every cell of each room and home again, in as few steps as you can.
    .solution = This is your solution. What you change here is changed in the homework too.
    .handed-in = This script was handed in. If you change it, the entry stays as it is and you keep a copy.
    .back = Back to the homework
    .kept = Every change that you make here goes into your homework.
code-room = Choose a room
    .back = Back to the task
code-rivals = Against others
code-verdict = Last run
    .pending = Trying room { $room } of { $rooms }…
    .failed = Not solved yet: the script fails in room { $room } of { $rooms }.
    .long = All { $rooms } rooms are done, but in { $steps } steps. The goal is at most { $allowed }.
    .wasteful = All { $rooms } rooms are done, but not without driving over cells twice. Steps wasted: { $repeats }.
    .not-all = This room is done, but the exercise is not solved yet.
    .solved = { $rooms ->
        [one] Solved, in { $steps } steps!
       *[other] Solved! All { $rooms } rooms in { $steps } steps.
    }
    .show = Show me that room
    .next = Next exercise
    .level = Every built-in strategy takes just as many.
    .failed-hidden = Not solved yet: it fails in a room that you cannot see.
code-worst = The worst room
    .about = The app tries many rooms of up to { $cells } cells. It looks for one where your script fails, or else wastes the most.
    .no-holes = Only rooms without pillars
    .name = Your worst room
    .ratio = It failed in no room. At worst it took { $steps } steps where { $shortest } would do: { $ratio } times as many.
    .failure = Found: your script fails in this room of { $cells } cells.
code-functions = The tour ends by itself once every cell is visited and the robot is home. Choose a function to type it in.
    .python = You have loops, functions, lists, sets, dicts, simple classes, f-strings and print, and can import random, heapq, math, collections and itertools. Random numbers are the same in every run, until you call random.seed(n). There is no yield, match or inheritance.
function-move = One step: "left", "ahead", "right" or "back" as the robot sees it, or "N", "E", "S" or "W". The robot then faces that way.
function-exits = A list of the directions that are free, from the sharpest left turn round to the way back.
function-free = True if there is no wall that way.
function-visited = True if the robot has been in the cell that way. It takes a cell too.
function-position = The robot’s cell as (x, y), counted from the start. x grows to the east and y to the south.
function-say = The reason that is shown with the next move.
function-home = The cell where the tour starts and ends.
function-at_home = Whether the robot stands in that cell.
function-heading = The direction that the robot faces, such as "E".
function-opposite = The direction that undoes a step, here "S".
function-neighbour = The cell next to the robot in that direction.
function-neighbours = A list of the free cells that the robot knows next to a cell.
function-waiting = A list of the cells that are seen and not yet visited. The one seen last comes last.
function-way_to = A list of directions: the shortest known way to a cell, or to the nearest in a list of cells.
function-paint = Colours the robot’s cell red, orange, yellow, green, blue or purple. Name a cell or a direction after the colour to paint that.
function-label = Writes a number or a short word on the robot’s cell, or on another.

## Tiles

tile =
    .step = Step { $way }
    .call = Do { $group }
    .repeat = Repeat { $times } times
    .until = Repeat until { $test }
    .until-done = Repeat until all is done
    .if = If { $test }
    .otherwise = Otherwise
    .end = End of the block
tile-way =
    .W = west
    .N = north
    .S = south
    .E = east
    .left = to the left
    .ahead = ahead
    .right = to the right
    .back = back
tile-test =
    .free = the way { $way } is free
    .wall = a wall blocks the way { $way }
    .new = the way { $way } leads to a new cell
tile-group =
    .star = the star group
    .heart = the heart group
tile-main = Start of the program
tile-add = Add: { $tile }
    .otherwise = “Otherwise” goes inside an “if” block, or right after one
tile-delete = Delete the tile before the cursor
tile-switch =
    .python = Python
    .tiles = Tiles
    .to-python = Show this program as Python
    .to-tiles = Show this program as tiles
    .no-tile = there is no tile for line { $line }, so this script stays as text
tile-about = Tap a tile below the program to add it at the cursor, or drag it there. Tap a block’s first tile to change its number or its question. Drag a tile off the program to remove it.
    .arrows = One step the way the arrow points on the screen.
    .turns = One step as the robot sees it. The dot is the robot. Afterwards it faces that way.
    .repeat = Does the tiles inside it several times.
    .until = Does the tiles inside it again and again, until the robot finds what it looks for: a wall, a free way (the door), a new cell (the sparkle), or the finish (the flag).
    .if = Does the tiles inside it only if the robot finds what it looks for.
    .otherwise = Goes inside an “if” block. What follows it is done if the answer was no.
    .groups = Does the tiles in the row that begins with this picture. A group may use itself.
tile-fault =
    .unmoved = the robot has not moved. Add a tile with an arrow
    .away = every cell is visited, but the robot is not home yet
    .early = the program has ended, but there are still cells to visit
    .wall = a wall is in the way of the marked tile
    .endless = a block repeats for ever without making a step
    .recursion = a group keeps using itself and never stops

## A task of one's own

task-instructions = Instructions
task-hint = Hint { $number }
    .add = Add a hint
task-goal = Goal
    .finish = Visit every cell and come home
    .no-waste = Enter no cell twice
    .share = At most { $percent }% of the steps of { $name }
    .beat = Fewer steps than { $name }
task-hidden = Your program must also work in { $rooms ->
        [one] one room that you cannot see.
       *[other] { $rooms } rooms that you cannot see.
    }
    .count = Rooms at the end of the list that pupils cannot see:
    .done = Hidden rooms finished: { $done } of { $rooms }
task-all-hidden = at least one room must be shown
task-starter = What pupils begin with
    .about = Without a starter, pupils begin with two lines of Python.
task-solution = Your solution
    .about = Write one to prove that the task can be done. It sets the best known score, and pupils never get it.
task-tiles = Tiles that pupils may use:
    .arrows = Arrows
    .turns = Steps as the robot sees them
    .repeat = Repeat
    .until = Repeat until
    .if = If
    .groups = Groups
task-write =
    .delete = Delete this program? That cannot be undone.
    .tiles = Build it with tiles
    .python = Write it in Python
    .change = Change it
task-proof = The goal can be reached. Best known: { $steps } steps.
    .tiles = The goal can be reached. Best known: { $steps } steps and { $tiles } tiles.
    .running = Trying your solution in every room…
    .fails = your solution fails in room { $room }: { $cause }
    .watch = Watch it fail
task-unproven =
    .solution = your solution does not reach the goal yet
    .goal = this goal needs a solution, to show that it can be reached
task-save = Save the task as a pack
task-score =
    .steps = { $own } steps, best { $best }
    .tiles = { $own } tiles, best { $best }

## Exercises

exercise-first-steps = First steps
    .task = Add arrows so that the robot visits every cell and comes home. Then press Run.
    .hint-1 = Tap the arrow that points down. It goes behind the arrow that is there.
    .hint-2 = Go round in a ring: right, down, left, up.
exercise-there-and-back = There and back
    .task = Drive to the end of the path, and the same way home.
    .hint-1 = Two more steps lead to the end.
    .hint-2 = The way back is the way there, from last to first, with each arrow turned round.
exercise-counting = Again and again
    .task = A repeat block does its tiles several times. Tap its number to change it. Drive to the end and back with only four tiles.
    .hint-1 = Count the steps to the end of the path. The block needs that number.
    .hint-2 = Tap the empty space after the block, add a second block, and put the way back inside it.
exercise-stairs = The stairs
    .task = The first block takes the robot down the stairs. Fill the second, so that it comes up again.
    .hint-1 = One stair is two steps.
    .hint-2 = From the bottom, go up first and then left.
exercise-comb = The comb
    .task = All three teeth are alike. A block can hold other blocks.
    .hint-1 = Finish one tooth first: right, right, three down, three up.
    .hint-2 = Put all of that inside a block that repeats three times. Then drive home.
exercise-turning = As the robot sees it
    .task = These tiles go left, right or ahead as the robot sees it. One program must go round all four rings.
    .hint-1 = A turn to the right also makes one step.
    .hint-2 = Each side is one step to the right and three ahead.
exercise-to-the-wall = Up to the wall
    .task = The rings have different sizes, so counting does not help. Repeat a step until a wall is in the way.
    .hint-1 = You need one block for each side.
    .hint-2 = Tap a block’s first tile to choose where it looks for the wall.
exercise-round-and-round = Round and round
    .task = These tiles drive along one side. Repeat them until all is done.
    .hint-1 = Add a block with a wall on it, tap it, and choose the flag.
    .hint-2 = Drag the other tiles into that block.
exercise-niches = Is there a niche?
    .task = Each corridor has its niches in other places. Let the robot ask before it steps in.
    .hint-1 = The block with the question mark does its tiles only if the answer is yes.
    .hint-2 = After each step to the right, ask whether the way down is free. If so, go down and up.
exercise-either-way = Left or right?
    .task = These tracks bend both ways. The program only knows how to turn right.
    .hint-1 = At a wall, ask whether the way to the left is free.
    .hint-2 = If it is, go left. Otherwise go right.
exercise-crossings = A group with a name
    .task = The star tile does all the tiles in the star’s row. Teach it one crossing, and use it for all five.
    .hint-1 = The star should end on the corridor again: it needs one more step down and one up.
    .hint-2 = Where two crossings lie further apart, add steps between the stars.
exercise-left-hand = A hand on the wall
    .task = Keep your left hand on the wall, and you get through every one of these mazes.
    .hint-1 = With a hand on the left wall, you turn left whenever you can.
    .hint-2 = Ask in this order: left, ahead, right. If all are walls, go back.
exercise-roots = A group that uses itself
    .task = These roots grow to the right and down. The star goes right, does itself from there, and steps back. Teach it to go down too.
    .hint-1 = Run it, and watch how the robot finds its way back.
    .hint-2 = Add a second question to the star: if the way down is free, go down, do the star, and go up.
exercise-every-room = One program for every room
    .task = Make the star work in any room at all. It must look in all four directions, and never go round in circles.
    .hint-1 = Ask whether a cell is new, not whether it is free. That is the sparkle.
    .hint-2 = Four questions, one for each arrow: if the cell is new, go there, do the star, and step back.
exercise-corridor = The corridor
    .task = Drive to the end of the corridor and back home. It must work in corridors of any length, so you cannot count the steps.
    .hint-1 = `free("ahead")` tells you whether the robot can go on.
    .hint-2 = Write `while free("ahead"):`, and under it, indented, `move("ahead")`. That drives up to the wall.
    .hint-3 = `move("back")` turns the robot round and makes one step. After it, the way home is “ahead”, so the same loop works again.
exercise-bends = Round the bends
    .task = This path bends, but never forks. Follow it to its end and back.
    .hint-1 = The robot turns back at the first bend. Where else could it look first?
    .hint-2 = Between if and else, you can ask more with `elif free("left"):`.
    .hint-3 = Try ahead, then left, then right. Go back only if all three are walls.
exercise-maze = Through the maze
    .task = Now the corridors fork. Visit every corner of the maze, and walk no corridor more than twice.
    .hint-1 = The robot drives past side turnings, because it likes “ahead” best.
    .hint-2 = Imagine that you keep your left hand on the wall. Which way do you try first?
    .hint-3 = Ask in this order: left, ahead, right, back. `exits()` lists the free ways in just that order.
exercise-lawn = Mow the lawn
    .task = Mow a lawn without driving over any cell twice. You start at the top left, and the number of rows is always even.
    .hint-1 = Go to and fro, but leave the left column standing. It is your way home.
    .hint-2 = The script mows two rows. While `free("S")`, go one step south and mow two more.
    .hint-3 = After the last row, go one step west, and then north while that is free.
exercise-anywhere = Any room at all
    .task = A hand on the wall misses the middle of a room. Finish this depth-first search (DFS), which works everywhere.
    .hint-1 = `explore()` enters each new neighbour, and calls itself to explore from there. Where is the robot afterwards?
    .hint-2 = Each step into a new cell must be taken back, once all beyond that cell is done.
    .hint-3 = After the inner `explore()`, add `move(opposite(direction))`.
exercise-honeycomb = Other worlds
    .task = These rooms are made of hexagons, triangles and cubes. Make one search work in them all.
    .hint-1 = Try `print(exits())`. There are more directions here than N, E, S and W.
    .hint-2 = You need not know their names: `for there in exits():` goes through all that are free.
    .hint-3 = `opposite(there)` is the way back, in every world.
exercise-shortcuts = Shortcuts
    .task = DFS walks every step back, even where nothing is left to do. Take at most 70% of its steps.
    .hint-1 = `waiting()` lists the cells that are still to do. The last of them, `waiting()[-1]`, is where DFS would go next.
    .hint-2 = `for direction in way_to(cell):` with `move(direction)` drives straight to a cell.
    .hint-3 = Do that in a loop, `while waiting():`. Then take the `way_to(home())`.
exercise-champion = Beat SmartDFS
    .task = SmartDFS is a strategy from a research paper. Take fewer steps than it does, in all rooms together.
    .hint-1 = Watch the orange steps: most are on the way back from somewhere. On the lawn, you left a column standing for that.
    .hint-2 = Step into the leftmost new neighbour, and put the other new neighbours on a list of cells that are kept for later. A kept cell does not count as new.
    .hint-3 = Add them from right to left. When no neighbour is new, take the `way_to(kept.pop())`, or home once the list is empty.

## What only a screen reader says

narration-way =
    .N = north
    .NE = north-east
    .E = east
    .SE = south-east
    .S = south
    .SW = south-west
    .W = west
    .NW = north-west
    .U = upstairs
    .D = downstairs
narration-go = Go { $way }
narration-hint = The hint points { $way }.
narration-stretch = { $count } { $way }
narration-step = Step { $step }.
narration-new = Free and new: { $ways }.
narration-visited = Free and visited: { $ways }.
narration-home = Home is { $offset }.
    .here = This is home.
narration-waiting = { $cells ->
        [0] No cell waits.
        [one] One sensed cell waits.
       *[other] { $cells } sensed cells wait.
    }
narration-route = The nearest is { $steps } steps away, starting with { $route }.
    .home = The way home has { $steps } steps, starting with { $route }.
narration-charge = Charge: { $charge }.
narration-cell = column { $column }, row { $row }
    .floor = Set a block on { $cell }
    .block = Take away the block on { $cell }
    .sheet = A sheet lies on { $cell }.
    .robot = The robot is on { $cell }.
    .crates = In the way: { $ways }.
narration-room = The room has { $cells } cells in { $columns } columns and { $rows } rows, and { $holes ->
        [0] no hole
        [one] one hole
       *[other] { $holes } holes
    }.
    .start = Home is in column { $column } from the west, row { $row } from the north.
    .row = Row { $row } has floor in { $columns }.
    .run = { $first } to { $last }
narration-stars = { $stars } of 3 stars
narration-option =
    .right = Right: { $option }
    .wrong = Wrong: { $option }
    .guess = Your guess: { $option }
    .how = Tab goes to the answers.
narration-next = Enter goes on.
narration-ratio = { $label }: { $online } against { $offline }, which is { $ratio } times as much.
narration-editor = Your script. Escape leaves it.
