from robot import move

move("ahead")
move("ahead")
move("ahead")
move("back")
