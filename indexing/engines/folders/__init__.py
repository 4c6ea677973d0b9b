"""What the engines that keep an index in a folder have in common."""
