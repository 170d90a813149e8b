"""DFS as a script. It is a program for `--program` too."""

from robot import exits, move, opposite, visited

trail: list[str] = []
while True:
    for direction in exits():
        if not visited(direction):
            trail.append(direction)
            move(direction)
            break
    else:
        move(opposite(trail.pop()))
