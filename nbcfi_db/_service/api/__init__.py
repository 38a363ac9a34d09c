"""The JSON routes under /v1, and their OpenAPI description."""
