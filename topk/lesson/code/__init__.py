"""The coding tasks: their texts, their checker and the Code page."""
