"""Writes chunk-layouts.h5 for Hdf5ChunksTest: the numbers 0 to 209 in each kind of chunk index."""
import h5py
import numpy

values = numpy.arange(210).reshape(5, 6, 7)
greatest_shapes = {
    "fixed": (5, 6, 7),
    "fixed with room": (8, 9, 12),
    "first unlimited": (None, 6, 7),
    "middle unlimited": (5, None, 7),
    "last unlimited": (5, 6, None),
    "two unlimited": (5, None, None),
    "unlimited with room": (5, 12, None),
}
with h5py.File("chunk-layouts.h5", "w", libver="latest") as file:
    for name, greatest in greatest_shapes.items():
        layout = dict(data=values, chunks=(2, 4, 3), maxshape=greatest)
        file.create_dataset(name, dtype=">i2", **layout)
        file.create_dataset(name + ", gzip", dtype="<f8", compression="gzip", shuffle=True, **layout)
    half = file.create_dataset("half written", values.shape, chunks=(2, 4, 3), compression="gzip")
    half[:2] = values[:2]
