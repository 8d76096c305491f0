"""The Code page, and the homework that sets the same tasks."""
