"""The processor time of live statics for one cage: `python benchmarks/live_statics.py`."""

import json
from time import process_time

from threadpoolctl import threadpool_limits

from seapen.design.weather import Current, Direction
from seapen.examples import example_files
from seapen.runs import compile_kernels
from seapen_backend.solving.equilibria import Equilibria
from seapen_backend.solving.messages import StaticsJob


def main() -> None:
    compile_kernels()
    print(f"{'Starting a helper':40}{process_time():6.2f} s")
    [text] = (path.read_text(encoding="utf-8") for path in example_files() if path.name == "salmon-cage.yaml")
    tighter = text.replace("pretension: 10000", "pretension: 12000")
    steps = {
        "A design's first solve, 0.5 m/s": (text, 0.5),
        "The current moved to 0.3 m/s": (text, 0.3),
        "The current moved to 1.0 m/s": (text, 1.0),
        "And back to 0.5 m/s": (text, 0.5),
        "The pretension changed": (tighter, 0.5),
        "Only a load case changed": (tighter.replace("hs: 2.5", "hs: 3"), 0.5),
    }
    equilibria = Equilibria()
    with threadpool_limits(limits=1, user_api="blas"):
        for step, (design, speed) in steps.items():
            job = StaticsJob(design, design, None, Current(speed=speed, direction=Direction(towards=70)), True)
            answer = json.loads(equilibria.answer(job, lambda _name: None, lambda: None))
            print(f"{step:40}{answer['cpu_s']:6.2f} s  {answer['status']}")


if __name__ == "__main__":
    main()
