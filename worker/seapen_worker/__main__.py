"""`python -m seapen_worker` runs a worker on the database, broker and results that the SEAPEN_ settings name."""

from seapen_worker.tasks import app, slots

if __name__ == "__main__":
    alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]  # workers meet only in the database
    # One process more than there are slots, which is therefore always left for short work.
    app.worker_main(["--quiet", "worker", "--loglevel=INFO", f"--concurrency={slots.count + 1}", *alone])
