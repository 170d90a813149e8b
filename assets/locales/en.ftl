## Walks and tours

verbatim = { $text }
cannot-print = cannot write to standard output: { $cause }
tour-into-wall = move { $step } goes { $dir } from { $cell } into a wall
tour-not-home = the tour ends at { $cell }, not at the start
tour-missed = the tour misses { $count ->
        [one] the cell { $cell }
       *[other] { $count } cells, the first at { $cell }
    }
tour-unknown-move = move { $step } is “{ $name }”, which is no direction
walk-endless = the tour seems endless: { $steps } steps have reached only { $visited } cells
walk-no-route = the strategy knows no way to go on
script-ended = the recording ends after { $steps } steps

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

strategy-dfs = DFS
    .about = Goes as deep as it can, then retraces every step.
strategy-smart-dfs = SmartDFS
    .about = DFS that takes shortcuts back and finishes cut-off parts first.
    .needs = its layers and split cells need a flat room
strategy-cell-explore = CellExplore
    .about = Keeps the lane beside it free for the way back.
    .needs = its way back is defined on one floor of squares
strategy-cell-explore-shortcut = CellExplore+
    .about = CellExplore with shortcuts: skips what is done on the way back.
    .needs = its reserved lane needs right angles

# $near is the side with the hand on the wall and $far the other one: `side-left` or `side-right`.
side-left = left
side-right = right
rule-own = The strategy decides
    .why = The strategy chose this move.
rule-script = Follow the recorded tour
    .why = This move is the next one in the recorded tour.
rule-go-home = All visited: take the shortest way home
    .why = Every cell is visited, so the robot takes the shortest way home.
rule-advance = New cell next door: enter the { $near }most one
    .why = There is a new cell next door. The robot takes the { $near }most, to keep a hand on the wall.
rule-backtrack = None: step back the way you came
    .why = Nothing new is next door, so the robot retraces one step.
rule-split = Own track cuts the rest in two: enter the closed-off part first
    .why = A split cell! The robot has met its own track. It finishes the closed-off part now, and keeps the part towards home for last.
rule-split-in-order = A wall or outer layer cuts it in two: keep { $near }
    .why = A split cell. The part on the { $near } is a side room, so the usual order already takes it first.
rule-return = Dead end: shortest way to the last cell with work left
    .why = Nothing new is next door. The robot takes a shortcut to the last cell where it left something undone.
rule-forward-near = Forward: turn { $near } if open, reserve the outer corner
    .why = Forward mode. The way { $near } is open, so the robot turns and reserves the outside of the bend for its way back.
rule-forward-straight = Else go straight, reserve the cell on the { $far }
    .why = Forward mode. The robot goes straight and, if it can, reserves the cell on its { $far } for the way back.
rule-forward-far = Else turn { $far }
    .why = Forward mode. Only the way { $far } is open.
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

strategy-spiral-stc = Spiral-STC
    .about = Grows a tree of 2×2 blocks and walks once round it.
    .needs = its blocks of 2×2 cells need one floor of squares
rule-stc-grow = New block on the { $near } or ahead: grow the tree into it
    .why = The robot has not been in this block of 2×2 cells yet, so it adds the block to its tree and enters.
rule-stc-circle = Else go on round the block
    .why = The robot goes on round its block of 2×2 cells, with the outside on its { $near }.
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

## Boundary first

strategy-boundary-first = Boundary first
    .about = Walks along the wall, then plans the rest as if it knew it.
    .needs = it follows the wall of a flat room
rule-seek-wall = No wall yet: go ahead until there is one
    .why = The robot started in the open, so it looks for a wall first.
rule-walk-wall = Walk once round the wall, { $near } hand on it
    .why = The robot keeps its { $near } hand on the wall until it is back where the lap began.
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
program-last-words =
    { $cause }; its standard error ends with:
    { $words }

## Adversaries

adversary-corridor = Corridor
    .about = Builds a corridor around the robot's choices, until it has walked almost twice as far as was needed.
adversary-blocks = Blocks
    .about = Builds a room without holes block by block, each in the shape that suits the robot's first steps worst.

corridor-opening = A corridor runs both ways. The adversary has not decided where it ends: that depends on where the robot goes.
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
file-empty = the file is empty
file-unknown-format = this is no level, tour, text room, Moving AI map, ROS map, CSV grid or PNG, PGM, BMP or JPEG picture
file-save-as-csv = this is a ZIP archive or a workbook; unpack it, or save the sheet as CSV
file-save-as-png = { $kind } files are not read; save the plan as PNG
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
file-legacy-encoding = the file is not Unicode and is read as Windows-1252; if letters look wrong, save it as UTF-8
file-unknown-is-free = the threshold (free_thresh) is { $threshold }, so the grey that marks unknown space counts as free; a threshold of { $usual } blocks it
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
file-tiled-packed = this layer’s tiles cannot be read; in Tiled’s map properties, set the layer format to CSV and switch Infinite off
file-bad-json = this is not valid JSON: { $detail }
file-json-without-room = this JSON file holds no room; it needs a list of rows, a Tiled map, or a width and a height with “data” or “obstacles”
file-may-be-inverted = 0 is read as floor, but lies round the room as a wall would; if 1 is the floor, use --invert
file-bad-xml = this is not valid XML: { $detail }
file-npy-damaged = this NumPy array is damaged or cut off
file-npy-unsupported = this NumPy array has the shape ({ $shape }) and the type { $kind }; a room needs rows and columns of numbers
file-has-no-scale = only a ROS map says how many metres a pixel is; give the cell size in pixels
file-painted-floor = the floor is coloured, so the threshold is raised to { $threshold }; if the dark part is the floor, use --invert
file-dark-floor = the dark ground is taken for the floor; that is as with --invert, and --threshold 0.5 takes the bright parts
file-mostly-dark = most of the picture is dark and read as wall; if that is the floor, use --invert
file-dark-hangs-together = the light part falls into pieces and the dark part hangs together; if that is the floor, use --invert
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
file-loses-moves = this format holds the tour’s room, but not its moves

## Built-in levels

shelf-showcase = Showcase
shelf-paper = From the paper
shelf-hex = Hexagons
shelf-triangle = Triangles
shelf-cube = Cubes
shelf-campaign = Campaign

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
export-mirrored = { $strategy }, mirrored

export-whole-tour = complete tour
export-step = step { $step } of { $steps }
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

## The window

language-name = English
decimal-mark = {"."}
no-window = this build has no window; give a subcommand (see --help), or build with the default features
no-display = there is no display to open a window on (DISPLAY is not set); the subcommands in --help need none
window-failed = the window closed with an error
close = Close
cancel = Cancel
delete = Delete
untitled = Untitled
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
typed-path = Type the path of the file.
    .save = Type the path to save it at.
    .ending = In the format that you chose, the name must end in .{ $ending }
    .why = This desktop has no file dialog. To get one, install xdg-desktop-portal or zenity.
    .exists = There is a file of that name already.
    .replace = Replace it
paste-name = Pasted room
paste-nothing = the clipboard holds no room and no link
link-has-no-scene = this address names no room, mode or lesson
job-failed = a task in the background broke off: { $cause }
pick-both-files = choose or drop the map file and its picture together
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
action-toggle-edit = Edit the room, or return
action-open = Open a file
action-copy-room = Copy the room as text
action-open-pasted = Paste a room or a link
action-save-tour = Save the tour
action-export = Export a picture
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
legend-sensed = Sensed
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
driver-recording = Recorded tour
    .about = A tour from a file.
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
meter-optimum = Shortest tour
meter-bound = Proven bound
meter-twice = Plain DFS, 2C − 2
meter-total = This tour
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
race-pick = Pick two to four.
race-plot = Cells covered against steps
race-results = Results
race-steps = Steps
race-repeats = Again
race-behind = Behind
race-over-optimum = Ratio
race-over-cells = S/C
title-at-step = { $mode }, step { $step } of { $steps }
title-with-best = { $mode }, best { $best }

## Playing

play-title = You are the robot
play-goal = Visit every cell and come home, in as few steps as you can. You sense only the cells next to you.
play-campaign = Map
play-endless = Endless
play-chapter = { $number }. { $place }
play-others = Other
play-stars = { $stars } of { $most } stars
play-how = How to play
    .square = Move with the arrow keys or WASD.
    .hex = A and D go sideways; Q, E, Z and C go diagonally. The arrow keys work too.
    .triangle = Move with the arrow keys or WASD. Up or down is open only through a flat side.
    .cube = Move with the arrow keys or WASD. E climbs a floor and Q descends; small arrows show where that is possible.
    .pointer = Or swipe, or click any known cell to walk there.
play-needs = What stars need
    .first = One for any whole tour, two for a good one, and three for matching the best robot that sees as little as you.
    .again = You have seen this room before, so three stars need the very shortest tour.
    .crown = Three stars on your first try win the room's crown. If you restart, that chance is gone.
    .help = { $helps } hints (H) or undos (U) are free. More cost the third star.
play-helps = { $used } of { $free } free helps
    .spent = Help has cost the third star
play-retry = The same room, turned another way. You know it now, so three stars need the very shortest tour.
play-best = Your best
play-up = Up
play-down = Down
play-hint =
    .new = Try the arrow. It points to a cell that you have not visited yet.
    .back = Try the arrow. It leads over your own track to a cell that still waits.
    .home = The arrow shows the shortest way home.
play-go-home = That was every cell! Only the way home is left.
play-bump = A wall. Bumping costs no step.
    .floors = No way up or down here. A small arrow marks each cell that has one.
play-home-early = You are home, but not done: { $cells ->
        [one] one cell that you have seen is still waiting.
       *[other] { $cells } cells that you have seen are still waiting.
    }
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
endless-room = Run { $seed }  ·  Room { $number }
endless-about = New rooms without end. Friends who type the same number get the same rooms.
endless-seed = Number of the run
endless-bad-seed = Type a whole number up to { $most }.
endless-play = Play room { $number }
endless-score = Room { $number }: { $steps } steps

## Duels

duel-title = { $walker } against “{ $adversary }”
duel-size = Cells, at least
duel-walker = Who walks
duel-yourself = Face the adversary yourself.
duel-opening = Nothing is decided beyond what the robot has sensed. The adversary waits for its moves.
duel-challenge = “Nobody gets through my room without wasting steps. How few can you waste?”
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
exporting-worksheet = Worksheet
exporting-format = Format
exporting-svg = SVG
    .about = Sharp at any size, for the web and for print.
exporting-png = PNG
    .about = A picture that every program takes.
exporting-gif = GIF
    .about = The robot's walk as an animation.
exporting-tex = TikZ
    .about = A LaTeX document, for papers and exercise sheets.
exporting-save = Save…

## Scenes in lessons and playlists

scene-too-hard = a scene can show the shortest tour only in rooms of up to { $most } cells
scene-too-large = an adversary builds at most { $most } cells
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
editor-hint-brush = Begin on a blank cell to lay floor, or on floor to take it away.
editor-hint-eraser = Drag to take floor away.
editor-hint-line = Drag from a blank cell for a corridor, or from floor for a wall. With Shift it is always floor.
editor-hint-rectangle = Drag from a blank cell for a hall, or from floor for an obstacle. With Shift it is always floor.
editor-hint-fill = Click a blank area to fill it with floor, or floor to clear it.
editor-hint-start = Click where the robot starts, or drag to aim it. Click it again to turn it.
editor-hint-select = Drag a frame around some floor, or click a piece.
editor-hint-selected = Drag the selection to move it. You can also mirror, rotate or copy it.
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
editor-changes = The badges show what your last change did.
editor-name = Name
editor-description = Description
editor-author = Author
editor-scenery = Shown as: { $place }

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
editor-too-many-drafts = { $count } unsaved drawings are waiting already; save or discard some
editor-not-saved = nothing was saved, and nothing overwritten. { $cause }
editor-no-draft = no draft could be kept, so a crash would lose your changes. { $cause }
editor-unsaved = Save your changes?
    .question = “{ $name }” has changes that are not saved.
    .emptied = You have erased all of “{ $name }”. Your saved room is still whole.
    .leave = Keep the saved room
    .save-empty = Save it empty
editor-discard = Discard
editor-recovered = An unsaved drawing is waiting
    .about = “{ $name }” was not saved when Gridrover ended, or is open in another window.
    .next = Show the next of { $count } more
    .waits = the drawing waits in the Edit tab
editor-continue = Go on drawing
editor-later = Later
editor-format-ron = Gridrover level
    .about = Everything: the room, the start, and your words.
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
lessons-reveal = Reveal
lessons-predict = Make a prediction first.
lessons-way-back = The E key leads back to the slide
lessons-own = Your own lesson
    .about = Set up any scene, in any mode, and press { $key } to make it a slide.
lessons-own-title = My lesson
lessons-slide-title = Title
lessons-slide-answer = Text afterwards
lessons-slide-text = Text
lessons-lesson-title = Name of the lesson
lessons-figures = These are filled in from the scene: { $names }
lessons-ask = Let the class predict the result first
lessons-add-to = Add to
lessons-new = A new lesson
lessons-add = Add the slide
lessons-added = This is now slide { $slide } of “{ $lesson }”, under Learn
lessons-reword = Change the text
lessons-earlier = Move earlier
lessons-later = Move later
lessons-delete = Delete this slide?
lessons-unknown = there is no lesson “{ $id }”; choose from { $known }, or give a file
lessons-too-large = a lesson's file has at most { $most } MiB
lessons-slide-count = a lesson has from 1 to { $most } slides
lessons-in-slide = slide { $slide }: { $cause }
lessons-question-in-game = a slide that is played cannot also ask a question
lessons-lonely-race = the question Winner needs at least two strategies
lessons-option-count = a question has at most { $most } wrong choices
lessons-unknown-figure = there is no figure “{ $name }”; choose from { $known }

## The course. Every number that belongs to a scene is a variable, worked out from that scene.

lesson-model = The problem
slide-robot = A short-sighted robot
    .text = A lawn mower or a vacuum cleaner starts in a room that it does not know. Think of the floor as square cells. The robot senses only whether the four cells next to it are free, and it remembers what it has sensed. We see the whole room; it does not. This course follows the paper “Exploring Grid Polygons Online” by Icking, Kamphans, Klein and Langetepe.
slide-tour = Every cell, then home
    .text = The robot starts with its back to the outer wall. It must visit each cell and return. We count its steps, S. This room has C = { $cells } cells, so no tour can be shorter than that. This one takes { $steps }: every step onto an orange cell is waste.
slide-your-turn = Your turn
    .text = Be the robot. Use the arrow keys, or tap a cell. Visit every cell and come home, and notice how often you have to choose without knowing enough.
    .answer = You took { $steps } steps. With a map, { $optimum } would have done.
slide-ratio = The price of not knowing
    .text = An online robot decides as it goes. An offline robot has the map. Here they take { $steps } and { $steps2 } steps, a ratio of { $ratio }. A strategy is called c-competitive if that ratio stays within c in every room. How small can c be?
slide-thin = Thin rooms
    .text = This room has C = { $cells } cells and E = { $edges } edges between floor and wall. How many steps does the best tour take, map in hand?
    .answer = { $optimum }, which is 2C − 2. Every passage is a dead end, and must be walked in and out.
slide-thick = Thick rooms
    .text = Again C = { $cells }, but now E = { $edges }, and the best tour takes { $optimum } steps. Waste happens along walls. So a good strategy should take C steps plus something that grows only with E.
slide-dfs = Depth-first search
    .text = DFS enters a new cell whenever it can, leftmost first. When it cannot, it steps back the way it came. How many steps will it take for these { $cells } cells?
    .answer = { $steps }. It always takes 2C − 2, and no tour is shorter than C: DFS is 2-competitive.
slide-two = Why 2 is the limit
    .text = Let an adversary build the room while the robot walks. If the robot comes back to its start, the corridor ends one cell beyond each place where it turned. If it pushes on, the corridor forks and loops. Here that forces { $steps } steps against { $optimum }. In longer corridors the ratio tends to 2, for every strategy.

lesson-smart-dfs = SmartDFS
slide-shortcut = First idea: shortcuts
    .text = The adversary needed a hole. In rooms without holes we can do better than DFS. First, do not retrace every step: take the shortest known way to the last cell that still has work. That brings { $steps2 } steps down to { $steps }.
slide-split = Second idea: split cells
    .text = At a split cell, marked by a diamond, the unvisited cells fall into two parts. Finish the part away from home first, and the robot need not cross the room again to fetch it. Press N to jump from one such event to the next.
slide-layers = Layers and offsets
    .text = With a hand on the wall, SmartDFS peels the room like an onion; this one has { $layers } layers. What is left after k layers is the k-offset. Each layer takes at least 8 edges with it, and the proof spends those edges on the detours.
slide-type-one = Type I: enclosed
    .text = How does the robot know which part leads home? By the layers around it. The scene stops at a split cell. One part is completely surrounded by the layer that the robot is walking. That is type I, and it comes first. Press Space to go on.
slide-type-two = Type II: untouched
    .text = At this split cell, the current layer has not reached one part at all: only outer layers lie around it. That is type II. It also comes first, and the hand on the wall already leads there.
slide-type-three = Type III: begun
    .text = A part that the current layer surrounds only partly is of type III. It is where this layer began, so it is the way home, and it waits until last. Watch the main hall wait at each diamond.
slide-smart-bound = The guarantee
    .text = Without holes, SmartDFS takes at most C + E/2 − 3 steps. Here C = { $cells } and E = { $edges }. How many will it take?
    .answer = { $steps }, and the bound is { $bound }. So the bound is tight: it cannot be lowered.
slide-narrow = Narrow passages
    .text = Passages of width 1 and 2, tinted here, have many edges but do no harm: SmartDFS walks them exactly as the best tour does. So the proof can cut them out, and look at the wide parts one by one. The trouble starts at width 3.
slide-four-thirds = The worst case: 4/3
    .text = In a corridor of three lanes, SmartDFS finishes the middle lane at the far end, and must walk the length a fourth time. That is { $steps } steps against { $steps2 }, a ratio of { $ratio }. Longer corridors approach 4/3, and no room without holes is worse.
slide-straw-man = Why not look first?
    .text = An obvious plan: walk round the wall, which reveals the room, and then plan the rest perfectly. Who is home first?
    .answer = SmartDFS, with { $steps2 } steps against { $steps }. The other robot has to go all the way back for what it left out.

lesson-limits = What no robot can do
slide-blocks = The 7/6 adversary
    .text = Could some strategy be perfect in rooms without holes? No. This adversary watches the first steps in each block, and then gives it the shape in which those steps were a mistake. Here: { $steps } steps against { $optimum }. The paper shows that chains of blocks force 7/6 on anyone.
slide-your-duel = Try to beat it
    .text = Now you walk. The cells with a question mark are not hidden: they do not exist yet. The adversary never takes back an answer, and still you cannot win.
    .answer = You took { $steps } steps where { $optimum } would do. On that room, any robot that starts as you did is caught.
slide-holes = Why holes break it
    .text = When the robot meets its own track, it may have cut the room in two, or it may only have gone round a pillar. It cannot tell which. With H = { $holes } holes, SmartDFS takes { $steps } steps here; without holes, its bound would be { $simple_bound }.

lesson-cell-explore = CellExplore
slide-reserve = Keep a lane for later
    .text = CellExplore needs no split cells. In forward mode it follows the wall on its left and reserves the cells on its right, shown as rings. When it is stuck it turns to backward mode, and comes home over fresh cells: { $steps } steps for { $cells } cells.
slide-division = Division cells
    .text = On the way back, a cell that is neither visited nor reserved may appear beside the lane. There the robot switches to forward mode and treats the new part as a room of its own. Then it resumes its way back.
slide-sinuosity = Sinuosity
    .text = Lanes come in pairs, so a corridor of odd width costs one extra pass. Its walls pay for that, except in bends. As we read the paper: where the wall bends away twice in a row, grow a square from the first corner, and one more from the start. One of odd side q adds q − 1. The sum is the sinuosity, here W = { $sinuosity }.
slide-explore-bound = A bound with holes
    .text = The paper's bound for CellExplore is C + E/2 + 3H + W − 2. With C = { $cells }, E = { $edges }, H = { $holes } and W = { $sinuosity } that is { $bound }, and the robot takes { $steps }. In thick rooms this is little more than C. The paper leaves details open, and our reading exceeds the bound in a few odd rooms.
slide-practice = Among pillars
    .text = CellExplore+ skips what is already done on its way back. It has the same bound. Who is home first?
    .answer = They take { $steps }, { $steps2 } and { $steps3 } steps. A bound speaks of the worst room; most rooms are kinder.

lesson-today = Known and open today
slide-gap = The gap is closing
    .text = For rooms without holes, the paper left the best possible ratio between 7/6 and 4/3. Kolenderska, Kosowski, Małafiejski and Żyliński have found a 5/4-competitive strategy. Brock, Brückmann, Langetepe and Wude have raised the lower bound to 13/11. Where the truth lies in between is open. With holes it is exactly 2.
slide-lattices = Other cells
    .text = SmartDFS also works on hexagons, within C + E/4 − 5/2 steps, and on triangles, within C + E − 4. On both it is 4/3-competitive. Here it takes { $steps } steps for { $cells } cells, and the bound is { $bound }.
slide-cubes = The third dimension
    .text = Among cubes the robot has six neighbours, and a track no longer cuts a room in two. The arguments about layers fail, and we know of no bound below that of DFS, here { $twice }. Yet this robot takes only { $steps } steps for { $cells } cells.
slide-open = Over to you
    .text = In this cave of { $cells } cells, the four robots take { $steps }, { $steps2 }, { $steps3 } and { $steps4 } steps. Rover is built for practice and has no proven bound below that of DFS. Can you draw a room that fools it, or write a strategy that beats it?

## The exhibit

kiosk-question = How do you clean a room that you cannot see?
    .race = Which robot is home first?
    .duel = What if the room is built against you?
    .about = The robot senses only the cells next to it. It must visit them all and come home.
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
kiosk-wait = Wait
kiosk-again = Once more
kiosk-arcade =
    .game = The arrows move the robot. Press to choose from the row below.
    .drawing = Press to change the marked cell. Go down past the edge for the row below.
    .row = Left and right choose, and up goes back to the room.
kiosk-range = { $field } must be from { $least } to { $most }
kiosk-clear = Clear
kiosk-send = Send the robot
kiosk-redraw = Change the room
kiosk-other-adversary = Another adversary
kiosk-scene-count = a playlist has at most { $most } scenes
kiosk-no-player = a playlist runs by itself and cannot have a player
kiosk-in-scene = scene { $scene }: { $cause }

## Links

link-copied = The link is on the clipboard
link-failed = something is wrong with this link: { $cause }
link-damaged = its room is damaged, perhaps because the link was cut short on its way
link-too-long = it is longer than the limit of { $most } characters
link-room-too-large = its room is larger than the limit of { $mebibytes } MiB
link-bad-choice = “{ $option }” cannot be “{ $value }”; choose from { $known }
link-bad-step = “step” must be a whole number or “end”, not “{ $value }”
link-bad-seed = “endless” must be a whole number up to { $most }, not “{ $value }”
link-too-many = at most { $most } strategies can race
link-does-not-fit = this room is too large for a link; save it as a file and hand that out

## The browser

web-store-full = the browser’s storage for this site is full; save your rooms as files, then delete some here
web-store-off = this browser does not let the site store anything, so drafts, progress and settings last only until you leave; save your rooms as files
web-unreadable = the browser cannot read it; is it a folder?

## Verdicts

verdict-home = Home!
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
verdict-adversary-wins = The adversary wins by { $extra } steps, and nobody can beat it.
    .blocks = It shaped each part only after the first steps in it. { $numbers }
    .corridor = It chose where the corridor ends only after it saw the way taken. { $numbers }
verdict-adversary-loses = The adversary loses!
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
plain-strategy-cell-explore-shortcut =
    .about = Keeps a lane free for the way back, and takes shortcuts.
    .needs = its lane for the way back needs squares
plain-strategy-spiral-stc =
    .about = Works through the room in blocks of four cells.
plain-rule-advance =
    .why = A new cell next door! The robot takes the one nearest to its { $near } hand.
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
plain-editor-sinuosity = Odd bends
    .about = Bends that cost steps, in corridors of an odd width. On squares only.
plain-editor-steps = Steps
plain-offline-cycle = It visits each cell just once.
plain-offline-no-cycle = Even then, some cells are visited twice.
plain-duel-steps =
    .about = The steps that were walked without a map.
plain-editor-off-wall = most robots do better if they start with their back to the outer wall
