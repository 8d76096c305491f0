"""The commands of `topk.cli`. Each command's module has an `add_to` that declares its flags."""
