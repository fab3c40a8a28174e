"""The clearance of a round nozzle by OpenCAMLib's drop-cutter, which shares nothing with Dauber.

Run as a script, since OpenCAMLib is only safe in a process of its own.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

NOTHING = -1e9


def drop_cutter(triangles, places, diameter, threads=2):
    """Where a flat cutter rests on the triangles over each place, and the seconds that took."""
    with tempfile.TemporaryDirectory() as folder:
        job = Path(folder) / "job.npz"
        np.savez(job, triangles=triangles, places=places, diameter=diameter, threads=threads)
        subprocess.run([sys.executable, __file__, job], check=True, capture_output=True)
        with np.load(job) as result:
            return result["heights"], float(result["seconds"])


def drop_nearby(triangles, places, diameter):
    """The same, given only the triangles near some place, which is much quicker on a fine mesh."""
    from scipy.spatial import cKDTree

    middles = triangles.mean(axis=1)[:, :2]
    reach = np.linalg.norm(triangles[:, :, :2] - middles[:, None], axis=2).max(axis=1)
    near = cKDTree(places[:, :2]).query(middles)[0] <= diameter / 2 + reach
    return drop_cutter(triangles[near], places, diameter)[0]


def main(path):
    import opencamlib as ocl

    job = dict(np.load(path))
    surface = ocl.STLSurf()
    for corners in job["triangles"].tolist():
        surface.addTriangle(ocl.Triangle(*(ocl.Point(*corner) for corner in corners)))
    cutter, batch = ocl.CylCutter(float(job["diameter"]), 1000), ocl.BatchDropCutter()
    batch.setSTL(surface)
    batch.setCutter(cutter)
    batch.setThreads(int(job["threads"]))
    for x, y in job["places"][:, :2].tolist():
        batch.appendPoint(ocl.CLPoint(x, y, NOTHING))
    start = time.perf_counter()
    batch.run()
    seconds = time.perf_counter() - start
    np.savez(path, heights=[point.z for point in batch.getCLPoints()], seconds=seconds)


if __name__ == "__main__":
    main(sys.argv[1])
