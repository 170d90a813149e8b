from robot import free, move, visited


def explore() -> None:
    for there, back in [("N", "S"), ("E", "W"), ("S", "N"), ("W", "E")]:
        if free(there) and not visited(there):
            move(there)
            explore()
            move(back)


explore()
