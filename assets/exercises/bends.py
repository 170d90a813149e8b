from robot import free, move

while True:
    if free("ahead"):
        move("ahead")
    else:
        move("back")
