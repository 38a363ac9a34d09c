"""The web page, rendered on the server so that every view has a link and needs no script."""
