"""What the command lines share: notices, progress, and failing without a traceback."""
