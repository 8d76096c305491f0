"""The widgets for what topk/paper checks, which Claims and Figures share."""
