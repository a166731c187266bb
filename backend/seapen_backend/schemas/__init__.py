"""The bodies of requests and responses. Results use the engine's own models."""
