"""Opening and decoding users' files, limits on them, and the download cache."""
