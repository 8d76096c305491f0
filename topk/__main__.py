"""`python -m topk` is the same as `topk`."""

import sys

from topk.cli import main

sys.exit(main())
