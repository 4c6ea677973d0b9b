"""Unknown words as Ishikawa, Ito and Makino find them: the method `paper`."""
