"""What a signal's agent sees."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

import numpy as np
from gymnasium import Space, spaces
from numpy.typing import NDArray

from holdgym.sumo_rl.environment.traffic_signal import TrafficSignal


class ObservationFunction(ABC):
    """Subclass it and pass the class as ``observation_class``. Each signal gets an instance."""

    def __init__(self, ts: TrafficSignal) -> None:
        self.ts = ts

    @abstractmethod
    def __call__(self) -> Any:
        """The signal's observation now."""

    @abstractmethod
    def observation_space(self) -> Space[Any]:
        """The space of those observations."""


class DefaultObservationFunction(ObservationFunction):
    """The phase as a one-hot, whether it may end, then each lane's density, and its queue."""

    def __call__(self) -> NDArray[np.float32]:
        return self.ts._observation_fn_default()

    def observation_space(self) -> spaces.Box:
        width = self.ts.num_green_phases + 1 + 2 * len(self.ts.lanes)
        return spaces.Box(0, 1, (width,), np.float32)
