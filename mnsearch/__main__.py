import sys

from mnsearch.cli import main

sys.exit(main())
