from robot import exits, move, opposite, visited


def explore() -> None:
    for direction in exits():
        if not visited(direction):
            move(direction)
            explore()
            move(opposite(direction))


explore()
