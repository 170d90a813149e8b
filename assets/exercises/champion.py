from robot import home, move, waiting, way_to

while waiting():
    for direction in way_to(waiting()[-1]):
        move(direction)
for direction in way_to(home()):
    move(direction)
