"""A host with 1 GB of address space, which runs jobs through the C API and prints how each one ended.

    python sweep.py LIBRARY FOLDER SECONDS < jobs

Each line in is a job, and each line out a status with a message. A job is cancelled after SECONDS.
"""

import ctypes
import json
import resource
import sys
import threading

CAP = 1_000_000_000


def main(path: str, folder: str, seconds: str) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    dll = ctypes.CDLL(path)
    dll.dauber_last_error.restype = ctypes.c_char_p
    for job in sys.stdin:
        context, outcome, report, refused = (ctypes.c_void_p() for _ in range(4))
        dll.dauber_context_new(ctypes.c_size_t(0), None, None, ctypes.byref(context))
        deadline = threading.Timer(float(seconds), dll.dauber_context_cancel, [context])
        deadline.start()
        status = (
            dll.dauber_run_job(job.encode(), folder.encode(), context, ctypes.byref(outcome))
            or dll.dauber_outcome_save(outcome, f"{folder}/out".encode())
            or dll.dauber_outcome_report(outcome, ctypes.byref(report))
            or dll.dauber_report_is_refused(report, ctypes.byref(refused))
        )
        deadline.cancel()
        deadline.join()
        message = dll.dauber_last_error().decode() if status else "refused" if refused else "done"
        dll.dauber_report_free(report)
        dll.dauber_outcome_free(outcome)
        dll.dauber_context_free(context)
        print(json.dumps([status, message]), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
