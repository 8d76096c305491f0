"""What the app teaches: traces and their narration, claims, exercises and counts."""
