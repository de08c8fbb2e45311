"""`python -m slabframe`."""

from slabframe.cli import entry

if __name__ == "__main__":
    entry()
