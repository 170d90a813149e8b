from robot import free, move

while True:
    if free("ahead"):
        move("ahead")
    elif free("left"):
        move("left")
    elif free("right"):
        move("right")
    else:
        move("back")
