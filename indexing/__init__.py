"""Documents, the files that hold them, and the engines that search them."""
