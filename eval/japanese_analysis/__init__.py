"""The experiments of the three Japanese papers."""
