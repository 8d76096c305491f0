"""Measurements that `make bench` prints. They are no part of the installed package."""
