"""The only importer of OpenSees: a frame or a shell mesh in, arrays out."""
