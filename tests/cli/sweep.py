"""A host with 1 GB of address space, which runs jobs through the C API and prints how each one ended.

    python sweep.py FOLDER SECONDS < jobs

Each line in is a job, and each line out a status with a message. A job is cancelled after SECONDS.
"""

import json
import resource
import sys
import threading

import dauber

CAP = 1_000_000_000


def ending(job: str, folder: str, context: dauber.Context) -> tuple[str, str]:
    try:
        outcome = dauber.run_job(job, folder, context=context)
        try:
            outcome.save(f"{folder}/out")
        except dauber.RefusedError:
            return "ok", "refused"
    except dauber.DauberError as error:
        return error.status, str(error)
    return "ok", "done"


def main(folder: str, seconds: str) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    for job in sys.stdin:
        context = dauber.Context()
        deadline = threading.Timer(float(seconds), context.cancel)
        deadline.start()
        ended = ending(job, folder, context)
        deadline.cancel()
        deadline.join()
        print(json.dumps(ended), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
