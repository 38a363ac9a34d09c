"""The `nbcfi` command."""
