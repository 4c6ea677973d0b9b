"""Japanese morphological analysis and sentence patterns. Needs the extra `japanese`."""
