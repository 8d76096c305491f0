"""The Claims page. The claims and their checks are in topk/paper/claims."""
