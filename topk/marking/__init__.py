"""The coding tasks, their checker, a class's submissions and the sandbox."""
