"""A building and its beams as a plain frame of arrays, and its member forces."""
