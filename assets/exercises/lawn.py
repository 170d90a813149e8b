from robot import free, move, position

while free("E"):
    move("E")
move("S")
while position()[0] > 1:
    move("W")
