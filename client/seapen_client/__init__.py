"""A client for a Seapen service. It knows the service by its REST API alone, and does not load the engine.

with Client("https://seapen.example", token) as service:
    design = service.submit(Path("farm.yaml"))
    run = service.wait(service.start(design["id"])["id"])
    summary = service.get(f"/runs/{run['id']}/summary")
"""

from seapen_client.client import Client, ServiceError
from seapen_client.webhooks import SignatureError, verify_webhook

__all__ = ["Client", "ServiceError", "SignatureError", "verify_webhook"]
