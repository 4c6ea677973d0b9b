"""Text to terms. The core imports no third-party package."""
