"""Writes the OMX samples beside it. Needs `pip install openmatrix h5py`."""

from pathlib import Path

import h5py
import numpy as np
import openmatrix

HERE = Path(__file__).parent
TRIPS = np.array([[0, 3, 25], [200, 0, 0], [0, 0, 0]])

with openmatrix.open_file(str(HERE / "one.omx"), "w") as file:
    file["cars"] = TRIPS.astype("f8")
    file.create_mapping("taz", [1, 2, 3])

with openmatrix.open_file(str(HERE / "types.omx"), "w") as file:
    for code in ["u1", "i2", "u4", "i8", "u8", "f2", "f4"]:
        file[code] = TRIPS.astype(code)
    file.create_matrix("chunks", obj=TRIPS, chunks=(2, 2))
    file["tenths"] = (TRIPS / 10).astype("f4")
    file["nan"] = np.where(TRIPS == 0, np.nan, TRIPS)
    file["negative"] = -TRIPS
    file.create_matrix("marked", obj=np.where(TRIPS == 0, -1, TRIPS), attrs={"NA": -1})

with openmatrix.open_file(str(HERE / "periods.omx"), "w") as file:
    file["0700_0800"] = TRIPS[::-1, ::-1]
    file["0800_0900"] = 2 * TRIPS[::-1, ::-1]
    file.create_mapping("district", [1, 1, 2])
    file.create_mapping("new", [3, 2, 1])
    file.create_mapping("old", [1, 2, 3])

with h5py.File(HERE / "oblong.omx", "w") as file:
    file["data/cars"] = TRIPS[:2, ::-1].astype(">f8")
    file["lookup/homes"] = np.array([b"1", b"2"])
    file["lookup/jobs"] = ["3", "2", "1"]
    file.create_dataset("data/huge", (9000, 9000), "f8", chunks=(1, 9000))
