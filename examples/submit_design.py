"""Submits a design to a Seapen service, runs it, and is told by a webhook when the run ends.

    SEAPEN_URL=http://127.0.0.1:8000 SEAPEN_TOKEN=... python submit_design.py chain.yaml 9000

The service is on this computer, and an admin has allowed the host http://127.0.0.1:9000.
"""

import os
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

from seapen_client import Client, SignatureError, verify_webhook

file, port = Path(sys.argv[1]), int(sys.argv[2])
ended = {}


class Receiver(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        try:
            event = verify_webhook(webhook["secret"], self.headers, body)
        except SignatureError:
            return self.send_error(401)
        if event["type"] == "run.ended":
            ended[event["data"]["id"]] = event["data"]
        self.send_response(204)
        self.end_headers()


service = Client(os.environ["SEAPEN_URL"], os.environ["SEAPEN_TOKEN"])
with service, HTTPServer(("127.0.0.1", port), Receiver) as receiver:
    design = service.submit(file)
    webhooks = f"/projects/{design['project_id']}/webhooks"
    webhook = service.post(webhooks, {"url": f"http://127.0.0.1:{port}/seapen"})
    try:
        run = service.start(design["id"])
        while run["id"] not in ended:
            receiver.handle_request()
    finally:
        service.request("DELETE", f"{webhooks}/{webhook['id']}")

    if ended[run["id"]]["status"] != "done":
        sys.exit(ended[run["id"]]["error"] or "The run was cancelled.")
    for case in service.get(f"/runs/{run['id']}/summary")["cases"]:
        for name, line in case["lines"].items():
            print(f"{case['name']}: {name} {line['peak_tension']:.0f} N")
