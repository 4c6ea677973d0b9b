"""A module for each subject. Its `TABLES` maps each name to the function that gives the rows."""
