"""The built-in arms as plain chains of joints, and their programs' poses. None of it is Dauber's.

Each joint is its origin in the link before it and its axis, as in the makers' URDF descriptions.
"""

import re

import numpy as np
from scipy.spatial.transform import Rotation

X, Y, Z = np.eye(3)
CHAINS = {
    "abb-irb4600": [
        ((0, 0, 495), Z),
        ((175, 0, 0), Y),
        ((0, 0, 1095), Y),
        ((0, 0, 175), X),
        ((1270, 0, 0), Y),
        ((135, 0, 0), X),
    ],
    "kuka-kr6": [
        ((0, 0, 400), -Z),
        ((25, 0, 0), Y),
        ((455, 0, 0), Y),
        ((0, 0, 35), -X),
        ((420, 0, 0), Y),
        ((80, 0, 0), -X),
    ],
}
NUMBER = r"-?\d+\.?\d*"


def pose(position, rotation):
    matrix = np.eye(4)
    matrix[:3, :3], matrix[:3, 3] = rotation.as_matrix(), position
    return matrix


def flange(machine, joints):
    matrix = np.eye(4)
    for (origin, axis), degrees in zip(CHAINS[machine], joints, strict=True):
        matrix = matrix @ pose(origin, Rotation.from_rotvec(axis * degrees, degrees=True))
    return matrix @ pose((0, 0, 0), Rotation.from_euler("y", 90, degrees=True))


def numbers(text):
    return [float(number) for number in re.findall(NUMBER, text)]


def rapid_pose(text):
    x, y, z, w, i, j, k = numbers(text)[:7]
    return pose((x, y, z), Rotation.from_quat((i, j, k, w)))


def krl_pose(text):
    *position, a, b, c = numbers(text)[:6]
    return pose(position, Rotation.from_euler("ZYX", (a, b, c), degrees=True))


def urscript_pose(text):
    values = np.array(numbers(text)[:6])
    return pose(values[:3] * 1000, Rotation.from_rotvec(values[3:]))


PATTERNS = {
    "abb-irb4600": (rapid_pose, r"tNozzle:=(.*)", r"wPart:=(.*)", r"^(?:Move|Trigg)L (\[.*)"),
    "kuka-kr6": (krl_pose, r"\$TOOL=(.*)", r"\$BASE=(.*)", r"^LIN (\{X.*)"),
    "ur10e": (urscript_pose, r"set_tcp(.*)", r"part=(.*)", r"movel\(pose_trans\(part,p(.*)"),
}


def programmed_flanges(machine, text):
    """The flange's pose in the base frame for each straight move of a program."""
    read, tool, work, move = PATTERNS[machine]
    tool, work = (read(re.search(pattern, text)[1]) for pattern in (tool, work))
    return [work @ read(target) @ np.linalg.inv(tool) for target in re.findall(move, text, flags=re.M)]
