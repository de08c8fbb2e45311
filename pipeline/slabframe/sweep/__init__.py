"""Parameter sweeps: every combination of some values, on worker processes or a Dask cluster."""
