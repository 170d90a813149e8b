from robot import exits, move, visited


def explore() -> None:
    for direction in exits():
        if not visited(direction):
            move(direction)
            explore()


explore()
