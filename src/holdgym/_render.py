"""Draws the network as an image: streets by how full they are, lots by their vehicles."""

from __future__ import annotations

import json

import numpy as np
from numpy.typing import NDArray

from holdgym._batch import Batch
from holdgym._errors import InputError

METADATA = {"render_modes": ["rgb_array"], "render_fps": 10}

_PIXELS = 512
_MARGIN = 16
_SCALE = np.array([[205, 214, 222], [250, 204, 84], [235, 120, 40], [190, 30, 45], [80, 10, 50]])
_FILL_AT_TOP = 0.6
_LOT = (11, 99, 168)


def checked_mode(render_mode: str | None) -> str | None:
    if render_mode not in (None, "rgb_array"):
        raise InputError(f"unknown render_mode {render_mode!r}; the only one is 'rgb_array'")
    return render_mode


def render(batch: Batch, row: int) -> NDArray[np.uint8]:
    view = json.loads(batch.call("view", row))
    ends = np.stack([batch.graph["start_xy_m"], batch.graph["end_xy_m"]], axis=1) * (1, -1)
    low, high = ends.min(axis=(0, 1)), ends.max(axis=(0, 1))
    scale = (_PIXELS - 2 * _MARGIN) / max(1.0, float((high - low).max()))
    ends = (ends - (low + high) / 2) * scale + _PIXELS / 2
    image = np.full((_PIXELS, _PIXELS, 3), 255, np.uint8)

    stops = np.linspace(0, _FILL_AT_TOP, len(_SCALE))
    colours = np.stack([np.interp(view["fill"], stops, channel) for channel in _SCALE.T], axis=1)
    for (start, end), colour in zip(ends, colours, strict=True):
        length = max(1.0, float(np.hypot(*(end - start))))
        right = (end - start)[::-1] * (-1, 1) / length
        along = np.linspace(start, end, int(2 * length))
        x, y = np.concatenate([along + side * right for side in (1, 2, 3)]).round().astype(int).T
        image[y, x] = colour

    for link, vehicles in zip(view["lot_links"], view["lot_vehicles"], strict=True):
        radius = min(_MARGIN - 1, np.sqrt(vehicles))
        x, y = ends[link].mean(axis=0).round().astype(int)
        dy, dx = np.mgrid[1 - _MARGIN : _MARGIN, 1 - _MARGIN : _MARGIN]
        inside = np.hypot(dx, dy) < radius
        image[y + dy[inside], x + dx[inside]] = _LOT
    return image
