"""Step 1: bytes to text, or a workbook to rows. Start at encoding.py or workbook.py."""
