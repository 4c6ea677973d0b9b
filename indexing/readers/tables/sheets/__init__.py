"""The formats of workbooks, each read into sheets."""
